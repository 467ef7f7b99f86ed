// Which panes show. A phone has the program and one more; a wide screen has all that are not hidden.

import { byId } from "./dom";

export type Pane = "task" | "c" | "console" | "input" | "variables" | "table";

const SIDE_PANES: Pane[] = ["input", "variables", "table"];

const narrow = matchMedia("(max-width: 48rem)");
/** Only so wide a screen has room for the statement while stepping. */
const widest = matchMedia("(min-width: 100rem)");
const tabs = () => byId("tabs").querySelectorAll("button");
const switches = () => byId("shown-panes").querySelectorAll("input");

/** Whether anything in it shows. The gap of a pair shows only between two panes. */
function settle(element: Element): boolean {
  if (!element.matches(".pair")) return !element.matches(".off");
  const [first, gap, second] = element.children;
  const shown = [first, second].filter((half) => half && settle(half)).length;
  gap?.classList.toggle("off", shown < 2);
  element.classList.toggle("off", !shown);
  return shown > 0;
}

export function arrange(): void {
  const { pane, side, activity } = document.body.dataset;
  for (const tab of tabs())
    tab.ariaPressed = String(tab.dataset.pane === (narrow.matches ? pane : side));
  const isStepping = activity === "stepping";
  // While stepping, the variables get a column of their own.
  const home = byId(isStepping ? "beside" : "bottom");
  if (byId("side").parentElement !== home) home.append(byId("side"));
  for (const { name, checked } of switches()) {
    const isIdle =
      name === "task-pane" &&
      (!("hasTask" in document.body.dataset) || (isStepping && !widest.matches));
    byId(name).classList.toggle("off", !checked || isIdle);
  }
  settle(byId("panes"));
}

export function showPane(pane: Pane): void {
  document.body.dataset.pane = pane;
  if (SIDE_PANES.includes(pane)) document.body.dataset.side = pane;
  // What the page has to say or to ask must not go to a pane that is hidden.
  const id = SIDE_PANES.includes(pane) ? "side" : `${pane}-pane`;
  for (const each of switches()) each.checked ||= each.name === id && pane !== "c";
  arrange();
}

/** Shows the statement's pane, or takes it away. */
export function offerTask(isOffered: boolean): void {
  document.body.toggleAttribute("data-has-task", isOffered);
  if (isOffered) showPane("task");
  else if (document.body.dataset.pane === "task") showPane("c");
  else arrange();
}

/** `shown` is called once a pane that was chosen has a size. */
export function connectPanes(shown: () => void): void {
  const changed = () => {
    arrange();
    shown();
  };
  for (const tab of tabs()) {
    tab.onclick = () => {
      showPane(tab.dataset.pane as Pane);
      shown();
    };
  }
  narrow.onchange = widest.onchange = byId("shown-panes").onchange = changed;
  arrange();
  const more = byId("more");
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("#menu fieldset")) return;
    more.ariaExpanded = String(target === more && more.ariaExpanded === "false");
  });
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") more.ariaExpanded = "false";
  });
}
