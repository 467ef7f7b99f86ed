// What colouring must know before the server answers. The tests compare it with the compiler.

export interface Language {
  lineComment: string;
  blockComment?: [string, string];
  /** Words, with spaces between them. */
  types: string;
  constants: string;
  keywords: string;
  /** Words that open and close a block. */
  block?: [string, string];
}

export const LANGUAGES: Record<string, Language> = {
  softy: {
    lineComment: "//",
    types: "int float char bool string",
    constants: "true false",
    keywords: "const fun proc return if ceif else while for read print length",
  },
  grace: {
    lineComment: "//",
    types: "int bool string",
    constants: "true false",
    keywords: "var def return if else while for stop skip read write",
  },
  hi: {
    lineComment: "$",
    types: "int float char boolean string none",
    constants: "true false",
    keywords: "and or not if else while repeater return read print",
  },
  cida: {
    lineComment: "--",
    blockComment: ["{-", "-}"],
    types: "number symbol answer vector",
    constants: "yes no",
    keywords:
      "alterable unalterable and or xor not code start finish in case that otherwise as long do " +
      "considering from to by capture show",
    block: ["start", "finish"],
  },
  tcnpl: {
    lineComment: "//",
    types: "int real char bool string array",
    constants: "true false",
    keywords: "@isEntryPoint is of as function return if elif else repeat while to at",
  },
};
