// Takes screenshots into a folder: `tsx test/pictures.ts FOLDER`.

import { SHOWN } from "./programs";
import { DESKTOP, launch, PHONE, Visitor } from "./visitor";

/** In the middle of the first swap. */
const SORT_STEP = 24;

const browser = await launch();
for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const [locale, colorScheme] of [
    ["en", "light"],
    ["pt", "dark"],
  ] as const) {
    const visitor = await Visitor.arrive(browser, { ...options, locale, colorScheme });
    const take = (name: string) =>
      visitor.page.screenshot({ path: `${process.argv[2]}/${device}-${locale}-${name}.png` });
    const slideTo = async (step: number, name: string) => {
      await visitor.press("#start-stepping");
      await visitor.sees("#step-summary", " 1 ");
      await visitor.find("#slider").fill(String(step));
      await visitor.sees("#step-summary", ` ${step} `);
      await take(name);
    };
    await visitor.load();
    await take("first");
    await visitor.press("#check");
    await visitor.sees(".verdict");
    await take("check");
    await visitor.press("#make-set");
    await take("author");
    await visitor.press("#close-author");
    await visitor.openExample("matrix.por");
    await slideTo(30, "matrix");
    await visitor.openExample("selection_sort.sy");
    await slideTo(SORT_STEP, "sort");
    await visitor.openPane("table");
    await take("table");
    await visitor.openPane("c");
    await visitor.press(locale === "en" ? "#plain" : "#exact");
    for (const [name, [text, step]] of Object.entries(SHOWN)) {
      await visitor.write(text);
      await slideTo(step, name);
    }
    await visitor.write('fun int main() {\n    int n = 7\n    print("%d", n % 2);\n}');
    await take("errors");
    await visitor.press(".lesson");
    await take("lesson");
    await visitor.leave();
  }
}
await browser.close();
