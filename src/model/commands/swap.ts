import { admit } from '../placing/admission.js';
import { packInto } from '../placing/arrange.js';
import type { Grid } from '../state/grid.js';
import { place, refuseRoom, rehome, tryPlace } from '../placing/placement.js';
import type { Transaction } from '../state/transaction.js';
import type { Item, Place } from '../types.js';
import type { Plan } from './plan.js';

/** Several displaced items are packed only into a container this small, since it runs on each drag move. */
const MOST_PACKED_CELLS = 1024;

/** The free place that takes most of the cells that `gone` left, if any takes one. */
function vacatedPlace(tx: Transaction, grid: Grid, item: Item, gone: Item): Place | undefined {
  const vacated = tx.store.shapeOf(gone, grid);
  let best: Place | undefined;
  let mostShared = 0;
  for (const { shape, rotation } of tx.store.turns(item, grid)) {
    for (let y = 1 - shape.rows; y < vacated.rows && mostShared < shape.area; y++) {
      for (let x = 1 - shape.columns; x < vacated.columns; x++) {
        tx.spend(shape.area);
        const shared = shape.filled.filter((cell) => vacated.has(x + cell[0], y + cell[1])).length;
        // The vacated corner wins a tie.
        const score = shared && shared + (x || y ? -0.5 : 0);
        if (score <= mostShared || !grid.fits(shape, gone.x + x, gone.y + y)) continue;
        mostShared = score;
        best = { x: gone.x + x, y: gone.y + y, rotation };
      }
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
  if (stuck === displaced[0] || grid.spec.columns * grid.spec.rows > MOST_PACKED_CELLS) refuseRoom(tx, stuck);

  // An earlier item may have taken the only place of a later one.
  for (const item of displaced) tx.lift(item);
  const pieces = displaced.map((item) => store.turns(item, grid));
  const places = packInto(tx, grid, pieces) ?? refuseRoom(tx, stuck);
  displaced.forEach((item, index) => place(tx, item, places[index]!));
}

export const swap: Plan<'swap'> = (tx, { id, container, x, y, rotation }) => {
  const item = tx.unlocked(tx.item(id));
  const moved = rehome(item, container);
  const grid = admit(tx, moved);
  tx.lift(item);
  const { shape } = tx.store.turns(moved, grid, rotation)[0]!;

  const owners = shape.filled.flatMap((cell) => grid.owner(x + cell[0], y + cell[1]) ?? []);
  const covered = tx.store.list(new Set(owners));
  for (const other of covered) tx.lift(tx.unlocked(other));
  place(tx, moved, { x, y, rotation });
  sendBack(
    tx,
    covered.map((other) => rehome(other, item.container)),
    item,
  );
};
