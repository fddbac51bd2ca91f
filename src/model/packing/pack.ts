/** A grid of cells, row by row; 1 is filled. */
export interface Mask {
  readonly columns: number;
  readonly rows: number;
  readonly cells: ArrayLike<number>;
}

/** Something to place: its allowed orientations, the preferred first. */
export interface Piece {
  readonly turns: readonly Mask[];
  readonly group?: number;
}

/** Where a piece goes; `turn` indexes its `turns`. */
export interface Spot {
  x: number;
  y: number;
  turn: number;
}

/** Finds a spot on the `free` cells for every piece, or returns undefined. */
export function pack(
  free: Mask,
  pieces: readonly Piece[],
  options: { tidy?: boolean; fill?: 'rows' | 'columns' } = {},
): Spot[] | undefined {
  const open = Uint8Array.from(free.cells);
  const place = ({ turns }: Piece): Spot | undefined => {
    for (const [turn, mask] of turns.entries()) {
      const offsets = Array.from(mask.cells).flatMap((cell, i) =>
        cell ? [Math.floor(i / mask.columns) * free.columns + (i % mask.columns)] : [],
      );
      for (let i = 0; i < open.length; i++) {
        const x = options.fill === 'columns' ? Math.floor(i / free.rows) : i % free.columns;
        const y = options.fill === 'columns' ? i % free.rows : Math.floor(i / free.columns);
        const at = y * free.columns + x;
        if (x + mask.columns > free.columns || !offsets.every((offset) => open[at + offset])) continue;
        for (const offset of offsets) open[at + offset] = 0;
        return { x, y, turn };
      }
    }
    return undefined;
  };
  const spots = pieces.map(place);
  return spots.includes(undefined) ? undefined : (spots as Spot[]);
}
