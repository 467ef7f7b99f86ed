// Languages, touch, the keyboard, and axe-core's rules.

import assert from "node:assert/strict";
import axe from "axe-core";
import { inMain, type Scenarios, Visitor } from "./visitor";

export async function audit({ page }: Visitor): Promise<void> {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const found = grave.flatMap(({ nodes }) =>
      nodes.map((n) => `${n.target}: ${n.failureSummary}`),
    );
    assert.deepEqual(found, []);
  }
  const width = await page.evaluate("document.documentElement.scrollWidth");
  assert.equal(width, page.viewportSize()?.width);
}

export const access: Scenarios = {
  async "the browser picks the language, and the visitor may switch"({ page }) {
    const browser = page.context().browser();
    assert.ok(browser);
    const visitor = await Visitor.arrive(browser, {
      locale: "pt-BR",
      viewport: page.viewportSize(),
    });
    await visitor.load();
    await visitor.sees("#run", "Executar");
    await visitor.write(inMain("n = 1;"));
    await visitor.sees(".problem", /Erro na linha 2.*não/);
    await visitor.press("#locale");
    await visitor.load();
    await visitor.sees(".problem", "Error on line 2");
    await visitor.leave();
  },

  async "a touch screen has a row of keys"(visitor) {
    const isTouch = Boolean(await visitor.page.evaluate("navigator.maxTouchPoints"));
    assert.equal(await visitor.find("#keys").isVisible(), isTouch);
    if (!isTouch) return;
    await visitor.write("x");
    for (const key of '{}()[];"%\\>') await visitor.press("#keys button", key);
    assert.equal(await visitor.source(), 'x{}()[];"%\\>');
    await visitor.press("#keys button", "↶");
    assert.notEqual(await visitor.source(), 'x{}()[];"%\\>');
  },

  async "there is room to write, and to read a menu"(visitor) {
    const height = async (selector: string) =>
      (await visitor.find(selector).boundingBox())?.height ?? 0;
    const menu = 'print("1\\n2\\n3\\n4\\n5\\n6\\n7\\n");';
    if (await visitor.find("#keys").isVisible()) {
      await visitor.page.setViewportSize({ width: 360, height: 300 });
      await visitor.write(inMain("int n = ", menu));
      await visitor.sees(".problem");
      assert.ok((await height("#source")) > 8 * (await height("#source .cm-line >> nth=0")));
      return;
    }
    await visitor.page.setViewportSize({ width: 1366, height: 650 });
    await visitor.write(inMain("int n;", menu, "read(n);"));
    await visitor.press("#run");
    await visitor.sees("#answer");
    assert.equal(await visitor.find("#output").evaluate((all) => all.scrollTop), 0);
    const [before, gap] = [
      await height("#output"),
      await visitor.find("#split-rows").boundingBox(),
    ];
    assert.ok(gap);
    await visitor.find("#split-rows").hover();
    await visitor.page.mouse.down();
    await visitor.page.mouse.move(gap.x + 50, gap.y - 100);
    assert.ok((await height("#output")) > before + 70);
  },

  async "the keyboard alone reaches everything"(visitor) {
    const { keyboard } = visitor.page;
    const reached = new Set<string>();
    for (let count = 0; count < 45; count++) {
      await keyboard.press("Tab");
      reached.add(await visitor.page.evaluate('document.activeElement.closest("[id]")?.id'));
    }
    for (const id of ["programs", "run", "start-stepping", "source", "tabs", "exact", "c", "notes"])
      assert.ok(reached.has(id), id);
    await keyboard.press("Control+Enter");
    await visitor.sees("#output", "2/3");
    await visitor.sees("#run");
    for (const [key, step] of [
      ["F10", 1],
      ["F10", 2],
      ["Shift+F10", 1],
    ] as const) {
      await keyboard.press(key);
      await visitor.sees("#step-summary", `Step ${step} `);
    }
  },

  async "axe-core finds nothing serious, in light or dark"(visitor) {
    await visitor.press("#source .cm-line", "return gcd");
    await audit(visitor);
    await visitor.step("#start-stepping", 1);
    for (const step of [2, 3, 4]) await visitor.step("#forward", step);
    await audit(visitor);
    await visitor.openPane("table");
    await audit(visitor);
    await visitor.write(inMain("int v[1], unused;", "v[3] = 1;"));
    await visitor.run();
    await audit(visitor);
    await visitor.write(inMain("int n = 7 % 2"));
    await visitor.openPane("c");
    await audit(visitor);
    await visitor.press(".lesson");
    await audit(visitor);
  },
};
