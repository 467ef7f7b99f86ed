// Draws each pointer's arrow. It leaves to the right, runs along a lane in the margin, and comes up
// to its cell from below, so that it crosses no value.

const SVG = "http://www.w3.org/2000/svg";
const LANES = 4;
const LANE_WIDTH = 6;
/** How far below a cell an arrow runs, and the half width of its head. */
const DROP = 10;
const HEAD = 4;

export interface Arrow {
  from: HTMLElement;
  to: HTMLElement;
}

function shape(className: string, path: string): SVGElement {
  const element = document.createElementNS(SVG, "path");
  element.setAttribute("class", className);
  element.setAttribute("d", path);
  return element;
}

/** The middle of a cell's lower edge; or if it has scrolled out of view, the corner of its array. */
function foot(cell: HTMLElement): [x: number, y: number] {
  const own = cell.getBoundingClientRect();
  const view = cell.closest(".contents")?.getBoundingClientRect() ?? own;
  const [x, y] = [own.left + own.width / 2, own.bottom];
  const isInView = x > view.left && x < view.right && y > view.top && y <= view.bottom + 1;
  return isInView ? [x, y] : [view.right + HEAD, view.bottom];
}

export function drawArrows(canvas: HTMLElement, arrows: Arrow[]): void {
  const targets = [...new Set(arrows.map((arrow) => arrow.to))];
  for (const { from, to } of arrows) {
    for (const end of [from, to]) end.classList.add("tied", `tie-${targets.indexOf(to) % LANES}`);
  }
  const { left, top, width } = canvas.getBoundingClientRect();
  const paths = arrows.flatMap(({ from, to }) => {
    const [start, [endX, endY], lane] = [
      from.getBoundingClientRect(),
      foot(to),
      targets.indexOf(to) % LANES,
    ];
    const [x, y, laneX] = [endX - left, endY - top, width - LANE_WIDTH * (LANES - lane) + 2];
    const origin = `M${start.left + start.width / 2 - left} ${start.top + start.height / 2 - top}`;
    return [
      shape(`arrow tie-${lane}`, `${origin}H${laneX}V${y + DROP}H${x}V${y + HEAD}`),
      shape(`head tie-${lane}`, `M${x} ${y - 1}l${HEAD} ${2 * HEAD - 1}h${-2 * HEAD}z`),
    ];
  });
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("aria-hidden", "true");
  svg.append(...paths);
  canvas.querySelector("svg")?.remove();
  canvas.append(svg);
}
