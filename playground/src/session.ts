// One run of a program, whole or by steps.

import type { Console } from "./console";
import { type Ending, type Goal, isAtGoal, type Reply, type Request, type Step } from "./protocol";
import { say } from "./words";

/** From bundle.ts. */
declare const WORKER_CODE: string;

const workerAddress = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));

/** How far back one can go. */
const MOST_STEPS = 2000;

export class Session {
  private readonly worker = new Worker(workerAddress);
  private unsent: Omit<Request, "goal">;
  private steps: Step[] = [];
  /** How many of `steps` are after the one shown. */
  private undone = 0;
  private goal: Goal = "next";
  private ending: Ending | undefined;
  private isClosed = false;
  isBusy = false;

  constructor(
    start: Request["start"],
    input: string,
    private readonly console: Console,
    private readonly changed: () => void,
  ) {
    // The line's end tells the program that the last word is whole.
    this.unsent = { start, input: input && !input.endsWith("\n") ? `${input}\n` : input };
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = () =>
      this.receive({ steps: [], output: "", state: { event: "crashed" } });
  }

  /** Up to the one shown. */
  get past(): Step[] {
    return this.steps.slice(0, this.steps.length - this.undone);
  }

  get shownEnding(): Ending | undefined {
    return this.undone ? undefined : this.ending;
  }

  get canGoBack(): boolean {
    return !this.isBusy && this.undone < this.steps.length - 1;
  }

  back(): void {
    if (this.canGoBack) this.undone++;
    this.show();
  }

  /** While it is busy, this only moves the goal. */
  goTo(goal: Goal): void {
    this.goal = goal;
    if (this.isBusy) return;
    while (this.undone) {
      const step = this.steps.at(-this.undone--);
      if (step && isAtGoal(step, goal)) return void this.show();
    }
    if (!this.ending) this.send();
    this.show();
  }

  get isHurrying(): boolean {
    return this.isBusy && this.goal !== "next";
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    this.console.stopAsking();
  }

  private send(): void {
    if (this.isClosed) return;
    this.isBusy = true;
    this.console.setStatus(say("running"));
    this.worker.postMessage({ ...this.unsent, goal: this.goal } satisfies Request);
    this.unsent = {};
  }

  private receive({ steps, output, state }: Reply): void {
    if (this.isClosed) return;
    for (const step of steps) this.console.write(step.printed, "printed", step.step);
    this.steps = this.steps.concat(steps).slice(-MOST_STEPS);
    const [last, now] = [steps.at(-1), this.steps.at(-1)?.step ?? 0];
    this.console.write(output, "printed", now);
    if (state.event === "input") {
      this.console.ask((input) => {
        this.console.write(input ?? "", "typed", now + 1);
        this.unsent = { input };
        this.send();
      });
    } else if (state.event === "wait") {
      setTimeout(() => this.send(), state.milliseconds);
    } else if (state.event !== "paused") {
      this.end(state, now);
    } else if (last && isAtGoal(last, this.goal)) {
      this.isBusy = false;
      this.console.setStatus("");
      this.console.giveWay();
    } else {
      // The page gets a turn between one reply and the next.
      setTimeout(() => this.send());
    }
    this.show();
  }

  private end(ending: Ending, step: number): void {
    this.ending = ending;
    this.isBusy = false;
    this.close();
    if (ending.event === "finished") {
      this.console.setStatus(ending.status ? say("finishedWith", ending.status) : say("finished"));
    } else if (ending.event === "fault") {
      this.console.write(ending.message, "fault", step);
      this.console.setStatus(say("faulted", ending.line));
    } else {
      this.console.write(say("tooMuch"), "fault", step);
      this.console.setStatus(say("stopped"));
    }
  }

  private show(): void {
    this.console.show(this.undone ? (this.past.at(-1)?.step ?? 0) : Infinity);
    this.changed();
  }
}
