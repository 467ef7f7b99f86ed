// One run of a program, whole or by steps.

import type { Console } from "./console";
import type { CKind } from "./library";
import type { Ending, Goal, Moment, Reply, Request, Spreadsheet } from "./protocol";
import { SHOWN_ROWS } from "./table";
import { say } from "./words";
import { WorkerLink } from "./worker-link";

/** The worker runs again to reach a step that is older than these. */
const KEPT_PICTURES = 100;
const KEPT_STEPS = SHOWN_ROWS + KEPT_PICTURES;

export class Session {
  private readonly worker = new WorkerLink();
  private unsent: Request;
  /** Consecutive. */
  private moments: Moment[] = [];
  /** The number of the step that is shown, or 0. */
  private position = 0;
  private goal: Goal = "end";
  private ending: Ending | undefined;
  /** The last step, once the run has gone past it. */
  private endsAt: number | undefined;
  private inputs: number;
  private isHalted = false;
  private isAsking = false;
  isBusy = false;
  lastStep = 0;
  /** Where the machine last was. */
  line = 0;

  constructor(
    first: Request,
    private readonly console: Console,
    private readonly changed: () => void,
  ) {
    [this.unsent, this.inputs] = [first, first.inputs?.length ?? 0];
  }

  /** Up to the one shown. */
  get past(): Moment[] {
    return this.moments.filter((moment) => moment.step <= this.position);
  }

  get shownEnding(): Ending | undefined {
    return this.endsAt === undefined || this.position === this.endsAt ? this.ending : undefined;
  }

  get isHurrying(): boolean {
    return this.isBusy && !this.isAsking && typeof this.goal === "object";
  }

  move(distance: number): void {
    const from =
      this.isBusy && !this.isAsking && typeof this.goal === "number" ? this.goal : this.position;
    this.goTo(Math.min(from + distance, Math.max(this.lastStep, this.position + 1)));
  }

  /** To the next step on one of `lines`, or in a call at most `depth` deep. */
  search(lines: number[], depth = -1): void {
    if (!this.shownEnding) this.goTo({ after: this.position, lines, depth });
  }

  /** While it is busy, this only moves the goal. */
  goTo(wanted: Goal): void {
    const goal =
      typeof wanted === "number" ? Math.min(Math.max(1, wanted), this.endsAt ?? wanted) : wanted;
    const isKept = this.moments.some((moment) => moment.step === goal && moment.picture);
    if (this.isAsking) {
      if (typeof goal !== "number" || goal > this.position) return;
      // The question comes again when the program gets back to it.
      this.isAsking = this.isBusy = false;
      this.console.stopAsking();
      this.console.setStatus("");
      this.console.giveWay();
    }
    if (typeof goal === "number" && isKept && !this.isBusy) {
      this.position = goal;
    } else {
      this.unsent.goal = this.goal = goal;
      if (!this.isBusy) void this.send();
    }
    this.show();
  }

  /** Draws the same step in another kind of C. */
  redraw(kind: CKind): void {
    this.unsent.kind = kind;
    for (const moment of this.moments) delete moment.picture;
    if (this.position && (!this.isBusy || this.isAsking)) this.goTo(this.position);
  }

  spreadsheet(): Promise<Spreadsheet | undefined> {
    const headings = (["step", "line", "statement", "happened"] as const).map((word) => say(word));
    return this.worker.ask("spreadsheet", { headings });
  }

  /** It goes no further, but its table can still be saved. */
  halt(): void {
    this.isHalted = true;
    this.console.stopAsking();
    if (!this.moments.length) this.worker.close();
  }

  close(): void {
    this.halt();
    this.worker.close();
  }

  private async send(): Promise<void> {
    if (this.isHalted) return;
    const request = this.unsent;
    [this.isBusy, this.unsent] = [true, {}];
    if (!this.ending) this.console.setStatus(say("running"));
    const reply = await this.worker.ask("advance", request);
    if (this.isHalted) return;
    if (reply) this.receive(reply);
    else this.end({ event: "crashed" });
    this.show();
  }

  private receive({ moments, output, state, lastStep, line }: Reply): void {
    [this.lastStep, this.line] = [lastStep, line];
    this.console.write(output, "printed");
    // Those were drawn in the kind of C that has just been left.
    if (this.unsent.kind) for (const moment of moments) delete moment.picture;
    this.keep(moments);
    if (state.event === "wait") return void setTimeout(() => this.send(), state.milliseconds);
    if (this.unsent.kind && state.event !== "busy" && this.moments.length)
      this.unsent.goal ??= this.moments.at(-1)?.step ?? 1;
    // The page gets a turn between one reply and the next.
    if (state.event === "busy" || this.unsent.goal !== undefined)
      return void setTimeout(() => this.send());
    const arrival =
      state.event === "arrived" && typeof this.goal === "number" ? this.goal : undefined;
    this.position = arrival ?? this.moments.at(-1)?.step ?? 0;
    if (state.event === "input") return void this.ask();
    if (state.event !== "arrived") return void this.end(state);
    this.isBusy = false;
    if (!this.ending) this.console.setStatus("");
    this.console.giveWay();
  }

  private keep(moments: Moment[]): void {
    for (const moment of moments) {
      const kept = this.moments.findIndex((each) => each.step === moment.step - 1);
      this.moments = [...this.moments.slice(0, kept + 1), moment].slice(-KEPT_STEPS);
      delete this.moments.at(-KEPT_PICTURES)?.picture;
    }
  }

  private ask(): void {
    this.isAsking = true;
    this.console.ask((input) => {
      this.console.write(input ?? "", "typed", ++this.inputs);
      [this.unsent.inputs, this.isAsking] = [[input], false];
      void this.send();
    });
  }

  private end(ending: Ending): void {
    this.isBusy = false;
    if (this.goal !== "end" && ending.event !== "crashed") this.endsAt = this.position;
    if (this.ending) return;
    this.ending = ending;
    this.console.stopAsking();
    if (ending.event === "finished") {
      this.console.setStatus(ending.status ? say("finishedWith", ending.status) : say("finished"));
    } else if (ending.event === "fault") {
      this.console.write(ending.message, "fault");
      this.console.setStatus(say("faulted", ending.line));
    } else {
      this.console.write(say("tooMuch"), "fault");
      this.console.setStatus(say("stopped"));
    }
    if (this.goal !== "end") return;
    if (ending.event === "fault") this.goTo("fault");
    else this.worker.close();
  }

  private show(): void {
    const isAtFront =
      this.shownEnding ||
      (this.isBusy && this.position >= this.lastStep - 1) ||
      this.isAsking ||
      this.isHurrying;
    this.console.show(isAtFront ? undefined : this.past.at(-1));
    this.changed();
  }
}
