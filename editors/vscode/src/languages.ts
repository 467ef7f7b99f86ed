// What colouring must know before the server answers, as the library exports it.

import descriptors from "../../languages.json";

export type Language = (typeof descriptors)[number];

export const LANGUAGES: Record<string, Language> = Object.fromEntries(
  descriptors.map((each) => [each.id, each]),
);

export const LANGUAGE_NAMES = descriptors.map((each) => each.name).join(", ");
