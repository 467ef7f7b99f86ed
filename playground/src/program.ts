// What links and saved work both hold.

export const LANGUAGES = {
  softy: { title: "Softy", extension: "sy", comment: "//" },
  grace: { title: "Grace", extension: "grc", comment: "//" },
  hi: { title: "HI", extension: "hi", comment: "$" },
  cida: { title: "Cida", extension: "ci", comment: "--" },
  tcnpl: { title: "TCNPL", extension: "tcn", comment: "//" },
} as const;

export type Language = keyof typeof LANGUAGES;

export const ALL_LANGUAGES = Object.keys(LANGUAGES) as Language[];

export interface Program {
  language: Language;
  text: string;
  input: string;
}

export const MOST_BYTES = 1 << 20;

export function languageOf(file: string): Language | undefined {
  // Softy's specification calls its files `.sft`.
  const name = file.toLowerCase().replace(/\.sft$/, ".sy");
  return ALL_LANGUAGES.find((each) => name.endsWith(`.${LANGUAGES[each].extension}`));
}

/** Stored data is only trusted once it has the right shape. */
export function asProgram(data: unknown): Program | undefined {
  const { language, text, input } = Object(data) as Record<string, unknown>;
  const known = ALL_LANGUAGES.find((each) => each === language);
  const isWhole = known && typeof text === "string" && typeof input === "string";
  return isWhole ? { language: known, text, input } : undefined;
}
