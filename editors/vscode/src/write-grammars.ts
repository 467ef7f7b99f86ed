// Writes the grammars and editing rules that package.json names.

import { mkdirSync, writeFileSync } from "node:fs";
import { configuration, grammar } from "./grammars";
import { LANGUAGES } from "./languages";

mkdirSync("out", { recursive: true });
for (const [id, language] of Object.entries(LANGUAGES)) {
  writeFileSync(`out/${id}.grammar.json`, JSON.stringify(grammar(id, language)));
  writeFileSync(`out/${id}.configuration.json`, JSON.stringify(configuration(language)));
}
