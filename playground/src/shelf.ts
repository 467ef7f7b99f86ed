// Which program is open, and the menu of the others. An example or a link becomes the visitor's
// own, as a new entry, at its first change: so opening something never replaces their work.
// When two tabs differ over one program, both versions are kept.

import { catalogue } from "./catalogue";
import { byId, notify, warn } from "./dom";
import { examples } from "./examples";
import { contentsOf } from "./link";
import { describe, fileOf, type Language, languageOf, type Program } from "./program";
import { answersTo, COURSE_ID, idOf, keepSet, type Slot, setOf, slotFor, slotOf } from "./sets";
import {
  allWork,
  changeElsewhere,
  current,
  deleteSet,
  deleteWork,
  freeName,
  hasUnsavedWork,
  loadWork,
  newId,
  saveWork,
  setCurrent,
  setting,
  type Work,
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

const usualLanguage = (): Language => describe(setting("language") ?? "").id;

/** An exercise's title, as the name of a file. */
const nameFor = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 40)
    .replace(/^-|-$/g, "") || say("fileName");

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
  private hasPassed: true | undefined;
  program: Program = { language: "softy", text: "", input: "" };

  constructor(private readonly listener: Listener) {
    this.menu.onchange = () => {
      dropFragment();
      notify();
      this.open(this.menu.value);
    };
    byId("delete").onclick = () => this.delete();
    byId("remove-set").onclick = () => this.removeSet();
    for (const id of ["new", "new-in-menu", "blank"]) byId(id).onclick = () => this.openBlank();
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

  /** The exercise that the open program answers. */
  get slot(): Slot | undefined {
    return this.origin.kind === "work" ? slotOf(this.origin.id) : undefined;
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

  addSet(text: string, name?: string): boolean {
    const kept = keepSet(text, name);
    if (typeof kept === "string") notify(kept);
    else this.open(`set:${kept.id}`);
    dropFragment();
    return typeof kept !== "string";
  }

  openBlank(): void {
    dropFragment();
    notify();
    this.open(`example:${fileOf("new", this.program.language)}`);
  }

  /** Its answer, or else its starting program, which becomes an answer at its first change. */
  openSlot(slot: Slot): void {
    this.open(`work:${idOf(slot)}`);
  }

  /** After work has been added: opens that with this id, if there is one. */
  refresh(id: string | undefined): void {
    if (id) this.open(`work:${id}`);
    else this.list();
    this.showSaving();
  }

  markPassed(hasPassed: boolean): void {
    if (hasPassed === Boolean(this.hasPassed)) return;
    this.hasPassed = hasPassed || undefined;
    this.save();
  }

  rename(written: string): void {
    const name = (
      languageOf(written.trim()) ? written.trim().replace(/\.\w+$/, "") : written
    ).trim();
    if (!/^[^\\/:*?"<>|\p{C}]{1,60}$/u.test(name)) return void notify(say("badName"));
    if (name !== this.name && freeName(name) !== name) return void notify(say("nameTaken", name));
    if (this.origin.kind === "work") this.ownName = name;
    else this.adopt(name);
    notify();
    this.save();
    this.list();
    this.listener.renamed();
  }

  /** An example or a lesson follows the reader's language. */
  reword(): void {
    if (this.origin.kind === "example" || this.slot) this.open(keyOf(this.origin));
    else this.list();
    this.showSaving();
  }

  private adopt(name: string): void {
    this.ownName = freeName(name);
    [this.origin, this.hasPassed] = [{ kind: "work", id: newId() }, undefined];
    dropFragment();
  }

  private save(): void {
    if (this.origin.kind !== "work") return;
    if (changeElsewhere(this.origin.id) === "replaced") return void this.fork(this.origin.id);
    saveWork({
      ...this.program,
      id: this.origin.id,
      name: this.name,
      changed: Date.now(),
      hasPassed: this.hasPassed,
    });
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

  showSaving(): void {
    warn(hasUnsavedWork() ? say("notSaved") : "");
  }

  /** If `key` names nothing, opens the latest work, or else the first lesson. */
  private open(key: string): void {
    const [kind, name = ""] = key.split(":");
    const example = examples().find((each) => kind === "example" && each.file === name);
    const work = kind === "work" ? (loadWork(name) ?? this.startOf(name)) : undefined;
    if (example) {
      this.show({ kind: "example", file: example.file }, example);
      this.lender = example;
    } else if (work) {
      [this.ownName, this.hasPassed] = [work.name, work.hasPassed];
      watchWork(work.id);
      this.show({ kind: "work", id: work.id }, work);
    } else if (kind === "set") {
      const [latest] = answersTo(name);
      this.openSlot(latest ?? slotFor(name, 1, usualLanguage()));
    } else {
      const [latest] = allWork();
      this.open(latest ? `work:${latest.id}` : `set:${COURSE_ID}`);
    }
    setCurrent(keyOf(this.origin));
  }

  /** The program that an exercise starts from, by the id of its answer. */
  private startOf(id: string): Work | undefined {
    const slot = slotOf(id);
    const exercise = slot && setOf(slot.set, slot.language)?.exercises[slot.number - 1];
    if (!exercise) return undefined;
    const { language } = slot;
    const start = exercise.starts.find((each) => each.language === language);
    const text = start?.text ?? describe(language).emptyProgram;
    return { id, name: nameFor(exercise.title), language, text, input: "", changed: 0 };
  }

  async openLink(fragment = location.hash): Promise<boolean> {
    if (fragment.length < 2) return false;
    const contents = await contentsOf(fragment);
    notify(typeof contents === "string" ? say(contents) : "");
    if (typeof contents === "string") return false;
    if ("set" in contents) return this.addSet(contents.set);
    this.show({ kind: "link" }, contents);
    return true;
  }

  private show(origin: Origin, { language, text, input }: Program): void {
    [this.origin, this.lender] = [origin, undefined];
    this.program = { language, text: text.replace(/\r\n?/g, "\n"), input };
    this.list();
    this.listener.opened();
  }

  private delete(): void {
    const { origin, slot } = this;
    if (origin.kind !== "work") return;
    if (!confirm(slot ? say("confirmStartOver") : say("confirmDelete", this.file))) return;
    deleteWork(origin.id);
    this.showSaving();
    this.open(keyOf(origin));
  }

  private removeSet(): void {
    const { slot } = this;
    if (!slot || !confirm(say("confirmRemoveSet"))) return;
    deleteSet(slot.set);
    this.open(keyOf(this.origin));
  }

  private checkOtherTabs(): void {
    const change = this.origin.kind === "work" && changeElsewhere(this.origin.id);
    const start = this.origin.kind === "work" ? this.startOf(this.origin.id) : undefined;
    // A starting program that is untouched is no version to keep.
    if (change && start?.text === this.program.text) return void this.open(keyOf(this.origin));
    if (change === "replaced") return void this.save();
    if (change === "deleted") {
      // It stays on the screen, and a change makes it the visitor's own again.
      notify(say("deletedElsewhere", this.file));
      this.origin = { kind: "deleted" };
      this.listener.renamed();
    }
    this.list();
  }

  private list(): void {
    const { origin, slot } = this;
    this.menu.replaceChildren(
      ...(origin.kind === "link" ? [new Option(say("fromLink"), "link")] : []),
      ...(origin.kind === "deleted" ? [new Option(this.file, "deleted")] : []),
      ...catalogue(),
    );
    this.menu.value = slot ? `set:${slot.set}` : keyOf(origin);
    byId("delete").hidden = origin.kind !== "work";
    byId("delete").textContent = say(slot ? "startOver" : "delete");
    byId("remove-set").hidden = !slot || slot.set === COURSE_ID;
  }
}
