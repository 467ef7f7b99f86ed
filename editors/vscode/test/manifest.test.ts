import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const read = (path: string) => readFileSync(path, "utf8");
const keys = (path: string) => new Set(Object.keys(JSON.parse(read(path))));
const found = (text: string, pattern: RegExp) =>
  new Set([...text.matchAll(pattern)].map((match) => match[1]));

test("the manifest's words are in both languages", () => {
  const used = found(read("package.json"), /"%(\w+)%"/g);
  assert.deepEqual(keys("package.nls.json"), used);
  assert.deepEqual(keys("package.nls.pt-br.json"), used);
});

test("every message has its Portuguese", () => {
  const code = readdirSync("src").map((name) => read(`src/${name}`));
  const used = found(code.join(""), /l10n\.t\(\s*"([^"]+)"/g);
  assert.deepEqual(keys("l10n/bundle.l10n.pt-br.json"), used);
});

test("it works before a window is trusted, and a workspace cannot choose what it starts", () => {
  const { capabilities, contributes } = JSON.parse(read("package.json"));
  assert.equal(capabilities.untrustedWorkspaces.supported, true);
  assert.equal(contributes.configuration.properties["softy2c.path"].scope, "machine");
});
