// The Run, Stop and stepping controls, and all that follows the current step.

import { breakpointLines, toggleBreakpoint } from "./breakpoints";
import { Console } from "./console";
import { showDeskCheck } from "./desk-check";
import { byId, download, notify } from "./dom";
import { MemoryPane } from "./memory-pane";
import type { Pairing } from "./pairing";
import { arrange, showPane } from "./panes";
import type { Moment } from "./protocol";
import { Session } from "./session";
import type { SourcePane } from "./source-pane";
import { locale, say } from "./words";

type Activity = "idle" | "running" | "stepping";

const FIRST_CONTROL: Record<Activity, string> = {
  idle: "run",
  running: "stop",
  stepping: "forward",
};

export class Runner {
  private readonly console = new Console();
  private readonly memory: MemoryPane;
  private readonly slider = byId<HTMLInputElement>("slider");
  private session: Session | undefined;
  private activity: Activity = "idle";
  /** A run that was stopped, whose table and line stay. */
  private stopped: Session | undefined;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly editor: SourcePane,
    private readonly pairing: Pairing,
  ) {
    this.memory = new MemoryPane(pairing);
    const breakpoints = () => breakpointLines(editor.view.state);
    const actions = {
      run: () => this.run(),
      stop: () => this.stop(),
      "leave-steps": () => this.stop(),
      "start-stepping": () => this.start("stepping")?.goTo(1),
      forward: () => this.session?.move(1),
      back: () => this.session?.move(-1),
      over: () =>
        this.session?.search(breakpoints(), Math.max(1, this.session.past.at(-1)?.depth ?? 1)),
      continue: () =>
        this.session?.isHurrying ? this.session.goTo("here") : this.session?.search(breakpoints()),
      breakpoint: () => toggleBreakpoint(editor.view, editor.view.state.selection.main.head),
      "save-table": () => this.saveTable(),
    };
    for (const [id, act] of Object.entries(actions)) byId(id).onclick = act;
    this.slider.oninput = () => this.session?.goTo(this.slider.valueAsNumber);
    addEventListener("keydown", (event) => {
      const action = this.actionFor(event);
      if (!action) return;
      event.preventDefault();
      actions[action]();
    });
  }

  /** The program has changed, so its steps no longer hold. What was printed stays. */
  abandon(): void {
    this.stop();
    if (!this.stopped) return;
    this.stopped.close();
    this.stopped = undefined;
    this.show();
  }

  private stop(): void {
    const { session } = this;
    if (!session) return;
    if (!session.shownEnding) {
      const isUnderWay = session.isBusy && session.line;
      this.console.setStatus(isUnderWay ? say("stoppedAt", session.line) : say("stopped"));
    }
    session.halt();
    [this.stopped, this.session] = [session, undefined];
    this.setActivity("idle");
    this.show();
  }

  reset(): void {
    this.abandon();
    this.console.clear();
    this.show();
  }

  /** After a change of the kind of C. */
  redraw(): void {
    this.session?.redraw(this.pairing.kind);
  }

  /** As a case is run: with no more input than its own, and the same random numbers. */
  stepThrough(input: string): void {
    this.start("stepping", { input, seed: 0 })?.goTo(1);
  }

  show(): void {
    const { session, stopped } = this;
    const [past, ending] = [session?.past ?? [], session?.shownEnding];
    const step = past.at(-1);
    // An ordinary run has steps only once its fault has been found again.
    if (step && this.activity !== "stepping") this.setActivity("stepping");
    else if (ending && this.activity === "running") this.setActivity("idle");
    this.showControls();
    const fault = ending?.event === "fault" ? ending.line : undefined;
    const stoppedLine =
      stopped?.isBusy && !stopped.shownEnding ? stopped.line || undefined : undefined;
    this.pairing.follow("current", fault ? undefined : (step?.line ?? stoppedLine));
    this.pairing.follow("fault", fault);
    if (session) this.showStepper(session, step);
    this.memory.show(past);
    showDeskCheck(session ? past : (stopped?.past ?? []));
  }

  private showStepper(session: Session, step: Moment | undefined): void {
    const { shownEnding, isHurrying, lastStep, isBusy } = session;
    const summary = step ? [say("stepSummary", step.step, step.line), step.summary] : [];
    byId("step-summary").textContent = isHurrying
      ? say("stepSummary", lastStep, session.line)
      : [...summary, shownEnding && byId("status").textContent].filter(Boolean).join(" · ");
    byId("continue").textContent = say(isHurrying ? "pause" : "continue");
    // `disabled` would take the keyboard's focus away.
    byId("back").ariaDisabled = String((step?.step ?? 0) < 2);
    for (const id of ["forward", "over", "continue"])
      byId(id).ariaDisabled = String(Boolean(shownEnding));
    this.slider.max = String(Math.max(1, lastStep));
    if (!isBusy || isHurrying)
      this.slider.value = String(isHurrying ? lastStep : (step?.step ?? 1));
  }

  /** Whether there is a run to stop. One that has ended can still be stepped back through. */
  private get isLive(): boolean {
    return this.activity !== "idle" && !this.session?.shownEnding;
  }

  private showControls(): void {
    document.body.toggleAttribute("data-is-live", this.isLive);
  }

  private async saveTable(): Promise<void> {
    const file = `${this.editor.source.file.replace(/\.\w+$/, "")}-${say("tableFile")}.csv`;
    const table = await (this.session ?? this.stopped)?.spreadsheet();
    if (!table) return notify(say("tooMuch"));
    notify(table.cutAt === undefined ? "" : say("tableCut", table.cutAt));
    download(file, table.text);
  }

  /** With a breakpoint, the run goes by steps, so that it can halt there. */
  private run(): void {
    const lines = breakpointLines(this.editor.view.state);
    if (!lines.length) return void this.start("running")?.goTo("end");
    this.start("stepping")?.search(lines);
    showPane("console");
  }

  private actionFor({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent) {
    if (key === "Enter" && (ctrlKey || metaKey)) return this.isLive ? "stop" : "run";
    if (key === "F9") return "breakpoint";
    if (this.activity !== "stepping")
      return key === "F10" && !shiftKey ? "start-stepping" : undefined;
    if (key === "F10") return shiftKey ? "back" : "forward";
    if (key === "F8") return shiftKey ? "over" : "continue";
    return undefined;
  }

  private start(activity: Activity, fixed?: { input: string; seed: number }): Session | undefined {
    this.reset();
    if (this.editor.hasErrors) return void notify(say("correctFirst"));
    notify();
    const { input, seed } = fixed ?? {
      input: byId<HTMLTextAreaElement>("input").value,
      seed: Math.random() * 2 ** 32,
    };
    this.console.showPrepared(input, fixed ? "fromCase" : "prepared");
    // The line's end tells the program that the last word is whole.
    const inputs = fixed ? [input, null] : input ? [input.replace(/\n?$/, "\n")] : [];
    const start = { ...this.editor.source, module: this.module, locale: locale(), seed };
    this.session = new Session({ start, inputs, kind: this.pairing.kind }, this.console, () =>
      this.show(),
    );
    this.setActivity(activity);
    showPane(activity === "running" ? "console" : "variables");
    return this.session;
  }

  /** The control that had the focus is about to be hidden, so the focus moves on. */
  private setActivity(activity: Activity): void {
    const hadFocus = document.activeElement?.closest("#actions, #stepper");
    if (this.activity === "stepping" && document.body.dataset.side === "variables") {
      const pane = document.body.dataset.pane;
      document.body.dataset.side = "input";
      if (pane === "variables") showPane("c");
    }
    if (activity === "stepping") document.body.dataset.side = "variables";
    document.body.dataset.activity = this.activity = activity;
    this.showControls();
    arrange();
    if (hadFocus) byId(FIRST_CONTROL[activity]).focus();
  }
}
