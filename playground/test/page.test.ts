// Every scenario, at the size of a desktop and of a phone.

import { after, before, describe, test } from "node:test";
import type { Browser } from "playwright-core";
import { access } from "./access";
import { exercises } from "./exercises";
import { keeping } from "./keeping";
import { memory } from "./memory";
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
    for (const [name, act] of Object.entries({
      ...writing,
      ...running,
      ...memory,
      ...keeping,
      ...exercises,
      ...access,
    })) {
      test(name, async () => {
        const visitor = await Visitor.arrive(browser, options);
        await visitor.load();
        if (!(name in exercises)) await visitor.openExample("gcd.sy");
        await act(visitor);
        await visitor.leave();
      });
    }
  });
}
