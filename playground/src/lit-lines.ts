// Lines that stand out, in the source and in the C alike.

import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Place } from "./library";

export type Light = "pointed" | "current" | "fault" | "taught";

const setLight = StateEffect.define<[Light, number[]]>();

function decorations(state: EditorState, lit: Map<Light, number[]>) {
  const ranges = [...lit].flatMap(([light, lines]) =>
    lines
      .filter((line) => line <= state.doc.lines)
      .map((line) => Decoration.line({ class: light }).range(state.doc.line(line).from)),
  );
  return Decoration.set(ranges, true);
}

export const litLines = StateField.define<Map<Light, number[]>>({
  create: () => new Map(),
  update(lit, { effects }) {
    const changes = effects.flatMap((each) => (each.is(setLight) ? [each.value] : []));
    return changes.length ? new Map([...lit, ...changes]) : lit;
  },
  provide: (field) =>
    EditorView.decorations.compute([field, "doc"], (state) =>
      decorations(state, state.field(field)),
    ),
});

export function light(view: EditorView, kind: Light, lines: number[]): void {
  if (lines.join() === (view.state.field(litLines).get(kind) ?? []).join()) return;
  view.dispatch({ effects: setLight.of([kind, lines]) });
}

const setNames = StateEffect.define<Place[]>();

/** The places of the variable that is pointed at. */
export const litNames = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, docChanged }) {
    const places = effects.find((each) => each.is(setNames))?.value;
    if (!places) return docChanged ? Decoration.none : before;
    const mark = Decoration.mark({ class: "named" });
    return Decoration.set(
      places.map((place) => mark.range(...place)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function lightNames(view: EditorView, places: Place[]): void {
  if (places.length || view.state.field(litNames, false)?.size)
    view.dispatch({ effects: setNames.of(places) });
}

export function reveal(view: EditorView, line: number | undefined): void {
  if (line === undefined || line > view.state.doc.lines) return;
  view.dispatch({
    effects: EditorView.scrollIntoView(view.state.doc.line(line).from, { yMargin: 30 }),
  });
}

/** Reports the line that the mouse is over, or that a tap or a key puts the cursor on. */
export function onPointing(point: (line: number) => void) {
  const under = (event: MouseEvent, view: EditorView) => {
    const block = view.lineBlockAtHeight(event.clientY - view.documentTop);
    point(view.state.doc.lineAt(block.from).number);
  };
  return [
    EditorView.domEventObservers({ mousemove: under, click: under }),
    EditorView.updateListener.of(({ selectionSet, state }) => {
      if (selectionSet) point(state.doc.lineAt(state.selection.main.head).number);
    }),
  ];
}
