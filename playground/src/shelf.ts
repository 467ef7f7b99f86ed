// Which program is open, and the menu of the others. An example or a link becomes the visitor's
// own, as a new entry, at its first change: so opening something never replaces their work.

import { byId, make, notify } from "./dom";
import { examples, FIRST_EXAMPLE } from "./examples";
import { programOf } from "./link";
import { ALL_LANGUAGES, LANGUAGES, type Program } from "./program";
import { allWork, deleteWork, loadWork, remember, saveWork, setting, type Work } from "./storage";
import { say } from "./words";

type Origin = { kind: "example"; file: string } | { kind: "work"; id: string } | { kind: "link" };

function keyOf(origin: Origin): string {
  if (origin.kind === "example") return `example:${origin.file}`;
  return origin.kind === "work" ? `work:${origin.id}` : "link";
}

const fileOf = (work: Work) => `${work.name}.${LANGUAGES[work.language].extension}`;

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

export class Shelf {
  private readonly menu = byId<HTMLSelectElement>("programs");
  private origin: Origin = { kind: "link" };
  private hasWarned = false;
  private ownName = "";
  program: Program = { language: "softy", text: "", input: "" };

  constructor(private readonly onOpen: () => void) {
    this.menu.onchange = () => {
      dropFragment();
      notify();
      this.open(this.menu.value);
    };
    byId("delete").onclick = () => this.delete();
    addEventListener("hashchange", () => this.openLink());
    addEventListener("storage", () => this.followOtherTab());
  }

  get name(): string {
    return this.origin.kind === "work" ? this.ownName : say("fileName");
  }

  get file(): string {
    return `${this.name}.${LANGUAGES[this.program.language].extension}`;
  }

  async start(): Promise<void> {
    if (!(await this.openLink())) this.open(setting("current") ?? "");
  }

  change(part: Partial<Program>): void {
    this.program = { ...this.program, ...part };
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
    const isKept = saveWork({
      ...this.program,
      id: this.origin.id,
      name: this.name,
      changed: Date.now(),
    });
    remember("current", keyOf(this.origin));
    if (!isKept && !this.hasWarned) notify(say("notSaved"));
    this.hasWarned = !isKept;
  }

  /** If `key` names nothing, opens the latest work, or else the first example. */
  private open(key: string): void {
    const [all, mine] = [examples(), allWork()];
    const example = all.find((each) => `example:${each.file}` === key);
    const work = mine.find((each) => `work:${each.id}` === key) ?? mine[0];
    if (example) {
      this.show({ kind: "example", file: example.file }, example);
    } else if (work) {
      this.ownName = work.name;
      this.show({ kind: "work", id: work.id }, work);
    } else {
      this.open(`example:${FIRST_EXAMPLE}`);
    }
    remember("current", keyOf(this.origin));
  }

  private async openLink(): Promise<boolean> {
    if (location.hash.length < 2) return false;
    const program = await programOf(location.hash);
    if (typeof program === "string") {
      notify(say(program));
      return false;
    }
    notify();
    this.show({ kind: "link" }, program);
    return true;
  }

  private show(origin: Origin, { language, text, input }: Program): void {
    this.origin = origin;
    this.program = { language, text: text.replace(/\r\n?/g, "\n"), input };
    this.list();
    this.onOpen();
  }

  private delete(): void {
    if (this.origin.kind !== "work" || !confirm(say("confirmDelete", this.file))) return;
    deleteWork(this.origin.id);
    this.open("");
  }

  private followOtherTab(): void {
    const work = this.origin.kind === "work" ? loadWork(this.origin.id) : undefined;
    const { language, text, input } = this.program;
    if (work && (work.text !== text || work.input !== input || work.language !== language)) {
      this.show(this.origin, work);
    } else {
      this.list();
    }
  }

  private list(): void {
    const all = examples();
    this.menu.replaceChildren(
      ...(this.origin.kind === "link" ? [new Option(say("fromLink"), "link")] : []),
      ...group(
        say("mine"),
        allWork().map((work) => [fileOf(work), `work:${work.id}`]),
      ),
      ...ALL_LANGUAGES.flatMap((language) =>
        group(
          say("examplesIn", LANGUAGES[language].title),
          all
            .filter((each) => each.language === language)
            .map((each) => [each.title, `example:${each.file}`]),
        ),
      ),
    );
    this.menu.value = keyOf(this.origin);
    byId("delete").hidden = this.origin.kind !== "work";
  }
}
