// Saved work. docs/playground.md describes it, and it must open in every later release.
// Each program has a key of its own, so that two tabs cannot overwrite each other's lists.

import { asProgram, type Program } from "./program";

const PREFIX = "softy2c.";
const WORK = "work.";

export interface Work extends Program {
  id: string;
  /** The file's name, without its extension. */
  name: string;
  /** Milliseconds since 1970. */
  changed: number;
}

type Setting = "locale" | "kind" | "current";

/** All that this visit has saved, for a browser that blocks storage or has filled it. */
const unsaved = new Map<string, string>();

function read(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function write(key: string, value: string | null): boolean {
  unsaved.delete(key);
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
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
export function loadWork(id: string): Work | undefined {
  try {
    const data = JSON.parse(read(WORK + id) ?? "");
    const program = data.version === 1 ? asProgram(data) : undefined;
    return (
      program && { ...program, id, name: String(data.name), changed: Number(data.changed) || 0 }
    );
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function allWork(): Work[] {
  const ids = keys().filter((key) => key.startsWith(WORK));
  const found = ids.flatMap((key) => loadWork(key.slice(WORK.length)) ?? []);
  return found.sort((one, other) => other.changed - one.changed);
}

/** Whether it will outlast this visit. */
export function saveWork({ id, name, language, text, input, changed }: Work): boolean {
  return write(WORK + id, JSON.stringify({ version: 1, name, language, text, input, changed }));
}

export const deleteWork = (id: string): boolean => write(WORK + id, null);
export const setting = (name: Setting): string | null => read(name);
export const remember = (name: Setting, value: string): boolean => write(name, value);
