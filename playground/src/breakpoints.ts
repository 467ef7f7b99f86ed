import { type EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
  type BlockInfo,
  type EditorView,
  GutterMarker,
  gutter,
  lineNumbers,
} from "@codemirror/view";

class Dot extends GutterMarker {
  override toDOM = () => document.createTextNode("●");
}

const dot = new Dot();
const toggleAt = StateEffect.define<number>();

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, newDoc }) {
    if (changes.empty && !effects.some((each) => each.is(toggleAt))) return before;
    const starts = new Set<number>();
    for (const each = before.iter(); each.value; each.next()) {
      starts.add(newDoc.lineAt(changes.mapPos(each.from, 1)).from);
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

export function toggleBreakpoint(view: EditorView, offset: number): boolean {
  view.dispatch({ effects: toggleAt.of(view.state.doc.lineAt(offset).from) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  const lines = [];
  for (const each = state.field(dots).iter(); each.value; each.next()) {
    lines.push(state.doc.lineAt(each.from).number);
  }
  return lines;
}

const domEventHandlers = {
  click: (view: EditorView, line: BlockInfo) => toggleBreakpoint(view, line.from),
};

export const numbersAndBreakpoints = [
  dots,
  gutter({ class: "breakpoints", markers: (view) => view.state.field(dots), domEventHandlers }),
  lineNumbers({ domEventHandlers }),
];
