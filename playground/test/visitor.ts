// A visitor to the built page, in the Chromium on the PATH.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";

export const ADDRESS = pathToFileURL(resolve("dist/index.html")).href;
export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 360, height: 680 }, isMobile: true, hasTouch: true };

export function launch(): Promise<Browser> {
  const executablePath = String(execFileSync("sh", ["-c", "command -v chromium"])).trim();
  return chromium.launch({ executablePath });
}

export type Scenarios = Record<string, (visitor: Visitor) => Promise<void>>;

export const inMain = (...lines: string[]) =>
  `fun int main() {\n${lines.map((line) => `    ${line}\n`).join("")}}`;

/** A script that leaves no room in the page's storage. */
export const FILL_STORAGE = `for (let size = 1 << 22, key = 0; size; ) {
  try { localStorage.setItem(key++, "x".repeat(size)); } catch { size >>= 1; }
}`;

export class Visitor {
  /** Uncaught errors, and requests for anything but the page. */
  readonly troubles: string[] = [];

  constructor(readonly page: Page) {
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => this.troubles.push(error.message));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(ADDRESS) && !/^(blob|data):/.test(url)) this.troubles.push(url);
    });
  }

  static async arrive(browser: Browser, options: BrowserContextOptions): Promise<Visitor> {
    const context = await browser.newContext({ locale: "en-US", offline: true, ...options });
    return new Visitor(await context.newPage());
  }

  async load(fragment = ""): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(ADDRESS + fragment);
    await this.find("#run").waitFor();
  }

  async leave(): Promise<void> {
    await this.page.context().close();
    assert.deepEqual(this.troubles, []);
  }

  find(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText });
  }

  /** Waits until it is on the screen. */
  async sees(selector: string, text?: string | RegExp): Promise<void> {
    await this.find(selector, text).first().waitFor();
  }

  async press(selector: string, text?: string): Promise<void> {
    const target = this.find(selector, text).first();
    const isInMenu = await this.find("#menu").locator(selector).count();
    if (isInMenu && !(await target.isVisible())) await this.press("#more");
    const isTouch = await this.page.evaluate("navigator.maxTouchPoints");
    await (isTouch ? target.tap() : target.click());
  }

  /** A wide screen has no tab for what it always shows. */
  async openPane(name: string): Promise<void> {
    const tab = `#tabs [data-pane=${name}]`;
    if (await this.find(tab).isVisible()) await this.press(tab);
  }

  async openExample(file: string): Promise<void> {
    await this.find("#programs").selectOption(`example:${file}`);
  }

  /** The text of the file that a button saves. */
  async download(selector: string): Promise<string> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(selector)]);
    return readFileSync(await file.path(), "utf8");
  }

  async upload(name: string, text: string | Buffer): Promise<void> {
    await this.find("#file").setInputFiles({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    });
  }

  async write(text: string): Promise<void> {
    await this.find("#source .cm-content").focus();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.insertText(text);
  }

  /** Of a program short enough to be drawn whole. */
  async source(): Promise<string> {
    return (await this.find("#source .cm-line").allTextContents()).join("\n");
  }

  /** The output, once the program has ended. */
  async run(): Promise<string> {
    await this.press("#run");
    await this.sees("#status", /ended|terminou|error/);
    return (await this.find("#output").textContent()) ?? "";
  }

  async step(button: string, expected: number): Promise<void> {
    await this.press(button);
    await this.sees("#step-summary", `Step ${expected} `);
  }
}
