// The open exercise: its statement, the Check button, and how each case went.

import { button, byId, make } from "./dom";
import type { Judge } from "./judge";
import type { Case, Exercise } from "./library";
import { markdown } from "./markdown";
import type { Trial } from "./protocol";
import { answersTo, COURSE_ID, type ExerciseSet, type Slot, setOf, slotFor } from "./sets";
import type { Shelf } from "./shelf";
import { say } from "./words";

function example({ input, expected, isWhole }: Case): HTMLElement {
  const part = (label: string, text: string) =>
    make("div", "", make("b", "", label), make("pre", "", text.trimEnd().slice(0, 1000)));
  const given = input ? [part(say("exampleInput"), input)] : [];
  return make(
    "div",
    "example",
    ...given,
    part(say(isWhole ? "exampleOutput" : "exampleParts"), expected),
  );
}

export class TaskPane {
  private readonly menu = byId<HTMLSelectElement>("exercises");
  private readonly results = byId("results");
  private open: { slot: Slot; set: ExerciseSet; exercise: Exercise } | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly judge: Judge,
    private readonly stepThrough: (input: string) => void,
  ) {
    this.menu.onchange = () => this.goTo(Number(this.menu.value));
    byId("previous-exercise").onclick = () => this.goTo(Number(this.menu.value) - 1);
    byId("next-exercise").onclick = () => this.goTo(Number(this.menu.value) + 1);
    byId("check").onclick = () => this.check();
  }

  /** The lines of C that the statement quotes. */
  get quoted(): string[] {
    const blocks = [...byId("statement").querySelectorAll(".quoted-c")];
    const lines = blocks.flatMap((block) => (block.textContent ?? "").split("\n"));
    return lines.map((line) => line.trim()).filter((line) => line.length > 1);
  }

  /** Whether the open program is an exercise's. */
  show(): boolean {
    const { slot } = this.shelf;
    const set = slot && setOf(slot.set, slot.language);
    const exercise = slot && set?.exercises[slot.number - 1];
    this.open = exercise && set && { slot, set, exercise };
    this.forget();
    const examples = exercise?.cases.slice(0, 1).map(example) ?? [];
    byId("statement").replaceChildren(...markdown(exercise?.statement ?? ""), ...examples);
    byId("task-text").scrollTop = 0;
    byId("check").hidden = !exercise?.cases.length;
    byId("task-tab").textContent = say(slot?.set === COURSE_ID ? "lessonTab" : "task");
    this.list();
    return Boolean(exercise);
  }

  /** The program has changed, so the results are no longer its own. */
  forget(): void {
    this.judge.cancel();
    this.results.replaceChildren();
  }

  private goTo(number: number): void {
    if (!this.open?.set.exercises[number - 1]) return;
    this.shelf.openSlot(slotFor(this.open.slot.set, number, this.open.slot.language));
  }

  /** How many exercises with cases have not been passed. */
  private list(): number {
    if (!this.open) return 0;
    const { slot, set } = this.open;
    const passed = new Set(
      answersTo(slot.set).flatMap((each) => (each.hasPassed ? each.number : [])),
    );
    const option = ({ title }: Exercise, at: number) =>
      new Option(`${passed.has(at + 1) ? "✓ " : ""}${at + 1}. ${title}`, `${at + 1}`);
    this.menu.replaceChildren(...set.exercises.map(option));
    this.menu.value = String(slot.number);
    byId("previous-exercise").ariaDisabled = String(slot.number === 1);
    byId("next-exercise").ariaDisabled = String(slot.number === set.exercises.length);
    const all = set.exercises.flatMap((each, at) => (each.cases.length ? at + 1 : []));
    const done = all.filter((number) => passed.has(number)).length;
    byId("progress").textContent = say("progress", done, all.length);
    return all.length - done;
  }

  private async check(): Promise<void> {
    if (!this.open) return;
    const { slot, set, exercise } = this.open;
    const { cases } = exercise;
    const trials = await this.judge.run(cases, (number) =>
      this.results.replaceChildren(make("p", "hint", say("checking", number, cases.length))),
    );
    if (!trials) return void this.results.replaceChildren();
    const failed = trials.filter((trial) => trial.verdict !== "passed");
    this.shelf.markPassed(!failed.length);
    const [left, score] = [
      this.list(),
      say("casesPassed", trials.length - failed.length, trials.length),
    ];
    const verdict = make(
      "p",
      failed.length ? "verdict" : "verdict good",
      failed.length ? score : `✓ ${score}`,
    );
    this.results.replaceChildren(verdict);
    if (failed.length) {
      this.results.append(
        ...trials.map((trial, at) =>
          this.outcome(trial, at, cases[at] as Case, trial === failed[0]),
        ),
      );
    } else if (!left) {
      this.results.append(make("p", "", say("allDone")));
    } else if (slot.number < set.exercises.length) {
      this.results.append(button("primary", say("goOn"), () => this.goTo(slot.number + 1)));
    }
    byId("task-text").scrollTop = this.results.offsetTop - 8;
  }

  private outcome(trial: Trial, at: number, { input }: Case, isOpen: boolean): HTMLElement {
    const title = say("caseResult", at + 1, trial.summary);
    if (trial.verdict === "passed") return make("p", "good", `✓ ${title}`);
    const step = button("step-through", say("stepThrough"), () => this.stepThrough(input));
    const element = make(
      "details",
      "",
      make("summary", "", `✗ ${title}`),
      step,
      make("pre", "", trial.details),
    );
    element.open = isOpen;
    return element;
  }
}
