// The C, and the notes of the line that is pointed at.

import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, lineNumbers } from "@codemirror/view";
import { byId, make, prose } from "./dom";
import type { CView } from "./library";
import { type Light, light, lightNames, litLines, litNames, onPointing, reveal } from "./lit-lines";
import { say } from "./words";

const setColours = StateEffect.define<DecorationSet>();

const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects }) => effects.find((each) => each.is(setColours))?.value ?? before,
  provide: (field) => EditorView.decorations.from(field),
});

function layOut({ lines, notes }: CView): [string, DecorationSet] {
  const noted = new Set<number | null>(notes.map(([line]) => line));
  const ranges: Range<Decoration>[] = [];
  let text = "";
  for (const [origin, runs] of lines) {
    if (noted.has(origin) && runs.length)
      ranges.push(Decoration.line({ class: "noted" }).range(text.length));
    for (const [colour, part] of runs) {
      if (colour && part)
        ranges.push(
          Decoration.mark({ class: colour }).range(text.length, text.length + part.length),
        );
      text += part;
    }
    text += "\n";
  }
  return [text, Decoration.set(ranges)];
}

/** Replacing only what differs keeps the reader's place. */
function difference(before: string, after: string) {
  const most = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (tail < most - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

export class CPane {
  private readonly view: EditorView;
  /** `undefined` while the program has errors: the text shown then no longer matches its lines. */
  private shown: CView | undefined;

  constructor(pointed: (sourceLine: number | undefined) => void) {
    this.view = new EditorView({
      parent: byId("c"),
      extensions: [
        colours,
        litLines,
        litNames,
        lineNumbers(),
        EditorView.lineWrapping,
        EditorView.editable.of(false),
        EditorView.contentAttributes.of({
          "aria-label": "C",
          "aria-readonly": "true",
          tabindex: "0",
        }),
        onPointing((line) => pointed(this.shown?.lines[line - 1]?.[0] ?? undefined)),
      ],
    });
  }

  clear(): void {
    this.show({ lines: [], notes: [] });
  }

  show(next: CView | undefined): void {
    this.shown = next;
    byId("c").classList.toggle("stale", !next);
    if (!next) return;
    const [text, decorations] = layOut(next);
    this.view.dispatch({
      changes: difference(this.view.state.doc.toString(), text),
      effects: setColours.of(decorations),
    });
  }

  light(kind: Light, sourceLine: number | undefined): void {
    light(this.view, kind, this.partners(sourceLine));
  }

  /** The last partner is the line itself; an earlier one may be a function's prototype. */
  reveal(sourceLine: number | undefined): void {
    reveal(this.view, this.partners(sourceLine).at(-1));
  }

  /** Lights a name in its declaration, which starts on `line`, counted from 0. */
  lightName(declared: { line: number; name: string } | undefined): void {
    const { doc } = this.view.state;
    if (!declared || declared.line >= doc.lines) return void lightNames(this.view, []);
    const start = doc.line(declared.line + 1).from;
    const at = doc.sliceString(start, start + 2000).search(`\\b${declared.name}\\b *[[=,;)]`);
    lightNames(this.view, at < 0 ? [] : [[start + at, start + at + declared.name.length]]);
    reveal(this.view, declared.line + 1);
  }

  /** Lights the lines that a lesson quotes, and gives the first. */
  lightQuoted(quoted: string[]): number | undefined {
    const all = quoted.length ? [...this.view.state.doc.iterLines()] : [];
    const lines = all.flatMap((line, at) =>
      quoted.includes(line.replace(/\/\/.*/, "").trim()) ? [at + 1] : [],
    );
    light(this.view, "taught", lines);
    return lines[0];
  }

  revealLine(line: number | undefined): void {
    reveal(this.view, line);
  }

  /** A small screen would otherwise show only the file's opening comment. */
  skipHead(): void {
    const head = this.view.state.doc.toString().indexOf("*/\n");
    if (head < 0) return;
    this.view.dispatch({
      effects: EditorView.scrollIntoView(head + 3, { y: "start", yMargin: 0 }),
    });
  }

  explain(sourceLine: number | undefined): void {
    const notes = this.shown?.notes.filter(([line]) => line === sourceLine) ?? [];
    const hint = this.shown ? "pointAtLine" : this.view.state.doc.length ? "stale" : "noC";
    const paragraphs = notes.map(([, text]) => make("p", "", ...prose(text)));
    byId("notes").replaceChildren(...(notes.length ? paragraphs : [make("p", "hint", say(hint))]));
  }

  private partners(sourceLine: number | undefined): number[] {
    return (this.shown?.lines ?? []).flatMap(([origin], at) =>
      origin === sourceLine ? [at + 1] : [],
    );
  }
}
