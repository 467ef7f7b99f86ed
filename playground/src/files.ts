// Ways in and out of the page: files and links.

import { archive, MOST_ARCHIVE_BYTES, restore } from "./archive";
import { askForText, byId, download, notify } from "./dom";
import { decode } from "./library";
import { FRAGMENT, programFragment } from "./link";
import { languageOf, MOST_BYTES } from "./program";
import { showLink } from "./sharing";
import type { Shelf } from "./shelf";
import { say } from "./words";

async function open(file: File, shelf: Shelf): Promise<void> {
  const isArchive = /\.json$/i.test(file.name);
  const most = isArchive ? MOST_ARCHIVE_BYTES : MOST_BYTES;
  if (file.size > most) return notify(say("fileTooLarge", file.name, most >> 20));
  try {
    const text = decode(file.name, new Uint8Array(await file.arrayBuffer()));
    const name = file.name.replace(/(.)\.\w+$/, "$1");
    notify();
    if (isArchive) {
      const { message, latest } = restore(file.name, text);
      shelf.refresh(latest);
      notify(message);
    } else if (/\.(md|markdown)$/i.test(file.name)) {
      shelf.addSet(text, name);
    } else {
      shelf.add(name, {
        language: languageOf(file.name) ?? shelf.program.language,
        text,
        input: "",
      });
    }
  } catch (refusal) {
    notify(typeof refusal === "string" ? refusal : say("unreadable", file.name));
  }
}

function askForLink(shelf: Shelf): void {
  askForText({ title: say("openLink"), label: say("pasteLink"), action: say("open") }, (text) => {
    const [fragment] = FRAGMENT.exec(text) ?? [];
    if (fragment) void shelf.openLink(fragment);
    else notify(say("damaged"));
  });
}

export function connectFiles(shelf: Shelf): void {
  const chooser = byId<HTMLInputElement>("file");
  chooser.onchange = async () => {
    for (const file of chooser.files ?? []) await open(file, shelf);
    chooser.value = "";
  };
  byId("open").onclick = () => chooser.click();
  byId("save").onclick = () => download(shelf.file, shelf.program.text);
  byId("save-all").onclick = () => download(`${say("archiveFile")}.json`, archive());
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s")
      return;
    event.preventDefault();
    byId("save").click();
  });
  byId("open-link").onclick = () => askForLink(shelf);
  byId("share").onclick = async () => showLink(await programFragment(shelf.program), "program");
  byId("rename").onclick = () => {
    const words = { title: say("rename"), label: say("newName"), action: say("rename") };
    askForText(words, (name) => shelf.rename(name), shelf.name);
  };
}
