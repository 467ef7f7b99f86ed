// Each language's TextMate grammar and editing rules.

import type { Language } from "./languages";

const literally = (text: string) => text.replace(/\W/g, "\\$&");
const anyOf = (words: string) => `(?<!\\w)(${words.replaceAll(" ", "|")})\\b`;

export function grammar(id: string, language: Language) {
  const rule = (scope: string, match: string) => ({ name: `${scope}.${id}`, match });
  const quoted = (scope: string, quote: string) => ({
    name: `${scope}.${id}`,
    begin: quote,
    // A string stays on one line, so an unclosed one does not colour the rest of the file.
    end: `${quote}|$`,
    patterns: [rule("constant.character.escape", "\\\\.")],
  });
  const [begin, end] = language.blockComment?.map(literally) ?? [];
  return {
    scopeName: `source.${id}`,
    patterns: [
      rule("comment.line", `${literally(language.lineComment)}.*`),
      ...(begin ? [{ name: `comment.block.${id}`, begin, end }] : []),
      quoted("string.quoted.double", '"'),
      quoted("string.quoted.single", "'"),
      rule("storage.type", anyOf(language.types)),
      rule("constant.language", anyOf(language.constants)),
      rule("keyword.control", anyOf(language.keywords)),
      rule("constant.numeric", "\\b\\d+(\\.\\d+)?([eE][-+]?\\d+)?"),
      rule("entity.name.function", "\\b[A-Za-z_]\\w*(?=\\s*\\()"),
    ],
  };
}

export function configuration({ lineComment, blockComment, block }: Language) {
  const brackets = [..."{[("].map((open, at) => [open, "}])"[at]]);
  const quotes = [...`"'`].map((open) => ({ open, close: open, notIn: ["string", "comment"] }));
  return {
    comments: { lineComment, blockComment: blockComment ?? undefined },
    brackets: block[0] === "{" ? brackets : [...brackets, block],
    autoClosingPairs: [...brackets, ...quotes],
  };
}

/** The parts of package.json that name the languages. */
export function contributions(languages: Language[]) {
  return {
    languages: languages.map(({ id, name, extensions }) => ({
      id,
      aliases: [name],
      extensions: extensions.map((extension) => `.${extension}`),
      configuration: `./out/${id}.configuration.json`,
    })),
    grammars: languages.map(({ id }) => ({
      language: id,
      scopeName: `source.${id}`,
      path: `./out/${id}.grammar.json`,
    })),
    when: `resourceLangId =~ /^(${languages.map(({ id }) => id).join("|")})$/`,
  };
}
