// The desk-check table (teste de mesa): a row for each step, a column for each variable.

import { byId, make } from "./dom";
import type { Step, Variable } from "./protocol";
import { say } from "./words";

const MOST_ROWS = 200;
const MOST_COLUMNS = 40;
const WIDEST_VALUE = 32;

const cut = (text: string) =>
  text.length > WIDEST_VALUE ? `${text.slice(0, WIDEST_VALUE)}…` : text;

function cell(variable: Variable | undefined): HTMLElement {
  if (!variable) return make("td", "");
  const { values, length, indices, changed } = variable;
  const [only = 0] = changed;
  let text = length === null ? values.join("") : `[${values.join(" ")}]`;
  // The change could be in the part that is cut.
  if (length && text.length > WIDEST_VALUE && changed.length === 1)
    text = `${indices[only]}=${values[only]}`;
  return make("td", changed.length ? "changed" : "", cut(text));
}

/** In a recursion, the innermost call's variable wins. */
function byColumn(step: Step): Map<string, Variable> {
  return new Map(
    step.calls.flatMap((call) =>
      call.variables.map(
        (each) => [[call.function, each.name].filter(Boolean).join("."), each] as const,
      ),
    ),
  );
}

export function showDeskCheck(past: Step[]): void {
  const [pane, steps] = [byId("table-pane"), past.slice(-MOST_ROWS)];
  if (!pane.offsetParent) return;
  if (!steps.length) return void pane.replaceChildren(make("p", "hint", say("notStepping")));
  const rows = steps.map(byColumn);
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))].slice(0, MOST_COLUMNS);
  const names = columns.map((column) => column.replace(/.*\./, ""));
  const titles = names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : (columns[at] ?? name),
  );
  const head = [say("step"), say("line"), ...titles, say("happened")].map((text) =>
    make("th", "", text),
  );
  const body = steps.map((step, at) =>
    make(
      "tr",
      "",
      make("td", "", String(step.step)),
      make("td", "", String(step.line)),
      ...columns.map((column) => cell(rows[at]?.get(column))),
      make("td", "", step.summary.slice(0, 200)),
    ),
  );
  pane.replaceChildren(
    make("table", "", make("thead", "", make("tr", "", ...head)), make("tbody", "", ...body)),
  );
  pane.scrollTop = pane.scrollHeight;
}
