// The desk check (teste de mesa) as text: a row for each step, a column for each variable.

import type { Step, Variable } from "./protocol";

export const SHOWN_ROWS = 200;

/** Stands for what is there but is not shown, such as a variable of a call far out. */
export const LEFT_OUT = "…";

export interface Cell {
  text: string;
  isChanged: boolean;
}

/** By `function.variable`. */
export type Row = Map<string, Cell>;

function cellOf({ values, length, indices, changed, resized }: Variable, widest: number): Cell {
  const rest = length !== null && length > values.length ? [LEFT_OUT] : [];
  let text = length === null ? values.join("") : `[${[...values, ...rest].join(" ")}]`;
  // The change could be in the part that is cut.
  const isCut = text.length > widest || rest.length > 0;
  if (length && isCut && changed.length && changed.length < values.length)
    text = changed.map((at) => `${indices[at]}=${values[at]}`).join(" ");
  if (text.length > widest) text = text.slice(0, widest) + LEFT_OUT;
  return { text, isChanged: changed.length > 0 || Boolean(resized) };
}

export class Table {
  readonly rows: Row[] = [];
  readonly columns = new Set<string>();
  /** The functions of all open calls, outermost first. */
  private readonly open: string[] = [];

  constructor(private readonly widest: number) {}

  /** In a recursion, a function's columns show only its innermost call. */
  add({ calls, depth }: Step): void {
    const innermost = new Map(calls.map((call) => [call.function, call]));
    const [row, open] = [new Map() as Row, this.open];
    open.length = depth + 1 - calls.length;
    for (const column of open.length ? (this.rows.at(-1)?.keys() ?? []) : []) {
      const owner = column.replace(/\..*/, "");
      if (!innermost.has(owner) && open.includes(owner))
        row.set(column, { text: LEFT_OUT, isChanged: false });
    }
    open.push(...calls.slice(1).map((call) => call.function));
    for (const call of innermost.values()) {
      for (const each of call.variables.filter((variable) => !variable.constant))
        row.set(`${call.function}.${each.name}`, cellOf(each, this.widest));
    }
    for (const column of row.keys()) this.columns.add(column);
    this.rows.push(row);
  }

  /** A name that two functions use comes with its function. */
  get titles(): string[] {
    const names = [...this.columns].map((column) => column.replace(/.*\./, ""));
    return [...this.columns].map((column, at) => {
      const name = names[at] ?? column;
      return names.indexOf(name) === names.lastIndexOf(name) ? name : column.replace(/^\./, "");
    });
  }
}
