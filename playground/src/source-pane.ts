// The editor, with its row of keys and its list of problems.

import { defaultKeymap, history, historyField, historyKeymap, undo } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { numbersAndBreakpoints } from "./breakpoints";
import { layoutChanges, lineChanges } from "./changes";
import { button, byId, notify } from "./dom";
import { fileName, languageSupport, sourceOf, surveyed } from "./language-support";
import { fixed, formatted, type Source } from "./library";
import { litLines, litNames, onPointing } from "./lit-lines";
import { showProblems } from "./problems";
import { tabKey } from "./tab-key";
import { say } from "./words";

const KEYS = '{}()[];"=<>%\\';
/** How many programs keep their undo history while another is open. */
const MOST_HISTORIES = 20;

interface Listener {
  edited(text: string): void;
  pointed(line: number): void;
}

export class SourcePane {
  readonly view = new EditorView({ parent: byId("source") });
  private readonly settings = new Compartment();
  /** Of the programs that were open before, by their name and text. */
  private readonly histories = new Map<string, unknown>();

  constructor(private readonly listener: Listener) {
    const keys = byId("keys");
    keys.append(...[...KEYS].map((key) => button("", key, () => this.type(key))));
    const undoKey = button("", "↶", () => undo(this.view));
    undoKey.dataset.label = "undo";
    undoKey.setAttribute("aria-label", say("undo"));
    keys.append(undoKey);
    // Focus stays in the editor, so a phone's keyboard stays open.
    keys.onmousedown = (event) => event.preventDefault();
    byId("format").onclick = () => this.format();
    byId("fix-all").onclick = () => this.fixAll();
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
      litNames,
      history(),
      EditorView.lineWrapping,
      highlightSpecialChars(),
      tabKey(),
      keymap.of([{ key: "Mod-Enter", run: () => true }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of((update) => {
        if (!update.docChanged) return;
        this.listener.edited(update.state.doc.toString());
        showProblems(this.view);
      }),
      onPointing((line) => this.listener.pointed(line)),
    ];
    this.keepHistory();
    const earlier = this.histories.get(`${file}\n${text}`);
    // A new program has one line of blanks, where its first statement goes.
    const blank = /^ +$/m.exec(text);
    const selection = { anchor: blank ? blank.index + blank[0].length : 0 };
    this.view.setState(
      earlier
        ? EditorState.fromJSON(earlier, { extensions }, { history: historyField })
        : EditorState.create({ doc: text, selection, extensions }),
    );
    showProblems(this.view);
  }

  replace(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  private keepHistory(): void {
    const { file, text } = this.source;
    if (!file) return;
    const key = `${file}\n${text}`;
    this.histories.delete(key);
    this.histories.set(key, this.view.state.toJSON({ history: historyField }));
    for (const old of [...this.histories.keys()].slice(0, -MOST_HISTORIES))
      this.histories.delete(old);
  }

  /** After a change of name, language or locale. */
  reread(file: string): void {
    this.view.dispatch({ effects: this.settings.reconfigure(this.settingsFor(file)) });
    showProblems(this.view);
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
    const text = formatted(this.source);
    if (text === undefined) notify(say("cannotFormat"));
    else this.view.dispatch({ changes: layoutChanges(this.source.text, text) });
  }

  private fixAll(): void {
    const text = fixed(this.source);
    if (text !== undefined) this.view.dispatch({ changes: lineChanges(this.source.text, text) });
    this.view.focus();
  }
}
