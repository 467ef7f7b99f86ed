// Draws a number, a string or an array as cells, and says the same in words.

import { make } from "./dom";
import { type Cell, type Drawn, type Elements, indices } from "./picture";
import { say } from "./words";

const MOST_SPOKEN = 32;

function box(text: string, isChanged: boolean, label?: string): HTMLElement {
  const cell = make("span", isChanged ? "cell changed" : "cell", text);
  return label === undefined ? cell : make("span", "", make("small", "", label), cell);
}

const gap = (text = "…") => make("span", "gap", text);

function bytesOf({ bytes = [], length = 0, isChanged }: Cell): HTMLElement[] {
  const cells = bytes.map((byte, at) => box(byte === " " ? "␣" : byte, isChanged, `${at}`));
  return [...cells, ...(length > bytes.length ? [gap()] : []), box("\\0", isChanged, `${length}`)];
}

function elementsOf({ shape, elements }: Elements): HTMLElement[] {
  const [columns, total] = [shape.at(-1) ?? 1, shape.reduce((product, each) => product * each)];
  const hasStrings = elements.some((each) => each.bytes);
  const rows: HTMLElement[] = [];
  let [next, row] = [0, -1];
  for (const element of elements) {
    const { index, value, isChanged } = element;
    const own = hasStrings ? index : Math.floor(index / columns);
    if (index > next) rows.at(-1)?.append(gap());
    if (own !== row) {
      const label = hasStrings ? indices(index, shape) : indices(own, shape.slice(0, -1));
      const isVector = shape.length === 1 && !hasStrings;
      rows.push(
        isVector ? make("div", "cells") : make("div", "cells row", make("small", "", label)),
      );
    }
    const cells = element.bytes
      ? bytesOf(element)
      : [box(value ?? "?", isChanged, `${index % columns}`)];
    if (cells[0]) cells[0].dataset.index = String(index);
    rows.at(-1)?.append(...cells);
    [next, row] = [index + 1, own];
  }
  if (total > elements.length) rows.push(gap(say("moreElements", total)));
  return total ? rows : [gap(say("noElements"))];
}

export function drawContents(contents: Cell | Elements): HTMLElement {
  if ("shape" in contents) {
    const isGrid = contents.shape.length > 1 && !contents.elements.some((each) => each.bytes);
    const drawn = make("div", isGrid ? "contents grid" : "contents", ...elementsOf(contents));
    const widest = Math.max(
      2,
      ...contents.elements.map((each) => (each.bytes ? 0 : (each.value?.length ?? 0))),
    );
    drawn.style.setProperty("--widest", `${widest}ch`);
    return drawn;
  }
  const cells = contents.bytes
    ? bytesOf(contents)
    : [box(contents.value ?? "?", contents.isChanged)];
  return make("div", "contents", make("div", "cells", ...cells));
}

function spoken({ value, length, isChanged }: Cell): string {
  const said =
    length === undefined ? (value ?? say("garbage")) : say("stringBytes", value ?? "", length);
  return isChanged ? say("justChanged", said) : said;
}

export function describeContents({ contents }: Drawn): string {
  if (!contents) return "";
  if (!("shape" in contents)) return spoken(contents);
  const { shape, elements } = contents;
  const changed = elements.slice(MOST_SPOKEN).filter((each) => each.isChanged);
  const said = [...elements.slice(0, MOST_SPOKEN), ...changed.slice(0, MOST_SPOKEN)];
  const listed = said.map((each) => `${indices(each.index, shape)} ${spoken(each)}`);
  return say("arrayOf", shape.join(" × "), listed.join(", "));
}
