// Writing a program, and seeing its C.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inMain, type Scenarios, type Visitor } from "./visitor";

async function downloaded(visitor: Visitor, button: string): Promise<[string, string]> {
  const [file] = await Promise.all([visitor.page.waitForEvent("download"), visitor.press(button)]);
  return [file.suggestedFilename(), readFileSync(await file.path(), "utf8")];
}

async function open(visitor: Visitor, name: string, buffer: Buffer): Promise<void> {
  const asked = visitor.page.waitForEvent("filechooser");
  await visitor.press("#open");
  await (await asked).setFiles({ name, buffer, mimeType: "text/plain" });
}

export const writing: Scenarios = {
  async "it colours, indents and matches brackets"(visitor) {
    await visitor.write("fun int main() {");
    await visitor.page.keyboard.type("\nif (true) {\nreturn 1;\n}\n}");
    assert.equal(await visitor.source(), inMain("if (true) {", "    return 1;", "}"));
    assert.deepEqual(await visitor.find(".matching").allTextContents(), ["{", "}"]);
    await visitor.sees("#source .keyword", "return");
  },

  async "a mistake has a lesson and a fix, and dims the last good C"(visitor) {
    await visitor.write(inMain('print("é😀");'));
    await visitor.sees("#c:not(.stale)", 'printf("é😀");');
    await visitor.page.keyboard.press("ArrowUp");
    await visitor.page.keyboard.press("End");
    await visitor.page.keyboard.press("Backspace");
    await visitor.sees(".problem", "Error on line 2");
    await visitor.sees(".problem pre", 'print("é😀");');
    await visitor.sees("#c.stale", 'printf("é😀");');
    await visitor.press("#run");
    await visitor.sees("#notice", "Correct the errors");
    await visitor.press(".lesson");
    await visitor.sees("#dialog-title", "E0202");
    await visitor.press("#dialog button");
    await visitor.press(".fix");
    await visitor.sees("#c:not(.stale)");
    assert.equal(await visitor.source(), inMain('print("é😀");'));
  },

  async "Fix all applies only what is certain, and rival guesses each get a button"(visitor) {
    await visitor.write(inMain("int n = 1", "n++;", "n = 2 * (n + 3 * n;"));
    await visitor.openPane("c");
    await visitor.press("#fix-all");
    assert.equal(await visitor.source(), inMain("int n = 1;", "n = n + 1;", "n = 2 * (n + 3 * n;"));
    await visitor.find(".choice", "(n + 3) * n").locator("button").click();
    await visitor.sees("#source", "n = 2 * (n + 3) * n;");
  },

  async "the problems follow the language and the locale"(visitor) {
    await visitor.find("#programs").selectOption("example:hello.sy");
    await visitor.find("#language").selectOption("grace");
    await visitor.sees(".problem", "Error on line");
    await visitor.write(inMain());
    await visitor.press("#locale");
    await visitor.sees(".problem", "Erro na linha");
    await visitor.find("#language").selectOption("softy");
    assert.equal(await visitor.find(".problem").count(), 0);
  },

  async "Tab completes and indents until Escape, and the usual shortcuts work"(visitor) {
    const { keyboard } = visitor.page;
    await visitor.find("#programs").selectOption("example:new.sy");
    await visitor.find("#source .cm-content").focus();
    await keyboard.type("int amount;\namo");
    await visitor.sees(".cm-tooltip-autocomplete", "amount");
    // The editor ignores keys meant for a list that has only just opened.
    await visitor.page.waitForTimeout(200);
    for (const key of ["Tab", ";", "Tab", "Control+/", "Escape", "Tab", "x"])
      await keyboard.press(key);
    const text = `${inMain("int amount;", "    // amount;")}\n`;
    assert.equal(await visitor.source(), text);
    const [file] = await Promise.all([
      visitor.page.waitForEvent("download"),
      keyboard.press("Control+s"),
    ]);
    assert.equal(readFileSync(await file.path(), "utf8"), text);
  },

  async "undo outlasts a visit to another program"(visitor) {
    await visitor.write(inMain("return 1;"));
    await visitor.page.waitForTimeout(600);
    await visitor.write("oops");
    await visitor.find("#programs").selectOption("example:hello.sy");
    await visitor.find("#programs").selectOption({ label: "program.sy" });
    await visitor.find("#source .cm-content").press("Control+z");
    assert.equal(await visitor.source(), inMain("return 1;"));
  },

  async "the C is plain until the switch, and downloads"(visitor) {
    await visitor.write(inMain("int n;", "read(n);", 'print("%d", n);'));
    await visitor.sees("#c", 'scanf("%d", &n);');
    await visitor.press("#exact");
    await visitor.sees("#c", "sy_read_int");
    const [name, c] = await downloaded(visitor, "#download");
    assert.equal(name, "program.c");
    assert.match(c, /int n = sy_read_int\(3\);/);
  },

  async "a line lights its partner, in either direction, and shows its note"(visitor) {
    await visitor.press("#source .cm-line", "return gcd");
    await visitor.sees("#c .pointed", "a % b");
    await visitor.sees("#notes", "remainder");
    await visitor.press("#c .cm-line", "return a;");
    await visitor.sees("#source .pointed", "return a;");
  },

  async "the library formats, completes and explains a name"(visitor) {
    await visitor.write("fun int main(){int amount=1;return amount;}");
    await visitor.press("#format");
    assert.equal(await visitor.source(), `${inMain("int amount = 1;", "return amount;")}\n`);
    const box = await visitor.find("#source .cm-line", "return").locator(".keyword").boundingBox();
    assert.ok(box);
    await visitor.page.mouse.move(box.x + box.width * 1.6, box.y + box.height / 2, { steps: 3 });
    await visitor.sees(".tip", "amount");
    await visitor.write("fun int main() { int amount; ");
    await visitor.page.keyboard.type("amo");
    await visitor.sees(".cm-tooltip-autocomplete", "amount");
  },

  async "files open in every encoding, and save"(visitor) {
    const encodings = [
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
      (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text: string) => Buffer.from(text, "utf16le").swap16(),
    ];
    for (const [at, encode] of encodings.entries()) {
      const text = `def main(): int {\n    write "ação ${at}";\n    return 0;\n}\n`;
      await open(visitor, `lição${at}.GRC`, encode(text));
      await visitor.sees("#c", `"ação ${at}"`);
      assert.equal((await downloaded(visitor, "#save"))[1], text);
    }
    await open(visitor, "old.sft", Buffer.from(inMain()));
    await visitor.sees("#source", "fun int main");
    assert.equal(await visitor.find("#language").inputValue(), "softy");
    await open(visitor, "notes.sy", Buffer.from("%PDF-1.4"));
    await visitor.sees("#notice", "is a PDF document");
  },

  async "the deepest nesting leaves the page working"(visitor) {
    for (const depth of [250, 5000]) {
      await visitor.write(inMain(`return ${"-(".repeat(depth / 2)}1${")".repeat(depth / 2)};`));
      await visitor.write(inMain(`${"if (true) {".repeat(depth)}${"}".repeat(depth)}`));
    }
    await visitor.sees(".problem", /nest/);
    await visitor.write(inMain('print("fine");'));
    assert.equal(await visitor.run(), "fine");
  },
};
