// The list of errors and warnings under the program.

import type { ChangeSet, EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { button, byId, make, prose, showDialog } from "./dom";
import { surveyed } from "./language-support";
import { lesson, type Place, type Problem } from "./library";
import { say } from "./words";

/** A lesson is a title, and then paragraphs and indented programs. */
function showLesson(code: string): void {
  const [title = "", ...blocks] = lesson(code)
    .trimEnd()
    .split(/\n\n(?=\S)|(?<=^\S.*)\n\n/m);
  const block = (text: string) =>
    text.startsWith(" ")
      ? make("pre", "", text.replace(/^ {4}/gm, ""))
      : make("p", "", ...prose(text));
  showDialog(title, ...blocks.map(block));
}

const MOST_PREVIEWED_LINES = 4;

/** The lines that the edits touch, as they would become. */
function preview({ doc }: EditorState, changes: ChangeSet): string {
  const [after, lines] = [changes.apply(doc), new Set<number>()];
  changes.iterChangedRanges((_from, _to, from, to) => {
    for (let at = after.lineAt(from).number; at <= after.lineAt(to).number; at++) lines.add(at);
  });
  const texts = [...lines].map((at) => after.line(at).text.trim().slice(0, 200)).filter(Boolean);
  return texts.length > MOST_PREVIEWED_LINES ? "" : texts.join("\n");
}

function offerLanguage(id: string): HTMLElement {
  const menu = byId<HTMLSelectElement>("language");
  const name = [...menu.options].find((option) => option.value === id)?.text ?? id;
  return button("fix", say("switchLanguage", name), () => {
    menu.value = id;
    menu.dispatchEvent(new Event("change"));
  });
}

function entry(view: EditorView, problem: Problem): HTMLElement {
  const { place, code, edits, help } = problem;
  const changesOf = (all: Problem["edits"]) =>
    view.state.changes(all.map(([[from, to], insert]) => ({ from, to, insert })));
  const lineOf = ([from]: Place) => view.state.doc.lineAt(from).number;
  const link = (text: string, [anchor, head]: Place) =>
    button("link", text, () => {
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.focus();
    });
  const offer = (all: Problem["edits"]) =>
    button("fix", say(problem.isCertain ? "fix" : "tryFix"), () => {
      view.dispatch({ changes: changesOf(all) });
      view.focus();
    });
  const heading = link(say(problem.isError ? "errorAt" : "warningAt", lineOf(place)), place);
  const text = make("div", "", make("p", "", heading, ": ", ...prose(problem.message)));
  for (const [other, label] of problem.related) {
    text.append(make("p", "", link(say("onLine", lineOf(other)), other), ": ", ...prose(label)));
  }
  const candidates = [edits, ...(problem.alternatives ?? [])];
  const mended = preview(view.state, changesOf(edits));
  if (help && !problem.language) {
    const sentence = help.replace(/^./, (first) => first.toUpperCase());
    text.append(make("p", "", ...prose(sentence), mended && !help.endsWith("?") ? ":" : ""));
  }
  const element = make("div", problem.isError ? "problem error" : "problem", text);
  if (candidates.length > 1) {
    for (const each of candidates) {
      text.append(
        make("div", "choice", make("pre", "", preview(view.state, changesOf(each))), offer(each)),
      );
    }
  } else if (edits.length) {
    if (mended) text.append(make("pre", "", mended));
    element.append(offer(edits));
  }
  if (problem.language) element.append(offerLanguage(problem.language));
  if (code) element.append(button("lesson", say("lesson"), () => showLesson(code)));
  return element;
}

export function showProblems(view: EditorView): void {
  const { problems } = view.state.field(surveyed);
  byId("fix-all").hidden = problems.filter((problem) => problem.isCertain).length < 2;
  byId("problems").replaceChildren(...problems.map((problem) => entry(view, problem)));
}
