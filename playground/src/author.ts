// The teacher's form for making a set. The program in the editor is the teacher's solution: it gives
// the outputs, and is no part of the set.

import { button, byId, download, make, notify } from "./dom";
import type { Judge } from "./judge";
import type { Case, Exercise } from "./library";
import { setFragment } from "./link";
import { describe } from "./program";
import { COURSE_ID, MOST_CASES, MOST_EXERCISES, readSet, setOf, writeSet } from "./sets";
import { showLink } from "./sharing";
import type { Shelf } from "./shelf";
import { loadDraft, saveDraft } from "./storage";
import { say, type Word } from "./words";

const newCase = (): Case => ({ input: "", expected: "", isWhole: true });
const newExercise = (): Exercise => ({ title: "", statement: "", starts: [], cases: [newCase()] });

export class Author {
  private readonly menu = byId<HTMLSelectElement>("drafts");
  private draft = [newExercise()];
  private at = 0;
  isOpen = false;

  constructor(
    private readonly shelf: Shelf,
    private readonly judge: Judge,
    private readonly changed: () => void,
  ) {
    const actions = {
      "make-set": () => this.start(),
      "close-author": () => this.close(),
      "add-exercise": () => this.addExercise(),
      "share-set": () => this.publish(async (text) => showLink(await setFragment(text), "set")),
      "save-set": () => this.publish((text) => download(`${say("setFile")}.md`, text)),
    };
    for (const [id, act] of Object.entries(actions)) byId(id).onclick = act;
    this.menu.onchange = () => {
      this.at = this.menu.selectedIndex;
      this.show();
    };
    // Every key is saved, so taking another tab's draft loses nothing of this one's.
    addEventListener(
      "storage",
      ({ key }) => key?.endsWith(".draft") && this.isOpen && this.reload(),
    );
  }

  private get exercise(): Exercise {
    return this.draft[this.at] as Exercise;
  }

  private reload(): void {
    this.draft = loadDraft() ?? this.draft;
    this.at = Math.min(this.at, this.draft.length - 1);
    this.show();
  }

  private start(): void {
    const { slot } = this.shelf;
    const open = slot && slot.set !== COURSE_ID ? setOf(slot.set, slot.language) : undefined;
    if (open && confirm(say(loadDraft() ? "replaceDraft" : "startFromSet", open.name))) {
      saveDraft(open.exercises.map((each) => ({ ...each, statement: each.statement.trim() })));
    }
    this.isOpen = true;
    if (slot?.set === COURSE_ID) this.shelf.openBlank();
    this.reload();
    this.changed();
  }

  close(): void {
    this.isOpen = false;
    this.changed();
  }

  private save(): void {
    saveDraft(this.draft);
    this.shelf.showSaving();
    this.list();
  }

  private list(): void {
    const titles = this.draft.map(
      ({ title }, at) => new Option(`${at + 1}. ${title || say("untitled")}`),
    );
    this.menu.replaceChildren(...titles);
    this.menu.selectedIndex = this.at;
  }

  /** A button that changes the draft's shape. */
  private action(word: Word, act: () => unknown): HTMLElement {
    return button(word, say(word), async () => {
      await act();
      this.save();
      this.show();
    });
  }

  private field<Owner, Key extends keyof Owner>(
    owner: Owner & Record<Key, string>,
    key: Key,
    label: string,
    rows: number,
  ) {
    const field = rows ? make("textarea", "") : make("input", "");
    field.setAttribute("rows", String(rows));
    [field.name, field.value, field.spellcheck] = [String(key), owner[key], key === "statement"];
    field.oninput = () => {
      Object.assign(owner, { [key]: field.value });
      this.save();
    };
    return make("label", "", label, field);
  }

  private caseForm(own: Case, at: number): HTMLElement {
    const kind = make(
      "select",
      "",
      new Option(say("wholeOutput")),
      new Option(say("partsOfOutput")),
    );
    [kind.selectedIndex, kind.ariaLabel] = [Number(!own.isWhole), say("comparison")];
    kind.onchange = () => {
      own.isWhole = !kind.selectedIndex;
      this.save();
    };
    return make(
      "fieldset",
      "",
      make("legend", "", say("caseNumber", at + 1)),
      this.field(own, "input", say("input"), 2),
      this.field(own, "expected", say("expectedOutput"), 2),
      kind,
      this.action("removeCase", () => this.exercise.cases.splice(at, 1)),
    );
  }

  show(): void {
    const { exercise } = this;
    const starts = exercise.starts.map((start, at) =>
      make(
        "div",
        "",
        this.field(start, "text", say("startIn", describe(start.language).name), 5),
        this.action("removeStart", () => exercise.starts.splice(at, 1)),
      ),
    );
    this.list();
    byId("draft").replaceChildren(
      this.field(exercise, "title", say("title"), 0),
      this.field(exercise, "statement", say("statementField"), 4),
      ...starts,
      this.action("addStart", () => this.addStart()),
      ...exercise.cases.map((each, at) => this.caseForm(each, at)),
      this.action("addCase", () =>
        exercise.cases.length < MOST_CASES ? exercise.cases.push(newCase()) : this.refuseMore(),
      ),
      make("p", "hint", say("solutionHint")),
      this.action("takeOutputs", () => this.takeOutputs()),
      this.action("removeExercise", () => this.removeExercise()),
    );
  }

  private refuseMore(): void {
    notify(say("tooManyExercises", MOST_EXERCISES, MOST_CASES));
  }

  private addStart(): void {
    const { language } = this.shelf.program;
    if (this.exercise.starts.some((start) => start.language === language)) return;
    this.exercise.starts.push({ language, text: describe(language).emptyProgram });
  }

  private addExercise(): void {
    if (this.draft.length >= MOST_EXERCISES) return void this.refuseMore();
    this.at = this.draft.push(newExercise()) - 1;
    this.save();
    this.show();
  }

  private removeExercise(): void {
    if (!confirm(say("confirmRemoveExercise"))) return;
    this.draft.splice(this.at, 1, ...(this.draft.length > 1 ? [] : [newExercise()]));
    this.at = Math.min(this.at, this.draft.length - 1);
  }

  /** A case that asks only for parts of the output keeps what the teacher wrote, and is checked. */
  private async takeOutputs(): Promise<void> {
    const cases = [...this.exercise.cases];
    const trials = (await this.judge.run(cases, () => {})) ?? [];
    const takes = (at: number) => cases[at]?.isWhole || !cases[at]?.expected.trim();
    const bad = trials.findIndex(
      ({ verdict }, at) => verdict !== "passed" && !(verdict === "wrong_output" && takes(at)),
    );
    if (bad >= 0) return notify(say("solutionFails", bad + 1, trials[bad]?.summary ?? ""));
    const long = trials.findIndex(({ printed }) => printed.length > 1 << 16);
    if (long >= 0) return notify(say("outputTooLong", long + 1));
    for (const [at, own] of cases.entries())
      if (trials[at] && takes(at)) own.expected = trials[at].printed;
    if (trials.length) notify(say("outputsTaken"));
  }

  private publish(act: (text: string) => void): void {
    const blank = this.draft.findIndex(
      ({ cases }) => cases.length && cases.every((each) => !each.expected.trim()),
    );
    if (blank >= 0) return void notify(say("noOutputsYet", blank + 1));
    const text = writeSet(this.draft);
    const read = text === undefined ? say("statementHasBlocks") : readSet(text);
    notify(typeof read === "string" ? read : "");
    if (text && typeof read !== "string") act(text);
  }
}
