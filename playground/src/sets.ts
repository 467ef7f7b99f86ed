// Sets of exercises: the course, and those that the visitor has opened. An answer is saved work like
// any other, under an id that says which exercise it answers.

import { type Exercise, parseSet } from "./library";
import { type Language, MOST_BYTES } from "./program";
import { allSets, allWork, loadSet, type StoredSet, saveSet } from "./storage";
import { type Locale, locale, say } from "./words";

/** From bundle.ts. */
declare const COURSE: Record<Locale, Record<string, string>>;

export const COURSE_ID = "course";
export const MOST_EXERCISES = 100;
export const MOST_CASES = 100;
const LONGEST_STATEMENT = 20_000;

export interface ExerciseSet extends StoredSet {
  exercises: Exercise[];
}

export interface Slot {
  set: string;
  /** From 1. */
  number: number;
  language: Language;
}

export const idOf = ({ set, number, language }: Slot) => `answer-${set}-${number}-${language}`;

function slotNamedBy(id: string): Slot | undefined {
  const [, set, number, language] = /^answer-(\w+)-(\d+)-(\w+)$/.exec(id) ?? [];
  return set && language ? { set, number: Number(number), language } : undefined;
}

const isKnown = (set: string) => set === COURSE_ID || Boolean(loadSet(set));

/** An answer whose set has been removed is an ordinary program. */
export function slotOf(id: string): Slot | undefined {
  const slot = slotNamedBy(id);
  return slot && isKnown(slot.set) ? slot : undefined;
}

/** The exercises, or why the page cannot use them. */
export function readSet(text: string): Exercise[] | string {
  if (new Blob([text]).size > MOST_BYTES) return say("setTooLarge");
  const read = parseSet(text);
  if (!Array.isArray(read)) return say("badSet", read.line, read.message);
  if (read.length > MOST_EXERCISES || read.some((each) => each.cases.length > MOST_CASES))
    return say("tooManyExercises", MOST_EXERCISES, MOST_CASES);
  const long = read.find((each) => each.statement.length > LONGEST_STATEMENT);
  return long ? say("statementTooLong", long.title, LONGEST_STATEMENT) : read;
}

/** The course is in the reader's language, and teaches from `language` if it can. */
export function setOf(id: string, language: Language): ExerciseSet | undefined {
  const texts = COURSE[locale()];
  const stored =
    id === COURSE_ID
      ? { id, name: say("course"), text: texts[language] ?? texts.softy ?? "" }
      : loadSet(id);
  const exercises = stored && readSet(stored.text);
  return stored && Array.isArray(exercises) ? { ...stored, exercises } : undefined;
}

/** FNV-1a. The same text has the same id on every device, so a link leads back to its answers. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** Keeps a set, and gives its id; or says why it cannot be used. */
export function keepSet(written: string, name?: string): { id: string } | string {
  const text = written.replace(/\r\n?/g, "\n");
  const exercises = readSet(text);
  if (typeof exercises === "string") return exercises;
  const id = hashOf(text);
  if (!loadSet(id)) saveSet({ id, name: name || exercises[0]?.title || say("untitled"), text });
  return { id };
}

export const listedSets = (): [name: string, id: string][] => [
  [say("course"), COURSE_ID],
  ...allSets().map(({ name, id }): [string, string] => [name, id]),
];

/** The latest first. */
export const answersTo = (set: string) =>
  (isKnown(set) ? allWork() : []).flatMap(({ id, hasPassed }) => {
    const slot = slotNamedBy(id);
    return slot?.set === set ? [{ ...slot, hasPassed }] : [];
  });

/** In the `wanted` language, unless the exercise has been answered, or starts, only in another. */
export function slotFor(set: string, number: number, wanted: Language): Slot {
  const answered = answersTo(set).filter((answer) => answer.number === number);
  const starts = setOf(set, wanted)?.exercises[number - 1]?.starts ?? [];
  const languages = [...answered, ...starts].map((each) => each.language);
  return { set, number, language: languages.includes(wanted) ? wanted : (languages[0] ?? wanted) };
}

/** The Markdown of a set, or `undefined` if a statement holds what would be read as part of the set. */
export function writeSet(exercises: Exercise[]): string | undefined {
  const block = (tag: string, text: string) => {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return `${fence}${tag}\n${text.replace(/([^\n])$/, "$1\n")}${fence}\n`;
  };
  const parts = exercises.flatMap(({ title, statement, starts, cases }) => [
    `# ${title.trim() || say("untitled")}\n`,
    `${statement.trim()}\n`,
    ...starts.map(({ language, text }) => block(language, text)),
    ...cases.map(
      ({ input, expected, isWhole }) =>
        (input && block("in", input)) + block(isWhole ? "out" : "contains", expected),
    ),
  ]);
  const text = parts.join("\n");
  const read = parseSet(text);
  const outline = (all: Exercise[]) =>
    JSON.stringify(all.map((each) => [each.statement.trim(), each.cases.length]));
  return Array.isArray(read) && outline(read) !== outline(exercises) ? undefined : text;
}
