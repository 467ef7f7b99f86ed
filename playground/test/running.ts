// Running and stepping.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { languageOf } from "../src/program";
import { inMain, type Scenarios } from "./visitor";

const DOUBLING = `proc twice(int n) {
    n = n * 2;
}
${inMain("int v[3];", "v[1] = 21;", "twice(v[1]);", 'print("%d", v[1]);', "v[2] = 5;")}`;

export const running: Scenarios = {
  async "every example gives its expected output, in both languages"(visitor) {
    for (const folder of ["../examples", "../examples/pt-BR"]) {
      const names = readdirSync(folder).filter(languageOf);
      assert.ok(names.length > 20);
      for (const name of names) {
        await visitor.openExample(name);
        const expected = readFileSync(`${folder}/${name.replace(/\w+$/, "out")}`, "utf8");
        assert.equal(await visitor.run(), expected, name);
      }
      await visitor.press("#locale");
    }
  },

  async "Portugol is offered, and then clears, waits and draws"(visitor) {
    await visitor.write(`programa {
inclua biblioteca Util
funcao inicio() {
escreva("antes")
Util.aguarde(1500)
limpa()
inteiro n = sorteia(1, 1000000000)
escreva(Util.tempo_decorrido() >= 1400, n)
Util.aguarde(0)
}
}`);
    await visitor.sees("#problems", "this is a Portugol program");
    await visitor.press("#problems .fix");
    await visitor.press("#run");
    await visitor.sees("#output", "antes");
    await visitor.sees("#output", "verdadeiro");
    const first = (await visitor.find("#output").textContent()) ?? "";
    assert.match(first, /^verdadeiro\d+$/);
    await visitor.step("#start-stepping", 1);
    for (const step of [2, 3, 4, 5]) await visitor.step("#forward", step);
    const drawn = await visitor.find("#output").textContent();
    assert.notEqual(drawn, first);
    for (const step of [4, 3, 2]) await visitor.step("#back", step);
    assert.equal(await visitor.find("#output").textContent(), "antes");
    for (const step of [3, 4, 5]) await visitor.step("#forward", step);
    assert.equal(await visitor.find("#output").textContent(), drawn);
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
      await visitor.sees("#status", "Stopped while it ran line 2.");
      await visitor.sees("#source .current", "while");
      assert.ok(((await visitor.find("#output").textContent()) ?? "").length < 101_000);
    }
  },

  async "a fault points at its line, also when memory or the stack runs out"(visitor) {
    for (const [text, culprit, message] of [
      [inMain("int v[2], at = 2;", "at = at * 42;", "v[at] = 1;"), "v[at]", /index 84/],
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
    await visitor.press("#own-terms");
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

  async "an example's input shows, and does not reach another program"(visitor) {
    await visitor.run();
    await visitor.sees("#prepared", "84");
    await visitor.write(inMain("int age;", "read(age);", 'print("%d", age);'));
    await visitor.press("#run");
    await visitor.sees("#status", "Waiting for input");
    assert.equal(await visitor.find("#prepared").isVisible(), false);
  },

  async "values typed ahead stay apart"(visitor) {
    const busy = "for (int i : (0, 60000000)) { a = a * 3 + i; }";
    await visitor.write(
      inMain("int a, b;", "read(a);", busy, "read(a, b);", 'print("<%d|%d>", a, b);'),
    );
    await visitor.press("#run");
    await visitor.sees("#status", "Waiting for input");
    await visitor.page.keyboard.type("1\n2\n3\n");
    await visitor.sees("#output", "<2|3>");
  },

  async "stepping returns to the variables after a read, and its table outlasts it"(visitor) {
    await visitor.write(inMain("int n;", "read(n);", "return 0;"));
    await visitor.step("#start-stepping", 1);
    await visitor.press("#forward");
    await visitor.sees("#answer");
    await visitor.page.keyboard.type("77\n");
    await visitor.sees(".cell.changed", "77");
    await visitor.openPane("table");
    await visitor.press("#stop");
    await visitor.sees("#table-pane td.changed", "77");
    await visitor.write(inMain("return 0;"));
    await visitor.step("#start-stepping", 1);
    await visitor.press("#continue");
    await visitor.sees("#run");
  },

  async "a breakpoint goes to a line that runs, stays through Format, and halts Run"(visitor) {
    await visitor.write('fun int main() { int n; n = 1;\n\nn = 2;\nprint("%d", n); }');
    await visitor.press(".cm-lineNumbers .cm-gutterElement:visible", "2");
    await visitor.press("#format");
    await visitor.press("#run");
    await visitor.sees("#source .current", "n = 2;");
    await visitor.sees("#step-summary", "line 5");
  },

  async "the desk check keeps calls apart, and shows a change far into an array"(visitor) {
    const down = "proc down(int n) { int own = n; if (n > 0) { down(n - 1); } }";
    await visitor.write(`${down}\n${inMain("int v[100];", "v[80] = 2;", "down(25);")}`);
    await visitor.step("#start-stepping", 1);
    await visitor.openPane("table");
    await visitor.press("#continue");
    await visitor.sees("#step-summary", "ended");
    const row = async (step: number) =>
      (
        await visitor
          .find("tbody tr")
          .nth(step - 1)
          .locator("td")
          .allTextContents()
      ).slice(3, 6);
    assert.deepEqual(await row(2), ["[80]=2", "", ""]);
    assert.deepEqual((await row(6)).slice(1), ["24", ""]);
    assert.deepEqual(await row(78), ["…", "0", ""]);
  },

  async "programs and their output are never markup"(visitor) {
    const markup = "</script><img src=x onerror=alert(1)><b>";
    await visitor.write(inMain(`string s = "${markup}"; // ${markup}`, 'print("%s", s);'));
    assert.equal(await visitor.run(), markup);
    await visitor.step("#start-stepping", 1);
    await visitor.sees(".drawn", "<img");
    await visitor.openPane("table");
    await visitor.sees("td", "<img");
    assert.equal(await visitor.find("img[src]").count(), 0);
  },
};
