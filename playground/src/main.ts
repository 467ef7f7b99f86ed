// Connects the parts of the page.

import { byId, notify } from "./dom";
import { connectFiles, download } from "./files";
import { loadLibrary, translation } from "./library";
import { Pairing } from "./pairing";
import { connectPanes } from "./panes";
import { LANGUAGES, type Language } from "./program";
import { Runner } from "./runner";
import { Shelf } from "./shelf";
import { SourcePane } from "./source-pane";
import { connectSplitters } from "./splitters";
import { remember, setting } from "./storage";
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
  const pairing = new Pairing(editor);
  const runner = new Runner(module, editor, pairing);
  const shelf = new Shelf({
    opened() {
      runner.reset();
      input.value = shelf.program.input;
      languages.value = shelf.program.language;
      editor.open({ file: shelf.file, text: shelf.program.text });
      pairing.restart();
    },
    renamed: () => editor.reread(shelf.file),
  });

  function change(part: { text: string } | { language: Language }): void {
    runner.abandon();
    shelf.change(part);
    input.value = shelf.program.input;
    if (editor.source.file !== shelf.file) editor.reread(shelf.file);
    pairing.translate();
  }

  languages.append(...LANGUAGES.map(({ name, id }) => new Option(name, id)));
  languages.onchange = () => change({ language: languages.value });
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
    editor.reread(shelf.file);
    pairing.translate();
  };
  connectFiles(shelf);
  connectSplitters();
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
