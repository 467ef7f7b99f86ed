// All of a visitor's work as one file. docs/playground.md describes it, and it must open in every
// later release. Opening one only adds: it replaces nothing.

import { keepSet } from "./sets";
import {
  allSets,
  allWork,
  asWork,
  freeName,
  loadWork,
  newId,
  saveWork,
  type Work,
} from "./storage";
import { say } from "./words";

const FORMAT = "softy2c-work";
export const MOST_ARCHIVE_BYTES = 16 << 20;

export function archive(): string {
  const sets = allSets().map(({ name, text }) => ({ name, text }));
  return JSON.stringify({ format: FORMAT, version: 1, programs: allWork(), sets }, null, 1);
}

function parsed(json: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(json));
  } catch {
    return {};
  }
}

const isSame = (one: Work, other: Work) =>
  one.text === other.text && one.language === other.language && one.input === other.input;

/** What to tell the visitor, and the latest program that was added. */
export function restore(
  file: string,
  json: string,
): { message: string; latest?: string | undefined } {
  const { format, version, programs, sets } = parsed(json);
  if (format === FORMAT && Number(version) > 1) return { message: say("newerArchive", file) };
  if (format !== FORMAT || !Array.isArray(programs) || !Array.isArray(sets))
    return { message: say("badArchive", file) };
  const works = programs.flatMap((each) => asWork(String(each?.id), each) ?? []);
  const isWhole =
    works.length === programs.length && sets.every((each) => typeof each?.text === "string");
  if (!isWhole) return { message: say("badArchive", file) };
  const refusals = sets
    .map(({ text, name }) => keepSet(text, String(name)))
    .filter((kept) => typeof kept === "string");
  const [present, added] = [allWork(), [] as string[]];
  for (const work of works) {
    const own = loadWork(work.id);
    const isTwin = (each: Work) => isSame(each, work) && each.name.startsWith(work.name);
    if (own && (isSame(own, work) || present.some(isTwin))) continue;
    const isFree = !own && /^[\w-]{1,80}$/.test(work.id);
    const [id, name] = [isFree ? work.id : newId(), freeName(work.name)];
    saveWork({ ...work, id, name });
    added.push(id);
  }
  const message = [say("restored", added.length, works.length - added.length), ...refusals].join(
    " ",
  );
  return { message, latest: added[0] };
}
