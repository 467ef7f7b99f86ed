// Colours, underlines, brackets, indentation, hover and completion: all from the library's analysis.

import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { type IndentContext, indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, Facet, StateField } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip } from "@codemirror/view";
import { make } from "./dom";
import { completions, hover, type Place, type Source, type Survey, survey } from "./library";
import { describe, languageOf } from "./program";

const INDENT = 4;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/u;

export const fileName = Facet.define<string, string>({ combine: (names) => names[0] ?? "" });

export const sourceOf = (state: EditorState): Source => ({
  file: state.facet(fileName),
  text: state.doc.toString(),
});

export const surveyed = StateField.define<Survey>({
  create: (state) => survey(sourceOf(state)),
  update: (before, change) =>
    change.docChanged || change.reconfigured ? survey(sourceOf(change.state)) : before,
});

const marks = (places: [Place, string][]) =>
  Decoration.set(
    places
      .filter(([[from, to]]) => from < to)
      .map(([place, name]) => Decoration.mark({ class: name }).range(...place)),
    true,
  );

const colours = EditorView.decorations.compute([surveyed], (state) =>
  marks(state.field(surveyed).colours),
);

const underlines = EditorView.decorations.compute([surveyed], (state) =>
  marks(
    state.field(surveyed).problems.map(({ place: [from, to], isError }) => [
      // Something missing is marked at what comes before it.
      [from === to ? Math.max(0, from - 1) : from, to],
      isError ? "mark-error" : "mark-warning",
    ]),
  ),
);

const matching = EditorView.decorations.compute([surveyed, "selection"], (state) => {
  const { head } = state.selection.main;
  const touches = (place: Place | null) => place && place[0] <= head && head <= place[1];
  const pair = state.field(surveyed).brackets.findLast((pair) => pair[1] && pair.some(touches));
  return marks((pair ?? []).flatMap((place) => (place ? [[place, "matching"]] : [])));
});

/** One step in from the line of the innermost open bracket, unless this line closes it. */
function indentation(context: IndentContext, offset: number): number {
  const { state } = context;
  const around = state
    .field(surveyed)
    .brackets.findLast(([open, close]) => open[1] <= offset && (!close || close[0] >= offset));
  if (!around) return 0;
  const [open, close] = around;
  const rest = state.sliceDoc(offset, state.doc.lineAt(offset).to);
  const closes = close?.[0] === offset + rest.search(/\S/) && context.textAfterPos(offset) !== "";
  return context.lineIndent(open[0]) + (closes ? 0 : INDENT);
}

/** A line is indented anew when all that it holds is what closes a block. */
const closers = EditorState.languageData.of((state, offset) => {
  const ends = state
    .field(surveyed)
    .brackets.flatMap(([, close]) => (close ? [state.sliceDoc(...close)] : []));
  const typed = state.sliceDoc(state.doc.lineAt(offset).from, offset).trim();
  return ends.includes(typed) ? [{ indentOnInput: /\S$/ }] : [];
});

const tips = hoverTooltip((view, offset, side) => {
  const at = side < 0 ? offset - 1 : offset;
  const problem = view.state
    .field(surveyed)
    .problems.find(({ place }) => place[0] <= at && at < place[1]);
  const found = problem
    ? { place: problem.place, declaration: [problem.message] }
    : hover(sourceOf(view.state), at);
  if (!found?.declaration.length) return null;
  const create = () => ({ dom: make("div", "tip", found.declaration.join("\n")) });
  return { pos: found.place[0], end: found.place[1], above: true, create };
});

function complete(context: CompletionContext) {
  const word = context.matchBefore(WORD);
  if (!context.explicit && (word?.text.length ?? 0) < 2) return null;
  const typed = word?.text ?? "";
  const options = completions(sourceOf(context.state), context.pos).filter((each) =>
    each.label.startsWith(typed),
  );
  // After a whole word, Enter must start a new line.
  if (options.some((each) => each.label === typed)) return null;
  return { from: word?.from ?? context.pos, options };
}

const commentMarks = EditorState.languageData.of((state) => [
  { commentTokens: { line: describe(languageOf(state.facet(fileName)) ?? "softy").lineComment } },
]);

export const languageSupport = [
  commentMarks,
  surveyed,
  colours,
  underlines,
  matching,
  indentUnit.of(" ".repeat(INDENT)),
  indentService.of(indentation),
  closers,
  indentOnInput(),
  tips,
  autocompletion({ override: [complete], icons: false }),
];
