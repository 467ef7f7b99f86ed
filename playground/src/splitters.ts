// The gaps between the panes, which a pointer or the arrow keys can move.

import { byId } from "./dom";

const LEAST = 15;
const MOST = 85;
const KEY_STEP = 5;

interface Axis {
  /** Where the pointer is, as a percentage of the whole. */
  at(event: PointerEvent, whole: DOMRect): number;
  properties(first: number, second: number): Record<string, string>;
  keys: [less: string, more: string];
  start: number;
}

const AXES: Record<string, Axis> = {
  "split-columns": {
    at: ({ clientX }, { left, width }) => (100 * (clientX - left)) / width,
    properties: (left, right) => ({ "--columns": `${left}fr ${left}fr ${right}fr ${right}fr` }),
    keys: ["ArrowLeft", "ArrowRight"],
    start: 50,
  },
  "split-rows": {
    at: ({ clientY }, { bottom }) => {
      const { top } = byId("source-pane").getBoundingClientRect();
      return (100 * (clientY - top)) / (bottom - top - byId("tabs").offsetHeight);
    },
    properties: (above, below) => ({ "--above": `${above}fr`, "--below": `${below}fr` }),
    keys: ["ArrowUp", "ArrowDown"],
    start: 75,
  },
};

export function connectSplitters(): void {
  for (const [id, { at, properties, keys, start }] of Object.entries(AXES)) {
    const splitter = byId(id);
    const main = splitter.parentElement as HTMLElement;
    const move = (wanted: number) => {
      const share = Math.round(Math.min(MOST, Math.max(LEAST, wanted)));
      splitter.setAttribute("aria-valuenow", String(share));
      for (const entry of Object.entries(properties(share, 100 - share)))
        main.style.setProperty(...entry);
    };
    splitter.setAttribute("aria-valuenow", String(start));
    splitter.onpointerdown = (event) => {
      event.preventDefault();
      splitter.setPointerCapture(event.pointerId);
    };
    splitter.onpointermove = (event) => {
      if (splitter.hasPointerCapture(event.pointerId))
        move(at(event, main.getBoundingClientRect()));
    };
    splitter.onkeydown = ({ key }) => {
      const step = key === keys[0] ? -KEY_STEP : KEY_STEP;
      if (keys.includes(key)) move(Number(splitter.getAttribute("aria-valuenow")) + step);
    };
  }
}
