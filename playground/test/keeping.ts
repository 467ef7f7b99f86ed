// Saved work and links. The fixtures are of released formats: add to them, and never change them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { FILL_STORAGE, inMain, type Scenarios, Visitor } from "./visitor";

const MINE = inMain('print("mine");');

const fixture = (name: string) => readFileSync(`test/fixtures/${name}`, "utf8").trim();
const linkTo = (data: unknown) => `#v1=${deflateSync(JSON.stringify(data)).toString("base64url")}`;

export const keeping: Scenarios = {
  async "work survives a reload, and an example"(visitor) {
    await visitor.write(MINE);
    await visitor.load();
    assert.equal(await visitor.source(), MINE);
    await visitor.find("#programs").selectOption("example:hello.sy");
    await visitor.write(inMain());
    await visitor.find("#programs").selectOption({ label: "program.sy" });
    assert.equal(await visitor.source(), MINE);
  },

  async "a shared link holds the program, its language and its input"(visitor) {
    await visitor.find("#programs").selectOption("example:collatz.grc");
    await visitor.press("#share");
    const { hash } = new URL(await visitor.find("#dialog input").inputValue());
    await visitor.page.evaluate("localStorage.clear()");
    await visitor.load(hash);
    assert.equal(await visitor.run(), readFileSync("../examples/collatz.out", "utf8"));
  },

  async "a link of version 1 opens, does not run, and replaces nothing"(visitor) {
    await visitor.write(MINE);
    await visitor.load(fixture("link-v1.txt"));
    await visitor.sees("#source", "def main");
    assert.equal(await visitor.find("#status").textContent(), "");
    assert.equal(await visitor.run(), "é 42");
    await visitor.write("changed");
    await visitor.load();
    await visitor.find("#programs").selectOption({ label: "program.sy" });
    assert.equal(await visitor.source(), MINE);
  },

  async "saved work of version 1 opens, beside records that cannot"(visitor) {
    const records = { a: fixture("work-v1.json"), b: "{", c: '{"version":2}' };
    await visitor.page.evaluate((records) => {
      localStorage.clear();
      for (const [id, record] of Object.entries(records))
        localStorage.setItem(`softy2c.work.${id}`, record);
    }, records);
    await visitor.load();
    assert.equal(await visitor.run(), "é 42");
    assert.equal(await visitor.page.evaluate('localStorage["softy2c.work.c"]'), records.c);
  },

  async "a bad link gets a clear message"(visitor) {
    await visitor.write(MINE);
    for (const [fragment, message] of [
      [fixture("link-v1.txt").slice(0, -9), "damaged"],
      ["#v1=%%%", "damaged"],
      [linkTo({ language: "constructor", text: "", input: "" }), "damaged"],
      [linkTo({ language: "softy", text: " ".repeat(30_000_000), input: "" }), "too large"],
      [`#v1=${"A".repeat(200_000)}`, "too large"],
      ["#v2=AAAA", "newer"],
    ]) {
      await visitor.load(fragment);
      await visitor.sees("#notice", message);
      await visitor.sees("#source", "mine");
    }
  },

  async "a link can be pasted, with a sentence's end after it"(visitor) {
    await visitor.press("#share");
    await visitor.sees("#dialog", "works only here");
    await visitor.page.keyboard.press("Escape");
    await visitor.press("#open-link");
    await visitor
      .find("#dialog input")
      .fill(`file:///elsewhere/page.html${fixture("link-v1.txt")}).%20`);
    await visitor.page.keyboard.press("Enter");
    await visitor.sees("#source", "def main");
  },

  async "two tabs that differ over one program keep both, each through a reload"(visitor) {
    await visitor.write(MINE);
    const other = new Visitor(await visitor.page.context().newPage());
    await other.load();
    await other.write(inMain('print("other");'));
    await visitor.sees("#notice", "Both versions are kept");
    await visitor.load();
    await other.load();
    assert.equal(await visitor.source(), MINE);
    assert.equal(await other.source(), inMain('print("other");'));
  },

  async "full storage warns until there is room, and asks before the page is left"(visitor) {
    await visitor.page.evaluate(FILL_STORAGE);
    await visitor.write(MINE);
    assert.equal(await visitor.run(), "mine");
    await visitor.sees("#notice", "does not let the page keep");
    const asked = visitor.page.waitForEvent("dialog");
    await visitor.page.close({ runBeforeUnload: true });
    await (await asked).dismiss();
    await visitor.page.evaluate("localStorage.clear()");
    await visitor.write(`${MINE} `);
    await visitor.find("#notice").waitFor({ state: "hidden" });
    await visitor.load();
    await visitor.sees("#source", "mine");
  },

  async "blocked storage loses only the saving"(visitor) {
    await visitor.page.addInitScript(
      'Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })',
    );
    await visitor.load();
    await visitor.write(MINE);
    await visitor.sees("#notice", "does not let the page keep");
    assert.equal(await visitor.run(), "mine");
    await visitor.sees("#notice", "does not let the page keep");
  },
};
