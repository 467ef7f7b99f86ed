// The tabs. A wide screen always shows the C and the console; a phone shows one pane of the five.

import { byId } from "./dom";

export type Pane = "c" | "console" | "input" | "variables" | "table";

const narrow = matchMedia("(max-width: 48rem)");
const tabs = () => byId("tabs").querySelectorAll("button");

function markTabs(): void {
  const { pane, side } = document.body.dataset;
  for (const tab of tabs()) {
    tab.setAttribute("aria-pressed", String(tab.dataset.pane === (narrow.matches ? pane : side)));
  }
}

export function showPane(pane: Pane): void {
  document.body.dataset.pane = pane;
  if (pane !== "c" && pane !== "console") document.body.dataset.side = pane;
  markTabs();
}

/** `shown` is called once a pane that was chosen has a size. */
export function connectPanes(shown: () => void): void {
  for (const tab of tabs()) {
    tab.onclick = () => {
      showPane(tab.dataset.pane as Pane);
      shown();
    };
  }
  narrow.onchange = markTabs;
  markTabs();
  const more = byId("more");
  addEventListener("click", ({ target }) => {
    const opens = target === more && more.getAttribute("aria-expanded") === "false";
    more.setAttribute("aria-expanded", String(opens));
  });
}
