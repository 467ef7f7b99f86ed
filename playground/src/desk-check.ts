// The desk-check table (teste de mesa): a row for each step, a column for each variable.

import { byId, make } from "./dom";
import type { Step, Variable } from "./protocol";
import { say } from "./words";

const MOST_ROWS = 200;
const MOST_COLUMNS = 40;
const WIDEST_VALUE = 32;

const WIDEST_SUMMARY = 200;

const cut = (text: string, width = WIDEST_VALUE) =>
  text.length > width ? `${text.slice(0, width)}…` : text;

/** Stands for a variable of an outer call that the step leaves out. */
const LEFT_OUT = "…";

function cell(variable: Variable | typeof LEFT_OUT | undefined): HTMLElement {
  if (typeof variable !== "object") return make("td", "", variable ?? "");
  const { values, length, indices, changed, resized } = variable;
  let text = length === null ? values.join("") : `[${values.join(" ")}]`;
  // The change could be in the part that is cut.
  if (length && text.length > WIDEST_VALUE && changed.length && changed.length < values.length)
    text = changed.map((at) => `${indices[at]}=${values[at]}`).join(" ");
  return make("td", changed.length || resized ? "changed" : "", cut(text));
}

type Row = Map<string, Variable | typeof LEFT_OUT>;

/** In a recursion, a function's columns show only its innermost call. */
function rowsOf(steps: Step[]): Row[] {
  const [rows, open]: [Row[], string[]] = [[], []];
  for (const { calls, depth } of steps) {
    const innermost = new Map(calls.map((call) => [call.function, call]));
    const row: Row = new Map();
    open.length = depth + 1 - calls.length;
    for (const column of open.length ? (rows.at(-1)?.keys() ?? []) : []) {
      const owner = column.replace(/\..*/, "");
      if (!innermost.has(owner) && open.includes(owner)) row.set(column, LEFT_OUT);
    }
    open.push(...calls.slice(1).map((call) => call.function));
    for (const call of innermost.values()) {
      for (const each of call.variables) row.set(`${call.function}.${each.name}`, each);
    }
    rows.push(row);
  }
  return rows;
}

export function showDeskCheck(past: Step[]): void {
  const [pane, steps] = [byId("table-pane"), past.slice(-MOST_ROWS)];
  if (!pane.offsetParent) return;
  if (!steps.length) return void pane.replaceChildren(make("p", "hint", say("notStepping")));
  const rows = rowsOf(steps);
  const all = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const columns = all.slice(0, MOST_COLUMNS);
  const more = all.length > MOST_COLUMNS ? [say("moreColumns", all.length - MOST_COLUMNS)] : [];
  const names = columns.map((column) => column.replace(/.*\./, ""));
  const titles = names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : (columns[at] ?? name).replace(/^\./, ""),
  );
  const head = [say("step"), say("line"), ...titles, ...more, say("happened")].map((text) =>
    make("th", "", text),
  );
  const body = steps.map((step, at) =>
    make(
      "tr",
      "",
      make("td", "", String(step.step)),
      make("td", "", String(step.line)),
      ...columns.map((column) => cell(rows[at]?.get(column))),
      ...more.map(() => cell(LEFT_OUT)),
      make("td", "", cut(step.summary, WIDEST_SUMMARY)),
    ),
  );
  pane.replaceChildren(
    make("table", "", make("thead", "", make("tr", "", ...head)), make("tbody", "", ...body)),
  );
  pane.scrollTop = pane.scrollHeight;
}
