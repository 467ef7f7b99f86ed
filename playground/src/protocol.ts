// What the page and its worker say to each other. Each request gets one reply, so a program can
// print no faster than the page shows it.

import type { Case, CKind, Source } from "./library";
import type { Picture } from "./picture";
import type { Locale } from "./words";

export type Mode = "run" | "step";

export interface Variable {
  name: string;
  values: string[];
  length: number | null;
  indices: string[];
  changed: number[];
  resized?: true;
  constant?: true;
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
  statement: string;
  depth: number;
  summary: string;
  calls: Call[];
}

/** How far a run has got through its console. */
export interface Progress {
  /** In UTF-16 units. */
  printed: number;
  /** How many pieces of input it has taken. */
  inputs: number;
}

/** A step, with what else the page shows at it. */
export interface Moment extends Step, Progress {
  picture?: Picture;
}

export type Ending =
  | { event: "finished"; status: number }
  | { event: "fault"; line: number; message: string }
  | { event: "crashed" };

export type State =
  | Ending
  | { event: "arrived" }
  | { event: "busy" }
  | { event: "input" }
  | { event: "wait"; milliseconds: number };

/** The first step after `after` that is on one of `lines`, or at most `depth` calls deep. */
export interface Search {
  after: number;
  lines: number[];
  depth: number;
}

/** A step's number; a search; the end of an ordinary run; its fault, by steps; or wherever it is. */
export type Goal = number | Search | "end" | "fault" | "here";

export interface Program extends Source {
  module: WebAssembly.Module;
  locale: Locale;
}

export interface Request {
  start?: Program & { seed: number };
  /** `null` ends the input. */
  inputs?: (string | null)[];
  kind?: CKind;
  /** Without one, the last still holds. */
  goal?: Goal;
}

export interface Reply {
  moments: Moment[];
  /** Only what has not been printed before. */
  output: string;
  state: State;
  /** The latest step that is known to exist, and where the machine is. */
  lastStep: number;
  line: number;
}

export interface Trial {
  verdict: "passed" | "wrong_output" | "fault" | "never_ends" | "too_much_output";
  printed: string;
  summary: string;
  details: string;
}

export interface Spreadsheet {
  text: string;
  /** How many steps it has, if the program goes on after them. */
  cutAt?: number;
}

/** What the worker does, each with its question and its answer. */
export interface Services {
  advance: [Request, Reply];
  spreadsheet: [{ headings: string[] }, Spreadsheet];
  judge: [{ program: Program; case: Case }, Trial];
}
