// Runs the grammars in VS Code's own engine, and compares them with the compiler's lexer.
// `SOFTY2C` names the binary.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";
import { LANGUAGES } from "../src/languages";

const BINARY = process.env.SOFTY2C ?? "../../target/debug/softy2c";
const SCOPES: Record<string, RegExp> = {
  keyword: /^(keyword|storage|constant\.language)/,
  integer: /^constant\.numeric/,
  float: /^constant\.numeric/,
  string: /^string/,
  character: /^string/,
  name: /^(source|entity)/,
  symbol: /^(source|keyword)/,
};

const read = (path: string) => readFileSync(path, "utf8");
const { contributes } = JSON.parse(read("package.json")) as {
  contributes: {
    languages: { id: string; extensions: string[] }[];
    grammars: { scopeName: string; path: string }[];
  };
};
const registry = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"))
    .then(() => oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(read(contributes.grammars.find((each) => each.scopeName === scope)?.path ?? "")),
});

/** The innermost scope at a line and a column, both from 1. */
async function scopesOf(id: string, text: string) {
  const grammar = await registry.loadGrammar(`source.${id}`);
  assert.ok(grammar);
  let state = textmate.INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens;
  });
  return (line: number, column: number) =>
    lines[line - 1]?.find((token) => token.endIndex >= column)?.scopes.at(-1) ?? "";
}

async function agreesWithLexer(id: string, text: string): Promise<void> {
  const listing = execFileSync(BINARY, ["--emit=tokens", `--lang=${id}`, "--locale=en", "-"], {
    input: text,
  });
  const tokens = [...String(listing).matchAll(/^(\d+):(\d+) +(?!end)(\w+).*/gm)];
  const scopeAt = await scopesOf(id, text);
  assert.ok(tokens.length > 5);
  for (const [token, line, column, kind = ""] of tokens) {
    assert.match(scopeAt(Number(line), Number(column)), SCOPES[kind] ?? /unknown kind/, token);
  }
}

for (const { id, extensions } of contributes.languages) {
  const language = LANGUAGES[id];
  assert.ok(language);

  test(`${id}: the examples are coloured as they are lexed`, async () => {
    const isOwn = (name: string) => extensions.some((extension) => name.endsWith(extension));
    const names = readdirSync("../../examples").filter(isOwn);
    assert.ok(names.length);
    for (const name of names) await agreesWithLexer(id, read(`../../examples/${name}`));
  });

  test(`${id}: a word is a keyword only if the compiler says so`, async () => {
    const words = Object.values(LANGUAGES).flatMap((each) =>
      [each.types, each.constants, each.keywords].flatMap((list) => list.split(" ")),
    );
    await agreesWithLexer(id, words.filter((word) => /^[a-z]+$/.test(word)).join("\n"));
  });

  test(`${id}: comments and strings hide what is in them`, async () => {
    const { lineComment } = language;
    const scopeAt = await scopesOf(id, `${lineComment} "1\n"\\" ${lineComment}" 1\n"open\n1`);
    assert.match(scopeAt(1, 4), /^comment/);
    assert.match(scopeAt(2, 2), /^constant\.character\.escape/);
    assert.match(scopeAt(2, 5), /^string/);
    assert.match(scopeAt(2, 7 + lineComment.length), /^constant\.numeric/);
    assert.match(scopeAt(4, 1), /^constant\.numeric/);
  });
}

test("cida: a block comment spans lines", async () => {
  const scopeAt = await scopesOf("cida", "{- a\nshow -} show");
  assert.match(scopeAt(2, 1), /^comment/);
  assert.match(scopeAt(2, 9), /^keyword/);
});
