// Saved work. docs/playground.md describes it, and it must open in every later release.
// Each program has a key of its own, so that two tabs cannot overwrite each other's lists.

import type { Exercise } from "./library";
import { asProgram, type Program } from "./program";

const PREFIX = "softy2c.";
const WORK = "work.";
const SET = "set.";
const DRAFT = "draft";

export interface Work extends Program {
  id: string;
  /** The file's name, without its extension. */
  name: string;
  /** Milliseconds since 1970. */
  changed: number;
  /** An answer to an exercise that passed every case when it was last checked. */
  hasPassed?: true | undefined;
}

export interface StoredSet {
  id: string;
  name: string;
  /** Markdown. */
  text: string;
}

type Setting = "locale" | "kind" | "size" | "language";

/** What storage refused, because it is blocked or full. It lasts only for this visit. */
const unsaved = new Map<string, string>();

/** Each record as this tab last read or wrote it, to tell when another tab has replaced it. */
const lastSeen = new Map<string, string | null>();

function stored(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

const read = (key: string) => unsaved.get(key) ?? stored(key);

function write(key: string, value: string | null): boolean {
  unsaved.delete(key);
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    lastSeen.set(key, value);
    return true;
  } catch {
    if (value !== null) unsaved.set(key, value);
    return false;
  }
}

function keys(): string[] {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return [...new Set([...own.map((key) => key.slice(PREFIX.length)), ...unsaved.keys()])];
  } catch {
    return [...unsaved.keys()];
  }
}

/** A record that is damaged, or of a later version, is left alone. */
function record(key: string): Record<string, unknown> | undefined {
  try {
    const data = JSON.parse(read(key) ?? "");
    return data.version === 1 ? data : undefined;
  } catch {
    return undefined;
  }
}

export function asWork(id: string, data: unknown): Work | undefined {
  const [program, { name, changed, hasPassed }] = [asProgram(data), Object(data)];
  return (
    program && {
      ...program,
      id,
      name: String(name),
      changed: Number(changed) || 0,
      hasPassed: hasPassed === true || undefined,
    }
  );
}

export const loadWork = (id: string) => asWork(id, record(WORK + id));

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

export function freeName(wanted: string): string {
  const taken = new Set(allWork().map((work) => work.name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

/** The latest first. */
export function allWork(): Work[] {
  const ids = keys().filter((key) => key.startsWith(WORK));
  const found = ids.flatMap((key) => loadWork(key.slice(WORK.length)) ?? []);
  return found.sort((one, other) => other.changed - one.changed);
}

/** From here on, a change to the record that this tab did not make is a conflict. */
export function watchWork(id: string): void {
  if (!unsaved.has(WORK + id)) lastSeen.set(WORK + id, stored(WORK + id));
}

/** What another tab has done to a record since this one last saw it. */
export function changeElsewhere(id: string): "replaced" | "deleted" | undefined {
  const [now, before] = [stored(WORK + id), lastSeen.get(WORK + id) ?? null];
  if (now === before) return undefined;
  return now === null ? "deleted" : "replaced";
}

/** Leaves a record to the tab that replaced it. */
export function yieldWork(id: string): void {
  unsaved.delete(WORK + id);
}

export function saveWork({ id, name, language, text, input, changed, hasPassed }: Work): void {
  const data = { version: 1, name, language, text, input, changed, hasPassed };
  if (write(WORK + id, JSON.stringify(data))) retry();
}

export function deleteWork(id: string): void {
  write(WORK + id, null);
  retry();
}

const unsavedIds = () =>
  [...unsaved.keys()].filter((key) => key.startsWith(WORK)).map((key) => key.slice(WORK.length));

/** There may be room now for what was refused. */
function retry(): void {
  for (const id of unsavedIds()) {
    if (changeElsewhere(id) !== "replaced") write(WORK + id, read(WORK + id));
  }
}

export const hasUnsavedWork = (): boolean => unsavedIds().length > 0 || unsaved.has(DRAFT);

export function loadSet(id: string): StoredSet | undefined {
  const { name, text } = record(SET + id) ?? {};
  return typeof text === "string" ? { id, name: String(name), text } : undefined;
}

export function allSets(): StoredSet[] {
  const found = keys().flatMap(
    (key) => (key.startsWith(SET) && loadSet(key.slice(SET.length))) || [],
  );
  return found.sort((one, other) => one.name.localeCompare(other.name));
}

export const saveSet = ({ id, name, text }: StoredSet) =>
  write(SET + id, JSON.stringify({ version: 1, name, text }));
export const deleteSet = (id: string) => write(SET + id, null);

/** The set that a teacher is making. */
export function loadDraft(): Exercise[] | undefined {
  const { exercises } = record(DRAFT) ?? {};
  const isWhole = (each: Exercise) => Array.isArray(each?.starts) && Array.isArray(each?.cases);
  return Array.isArray(exercises) && exercises.length && exercises.every(isWhole)
    ? exercises
    : undefined;
}

export const saveDraft = (exercises: Exercise[]) =>
  write(DRAFT, JSON.stringify({ version: 1, exercises }));

export const setting = (name: Setting): string | null => read(name);
export const remember = (name: Setting, value: string): boolean => write(name, value);

/** The work that this tab has open; otherwise, the program that any tab opened last. */
export function current(): string | null {
  try {
    return sessionStorage.getItem(`${PREFIX}current`) ?? read("current");
  } catch {
    return read("current");
  }
}

export function setCurrent(key: string): void {
  write("current", key);
  try {
    if (key.startsWith("work:")) sessionStorage.setItem(`${PREFIX}current`, key);
    else sessionStorage.removeItem(`${PREFIX}current`);
  } catch {
    // A reload then opens what any tab opened last.
  }
}
