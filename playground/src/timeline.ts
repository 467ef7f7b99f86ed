// Takes a run to any step, a moment's work at a time.
//
// A step in full is slow, so a scout passes over the steps to find the number of the one that is
// wanted, and a viewer takes only the last few before it in full.

import type { CKind } from "./library";
import { type Event, isEnding, Player, type Recording } from "./player";
import type { Goal, Moment, Reply, Request, Search, State, Step } from "./protocol";
import { SHOWN_ROWS } from "./table";

const MOMENT_MS = 30;
const MOST_CHARACTERS = 200_000;
/** How many of the steps before a goal come with a picture, for going back at once. */
const PICTURES = 30;
/** How far the slider reaches beyond what has been run. */
const STEPS_AHEAD = 100_000;

const BUSY: State = { event: "busy" };

export class Timeline {
  private runner: Player | undefined;
  private scout: Player | undefined;
  private viewer: Player | undefined;
  private kind: CKind = "plain";
  private goal: Exclude<Goal, "here"> = "end";
  private moments: Moment[] = [];
  /** The steps that the viewer last took in full, and drew. Changes are marked against those. */
  private last = { full: 0, drawn: 0 };
  private lastStep = 0;
  private inputsLookedAt = -1;

  constructor(readonly recording: Recording) {}

  advance({ inputs = [], kind, goal }: Request): Reply {
    this.recording.inputs.push(...inputs);
    if (kind && kind !== this.kind) this.drop("viewer");
    this.kind = kind ?? this.kind;
    if (goal !== undefined) this.aim(goal);
    const deadline = performance.now() + MOMENT_MS;
    let state = BUSY;
    do state = this.work();
    while (
      state.event === "busy" &&
      performance.now() < deadline &&
      this.recording.output.length < MOST_CHARACTERS
    );
    if (state.event === "arrived") this.lookAhead();
    const [moments, { output }] = [this.moments.splice(0), this.recording];
    this.recording.output = "";
    this.lastStep = Math.max(this.lastStep, this.scout?.steps ?? 0, moments.at(-1)?.step ?? 0);
    const line = (this.runner ?? this.scout ?? this.viewer)?.line ?? 0;
    return { moments, output, state, lastStep: this.lastStep, line };
  }

  private drop(role: "runner" | "scout" | "viewer"): void {
    this[role]?.free();
    this[role] = undefined;
    if (role === "viewer") this.last = { full: 0, drawn: 0 };
  }

  private aim(goal: Goal): void {
    this.drop("runner");
    if (goal === "here") {
      if (typeof this.goal === "object")
        this.goal = Math.max(this.scout?.steps ?? 0, this.goal.after + 1);
      return;
    }
    const start = typeof goal === "object" ? goal.after : typeof goal === "number" ? goal - 1 : 0;
    if ((this.viewer?.steps ?? 0) > start) this.drop("viewer");
    if (typeof goal !== "number" && (this.scout?.steps ?? 0) > start) this.drop("scout");
    this.goal = goal;
  }

  private work(): State {
    const { goal } = this;
    if (typeof goal === "number") return this.view(goal, goal);
    if (goal !== "end") return this.search(goal === "fault" ? undefined : goal);
    this.runner ??= new Player(this.recording, "run");
    const event = this.runner.advance(Infinity);
    return event.event === "step" ? BUSY : event;
  }

  private search(search: Search | undefined): State {
    this.scout ??= new Player(this.recording, "step");
    const { steps } = this.scout;
    // The viewer keeps up, so that a pause shows its step at once.
    if (search && (this.viewer?.steps ?? 0) < steps - SHOWN_ROWS) {
      const state = this.view(steps - SHOWN_ROWS, steps);
      return state.event === "arrived" ? BUSY : state;
    }
    const event = this.scout.advance(Infinity, search);
    if (event.event === "step") {
      this.goal = this.scout.steps;
    } else if (isEnding(event)) {
      this.goal = this.scout.steps + 1;
      this.drop("scout");
    } else if (event.event === "input") {
      const state = this.view(this.scout.steps, this.scout.steps);
      return state.event === "arrived" ? event : state;
    } else {
      return event;
    }
    return BUSY;
  }

  /** Moves the viewer towards step `until`, on its way to `goal`. */
  private view(until: number, goal: number): State {
    this.viewer ??= new Player(this.recording, "step", this.kind);
    if (this.viewer.steps >= until) return { event: "arrived" };
    const event = this.viewer.advance(Math.max(this.viewer.steps + 1, goal - SHOWN_ROWS));
    const step = event.event === "step" ? event.step : this.viewer.faultedStep();
    if (step) this.keep(this.viewer, step, goal);
    return event.event === "step" ? BUSY : event;
  }

  private keep(viewer: Player, step: Step, goal: number): void {
    const picture = step.step >= goal - PICTURES ? viewer.picture() : undefined;
    const { full, drawn } = this.last;
    if (full === step.step - 1) {
      const moment: Moment = { ...step, ...viewer.progress };
      if (picture && drawn === step.step - 1) moment.picture = picture;
      this.moments.push(moment);
    }
    this.last = { full: step.step, drawn: picture ? step.step : drawn };
  }

  private lookAhead(): void {
    if (this.inputsLookedAt === this.recording.inputs.length) return;
    this.inputsLookedAt = this.recording.inputs.length;
    const [player, deadline] = [new Player(this.recording, "looks"), performance.now() + MOMENT_MS];
    let event: Event;
    do event = player.advance(STEPS_AHEAD);
    while (event.event === "busy" && performance.now() < deadline);
    this.lastStep = Math.max(this.lastStep, player.steps + Number(event.event === "fault"));
    player.free();
  }
}
