// Which program is open, and the menu of the others. An example or a link becomes the visitor's
// own, as a new entry, at its first change: so opening something never replaces their work.
// When two tabs differ over one program, both versions are kept.

import { byId, make, notify, warn } from "./dom";
import { examples, FIRST_EXAMPLE } from "./examples";
import { programOf } from "./link";
import { fileOf, LANGUAGES, type Program } from "./program";
import {
  allWork,
  changeElsewhere,
  current,
  deleteWork,
  hasUnsavedWork,
  saveWork,
  setCurrent,
  watchWork,
  yieldWork,
} from "./storage";
import { say } from "./words";

type Origin =
  { kind: "example"; file: string } | { kind: "work"; id: string } | { kind: "link" | "deleted" };

function keyOf(origin: Origin): string {
  if (origin.kind === "example") return `example:${origin.file}`;
  return origin.kind === "work" ? `work:${origin.id}` : origin.kind;
}

function group(label: string, entries: [title: string, key: string][]): HTMLElement[] {
  const element = make("optgroup", "", ...entries.map(([title, key]) => new Option(title, key)));
  element.label = label;
  return entries.length ? [element] : [];
}

function freeName(wanted: string): string {
  const taken = new Set(allWork().map((work) => work.name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

function dropFragment(): void {
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
}

/** Whether most of an example's own lines are still in `text`. */
function isVariantOf(example: string, text: string): boolean {
  const linesOf = (all: string) =>
    all
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line.length > 2);
  const [own, present] = [linesOf(example), new Set(linesOf(text))];
  return 2 * own.filter((line) => present.has(line)).length > own.length;
}

/** Firefox keeps a file's storage under its path, so a new copy of the page starts empty. */
const hasStorageByPath = () =>
  location.protocol === "file:" && navigator.userAgent.includes("Firefox");

interface Listener {
  opened(): void;
  renamed(): void;
}

export class Shelf {
  private readonly menu = byId<HTMLSelectElement>("programs");
  private origin: Origin = { kind: "link" };
  /** The example that the open program began as, while its input is still the example's. */
  private lender: Program | undefined;
  private ownName = "";
  program: Program = { language: "softy", text: "", input: "" };

  constructor(private readonly listener: Listener) {
    this.menu.onchange = () => {
      dropFragment();
      notify();
      this.open(this.menu.value);
    };
    byId("delete").onclick = () => this.delete();
    addEventListener("hashchange", () => this.openLink());
    // A page that comes back from the history, or from the background, has missed `storage` events.
    for (const event of ["storage", "focus"]) addEventListener(event, () => this.checkOtherTabs());
    addEventListener("pageshow", () => {
      const key = keyOf(this.origin);
      this.checkOtherTabs();
      // Back leads to the newest text; the older one has just been kept beside it.
      if (this.origin.kind === "work" && keyOf(this.origin) !== key) this.open(key);
    });
    addEventListener("beforeunload", (event) => {
      if (hasUnsavedWork()) event.preventDefault();
    });
  }

  get name(): string {
    return this.origin.kind === "work" || this.origin.kind === "deleted"
      ? this.ownName
      : say("fileName");
  }

  get file(): string {
    return fileOf(this.name, this.program.language);
  }

  async start(): Promise<void> {
    if (hasStorageByPath() && !allWork().length) notify(say("keptByPath"));
    if (!(await this.openLink())) this.open(current() ?? "");
  }

  change(part: Partial<Program>): void {
    this.program = { ...this.program, ...part };
    if (part.input !== undefined) this.lender = undefined;
    if (this.lender && !isVariantOf(this.lender.text, this.program.text)) {
      [this.program.input, this.lender] = ["", undefined];
    }
    const isListed = this.origin.kind === "work" && !part.language;
    if (this.origin.kind !== "work") this.adopt(this.name);
    this.save();
    if (!isListed) this.list();
  }

  add(name: string, program: Program): void {
    this.adopt(name);
    this.show(this.origin, program);
    this.save();
    this.list();
  }

  /** An example that is unchanged follows the reader's language. */
  reword(): void {
    if (this.origin.kind === "example") this.open(keyOf(this.origin));
    else this.list();
    this.showSaving();
  }

  private adopt(name: string): void {
    this.ownName = freeName(name);
    this.origin = {
      kind: "work",
      id: Date.now().toString(36) + Math.random().toString(36).slice(2, 8),
    };
    dropFragment();
  }

  private save(): void {
    if (this.origin.kind !== "work") return;
    if (changeElsewhere(this.origin.id) === "replaced") return void this.fork(this.origin.id);
    saveWork({ ...this.program, id: this.origin.id, name: this.name, changed: Date.now() });
    setCurrent(keyOf(this.origin));
    this.showSaving();
  }

  /** Another tab has taken the record, so this tab's version gets one of its own. */
  private fork(id: string): void {
    const taken = this.file;
    yieldWork(id);
    this.adopt(this.ownName);
    this.save();
    this.list();
    this.listener.renamed();
    notify(say("keptBoth", taken, this.file));
  }

  private showSaving(): void {
    warn(hasUnsavedWork() ? say("notSaved") : "");
  }

  /** If `key` names nothing, opens the latest work, or else the first example. */
  private open(key: string): void {
    const [all, mine] = [examples(), allWork()];
    const example = all.find((each) => `example:${each.file}` === key);
    const work = mine.find((each) => `work:${each.id}` === key) ?? mine[0];
    if (example) {
      this.show({ kind: "example", file: example.file }, example);
      this.lender = example;
    } else if (work) {
      this.ownName = work.name;
      watchWork(work.id);
      this.show({ kind: "work", id: work.id }, work);
    } else {
      this.open(`example:${FIRST_EXAMPLE}`);
    }
    setCurrent(keyOf(this.origin));
  }

  async openLink(fragment = location.hash): Promise<boolean> {
    if (fragment.length < 2) return false;
    const program = await programOf(fragment);
    if (typeof program === "string") {
      notify(say(program));
      return false;
    }
    notify();
    this.show({ kind: "link" }, program);
    return true;
  }

  private show(origin: Origin, { language, text, input }: Program): void {
    [this.origin, this.lender] = [origin, undefined];
    this.program = { language, text: text.replace(/\r\n?/g, "\n"), input };
    this.list();
    this.listener.opened();
  }

  private delete(): void {
    if (this.origin.kind !== "work" || !confirm(say("confirmDelete", this.file))) return;
    deleteWork(this.origin.id);
    this.showSaving();
    this.open("");
  }

  private checkOtherTabs(): void {
    const change = this.origin.kind === "work" && changeElsewhere(this.origin.id);
    if (change === "replaced") return void this.save();
    if (change === "deleted") {
      // It stays on the screen, and a change makes it the visitor's own again.
      notify(say("deletedElsewhere", this.file));
      this.origin = { kind: "deleted" };
    }
    this.list();
  }

  private list(): void {
    const all = examples();
    this.menu.replaceChildren(
      ...(this.origin.kind === "link" ? [new Option(say("fromLink"), "link")] : []),
      ...(this.origin.kind === "deleted" ? [new Option(this.file, "deleted")] : []),
      ...group(
        say("mine"),
        allWork().map((work) => [fileOf(work.name, work.language), `work:${work.id}`]),
      ),
      ...LANGUAGES.flatMap(({ id, name }) =>
        group(
          say("examplesIn", name),
          all
            .filter((each) => each.language === id)
            .map((each) => [each.title, `example:${each.file}`]),
        ),
      ),
    );
    this.menu.value = keyOf(this.origin);
    byId("delete").hidden = this.origin.kind !== "work";
  }
}
