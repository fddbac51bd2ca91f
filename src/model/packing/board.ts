/** A grid of cells, row by row; 1 is filled. */
export interface Mask {
  readonly columns: number;
  readonly rows: number;
  readonly cells: ArrayLike<number>;
  /** For a piece that some cells refuse: whether its bounding box may start here. */
  readonly mayLieAt?: (x: number, y: number) => boolean;
}

/** Whether a piece's bounding box may lie here, for a container with walls between its cells. */
export type Allows = (x: number, y: number, columns: number, rows: number) => boolean;

/** Something to place. */
export interface PackingPiece {
  /** The allowed orientations, the preferred first. Duplicates are fine. */
  readonly turns: readonly Mask[];
  /** A tidy layout keeps pieces with the same number together. */
  readonly group?: number;
}

/** One orientation of a piece. Its anchor is the first of its cells in board order. */
export interface Orientation {
  readonly id: number;
  readonly width: number;
  readonly height: number;
  /** From the top-left of the bounding box to the anchor, as a distance in `cells`. */
  readonly anchor: number;
  /** From the anchor to each cell, rising. */
  readonly offsets: readonly number[];
  /** For each offset, how far the shape must slide before that line of it clears an obstacle there. */
  readonly runs: readonly number[];
  /** The mask's own, with its arguments in board order. */
  readonly mayLieAt?: Mask['mayLieAt'];
}

/** A piece as it lies on one board. Equal orientations are the same `Orientation` object. */
export interface Part {
  readonly index: number;
  /** What its cells hold once it is placed: a multiple of `WALL` that stands for its group. */
  readonly label: number;
  readonly area: number;
  readonly turns: readonly Orientation[];
}

/** A part whose anchor is on cell `at`. */
export interface PartPlacement {
  readonly part: Part;
  readonly shape: Orientation;
  readonly at: number;
}

/**
 * The container as one run of cells, in the order in which it is filled. A wall lies above, below and at the
 * end of each line, so every usable cell has four neighbours: at ±1 and ±`stride`.
 */
export interface PackingBoard {
  readonly stride: number;
  /** 0 where usable, else `WALL`. */
  readonly cells: Int32Array;
  readonly parts: readonly Part[];
  /** How many usable cells the parts leave over. */
  readonly slack: number;
  /** Takes its arguments in board order. */
  readonly allows?: Allows;
  /** The work done so far. A step costs about as much as testing one cell. */
  steps: number;
}

/** A cell that takes nothing. Low enough to stay negative when the search counts its four neighbours. */
export const WALL = -8;

/** Lays out the problem so that board order runs along rows, or with `byColumns` down columns. */
export function createBoard(
  free: Mask,
  pieces: readonly PackingPiece[],
  byColumns: boolean,
  upright?: Allows,
): PackingBoard {
  const stride = (byColumns ? free.rows : free.columns) + 1;
  const shapes = new Map<Mask | string, Orientation>();

  const read = ({ columns, rows, cells }: Mask): [width: number, height: number, filled: number[]] => {
    const width = byColumns ? rows : columns;
    const height = byColumns ? columns : rows;
    const filled = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (cells[byColumns ? x * height + y : y * width + x]) filled.push(y * stride + x);
      }
    }
    return [width, height, filled];
  };

  const shapeOf = (mask: Mask): Orientation => {
    let shape = shapes.get(mask);
    if (shape) return shape;
    const [width, height, filled] = read(mask);
    const { mayLieAt } = mask;
    // Equal shapes are interchangeable only if the same cells take them.
    const key = mayLieAt ? mask : `${width},${height},${filled}`;
    const anchor = filled[0] ?? 0;
    let run = 0;
    shape = shapes.get(key) ?? {
      id: shapes.size,
      width,
      height,
      anchor,
      offsets: filled.map((cell) => cell - anchor),
      runs: filled.map((cell, i) => (run = filled[i - 1] === cell - 1 ? run + 1 : 1)),
      mayLieAt: mayLieAt && byColumns ? (y, x) => mayLieAt(x, y) : mayLieAt,
    };
    shapes.set(key, shape).set(mask, shape);
    return shape;
  };

  const [, height, usable] = read(free);
  const cells = new Int32Array(stride * (height + 2)).fill(WALL);
  for (const cell of usable) cells[cell + stride] = 0;
  let slack = usable.length;
  const labels = new Map<number | undefined, number>();
  const parts = pieces.map(({ turns: masks, group }, index) => {
    const label = labels.get(group) ?? WALL * (labels.size + 2);
    labels.set(group, label);
    const turns = masks.map(shapeOf);
    const area = turns[0]!.offsets.length;
    slack -= area;
    return { index, label, area, turns };
  });
  const allows: Allows | undefined =
    upright && byColumns ? (y, x, rows, columns) => upright(x, y, columns, rows) : upright;
  return { stride, cells, parts, slack, allows, steps: 0 };
}

/** Whether the bounding box of `shape` is inside the container, and allowed, when its anchor is on `at`. */
export function holds(
  { stride, cells, allows }: PackingBoard,
  { anchor, width, height, mayLieAt }: Orientation,
  at: number,
): boolean {
  const corner = at - anchor;
  return (
    corner >= stride &&
    corner + height * stride < cells.length &&
    (corner % stride) + width < stride &&
    (!allows || allows(corner % stride, ((corner / stride) | 0) - 1, width, height)) &&
    (!mayLieAt || mayLieAt(corner % stride, ((corner / stride) | 0) - 1))
  );
}
