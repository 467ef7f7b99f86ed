// The course, sets of exercises, names, and handing in.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { audit } from "./access";
import { inMain, PHONE, type Scenarios, Visitor } from "./visitor";

const fixture = (name: string) => readFileSync(`test/fixtures/${name}`, "utf8").trim();
const adding = (sum: string) => inMain("int a, b;", "read(a, b);", `print("%d", ${sum});`);
const titles = (visitor: Visitor) => visitor.find("#exercises option").allTextContents();

async function check(visitor: Visitor, text: string, verdict: string | RegExp): Promise<void> {
  await visitor.write(text);
  await visitor.openPane("task");
  await visitor.press("#check");
  await visitor.sees(".verdict", verdict);
}

async function another({ page }: Visitor): Promise<Visitor> {
  return Visitor.arrive(page.context().browser() ?? assert.fail(), PHONE);
}

export const exercises: Scenarios = {
  async "a first visit opens lesson one, and the course can be followed to its end"(visitor) {
    await visitor.sees("#statement", "Press Run");
    await audit(visitor);
    for (const [language, extension] of [
      ["softy", "sy"],
      ["portugol", "por"],
    ] as const) {
      await visitor.find("#language").selectOption(language);
      await visitor.find("#exercises").selectOption("1");
      for (let lesson = 1; lesson <= 12; lesson++) {
        await visitor.press("#check");
        await visitor.sees(".verdict:not(.good)");
        assert.match(await visitor.source(), language === "softy" ? /main/ : /inicio/);
        const answer = readFileSync(
          `../course/answers/${String(lesson).padStart(2, "0")}.${extension}`,
          "utf8",
        );
        await check(visitor, answer, "✓");
        if (lesson < 12) await visitor.press("#next-exercise");
      }
      await visitor.sees("#results", "every exercise");
      await visitor.press("#locale");
      await visitor.press("#locale");
    }
    await visitor.press("#blank");
    assert.doesNotMatch(await visitor.source(), /escreva/);
    assert.equal(await visitor.find("#task-pane").isVisible(), false);
  },

  async "a teacher makes a set, and a student finishes it on a phone"(teacher) {
    await teacher.press("#make-set");
    await teacher.write(adding("b + a + 0 * 77"));
    for (const [title, inputs] of [
      ["Sum", ["2 3", "10 -4"]],
      ["Again", ["1 1"]],
    ] as const) {
      if (title === "Again") await teacher.press("#add-exercise");
      await teacher.find('#draft [name="title"]').fill(title);
      await teacher.find('#draft [name="statement"]').fill("Add **two** numbers.");
      for (const [at, input] of inputs.entries()) {
        if (at) await teacher.press(".addCase");
        await teacher.find('#draft [name="input"]').nth(at).fill(input);
      }
      await teacher.press("#share-set");
      await teacher.sees("#notice", "no expected output yet");
      await teacher.press(".takeOutputs");
      await teacher.sees("#notice", "now those of your solution");
    }
    await audit(teacher);
    await teacher.load();
    await teacher.press("#make-set");
    const file = await teacher.download("#save-set");
    await teacher.press("#share-set");
    const { hash } = new URL(await teacher.find("#dialog input").inputValue());
    assert.equal(String(inflateSync(Buffer.from(hash.slice("#set1=".length), "base64url"))), file);
    assert.ok(file.includes("```in\n10 -4\n```\n```out\n6\n```") && !file.includes("77"));

    const student = await another(teacher);
    await student.load(hash);
    await student.sees("#statement strong", "two");
    await check(student, adding("a * b"), "0 of 2");
    await student.sees("#results pre", /Expected: 5\s+Printed: +6/);
    await audit(student);
    await student.step(".step-through", 1);
    await student.step("#forward", 2);
    await student.sees(".drawn", "int b: 3");
    await check(student, inMain("while (true) { }"), "0 of 2");
    await student.sees("#results", "never ends");
    await check(student, adding("a + b"), "✓");
    await student.load(hash);
    assert.equal(await student.source(), adding("a + b"));
    assert.deepEqual(await titles(student), ["✓ 1. Sum", "2. Again"]);
    await student.press("#next-exercise");
    await check(student, adding("b + a"), "✓");
    await student.sees("#results", "every exercise");
    await student.leave();
  },

  async "a statement's HTML stays text, and a bad set is refused"(visitor) {
    const html = '<img src="http://localhost/a" onerror="alert(1)"><script>alert(1)</script>';
    const links = "![x](http://localhost/b) [y](javascript:alert(1)) a &lt; b";
    await visitor.upload(
      "set.md",
      Buffer.from(`# <b>é\r\n${html}\r\n\r\n${links}\r\n~~~out\r\n~~~`, "latin1"),
    );
    await visitor.sees("#statement", html);
    await visitor.sees("#statement", "a < b");
    assert.deepEqual(await titles(visitor), ["1. <b>é"]);
    assert.equal(await visitor.find("#statement :is(img, a, script)").count(), 0);
    for (const [text, message] of [
      ["# A\n\n```in\n1\n```", "Line 3"],
      ["# A\n```out\n```\n".repeat(101), "at most 100 exercises"],
      ["x".repeat(2 << 20), "limit is 1 MB"],
    ] as const) {
      await visitor.upload("bad.md", text);
      await visitor.sees("#notice", message);
    }
    await visitor.load("#set2=AAAA");
    await visitor.sees("#notice", "newer");
  },

  async "work is renamed, saved to one file, and opened on another device"(visitor) {
    await visitor.load(fixture("set-link-v1.txt"));
    await check(visitor, adding("a + b"), "✓");
    await visitor.press("#blank");
    await visitor.write(inMain('print("first");'));
    for (const name of ["a/b", "média.sy"]) {
      await visitor.press("#rename");
      await visitor.find("#dialog input").fill(name);
      await visitor.page.keyboard.press("Enter");
      if (name === "a/b") await visitor.sees("#notice", "A name has");
    }
    const file = await visitor.download("#save-all");
    const other = await another(visitor);
    await other.load(fixture("set-link-v1.txt"));
    await other.write(adding("a - b"));
    for (const message of ["added: 2", "added: 0"]) {
      await other.upload("my-work.json", file);
      await other.sees("#notice", message);
    }
    await other.upload("my-work.json", file.slice(0, -9));
    await other.sees("#notice", "damaged");
    for (const [label, text] of [
      ["média.sy", "first"],
      ["sum-2.sy", "a + b"],
      ["Sum", "a - b"],
    ] as const) {
      await other.find("#programs").selectOption({ label });
      await other.sees("#source", text);
    }
    await other.leave();
  },

  async "the stored forms of version 1 open"(visitor) {
    await visitor.upload("all.json", fixture("archive-v1.json"));
    await visitor.sees("#source", "a + b");
    assert.deepEqual(await titles(visitor), ["✓ 1. Sum"]);
    await visitor.page.evaluate(
      (records) => {
        localStorage.clear();
        for (const [key, record] of Object.entries(records))
          localStorage.setItem(key, JSON.stringify(record));
      },
      JSON.parse(fixture("set-records-v1.json")),
    );
    await visitor.load(fixture("set-link-v1.txt"));
    await visitor.sees("#source", "b + a");
    await visitor.sees("#progress", "1/1");
    visitor.page.on("dialog", (dialog) => dialog.dismiss());
    await visitor.press("#make-set");
    assert.equal(await visitor.find('#draft [name="title"]').inputValue(), "Half made");
  },
};
