// The picture of memory, going back from a fault, the slider, the spreadsheet and the panes.

import assert from "node:assert/strict";
import { audit } from "./access";
import { SHOWN } from "./programs";
import { inMain, type Scenarios, type Visitor } from "./visitor";

async function slideTo(visitor: Visitor, step: number): Promise<void> {
  await visitor.find("#slider").fill(String(step));
  await visitor.sees("#step-summary", `Step ${step} `);
}

async function showAt(visitor: Visitor, [text, step]: readonly [string, number]) {
  await visitor.write(text);
  await visitor.step("#start-stepping", 1);
  await slideTo(visitor, step);
}

const spoken = (visitor: Visitor) => visitor.find(".spoken").allTextContents();

/** The text of the cell that each arrow's head touches. */
const arrowheads = (visitor: Visitor) =>
  visitor.find("#memory .head").evaluateAll((heads) =>
    heads.map((head) => {
      const { left, width, top } = head.getBoundingClientRect();
      return document.elementFromPoint(left + width / 2, top - 4)?.closest(".cell")?.textContent;
    }),
  );

export const memory: Scenarios = {
  async "a pointer has an arrow to its variable, forwards and backwards"(visitor) {
    await showAt(visitor, SHOWN.swap);
    assert.deepEqual(await spoken(visitor), [
      "int x: 8 (just changed)",
      "int y: 8",
      "int *a: points at x in main",
      "int *b: points at y in main",
      "int held: 3",
    ]);
    await visitor.step("#back", 3);
    await visitor.find("#memory-view").evaluate((view) => view.scrollTo(0, 0));
    assert.deepEqual(await arrowheads(visitor), ["3", "8"]);
    await visitor.press(".drawn", "int *a");
    await visitor.sees("#memory-note", "a is a pointer because");
    assert.deepEqual(await visitor.find("#source .named").allTextContents(), ["a", "a", "a"]);
    await audit(visitor);
    await visitor.openPane("c");
    await visitor.sees("#c .cm-line:has(.named)", "void swap(int *a, int *b)");
    await visitor.sees("#c .cm-lineNumbers");
  },

  async "the picture follows the kind of C"(visitor) {
    await showAt(visitor, SHOWN.string);
    assert.deepEqual(await visitor.find(".frame:not(ul) code").allTextContents(), [
      "char line[256]",
      "char text[]",
      "const char *name",
    ]);
    assert.deepEqual(await visitor.find(".changed").allTextContents(), [
      "O",
      "i",
      ",",
      "␣",
      "Z",
      "\\xc3",
      "\\xa9",
      "\\0",
    ]);
    await visitor.sees(".literals", "name in greet");
    await visitor.openPane("c");
    await visitor.press("#exact");
    await visitor.openPane("variables");
    await visitor.sees(".heap", '"Oi, Zé", 7 bytes and a zero (just changed)');
    await visitor.sees(".drawn", "sy_string *text");
    await visitor.sees("#step-summary", "Step 3 ");
  },

  async "a deep recursion and a long array stay in view"(visitor) {
    await showAt(visitor, SHOWN.recursion);
    await visitor.sees(".skipped", "28");
    await visitor.press(".all-calls");
    assert.equal(await visitor.find("#memory .arrow").count(), 30);
    assert.equal((await spoken(visitor)).at(-2), "int n: 1");
    await visitor.press("#stop");
    await showAt(visitor, SHOWN.long);
    await visitor.sees(".drawn", "points at v[703] in main");
    const [cell, array] = [
      await visitor.find(".changed").boundingBox(),
      await visitor.find(".contents").first().boundingBox(),
    ];
    assert.ok(
      cell && array && array.height < 220 && cell.y > array.y && cell.y < array.y + array.height,
    );
  },

  async "a variable that C leaves unset holds garbage until it is assigned"(visitor) {
    await showAt(visitor, [inMain("int n;", "n = 0;", 'print("%d", n);'), 2]);
    assert.deepEqual(await spoken(visitor), ["int n: 0 (just changed)"]);
    await visitor.step("#back", 1);
    await visitor.sees(".cell", "?");
  },

  async "a fault in an ordinary run shows its variables, and the steps before it"(visitor) {
    const loop = ["for (int i : (0, n)) {", '    print("%d ", i);', "    v[i] = i;", "}"];
    await visitor.write(inMain("int v[1000], n;", "read(n);", ...loop));
    await visitor.press("#run");
    await visitor.sees("#answer");
    await visitor.page.keyboard.type("2000\n");
    await visitor.sees("#step-summary", /Step 3005 .* error on line 6/);
    await visitor.sees("#output", /999 1000 .*index 1000/);
    await visitor.openPane("variables");
    await visitor.sees(".drawn", "int i: 1000");
    await visitor.step("#back", 3004);
    await slideTo(visitor, 7);
    await visitor.sees(".drawn", "int i: 1");
    assert.equal(await visitor.find("#output").textContent(), "2000\n0 1 ");
    await slideTo(visitor, 1);
    assert.equal(await visitor.find("#output").textContent(), "");
  },

  async "a call can be stepped over"(visitor) {
    await visitor.write(SHOWN.recursion[0]);
    await visitor.step("#start-stepping", 1);
    await visitor.press("#over");
    await visitor.sees("#source .current", "down(30, calls);");
    assert.deepEqual(await spoken(visitor), ["int calls: 30"]);
  },

  async "the whole desk check saves as a spreadsheet in which text stays text"(visitor) {
    await visitor.write(`programa { const inteiro TAM = 300
funcao inicio() { real r = -1.5
cadeia s = "=1+1;\\"é"
para (inteiro i = 0; i < TAM; i++) {
++r
}
escreva(s)
} }`);
    await visitor.press("#problems .fix");
    await visitor.step("#start-stepping", 1);
    await visitor.openPane("table");
    const rows = (await visitor.download("#save-table")).split("\r\n");
    assert.equal(rows[0], '\ufeff"step";"line";"statement";"r";"s";"i";"what happened"');
    assert.equal(rows[6], '6;5;"\'++r";-0,5;"""=1+1;""é""";0;');
    assert.ok(rows.length > 900 && rows.some((row) => row.endsWith('"prints ""=1+1;""é"""')));
  },

  async "panes hide, and the text grows"(visitor) {
    const size = async (selector: string) =>
      (await visitor.find(selector).first().boundingBox()) ?? assert.fail(selector);
    const [line, pane] = [await size("#source .cm-line >> nth=-1"), await size("#source-pane")];
    await visitor.press("#larger");
    if (await visitor.find("#shown-panes").isVisible()) {
      await visitor.find('[name="c-pane"]').uncheck();
      assert.ok((await size("#source-pane")).width > 1.9 * pane.width);
    }
    await visitor.load();
    assert.ok((await size("#source .cm-line >> nth=-1")).height > 1.1 * line.height);
  },
};
