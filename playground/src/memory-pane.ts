// The variables while stepping: as the C holds them, or in the program's own terms.

import { type Arrow, drawArrows } from "./arrows";
import { button, byId, make, prose } from "./dom";
import { drawPicture } from "./memory";
import type { Pairing } from "./pairing";
import { type Drawn, folded, type Picture } from "./picture";
import type { Moment } from "./protocol";
import { variablesOf } from "./variables";
import { say } from "./words";

const TERMS = ["c-terms", "own-terms"] as const;

/** Scrolls `view` just enough to show `part`. */
function bringIn(view: Element, part: Element | null | undefined, margin: number): void {
  if (!part) return;
  const [outer, inner] = [view.getBoundingClientRect(), part.getBoundingClientRect()];
  const by = (before: number, after: number) =>
    before < 0 ? before : Math.min(before, Math.max(0, after));
  view.scrollTop += by(inner.top - margin - outer.top, inner.bottom + margin - outer.bottom);
  view.scrollLeft += by(inner.left - margin - outer.left, inner.right + margin - outer.right);
}

export class MemoryPane {
  private readonly view = byId("memory-view");
  private readonly canvas = byId("memory");
  private terms: (typeof TERMS)[number] = "c-terms";
  private past: Moment[] = [];
  private shown: Picture | undefined;
  private arrows: Arrow[] = [];
  private pointed: Drawn | undefined;
  private showsAllCalls = false;

  constructor(private readonly pairing: Pairing) {
    for (const terms of TERMS) {
      byId(terms).onclick = () => {
        this.terms = terms;
        this.show(this.past);
      };
    }
    const redraw = () => this.shown && drawArrows(this.canvas, this.arrows);
    new ResizeObserver(redraw).observe(this.canvas);
    this.canvas.addEventListener("scroll", redraw, true);
  }

  show(past: Moment[]): void {
    this.past = past;
    for (const terms of TERMS) byId(terms).ariaPressed = String(terms === this.terms);
    const isDrawn = this.terms === "c-terms" && past.length > 0;
    const picture = isDrawn && this.view.offsetParent ? past.at(-1)?.picture : undefined;
    // While a picture is on its way, the last one stays.
    if (isDrawn && (!picture || picture === this.shown)) return;
    [this.shown, byId("memory-note").hidden] = [picture, !picture];
    this.point(undefined);
    if (picture) this.draw(picture);
    else this.canvas.replaceChildren(...variablesOf(past));
  }

  private draw(picture: Picture): void {
    const arrays = () => [...this.canvas.querySelectorAll<HTMLElement>(".contents")];
    const scrolled = new Map(
      arrays().map((each) => [each.dataset.id, [each.scrollLeft, each.scrollTop] as const]),
    );
    const kept = this.showsAllCalls ? picture : folded(picture);
    const { parts, arrows, variables } = drawPicture(kept);
    this.canvas.replaceChildren(...parts, make("p", "hint", say("leftOut")));
    if (folded(picture).length < picture.length) {
      const toggle = button(
        "link all-calls",
        say(this.showsAllCalls ? "fewerCalls" : "moreCalls"),
        () => {
          this.showsAllCalls = !this.showsAllCalls;
          this.draw(picture);
        },
      );
      (this.canvas.querySelector(".skipped") ?? this.canvas.lastElementChild)?.append(" ", toggle);
    }
    // A cell with an arrow takes more room, so this comes before the scrolling too.
    drawArrows(this.canvas, arrows);
    for (const [element, drawn] of variables) {
      element.onmousemove = element.onfocus = () => this.point(drawn);
    }
    for (const array of arrays()) {
      if (array.scrollHeight <= array.clientHeight && array.scrollWidth <= array.clientWidth)
        continue;
      // The screen reader has the same as text, and the variable's own entry takes the focus.
      array.tabIndex = -1;
      array.scrollTo(...(scrolled.get(array.dataset.id) ?? [0, 0]));
      const pointed = arrows.findLast(
        ({ to }) => array.contains(to) && to !== array.querySelector(".cell"),
      );
      bringIn(array, array.querySelector(".changed") ?? pointed?.to, 18);
    }
    drawArrows(this.canvas, arrows);
    this.arrows = arrows;
    bringIn(this.view, this.canvas.querySelector(".innermost"), 24);
    const changed = [...this.canvas.querySelectorAll(".changed")].at(-1);
    bringIn(this.view, changed, 24);
  }

  private point(drawn: Drawn | undefined): void {
    if (drawn && drawn === this.pointed) return;
    this.pointed = drawn;
    this.pairing.pointAtVariable(drawn);
    const where = drawn && say(`${drawn.storage}Storage`, drawn.name);
    const notes = drawn?.notes.length ? drawn.notes : [where ?? ""];
    byId("memory-note").replaceChildren(
      ...(drawn
        ? notes.map((note) => make("p", "", ...prose(note)))
        : [make("p", "hint", say("pointAtVariable"))]),
    );
  }
}
