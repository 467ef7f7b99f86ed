// What links and saved work both hold.

import descriptors from "../../editors/languages.json";

/** The library's own list, Softy first. */
export const LANGUAGES = descriptors;
export type Descriptor = (typeof LANGUAGES)[number];
/** A descriptor's `id`. */
export type Language = string;

export const describe = (language: Language): Descriptor =>
  LANGUAGES.find((each) => each.id === language) ?? (LANGUAGES[0] as Descriptor);

export const fileOf = (name: string, language: Language) =>
  `${name}.${describe(language).extensions[0]}`;

export interface Program {
  language: Language;
  text: string;
  input: string;
}

export const MOST_BYTES = 1 << 20;

export function languageOf(file: string): Language | undefined {
  const isOwn = (extension: string) => file.toLowerCase().endsWith(`.${extension}`);
  return LANGUAGES.find((each) => each.extensions.some(isOwn))?.id;
}

/** Stored data is only trusted once it has the right shape. */
export function asProgram(data: unknown): Program | undefined {
  const { language, text, input } = Object(data) as Record<string, unknown>;
  const known = LANGUAGES.find((each) => each.id === language)?.id;
  const isWhole = known && typeof text === "string" && typeof input === "string";
  return isWhole ? { language: known, text, input } : undefined;
}
