// Running and stepping.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { inMain, type Scenarios } from "./visitor";

const DOUBLING = `proc twice(int n) {
    n = n * 2;
}
${inMain("int v[3];", "v[1] = 21;", "twice(v[1]);", 'print("%d", v[1]);', "v[2] = 5;")}`;

export const running: Scenarios = {
  async "every example gives its expected output, in both languages"(visitor) {
    for (const folder of ["../examples", "../examples/pt-BR"]) {
      const names = readdirSync(folder).filter((name) => /\.(sy|grc|hi|ci|tcn)$/.test(name));
      assert.ok(names.length > 20);
      for (const name of names) {
        await visitor.find("#programs").selectOption(`example:${name}`);
        const expected = readFileSync(`${folder}/${name.replace(/\w+$/, "out")}`, "utf8");
        assert.equal(await visitor.run(), expected, name);
      }
      await visitor.press("#locale");
    }
  },

  async "prepared input comes first, and then the console asks"(visitor) {
    await visitor.write(
      inMain(
        "int a;",
        "string b;",
        'print("? ");',
        "read(a, b);",
        'print("%d %s", a, b);',
        "read(a);",
      ),
    );
    await visitor.openPane("input");
    await visitor.find("#input").fill("7");
    await visitor.press("#run");
    await visitor.sees("#status", "Waiting for input");
    await visitor.page.keyboard.type("maçã\n");
    await visitor.sees("#output", "? maçã\n7 maçã");
    await visitor.press("#end-input");
    await visitor.sees("#status", "error on line 7");
  },

  async "Stop ends an endless loop, and one that prints stays bounded"(visitor) {
    for (const body of ["", 'print("again\\n");', 'print("x");']) {
      await visitor.write(inMain(`while (true) { ${body} }`));
      await visitor.press("#run");
      await visitor.sees(body ? "#output" : "#status", body ? "earlier output" : "Running");
      await visitor.page.waitForTimeout(500);
      await visitor.press("#stop");
      await visitor.sees("#status", "Stopped.");
      assert.ok(((await visitor.find("#output").textContent()) ?? "").length < 101_000);
    }
  },

  async "a fault points at its line, also when memory or the stack runs out"(visitor) {
    for (const [text, culprit, message] of [
      [inMain("int v[2], at = 2;", "read(at);", "v[at] = 1;"), "v[at]", /index 84/],
      [inMain("int v[2000000000];", "v[0] = 1;"), "int v", /memory/],
      [inMain('string s = "x";', "while (true) { s = s :: s; }"), "while", /memory/],
      [`proc down() { down(); }\n${inMain("down();")}`, "proc down", /deep/],
    ] as const) {
      await visitor.write(text);
      assert.match(await visitor.run(), message);
      await visitor.sees("#source .fault", culprit);
    }
  },

  async "steps go forward, back and to a breakpoint"(visitor) {
    await visitor.write(DOUBLING);
    await visitor.step("#start-stepping", 1);
    await visitor.step("#forward", 2);
    await visitor.sees("#source .current", "v[1] = 21;");
    assert.deepEqual(await visitor.find(".cell").allTextContents(), ["0", "21", "0"]);
    await visitor.sees(".cell.changed", "21");
    await visitor.step("#forward", 3);
    await visitor.sees(".cell.last", "21");
    await visitor.step("#forward", 4);
    await visitor.sees(".call.innermost .tie", "v[1] in main");
    assert.deepEqual(await visitor.find(".cell.tied.changed").allTextContents(), ["42", "42"]);
    await visitor.openPane("c");
    await visitor.sees("#c .current", "*n = *n * 2;");
    await visitor.step("#back", 3);
    assert.deepEqual(await visitor.find(".cell.tied").allTextContents(), ["21", "21"]);
    await visitor.press(".cm-lineNumbers .cm-gutterElement:visible", "8");
    await visitor.press("#continue");
    await visitor.sees("#source .current", "print");
    assert.equal(await visitor.find("#output").textContent(), "42");
    await visitor.press("#back");
    assert.equal(await visitor.find("#output").textContent(), "");
    await visitor.openPane("table");
    await visitor.sees("#table-pane td.changed", "[0 42 0]");
  },

  async "an endless loop can be paused and stepped"(visitor) {
    await visitor.write(inMain("int n;", "while (true) { n = n + 1; }"));
    await visitor.step("#start-stepping", 1);
    await visitor.press("#continue");
    await visitor.sees("#step-summary", /Step \d{4}/);
    await visitor.press("#continue", "Pause");
    await visitor.sees("#continue", "Continue");
    await visitor.press("#stop");
    await visitor.sees("#run");
  },

  async "programs and their output are never markup"(visitor) {
    const markup = "</script><img src=x onerror=alert(1)><b>";
    await visitor.write(inMain(`string s = "${markup}"; // ${markup}`, 'print("%s", s);'));
    assert.equal(await visitor.run(), markup);
    await visitor.step("#start-stepping", 1);
    await visitor.sees(".cell", "<img");
    await visitor.openPane("table");
    await visitor.sees("td", "<img");
    assert.equal(await visitor.find("img[src]").count(), 0);
  },
};
