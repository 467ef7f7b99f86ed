// Shows the latest rows of the desk check.

import { byId, make } from "./dom";
import type { Step } from "./protocol";
import { LEFT_OUT, SHOWN_ROWS, Table } from "./table";
import { say } from "./words";

const MOST_COLUMNS = 40;
const WIDEST_VALUE = 32;

export function showDeskCheck(past: Step[]): void {
  const [pane, steps] = [byId("table"), past.slice(-SHOWN_ROWS)];
  byId("save-table").hidden = !steps.length;
  if (!pane.offsetParent) return;
  if (!steps.length) return void pane.replaceChildren(make("p", "hint", say("notStepping")));
  const table = new Table(WIDEST_VALUE);
  for (const step of steps) table.add(step);
  const [columns, extra] = [
    [...table.columns].slice(0, MOST_COLUMNS),
    table.columns.size - MOST_COLUMNS,
  ];
  const more = extra > 0 ? [say("moreColumns", extra)] : [];
  const titles = table.titles.slice(0, MOST_COLUMNS);
  const head = [say("step"), say("line"), say("statement"), ...titles, ...more, say("happened")];
  const body = steps.map((step, at) =>
    make(
      "tr",
      "",
      make("td", "", String(step.step)),
      make("td", "", String(step.line)),
      make("td", "", make("div", "wrapped", step.statement)),
      ...columns.map((column) => {
        const cell = table.rows[at]?.get(column);
        return make("td", cell?.isChanged ? "changed" : "", cell?.text ?? "");
      }),
      ...more.map(() => make("td", "", LEFT_OUT)),
      make("td", "", make("div", "wrapped", step.summary)),
    ),
  );
  const heading = make("thead", "", make("tr", "", ...head.map((text) => make("th", "", text))));
  pane.replaceChildren(make("table", "", heading, make("tbody", "", ...body)));
  pane.scrollTop = pane.scrollHeight;
}
