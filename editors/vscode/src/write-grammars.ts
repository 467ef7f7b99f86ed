// Writes each language's grammar and editing rules, and names them in package.json.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { configuration, contributions, grammar } from "./grammars";
import { LANGUAGES } from "./languages";

mkdirSync("out", { recursive: true });
for (const [id, language] of Object.entries(LANGUAGES)) {
  writeFileSync(`out/${id}.grammar.json`, JSON.stringify(grammar(id, language)));
  writeFileSync(`out/${id}.configuration.json`, JSON.stringify(configuration(language)));
}

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { when, ...named } = contributions(Object.values(LANGUAGES));
Object.assign(manifest.contributes, named);
for (const button of manifest.contributes.menus["editor/title"]) button.when = when;
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
