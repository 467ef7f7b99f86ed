// The whole desk check as CSV, for a spreadsheet that is set to Brazilian Portuguese.

import { isEnding, Player, type Recording } from "./player";
import type { Services, Spreadsheet } from "./protocol";
import { Table } from "./table";

const MOST_ROWS = 50_000;
const MOST_CELLS = 1_000_000;
const WIDEST_VALUE = 400;
/** A spreadsheet rounds a number that has more. */
const MOST_DIGITS = 15;

/** An apostrophe keeps a spreadsheet from taking a text for a formula or a number. */
function text(value: string): string {
  const guarded = /^\s*[-+=@\d]/.test(value) ? `'${value}` : value;
  return value && `"${guarded.replaceAll('"', '""')}"`;
}

function numberOrText(value: string): string {
  if (!/^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(value)) return text(value);
  const isRounded = /^-?\d+$/.test(value) && value.replace("-", "").length > MOST_DIGITS;
  return isRounded ? text(value) : value.replace(".", ",");
}

export function spreadsheet(
  recording: Recording,
  { headings }: Services["spreadsheet"][0],
): Spreadsheet {
  const [player, table] = [new Player(recording, "looks"), new Table(WIDEST_VALUE)];
  const margins: string[][] = [];
  let hasEnded = false;
  while (!hasEnded && margins.length < Math.min(MOST_ROWS, MOST_CELLS / table.columns.size)) {
    const event = player.advance(player.steps + 1);
    if (event.event === "input") break;
    hasEnded = isEnding(event);
    const step = event.event === "step" ? event.step : player.faultedStep();
    if (!step) continue;
    table.add(step);
    const summary = event.event === "fault" ? (event.message.split("\n")[0] ?? "") : step.summary;
    margins.push([`${step.step}`, `${step.line}`, text(step.statement), text(summary)]);
  }
  player.free();
  const withVariables = (margin: string[], cells: string[]) =>
    `${[...margin.slice(0, 3), ...cells, ...margin.slice(3)].join(";")}\r\n`;
  const lines = margins.map((margin, at) =>
    withVariables(
      margin,
      [...table.columns].map((column) => numberOrText(table.rows[at]?.get(column)?.text ?? "")),
    ),
  );
  // Without the byte-order mark, Excel reads the file as Windows-1252.
  const whole = `\ufeff${withVariables(headings.map(text), table.titles.map(text))}${lines.join("")}`;
  return hasEnded ? { text: whole } : { text: whole, cutAt: margins.length };
}
