import { admit } from '../admission.js';
import { packInto } from '../arrange.js';
import type { Grid } from '../grid.js';
import { place, refuseRoom, rehome, tryPlace } from '../placement.js';
import type { Transaction } from '../transaction.js';
import type { Item, Place } from '../types.js';
import type { Plan } from './plan.js';

/** How far around the vacated cells several displaced items are packed, so that cost stays local. */
const PACKING_REACH = 12;

/** The free place that takes most of the cells that `gone` left, if any takes one. */
function vacatedPlace(tx: Transaction, grid: Grid, item: Item, gone: Item): Place | undefined {
  const vacated = tx.store.shapeOf(gone, grid);
  let best: Place | undefined;
  let mostShared = 0;
  for (const { shape, rotation } of tx.store.turns(item, grid)) {
    // The vacated corner goes first, so that it wins a tie.
    const consider = (x: number, y: number) => {
      if (!grid.fits(shape, gone.x + x, gone.y + y)) return;
      tx.spend(shape.area);
      const shared = shape.cells.filter((cell) => vacated.has(x + cell[0], y + cell[1])).length;
      if (shared <= mostShared) return;
      mostShared = shared;
      best = { x: gone.x + x, y: gone.y + y, rotation };
    };
    consider(0, 0);
    for (let y = 1 - shape.rows; y < vacated.rows && mostShared < Math.min(shape.area, vacated.area); y++) {
      tx.spend(shape.columns + vacated.columns);
      for (let x = 1 - shape.columns; x < vacated.columns; x++) consider(x, y);
    }
  }
  return best;
}

/** Finds room for displaced items in the container that `gone` came from. */
function sendBack(tx: Transaction, displaced: Item[], gone: Item): void {
  const { store } = tx;
  for (const item of displaced) admit(tx, item);
  const grid = store.grid(gone.container);
  displaced.sort((a, b) => store.shapeOf(b, grid).area - store.shapeOf(a, grid).area);
  const stuck = displaced.find((item) => !tryPlace(tx, item, vacatedPlace(tx, grid, item, gone) ?? {}));
  if (!stuck) return;
  if (stuck === displaced[0]) refuseRoom(tx, stuck);

  // An earlier item may have taken the only place of a later one.
  for (const item of displaced) tx.lift(item);
  const vacated = store.shapeOf(gone, grid);
  const x = Math.max(gone.x - PACKING_REACH, 0);
  const y = Math.max(gone.y - PACKING_REACH, 0);
  const columns = Math.min(gone.x + vacated.columns + PACKING_REACH, grid.spec.columns) - x;
  const rows = Math.min(gone.y + vacated.rows + PACKING_REACH, grid.spec.rows) - y;
  const pieces = displaced.map((item) => store.turns(item, grid));
  const places = packInto(tx, grid, pieces, undefined, { x, y, columns, rows }) ?? refuseRoom(tx, stuck);
  displaced.forEach((item, index) => place(tx, item, places[index]!));
}

export const swap: Plan<'swap'> = (tx, { id, container, x, y, rotation }) => {
  const item = tx.unlocked(tx.item(id));
  const moved = rehome(item, container);
  const grid = admit(tx, moved);
  tx.lift(item);
  const { shape } = tx.store.turns(moved, grid, rotation)[0]!;
  if (!grid.contains(shape, x, y)) refuseRoom(tx, moved, { x, y, rotation });
  const owners = shape.cells.flatMap((cell) => grid.owner(x + cell[0], y + cell[1]) ?? []);
  const covered = tx.store.list(new Set(owners));
  for (const other of covered) tx.lift(tx.unlocked(other));
  place(tx, moved, { x, y, rotation });
  if (covered.length)
    sendBack(
      tx,
      covered.map((other) => rehome(other, item.container)),
      item,
    );
};
