// Takes screenshots into a folder: `tsx test/pictures.ts FOLDER`.

import { DESKTOP, launch, PHONE, Visitor } from "./visitor";

const browser = await launch();
for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const [locale, colorScheme] of [
    ["en", "light"],
    ["pt", "dark"],
  ] as const) {
    const visitor = await Visitor.arrive(browser, { ...options, locale, colorScheme });
    const take = (name: string) =>
      visitor.page.screenshot({ path: `${process.argv[2]}/${device}-${locale}-${name}.png` });
    await visitor.load();
    await take("first");
    await visitor.run();
    await visitor
      .find("#source .cm-line", / = \w+ \/ /)
      .first()
      .click();
    await take("run");
    await visitor.find("#programs").selectOption("example:selection_sort.sy");
    await visitor.press("#start-stepping");
    for (let count = 0; count < 100 && !(await visitor.find(".cell.tied.changed").count()); count++)
      await visitor.press("#forward");
    await visitor.press("#forward");
    await visitor.press("#forward");
    await take("step");
    await visitor.openPane("table");
    await take("table");
    await visitor.write('fun int main() {\n    int n = 7\n    print("%d", n % 2);\n}');
    await take("errors");
    await visitor.press(".lesson");
    await take("lesson");
    await visitor.leave();
  }
}
await browser.close();
