// The page in the Firefox on the PATH, whose history and storage differ from Chromium's.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import { FILL_STORAGE } from "./visitor";

const folder = mkdtempSync(join(tmpdir(), "playground-"));
const server = createServer(({ url }, response) => {
  response.setHeader("Content-Type", "text/html");
  response.end(url === "/away" ? '<a href="/">back</a>' : readFileSync("dist/index.html"));
});
let browser: Browser;

before(async () => {
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: String(
      execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"]),
    ).trim(),
    // Puppeteer turns these off, and a visitor has them on.
    extraPrefsFirefox: {
      "security.fileuri.strict_origin_policy": true,
      "fission.bfcacheInParent": true,
    },
  });
});

after(async () => {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
});

/** Each copy has storage of its own. */
function copyNamed(name: string): string {
  copyFileSync("dist/index.html", join(folder, name));
  return pathToFileURL(join(folder, name)).href;
}

async function sees(page: Page, selector: string, text: string): Promise<void> {
  const found = `document.querySelector(${JSON.stringify(selector)})?.innerText ?? ""`;
  let seen = "";
  for (let count = 0; count < 300 && !seen.includes(text); count++) {
    await new Promise((done) => setTimeout(done, 50));
    // While one page gives way to another there is nothing to ask.
    seen = String(await page.evaluate(found).catch(() => ""));
  }
  assert.ok(seen.includes(text), `${selector} has “${seen}”, without “${text}”`);
}

async function visit(address: string): Promise<Page> {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  await page.goto(address);
  await sees(page, "#source", "main");
  return page;
}

const printing = (word: string) => `fun int main() { print("${word}"); }`;

async function write(page: Page, text: string): Promise<void> {
  await page.bringToFront();
  await page.click("#source .cm-content");
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.type(text);
  await sees(page, "#source", text);
}

async function storedTexts(page: Page): Promise<string[]> {
  const records = await page.evaluate(() => Object.entries(localStorage));
  const work = records.filter(([key]) => key.startsWith("softy2c.work."));
  return work.map(([, record]) => JSON.parse(record).text).sort();
}

test("it translates, runs, reads and steps", async () => {
  const page = await visit(copyNamed("running.html"));
  await write(page, 'fun int main() { int n; read(n); print("<%d>", n * 2); }');
  await sees(page, "#c", 'scanf("%d", &n);');
  await page.click("#run");
  await sees(page, "#status", "Waiting for input");
  await page.keyboard.type("21\n");
  await sees(page, "#output", "<42>");
  await sees(page, "#status", "ended");
  await page.click("#start-stepping");
  await sees(page, "#step-summary", "Step 1");
});

test("it draws pointers, goes back from a fault, and checks a lesson", async () => {
  const page = await visit(copyNamed("memory.html"));
  await write(page, printing("3, 2, 1, C!"));
  await page.click("#check");
  await sees(page, "#results", "1 of 1");
  await write(
    page,
    "proc put(int p) { p = 7; p = p / (p - 7); } fun int main() { int v[2]; put(v[1]); }",
  );
  await page.click("#run");
  await sees(page, "#memory", "int *p: points at v[1] in main");
  await sees(page, "#memory", "[1] 7");
  assert.equal((await page.$$("#memory .arrow")).length, 1);
  await page.focus("#slider");
  await page.keyboard.press("Home");
  await sees(page, "#step-summary", "Step 1 ");
  await page.click("#over");
  await sees(page, "#step-summary", "error on line 1");
});

test("Back never stores old text over new", async () => {
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const page = await visit(site);
  await write(page, printing("old"));
  await page.evaluate('window.isFirstVisit = true; location.href = "/away"');
  await sees(page, "a", "back");
  await page.evaluate('document.querySelector("a").click()');
  await sees(page, "#source", "old");
  await write(page, printing("new"));
  await page.evaluate("history.go(-2)");
  await sees(page, "#notice", "Both versions are kept");
  assert.equal(await page.evaluate("window.isFirstVisit"), true);
  await sees(page, "#source", "new");
  assert.deepEqual(await storedTexts(page), [printing("new"), printing("old")]);
});

test("a second tab never overwrites the first", async () => {
  const address = copyNamed("tabs.html");
  const first = await visit(address);
  await write(first, printing("one"));
  await write(await visit(address), printing("two"));
  await first.bringToFront();
  await sees(first, "#notice", "Both versions are kept");
  assert.deepEqual(await storedTexts(first), [printing("one"), printing("two")]);
});

test("the warning of full storage outlasts a run", async () => {
  const page = await visit(copyNamed("full.html"));
  await page.evaluate(FILL_STORAGE);
  await write(page, printing("mine"));
  await page.click("#run");
  await sees(page, "#output", "mine");
  await sees(page, "#notice", "does not let the page keep");
});

test("work stays with its file's name, and a copy under another says so", async () => {
  await write(await visit(copyNamed("softy2c-0.1.0-playground.html")), printing("kept"));
  await sees(await visit(copyNamed("softy2c-playground.html")), "#notice", "another copy");
  await sees(await visit(copyNamed("softy2c-0.1.0-playground.html")), "#source", "kept");
});
