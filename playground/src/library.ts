// The Rust library, typed. Places count UTF-16 units, and lines start at 1.

import { decompress } from "fzstd";
import * as wasm from "../generated/softy2c_wasm";
import { fromBase64 } from "./packing";
import { locale, say } from "./words";

export type Place = [from: number, to: number];
export type CKind = "plain" | "exact";

export interface Problem {
  place: Place;
  code?: string;
  isError: boolean;
  message: string;
  help?: string | null;
  related: [Place, string][];
  edits: [Place, string][];
  /** Other edits that fit as well. */
  alternatives?: [Place, string][][];
  isCertain?: boolean;
  /** The language that the program is plainly in, if that is the problem. */
  language?: string | null;
}

export interface Survey {
  colours: [Place, string][];
  brackets: [open: Place, close: Place | null][];
  problems: Problem[];
}

export interface CView {
  lines: [origin: number | null, runs: [colour: string | null, text: string][]][];
  notes: [line: number, text: string][];
}

export interface Case {
  input: string;
  expected: string;
  /** Whether that is the whole output, or lines that must appear in it. */
  isWhole: boolean;
}

export interface Exercise {
  title: string;
  /** Markdown. */
  statement: string;
  starts: { language: string; text: string }[];
  cases: Case[];
}

/** A program's text, and the name whose extension gives its language. */
export interface Source {
  file: string;
  text: string;
}

export async function loadLibrary(packed: string): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(decompress(fromBase64(packed)).slice());
  await wasm.default({ module_or_path: module });
  return module;
}

function ask(source: Source, question: (of: wasm.Document) => string | undefined) {
  try {
    const document = new wasm.Document(source.file, source.text, locale());
    const answer = question(document);
    document.free();
    return answer;
  } catch {
    // The browser's stack or memory ran out, which leaves the instance unusable.
    wasm.__wbg_reset_state();
    return undefined;
  }
}

const parsed = <Shape>(json: string | undefined) =>
  json ? (JSON.parse(json) as Shape) : undefined;

export function survey(source: Source): Survey {
  const found = parsed<[Survey["colours"], Survey["brackets"], Problem[]]>(
    ask(source, (of) => of.survey()),
  );
  const problem: Problem = {
    place: [0, 0],
    isError: true,
    message: say("tooMuch"),
    related: [],
    edits: [],
  };
  const [colours, brackets, problems] = found ?? [[], [], [problem]];
  return { colours, brackets, problems };
}

export function view(source: Source, kind: CKind): CView | undefined {
  const found = parsed<[CView["lines"], CView["notes"]]>(ask(source, (of) => of.view(kind)));
  return found && { lines: found[0], notes: found[1] };
}
export const translation = (source: Source, kind: CKind) => ask(source, (of) => of.c(kind));
export const formatted = (source: Source) => ask(source, (of) => of.formatted());
export const fixed = (source: Source) => ask(source, (of) => of.fixed());
/** `undefined` for a program with errors. */
export const stepLines = (source: Source) => parsed<number[]>(ask(source, (of) => of.step_lines()));
export const hover = (source: Source, offset: number) =>
  parsed<{ place: Place; declaration: string[] }>(ask(source, (of) => of.hover(offset)));
export const completions = (source: Source, offset: number) =>
  parsed<{ label: string; detail: string }[]>(ask(source, (of) => of.completions(offset))) ?? [];
/** `byte` is where a name starts, in UTF-8. */
export const references = (source: Source, byte: number) =>
  parsed<Place[]>(ask(source, (of) => of.references(byte))) ?? [];
export const parseSet = (text: string): Exercise[] | { line: number; message: string } =>
  JSON.parse(wasm.parse_set(text, locale()));
export const lesson = (code: string) => wasm.lesson(code, locale()) ?? code;
/** Throws the library's message for bytes that are no program. */
export const decode = (file: string, bytes: Uint8Array) => wasm.decode(file, bytes, locale());
