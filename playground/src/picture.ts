// Memory as the C has it, as the library's `Machine::picture` describes it.

export interface Cell {
  /** `null` while it holds garbage. */
  value: string | null;
  isChanged: boolean;
  /** A string's first bytes, without the zero, and how many it has in all. */
  bytes?: string[];
  length?: number;
}

export interface Elements {
  /** The length of each dimension. */
  shape: number[];
  /** In order, and perhaps not all. A matrix is counted row after row. */
  elements: (Cell & { index: number })[];
}

export interface Target {
  id: string;
  index: number | null;
  /** A string's struct is the variable, and its bytes are the contents. */
  part: "variable" | "contents";
}

export interface Drawn {
  id: string;
  name: string;
  declaration: string;
  /** Of its declaration: the line in the C, from 0, and the byte in the source. */
  line: number;
  offset: number;
  storage: "stack" | "heap" | "static";
  notes: string[];
  /** Whether it holds its contents, or else what kind of thing it points at. */
  holding: "value" | "pointer" | "heap" | "literal" | "temporary";
  contents?: Cell | Elements;
  target?: Target;
}

export interface Frame {
  /** 0 for the globals. Calls may be left out between two frames. */
  depth: number;
  function: string;
  variables: Drawn[];
}

export type Picture = Frame[];

/** How the program would index the element at a position, such as `[2][3]`. */
export function indices(position: number, shape: number[]): string {
  let [rest, written] = [position, ""];
  for (const length of shape.slice(1).reverse()) {
    written = `[${rest % length}]${written}`;
    rest = Math.floor(rest / length);
  }
  return `[${rest}]${written}`;
}

const MOST_UNFOLDED = 8;
const INNERMOST = 2;

/** Of many calls, only the first, the last few, and those that they point into. */
export function folded(picture: Picture): Picture {
  if (picture.length - 1 <= MOST_UNFOLDED) return picture;
  const kept = new Set([...picture.slice(0, 2), ...picture.slice(-INNERMOST)]);
  // A set's loop also visits what is added on the way.
  for (const { variables } of kept) {
    const isPointedAt = ({ id }: Drawn) => variables.some(({ target }) => target?.id === id);
    for (const frame of picture) if (frame.variables.some(isPointedAt)) kept.add(frame);
  }
  return picture.filter((frame) => kept.has(frame));
}
