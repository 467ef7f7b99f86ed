// The Run, Stop and stepping controls, and all that follows the current step.

import { breakpointLines, toggleBreakpoint } from "./breakpoints";
import { Console } from "./console";
import { showDeskCheck } from "./desk-check";
import { byId, notify } from "./dom";
import type { Pairing } from "./pairing";
import { showPane } from "./panes";
import type { Goal, Mode, Step } from "./protocol";
import { Session } from "./session";
import type { SourcePane } from "./source-pane";
import { showVariables } from "./variables";
import { locale, say } from "./words";

type Activity = "idle" | "running" | "stepping";

const FIRST_CONTROL: Record<Activity, string> = {
  idle: "run",
  running: "stop",
  stepping: "forward",
};

export class Runner {
  private readonly console = new Console();
  private session: Session | undefined;
  private activity: Activity = "idle";
  /** The steps of a run that was stopped, whose table stays. */
  private stoppedSteps: Step[] = [];

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly editor: SourcePane,
    private readonly pairing: Pairing,
  ) {
    const actions = {
      run: () => this.run(),
      stop: () => this.stop(),
      "start-stepping": () => this.start("step", "next"),
      forward: () => this.session?.goTo("next"),
      back: () => this.session?.back(),
      continue: () =>
        this.session?.goTo(this.session.isHurrying ? "next" : breakpointLines(editor.view.state)),
      breakpoint: () => toggleBreakpoint(editor.view, editor.view.state.selection.main.head),
    };
    for (const [id, act] of Object.entries(actions)) byId(id).onclick = act;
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
    if (!this.stoppedSteps.length) return;
    this.stoppedSteps = [];
    this.show();
  }

  private stop(): void {
    if (!this.session) return;
    if (!this.session.shownEnding) this.console.setStatus(say("stopped"));
    this.session.close();
    this.stoppedSteps = this.session.past;
    this.session = undefined;
    this.setActivity("idle");
    this.show();
  }

  reset(): void {
    this.abandon();
    this.console.clear();
    this.show();
  }

  show(): void {
    const [past, ending] = [this.session?.past ?? [], this.session?.shownEnding];
    const step = past.at(-1);
    if (ending && this.activity === "running") this.setActivity("idle");
    this.showControls();
    const fault = ending?.event === "fault" ? ending.line : undefined;
    this.pairing.follow("current", fault ? undefined : step?.line);
    this.pairing.follow("fault", fault);
    const summary = step ? [say("stepSummary", step.step, step.line), step.summary] : [];
    byId("step-summary").textContent = [...summary, ending && byId("status").textContent]
      .filter(Boolean)
      .join(" · ");
    byId("continue").textContent = say(this.session?.isHurrying ? "pause" : "continue");
    // `disabled` would take the keyboard's focus away.
    byId("back").ariaDisabled = String(past.length < 2);
    byId("forward").ariaDisabled = byId("continue").ariaDisabled = String(Boolean(ending));
    showVariables(past);
    showDeskCheck(this.session ? past : this.stoppedSteps);
  }

  /** Whether there is a run to stop. One that has ended can still be stepped back through. */
  private get isLive(): boolean {
    return this.activity !== "idle" && !this.session?.shownEnding;
  }

  private showControls(): void {
    document.body.toggleAttribute("data-is-live", this.isLive);
  }

  /** With a breakpoint, the run goes by steps, so that it can halt there. */
  private run(): void {
    const lines = breakpointLines(this.editor.view.state);
    if (!lines.length) return void this.start("run", "next");
    this.start("step", lines);
    showPane("console");
  }

  private actionFor({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent) {
    if (key === "Enter" && (ctrlKey || metaKey)) return this.isLive ? "stop" : "run";
    if (key === "F9") return "breakpoint";
    if (this.activity !== "stepping")
      return key === "F10" && !shiftKey ? "start-stepping" : undefined;
    if (key === "F10") return shiftKey ? "back" : "forward";
    return key === "F8" ? "continue" : undefined;
  }

  private start(mode: Mode, goal: Goal): void {
    this.reset();
    if (this.editor.hasErrors) return void notify(say("correctFirst"));
    notify();
    const start = { ...this.editor.source, module: this.module, locale: locale(), mode };
    const input = byId<HTMLTextAreaElement>("input").value;
    this.console.showPrepared(input);
    this.session = new Session(start, input, this.console, () => this.show());
    this.setActivity(mode === "run" ? "running" : "stepping");
    showPane(mode === "run" ? "console" : "variables");
    this.session.goTo(goal);
  }

  /** The control that had the focus is about to be hidden, so the focus moves on. */
  private setActivity(activity: Activity): void {
    const hadFocus = document.activeElement?.closest("#actions, #stepper");
    if (this.activity === "stepping" && document.body.dataset.pane === "variables") {
      showPane("input");
      showPane("c");
    }
    document.body.dataset.activity = this.activity = activity;
    this.showControls();
    if (hadFocus) byId(FIRST_CONTROL[activity]).focus();
  }
}
