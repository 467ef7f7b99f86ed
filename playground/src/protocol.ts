// What the page and its worker say to each other. Each request gets one reply, so a program can
// print no faster than the page shows it.

import type { Source } from "./library";
import type { Locale } from "./words";

export type Mode = "run" | "step";

export interface Variable {
  name: string;
  values: string[];
  length: number | null;
  indices: string[];
  changed: number[];
  resized?: true;
  shares: { function: string; name: string } | null;
}

export interface Call {
  /** Empty for the globals. */
  function: string;
  line: number;
  variables: Variable[];
}

/** As in `--trace --message-format json`. */
export interface Step {
  step: number;
  line: number;
  printed: string;
  depth: number;
  summary: string;
  calls: Call[];
}

export type Ending =
  | { event: "finished"; status: number }
  | { event: "fault"; line: number; message: string }
  | { event: "crashed" };

export type State =
  Ending | { event: "paused" } | { event: "input" } | { event: "wait"; milliseconds: number };

/** Where stepping halts: at the next step, or at one of these lines. */
export type Goal = "next" | number[];

export interface Request {
  start?: Source & { module: WebAssembly.Module; locale: Locale; mode: Mode };
  /** `null` ends the input. */
  input?: string | null;
  goal: Goal;
}

export interface Reply {
  steps: Step[];
  output: string;
  state: State;
}

export const isAtGoal = (step: Step, goal: Goal) => goal === "next" || goal.includes(step.line);
