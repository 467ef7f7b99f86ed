// The gaps between the panes, which a pointer or the arrow keys can move, and the size of the text.

import { byId } from "./dom";
import { remember, setting } from "./storage";

const [LEAST, MOST, KEY_STEP] = [10, 90, 5];
const SIZES = [0.85, 1, 1.15, 1.35, 1.6, 2];

/** A gap sets the property of its own name: the percentage that the pane before it takes. */
function connectSplitter(gap: HTMLElement): void {
  const [main, property] = [gap.closest("main") as HTMLElement, `--${gap.id}`];
  const isVertical = gap.getAttribute("aria-orientation") === "vertical";
  const share = () => Number(getComputedStyle(main).getPropertyValue(property));
  const move = (wanted: number) => {
    main.style.setProperty(property, String(Math.min(MOST, Math.max(LEAST, wanted))));
    gap.ariaValueNow = share().toFixed();
  };
  gap.ariaValueNow = share().toFixed();
  gap.onpointerdown = (start) => {
    start.preventDefault();
    gap.setPointerCapture(start.pointerId);
    // On a phone a pair has no box of its own.
    const whole = gap.parentElement?.offsetWidth ? gap.parentElement : main;
    const first = share();
    gap.onpointermove = ({ clientX, clientY, pointerId }) => {
      const part = isVertical
        ? (clientX - start.clientX) / whole.offsetWidth
        : (clientY - start.clientY) / whole.offsetHeight;
      if (gap.hasPointerCapture(pointerId)) move(first + 100 * part);
    };
  };
  gap.onkeydown = ({ key }) => {
    const way = (isVertical ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(key);
    if (way >= 0) move(share() + (way ? KEY_STEP : -KEY_STEP));
  };
}

export function connectSplitters(): void {
  for (const gap of document.querySelectorAll<HTMLElement>("[role=separator]"))
    connectSplitter(gap);
}

export function connectTextSize(): void {
  let size = SIZES.find((each) => each === Number(setting("size"))) ?? 1;
  const show = () => document.body.style.setProperty("--size", String(size));
  for (const [id, way] of [
    ["smaller", -1],
    ["larger", 1],
  ] as const) {
    byId(id).onclick = () => {
      size = SIZES[SIZES.indexOf(size) + way] ?? size;
      remember("size", String(size));
      show();
    };
  }
  show();
}
