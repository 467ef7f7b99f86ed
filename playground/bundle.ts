// Joins the page, its code, the library and the examples into dist/index.html.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as zstd from "@bokuweb/zstd-wasm";
import { buildSync, transformSync } from "esbuild";
import { fileOf, LANGUAGES, languageOf } from "./src/program";

const MOST_GZIPPED_BYTES = 1_100_000;

const read = (path: string) => readFileSync(path, "utf8");

function script(entry: string, constants: Record<string, unknown>): string {
  const define = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    define: Object.fromEntries(define),
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function programs(folder: string) {
  const names = readdirSync(folder).filter(languageOf);
  return Object.fromEntries(
    names.map((name) => {
      const input = `${folder}/${name.replace(/\w+$/, "in")}`;
      return [
        name,
        { text: read(`${folder}/${name}`), input: existsSync(input) ? read(input) : "" },
      ];
    }),
  );
}

const starters = Object.fromEntries(
  LANGUAGES.map(({ id, emptyProgram }) => [fileOf("new", id), { text: emptyProgram, input: "" }]),
);
const course = (suffix: string) => ({
  softy: read(`../course/softy${suffix}.md`),
  portugol: read(`../course/portugol${suffix}.md`),
});
const code = script("src/main.ts", {
  WORKER_CODE: script("src/worker.ts", {}),
  COURSE: { en: course(""), pt: course(".pt-BR") },
  EXAMPLES: {
    en: { ...starters, ...programs("../examples") },
    pt: { ...starters, ...programs("../examples/pt-BR") },
  },
});
const sheets = [
  "../src/explain/theme.css",
  "src/page.css",
  "src/memory.css",
  "src/task.css",
  "src/layout.css",
];
const styles = sheets.map(read).join("");
await zstd.init();
// Base64 hides repetition from gzip, so the module is compressed first.
const module = zstd.compress(readFileSync("generated/softy2c_wasm_bg.wasm"), 19);
const parts: Record<string, string> = {
  STYLE: transformSync(styles, { loader: "css", minify: true }).code,
  MODULE: Buffer.from(module).toString("base64"),
  CODE: code,
  HASH: createHash("sha256").update(code).digest("base64"),
};
const page = read("src/page.html").replace(/@([A-Z]+)@/g, (whole, name) => parts[name] ?? whole);

const gzipped = gzipSync(page).length;
console.log(`dist/index.html: ${Buffer.byteLength(page)} bytes, ${gzipped} gzipped`);
if (gzipped > MOST_GZIPPED_BYTES) throw new Error("the page is over 1,100 kB gzipped");
mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", page);
