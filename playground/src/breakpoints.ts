import { type EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
  type BlockInfo,
  type EditorView,
  GutterMarker,
  gutter,
  lineNumbers,
} from "@codemirror/view";

import { notify } from "./dom";
import { sourceOf } from "./language-support";
import { stepLines } from "./library";
import { say } from "./words";

class Dot extends GutterMarker {
  override toDOM = () => document.createTextNode("●");
}

const dot = new Dot();
const toggleAt = StateEffect.define<number>();

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, newDoc, startState }) {
    if (changes.empty && !effects.some((each) => each.is(toggleAt))) return before;
    const starts = new Set<number>();
    for (const each = before.iter(); each.value; each.next()) {
      // It belongs to its line's code, wherever the blanks before that go.
      const code = each.from + Math.max(0, startState.doc.lineAt(each.from).text.search(/\S/));
      starts.add(newDoc.lineAt(changes.mapPos(code, 1)).from);
    }
    for (const each of effects) {
      if (each.is(toggleAt) && !starts.delete(each.value)) starts.add(each.value);
    }
    return RangeSet.of(
      [...starts].map((start) => dot.range(start)),
      true,
    );
  },
});

/** For each line, the first from it on where the program can stop. With errors, that is unknown. */
function stoppingLines(state: EditorState, lines: number[]): number[] {
  const possible = lines.length ? stepLines(sourceOf(state)) : [];
  return possible ? lines.flatMap((line) => possible.find((each) => each >= line) ?? []) : lines;
}

function markedLines(state: EditorState): number[] {
  const lines = [];
  for (const each = state.field(dots).iter(); each.value; each.next()) {
    lines.push(state.doc.lineAt(each.from).number);
  }
  return lines;
}

export function toggleBreakpoint(view: EditorView, offset: number): boolean {
  const { state } = view;
  const chosen = state.doc.lineAt(offset).number;
  const [line] = markedLines(state).includes(chosen) ? [chosen] : stoppingLines(state, [chosen]);
  if (line) view.dispatch({ effects: toggleAt.of(state.doc.line(line).from) });
  else notify(say("noStopHere"));
  return true;
}

export const breakpointLines = (state: EditorState): number[] =>
  stoppingLines(state, markedLines(state));

const domEventHandlers = {
  click: (view: EditorView, line: BlockInfo) => toggleBreakpoint(view, line.from),
};

export const numbersAndBreakpoints = [
  dots,
  gutter({ class: "breakpoints", markers: (view) => view.state.field(dots), domEventHandlers }),
  lineNumbers({ domEventHandlers }),
];
