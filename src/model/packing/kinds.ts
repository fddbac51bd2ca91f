import type { PackingBoard, Part, Orientation } from './board.js';

/** Interchangeable parts, counted together so that the search never tries them in another order. */
export interface PartKind {
  readonly parts: Part[];
  /** The distinct orientations. */
  readonly turns: readonly Orientation[];
  /** Where a search state keeps the number still to place: after the board's cells. */
  readonly counter: number;
  /** What placing one is worth, besides its contact. */
  bonus: number;
}

/** Collects the parts that have the same orientations, and with `byGroup` the same group too. */
export function kindsOf({ cells, parts }: PackingBoard, byGroup: boolean): PartKind[] {
  const kinds = new Map<string, PartKind>();
  for (const part of parts) {
    const turns = [...new Set(part.turns)];
    const key = `${turns.map(({ id }) => id).sort()},${byGroup && part.label}`;
    const { width, height } = turns[0]!;
    // A part is awkward if it is ragged, or if it has few orientations and is not small.
    const bonus = 2 * (width * height - part.area) + (part.area > 3 && turns.length < 4 ? 2 : 0);
    const kind = kinds.get(key) ?? { parts: [], turns, counter: cells.length + kinds.size, bonus };
    kind.parts.push(part);
    kinds.set(key, kind);
  }
  return [...kinds.values()];
}
