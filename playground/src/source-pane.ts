// The editor, with its row of keys and its list of problems.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { numbersAndBreakpoints } from "./breakpoints";
import { button, byId, notify } from "./dom";
import { fileName, languageSupport, sourceOf, surveyed } from "./language-support";
import { formatted, type Source } from "./library";
import { litLines, onPointing } from "./lit-lines";
import { showProblems } from "./problems";
import { say } from "./words";

const KEYS = '{}()[];"=<';

interface Listener {
  edited(text: string): void;
  pointed(line: number): void;
}

export class SourcePane {
  readonly view = new EditorView({ parent: byId("source") });
  private readonly settings = new Compartment();

  constructor(private readonly listener: Listener) {
    const keys = byId("keys");
    keys.append(...[...KEYS].map((key) => button("", key, () => this.type(key))));
    // Focus stays in the editor, so a phone's keyboard stays open.
    keys.onmousedown = (event) => event.preventDefault();
    byId("format").onclick = () => this.format();
  }

  get source(): Source {
    return sourceOf(this.view.state);
  }

  get hasErrors(): boolean {
    return this.view.state.field(surveyed).problems.some((problem) => problem.isError);
  }

  open({ file, text }: Source): void {
    const extensions = [
      this.settings.of(this.settingsFor(file)),
      languageSupport,
      numbersAndBreakpoints,
      litLines,
      history(),
      EditorView.lineWrapping,
      highlightSpecialChars(),
      // Tab is left to the browser, so that the keyboard can leave the editor.
      keymap.of([{ key: "Mod-Enter", run: () => true }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) this.listener.edited(update.state.doc.toString());
        if (update.state.field(surveyed) !== update.startState.field(surveyed))
          showProblems(this.view);
      }),
      onPointing((line) => this.listener.pointed(line)),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    showProblems(this.view);
  }

  /** After a change of name, language or locale. */
  reread(file: string): void {
    this.view.dispatch({ effects: this.settings.reconfigure(this.settingsFor(file)) });
  }

  private settingsFor(file: string) {
    return [
      fileName.of(file),
      EditorView.contentAttributes.of({ "aria-label": say("program"), tabindex: "0" }),
      EditorState.phrases.of({
        Completions: say("completions"),
        "Control character": say("controlCharacter"),
      }),
    ];
  }

  private type(key: string): void {
    this.view.dispatch(this.view.state.replaceSelection(key), {
      userEvent: "input.type",
      scrollIntoView: true,
    });
    this.view.focus();
  }

  private format(): void {
    const [insert, { doc, selection }] = [formatted(this.source), this.view.state];
    if (insert === undefined) notify(say("cannotFormat"));
    if (insert === undefined || insert === this.source.text) return;
    const anchor = Math.min(selection.main.head, insert.length);
    this.view.dispatch({ changes: { from: 0, to: doc.length, insert }, selection: { anchor } });
  }
}
