// Draws a picture: the globals, a box for each call on the stack, and apart from them the heap.

import type { Arrow } from "./arrows";
import { describeContents, drawContents } from "./cells";
import { make } from "./dom";
import { type Drawn, type Frame, indices, type Picture } from "./picture";
import { say } from "./words";

/** Where the contents are of a variable that only points at them. */
const REGIONS = { heap: "heap", literal: "literals", temporary: "temporaries" } as const;

interface Placed {
  drawn: Drawn;
  frame: Frame;
  /** The variable's own cell, if that is a pointer. */
  pointer?: HTMLElement;
  contents?: HTMLElement;
}

export interface Drawing {
  parts: HTMLElement[];
  arrows: Arrow[];
  /** Each element that stands for a variable. */
  variables: Map<HTMLElement, Drawn>;
}

/** An empty string or list may own no memory yet. */
function isApart({ holding, contents }: Drawn): boolean {
  const isEmpty =
    contents && ("shape" in contents ? !contents.elements.length : contents.length === 0);
  return holding in REGIONS && !(holding === "heap" && isEmpty);
}

function cellIn(contents: HTMLElement | undefined, index: number | null): HTMLElement | undefined {
  const element =
    (index !== null && contents?.querySelector(`[data-index="${index}"]`)) || contents;
  return element?.querySelector<HTMLElement>(".cell") ?? contents;
}

export function drawPicture(picture: Picture): Drawing {
  const placed = new Map<string, Placed>();
  for (const frame of picture) {
    for (const drawn of frame.variables) {
      const own: Placed = { drawn, frame };
      if (drawn.target || isApart(drawn)) own.pointer = make("span", "cell pointer", "●");
      if (drawn.contents) own.contents = drawContents(drawn.contents);
      if (own.contents) own.contents.dataset.id = drawn.id;
      placed.set(drawn.id, own);
    }
  }
  const drawing: Drawing = { parts: [], arrows: [], variables: new Map() };
  const repeats = (frame: Frame) =>
    picture.some((each) => each !== frame && each.function === frame.function);
  const callName = (frame: Frame) =>
    frame.depth ? frame.function + (repeats(frame) ? ` #${frame.depth}` : "") : say("globals");

  function nameOf({ drawn, frame }: Placed, index: number | null = null): string {
    const shape = drawn.contents && "shape" in drawn.contents ? drawn.contents.shape : [];
    return say(
      "nameIn",
      drawn.name + (index === null ? "" : indices(index, shape)),
      callName(frame),
    );
  }

  function entry(drawn: Drawn, className: string, words: string, ...parts: HTMLElement[]) {
    const seen = make("div", "", ...parts);
    seen.ariaHidden = "true";
    const element = make("li", className, make("span", "spoken", words), seen);
    element.tabIndex = 0;
    drawing.variables.set(element, drawn);
    return element;
  }

  function variable(own: Placed): HTMLElement {
    const { drawn, pointer, contents } = own;
    const [head, { declaration, target }] = [make("code", "", drawn.declaration), drawn];
    if (!pointer)
      return entry(
        drawn,
        "drawn",
        `${declaration}: ${describeContents(drawn)}`,
        head,
        contents ?? make("span", ""),
      );
    const other = target && placed.get(target.id);
    const isWhole = target?.part === "variable" && target.index === null;
    const to = other
      ? (isWhole && other.pointer) || cellIn(other.contents, target.index)
      : cellIn(contents, null);
    if (to) drawing.arrows.push({ from: pointer, to });
    const where = other
      ? nameOf(other, target.index)
      : say(REGIONS[drawn.holding as keyof typeof REGIONS] ?? "temporaries");
    const words = `${declaration}: ${say("pointsAt", where)}`;
    return entry(drawn, "drawn points", words, head, make("span", "target", `→ ${where}`), pointer);
  }

  const all = [...placed.values()];
  function call(frame: Frame, at: number): HTMLElement[] {
    const own = all.filter((each) => each.frame === frame).map(variable);
    const className = frame === picture.at(-1) ? "frame innermost" : "frame";
    const box = make("div", className, make("h4", "", callName(frame)), make("ul", "", ...own));
    const skipped = frame.depth - (picture[at - 1]?.depth ?? -1) - 1;
    return skipped ? [make("p", "hint skipped", say("callsLeftOut", skipped)), box] : [box];
  }

  const [globals = [], ...calls] = picture.map(call);
  if (picture[0]?.variables.length)
    drawing.parts.push(make("h3", "", say("staticMemory")), ...globals);
  if (calls.length) drawing.parts.push(make("h3", "", say("stack")), ...calls.flat());
  for (const [holding, region] of Object.entries(REGIONS)) {
    const blocks = all.flatMap((own) => {
      if (own.drawn.holding !== holding || !own.pointer || !own.contents) return [];
      const words = `${nameOf(own)}: ${describeContents(own.drawn)}`;
      return entry(
        own.drawn,
        "drawn points",
        words,
        make("span", "target", nameOf(own)),
        own.contents,
      );
    });
    if (blocks.length)
      drawing.parts.push(make("h3", "", say(region)), make("ul", `frame ${region}`, ...blocks));
  }
  return drawing;
}
