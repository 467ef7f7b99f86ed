// Turns a rewritten text into small changes, so that the cursor and the breakpoints stay put.

import type { ChangeSpec } from "@codemirror/state";

/** For two texts that differ only in white space. */
export function layoutChanges(before: string, after: string): ChangeSpec[] {
  const [old, fresh] = [before, after].map((text) => text.split(/(\S)/)) as [string[], string[]];
  if (old.length !== fresh.length) return lineChanges(before, after);
  return differences(old, fresh);
}

/** Line by line where there are as many; otherwise one change over all the lines that differ. */
export function lineChanges(before: string, after: string): ChangeSpec[] {
  const [old, fresh] = [before, after].map((text) => text.split(/(\n)/)) as [string[], string[]];
  if (old.length === fresh.length) return differences(old, fresh);
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const middle = (pieces: string[]) => pieces.slice(head, pieces.length - tail).join("");
  const from = old.slice(0, head).join("").length;
  return [{ from, to: from + middle(old).length, insert: middle(fresh) }];
}

function differences(old: string[], fresh: string[]): ChangeSpec[] {
  let to = 0;
  return old.flatMap((piece, at) => {
    to += piece.length;
    return piece === fresh[at] ? [] : [{ from: to - piece.length, to, insert: fresh[at] }];
  });
}
