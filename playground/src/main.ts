// Connects the parts of the page.

import { Author } from "./author";
import { byId, download, notify } from "./dom";
import { connectFiles } from "./files";
import { Judge } from "./judge";
import { loadLibrary, survey, translation } from "./library";
import { Pairing } from "./pairing";
import { connectPanes, offerTask } from "./panes";
import { fileOf, LANGUAGES, type Language } from "./program";
import { Runner } from "./runner";
import { idOf } from "./sets";
import { Shelf } from "./shelf";
import { SourcePane } from "./source-pane";
import { connectSplitters, connectTextSize } from "./splitters";
import { loadWork, remember, setting } from "./storage";
import { TaskPane } from "./task-pane";
import { browserLocale, locale, say, setLocale } from "./words";

async function main(): Promise<void> {
  const chosen = setting("locale");
  setLocale(chosen === "pt" || chosen === "en" ? chosen : browserLocale());
  const module = await loadLibrary(byId("module").textContent);
  const input = byId<HTMLTextAreaElement>("input");
  const languages = byId<HTMLSelectElement>("language");

  const editor: SourcePane = new SourcePane({
    edited(text) {
      if (byId("notice-text").textContent === say("correctFirst")) notify();
      change({ text });
    },
    pointed: (line) => pairing.point(line, "source"),
  });
  const pairing: Pairing = new Pairing(editor, () => runner.redraw());
  const runner = new Runner(module, editor, pairing);
  const shelf: Shelf = new Shelf({
    opened() {
      runner.reset();
      input.value = shelf.program.input;
      languages.value = shelf.program.language;
      editor.open({ file: shelf.file, text: shelf.program.text });
      if (shelf.slot && author.isOpen) author.close();
      showTask();
      pairing.restart(task.quoted);
    },
    renamed() {
      editor.reread(shelf.file);
      // A version that another tab has displaced no longer answers the exercise.
      if (!shelf.slot) showTask();
    },
  });
  const judge = new Judge(module, editor);
  const task = new TaskPane(shelf, judge, (given) => runner.stepThrough(given));
  const author = new Author(shelf, judge, showTask);

  function showTask(): void {
    const hasExercise = task.show();
    [byId("author").hidden, byId("task").hidden] = [!author.isOpen, author.isOpen];
    offerTask(hasExercise || author.isOpen);
  }

  /** An exercise has an answer for each language. A text that is in the new one goes with it. */
  function switchTo(language: Language): void {
    remember("language", language);
    const [slot, { text }] = [shelf.slot && { ...shelf.slot, language }, shelf.program];
    if (!slot) return void change({ language });
    const fits = survey({ file: fileOf("", language), text }).problems.every(
      (each) => !each.isError,
    );
    const isTaken = loadWork(idOf(slot));
    if (fits && isTaken) return void shelf.add(shelf.name, { ...shelf.program, language });
    shelf.openSlot(slot);
    if (fits) editor.replace(text);
  }

  function change(part: { text: string } | { language: Language }): void {
    runner.abandon();
    task.forget();
    shelf.change(part);
    input.value = shelf.program.input;
    if (editor.source.file !== shelf.file) editor.reread(shelf.file);
    pairing.translate();
  }

  languages.append(...LANGUAGES.map(({ name, id }) => new Option(name, id)));
  languages.onchange = () => switchTo(languages.value);
  input.oninput = () => shelf.change({ input: input.value });
  byId("dismiss").onclick = () => notify();
  byId("download").onclick = () => {
    const c = translation(editor.source, pairing.kind);
    if (c === undefined) notify(say("correctFirst"));
    else download(`${shelf.name}.c`, c);
  };
  byId("locale").onclick = () => {
    setLocale(locale() === "pt" ? "en" : "pt");
    remember("locale", locale());
    notify();
    runner.reset();
    shelf.reword();
    if (author.isOpen) author.show();
    editor.reread(shelf.file);
    pairing.translate();
  };
  connectFiles(shelf);
  connectSplitters();
  connectTextSize();
  byId("loading").remove();
  for (const part of document.querySelectorAll("header, main")) part.removeAttribute("hidden");
  await shelf.start();
  connectPanes(() => {
    runner.show();
    pairing.revealInC();
  });

  runner.show();
}

void main();
