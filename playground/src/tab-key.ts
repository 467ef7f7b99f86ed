// Tab completes or indents for someone who is writing, and moves on for someone passing through.

import { acceptCompletion, completionStatus } from "@codemirror/autocomplete";
import { indentLess, indentMore } from "@codemirror/commands";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

export function tabKey(): Extension {
  let isWriting = false;
  const completeOrIndent = (view: EditorView) =>
    completionStatus(view.state) === "active" ? acceptCompletion(view) || true : indentMore(view);
  return [
    Prec.highest(
      EditorView.domEventObservers({
        keydown({ key }) {
          if (key !== "Tab" && key !== "Shift") isWriting = key !== "Escape";
        },
        click() {
          isWriting = true;
        },
        blur() {
          // A visit to another window does not end the writing.
          isWriting &&= !document.hasFocus();
        },
      }),
    ),
    keymap.of([
      {
        key: "Tab",
        run: (view) => isWriting && completeOrIndent(view),
        shift: (view) => isWriting && indentLess(view),
      },
    ]),
  ];
}
