// Measures the time to first use and the time of a keystroke, on a processor slowed four times.

import { DESKTOP, launch, Visitor } from "./visitor";

const piece = (n: number) => `fun int largest${n}(int v[], int count) {
    int best = 0;
    for (int i : (1, length(v))) {
        if (v[i] > v[best]) {
            best = i, count = count + ${n};
        }
    }
    return v[best];
}

`;
const pieces = Array.from({ length: 30 }, (_, n) => piece(n)).join("");
const program = `${pieces}fun int main() {\n    int v[9], n;\n    read(v);\n    print("%d", largest7(v, n));\n}`;
const median = (all: number[]) => all.sort((a, b) => a - b)[all.length >> 1]?.toFixed(0);

const browser = await launch();
for (const rate of [1, 4]) {
  const loads: number[] = [];
  const visitor = await Visitor.arrive(browser, DESKTOP);
  const { page } = visitor;
  const session = await page.context().newCDPSession(page);
  await page.addInitScript(`new MutationObserver(() => {
    if (!window.ready && document.querySelector("main:not([hidden])"))
      window.ready = new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
  }).observe(document, { subtree: true, attributes: true });`);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  for (let round = 0; round < 5; round++) {
    await visitor.load();
    loads.push(await page.evaluate<number>("window.ready"));
  }
  await visitor.openExample("new.sy");
  await visitor.write(program);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Home");
  for (const _ of 'print("') await page.keyboard.press("ArrowRight");
  // From the key to the end of the frame that shows its diagnostics and its C.
  await page.evaluate(`window.times = []; addEventListener("keydown", ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp))), true)`);
  await page.keyboard.type("1234567890".repeat(4), { delay: 200 });
  await visitor.sees("#c .cm-line", "1234567890".repeat(4));
  const keys = await page.evaluate<number[]>("times");
  // A slip that the search for a repair has to find, again at every key.
  await visitor.write(program.replace("read(v);", "read(v v);"));
  await page.keyboard.press("Enter");
  await page.evaluate("times.length = 0");
  await page.keyboard.type(`// ${"slip".repeat(8)}`, { delay: 300 });
  await visitor.sees(".problem.error");
  const broken = await page.evaluate<number[]>("times");
  console.log(
    `${rate}x: first use ${median(loads)} ms, keystroke ${median(keys)} ms, with an error ${median(broken)} ms`,
  );
  await visitor.leave();
}
await browser.close();
