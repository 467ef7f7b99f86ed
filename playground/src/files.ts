// Ways in and out of the page: files and links.

import { byId, make, notify, showDialog } from "./dom";
import { decode } from "./library";
import { fragmentOf } from "./link";
import { languageOf, MOST_BYTES } from "./program";
import type { Shelf } from "./shelf";
import { say } from "./words";

export function download(file: string, text: string): void {
  const anchor = make("a", "");
  anchor.download = file;
  // A phone's browser adds `.txt` to the name of anything that is called text.
  anchor.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

async function open(file: File, shelf: Shelf): Promise<void> {
  if (file.size > MOST_BYTES) return notify(say("fileTooLarge", file.name));
  try {
    const text = decode(file.name, new Uint8Array(await file.arrayBuffer()));
    const language = languageOf(file.name) ?? shelf.program.language;
    notify();
    shelf.add(file.name.replace(/(.)\.\w+$/, "$1"), { language, text, input: "" });
  } catch (refusal) {
    notify(typeof refusal === "string" ? refusal : say("unreadable", file.name));
  }
}

async function share(shelf: Shelf): Promise<void> {
  const fragment = await fragmentOf(shelf.program);
  if (!fragment) return notify(say("tooLongToShare"));
  const [field, hint] = [make("input", ""), make("p", "", say("shareHint"))];
  field.value = location.href.split("#")[0] + fragment;
  field.readOnly = true;
  field.setAttribute("aria-label", say("shareTitle"));
  const caution =
    location.protocol === "file:" ? [make("p", "", make("b", "", say("localLink")))] : [];
  showDialog(say("shareTitle"), field, hint, ...caution);
  field.select();
  // Where the clipboard is refused, the link is still selected.
  navigator.clipboard?.writeText(field.value).then(
    () => hint.append(` ${say("copied")}`),
    () => {},
  );
}

function askForLink(shelf: Shelf): void {
  const field = make("input", "");
  field.placeholder = say("pasteLink");
  field.setAttribute("aria-label", say("pasteLink"));
  const form = make("form", "", field, make("button", "primary", say("open")));
  form.onsubmit = (event) => {
    event.preventDefault();
    byId<HTMLDialogElement>("dialog").close();
    const [fragment] = /#v\d+=.*/.exec(field.value) ?? [];
    if (fragment) void shelf.openLink(fragment);
    else notify(say("damaged"));
  };
  showDialog(say("openLink"), form);
}

export function connectFiles(shelf: Shelf): void {
  const chooser = byId<HTMLInputElement>("file");
  chooser.onchange = async () => {
    for (const file of chooser.files ?? []) await open(file, shelf);
    chooser.value = "";
  };
  byId("open").onclick = () => chooser.click();
  byId("save").onclick = () => download(shelf.file, shelf.program.text);
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s")
      return;
    event.preventDefault();
    byId("save").click();
  });
  byId("open-link").onclick = () => askForLink(shelf);
  byId("share").onclick = () => share(shelf);
}
