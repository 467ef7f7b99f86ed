// Every scenario, at the size of a desktop and of a phone.

import { after, before, describe, test } from "node:test";
import type { Browser } from "playwright-core";
import { access } from "./access";
import { keeping } from "./keeping";
import { running } from "./running";
import { DESKTOP, launch, PHONE, Visitor } from "./visitor";
import { writing } from "./writing";

let browser: Browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  describe(device, () => {
    for (const [name, act] of Object.entries({ ...writing, ...running, ...keeping, ...access })) {
      test(name, async () => {
        const visitor = await Visitor.arrive(browser, options);
        await visitor.load();
        await act(visitor);
        await visitor.leave();
      });
    }
  });
}
