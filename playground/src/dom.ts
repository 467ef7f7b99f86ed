// Elements are made here from nodes and text only, so nothing of a program can become markup.

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function button(className: string, text: string, act: () => void): HTMLButtonElement {
  const element = make("button", className, text);
  element.onclick = act;
  return element;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element as Kind;
}

/** The library quotes code between backticks. */
export function prose(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? make("code", "", part) : part));
}

function showNotice(part: string, text: string): void {
  const element = byId(part);
  // A screen reader would say an unchanged warning again at every key.
  if (element.dataset.text === text) return;
  element.dataset.text = text;
  element.replaceChildren(...prose(text));
  byId("dismiss").hidden = !byId("notice-text").textContent;
  byId("notice").hidden = byId("dismiss").hidden && !byId("warning-text").textContent;
}

/** Without a text, hides the notice. */
export const notify = (text = ""): void => showNotice("notice-text", text);

/** A notice that cannot be closed, and that no other replaces. */
export const warn = (text: string): void => showNotice("warning-text", text);

export function showDialog(title: string, ...body: Node[]): void {
  byId("dialog-title").replaceChildren(...prose(title));
  byId("dialog-body").replaceChildren(...body);
  byId<HTMLDialogElement>("dialog").showModal();
}

export function download(file: string, text: string): void {
  const anchor = make("a", "");
  anchor.download = file;
  // A phone's browser adds `.txt` to the name of anything that is called text.
  anchor.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function askForText(
  { title, label, action }: { title: string; label: string; action: string },
  then: (text: string) => void,
  value = "",
): void {
  const field = make("input", "");
  [field.placeholder, field.ariaLabel, field.value] = [label, label, value];
  const form = make("form", "", field, make("button", "primary", action));
  form.onsubmit = (event) => {
    event.preventDefault();
    byId<HTMLDialogElement>("dialog").close();
    then(field.value);
  };
  showDialog(title, form);
  field.select();
}
