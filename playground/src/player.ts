// A machine that plays a recording. With the same seed, input and clock it takes the same steps, so
// going back needs no copy of its memory: another player starts from the beginning.

import { Document, Run } from "../generated/softy2c_wasm";
import type { CKind } from "./library";
import type { Picture } from "./picture";
import type { Ending, Mode, Program, Progress, Search, State, Step } from "./protocol";

const JUMPS_AT_A_TIME = 20_000;
const NO_SEARCH: Search = { after: 0, lines: [], depth: -1 };

/** A reading of the clock, and the number of the first request that got it. */
interface Reading {
  from: number;
  now: number;
}

/** All that a run has taken from outside. */
export class Recording {
  readonly inputs: (string | null)[] = [];
  readonly startedAt = Date.now();
  /** One for each millisecond in which the program looked, however often it did. */
  readonly readings: Reading[] = [];
  /** How far the furthest player has got. */
  readonly seen = { printed: 0, readings: 0, waits: 0 };
  /** Printed for the first time, and not yet sent to the page. */
  output = "";

  constructor(readonly program: Program & { seed: number }) {}
}

export type Event = Exclude<State, { event: "arrived" }> | { event: "step"; step: Step };

export const isEnding = (state: { event: string }): state is Ending =>
  ["finished", "fault", "crashed"].includes(state.event);

export class Player {
  private readonly run: Run;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private readonly taken = { readings: 0, waits: 0, at: 0 };
  readonly progress: Progress = { printed: 0, inputs: 0 };

  /** One that only `looks` ahead adds nothing to the recording, and stops where it would have to. */
  constructor(
    private readonly recording: Recording,
    private readonly role: Mode | "looks",
    kind: CKind = "plain",
  ) {
    const { file, text, locale, seed } = recording.program;
    const run = Run.start(
      new Document(file, text, locale),
      role === "run" ? role : "step",
      kind,
      seed,
    );
    if (!run) throw new Error("the program has errors");
    this.run = run;
  }

  get steps(): number {
    return this.run.steps();
  }

  get line(): number {
    return this.run.line();
  }

  picture(): Picture {
    return JSON.parse(this.run.picture());
  }

  faultedStep(): Step | undefined {
    const step = this.run.faulted_step();
    return step ? JSON.parse(step) : undefined;
  }

  free(): void {
    this.run.free();
  }

  /** Runs for a moment at most, towards step `until` or what `search` wants. */
  advance(until: number, { after, lines, depth } = NO_SEARCH): Event {
    const event: Event | { event: "time" } | { event: "paused" } = JSON.parse(
      this.run.advance(JUMPS_AT_A_TIME, until, after, Uint32Array.from(lines), depth),
    );
    this.print(this.decoder.decode(this.run.output(), { stream: !isEnding(event) }));
    const { inputs, seen } = this.recording;
    if (event.event === "input" && this.progress.inputs < inputs.length) {
      const input = inputs[this.progress.inputs++];
      if (typeof input === "string") this.run.give(input);
      else this.run.end();
    } else if (event.event === "time") {
      if (!this.tellTime()) return { event: "input" };
    } else if (event.event === "wait") {
      if (++this.taken.waits <= seen.waits || this.role === "looks") return { event: "busy" };
      seen.waits++;
      return event;
    } else if (event.event !== "paused") {
      return event;
    }
    return { event: "busy" };
  }

  private print(text: string): void {
    const { seen } = this.recording;
    this.progress.printed += text.length;
    if (this.role === "looks" || this.progress.printed <= seen.printed) return;
    this.recording.output += text.slice(seen.printed - this.progress.printed);
    seen.printed = this.progress.printed;
  }

  private tellTime(): boolean {
    const [{ readings, seen, startedAt }, taken] = [this.recording, this.taken];
    if (taken.readings === seen.readings) {
      if (this.role === "looks") return false;
      const now = Date.now();
      if (readings.at(-1)?.now !== now) readings.push({ from: seen.readings, now });
      seen.readings++;
    }
    if (readings[taken.at + 1]?.from === taken.readings) taken.at++;
    taken.readings++;
    const now = new Date(readings[taken.at]?.now ?? startedAt);
    const day = [now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getDay() + 1];
    const time = [now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds()];
    this.run.set_time(Math.max(0, now.getTime() - startedAt), Uint16Array.from([...day, ...time]));
    return true;
  }
}
