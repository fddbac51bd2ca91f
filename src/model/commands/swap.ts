import { MAX_SWAP_PACKED_CELLS } from '../limits.js';
import { admit } from '../placing/admission.js';
import { packInto } from '../placing/arrange.js';
import { place, refuseRoom, inContainer, tryPlace } from '../placing/placement.js';
import { VacatedCells } from '../placing/vacated.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';

/** Finds room for displaced items in the container that the moved item came from. */
function sendBack(tx: Transaction, displaced: Item[], moved: Item): void {
  const { store } = tx;
  for (const item of displaced) admit(tx, item);
  const grid = store.grid(moved.container);
  displaced.sort((a, b) => store.shapeOf(b, grid).area - store.shapeOf(a, grid).area);
  const vacated = new VacatedCells(tx, grid, moved);
  const stuck = displaced.find((item) => !tryPlace(tx, item, vacated.bestPlace(item) ?? {}));
  if (!stuck) return;
  if (stuck === displaced[0] || grid.spec.columns * grid.spec.rows > MAX_SWAP_PACKED_CELLS)
    refuseRoom(tx, stuck);

  // An earlier item may have taken the only place of a later one.
  for (const item of displaced) tx.lift(item);
  const pieces = displaced.map((item) => store.turns(item, grid));
  const places = packInto(tx, grid, pieces) ?? refuseRoom(tx, stuck);
  displaced.forEach((item, index) => place(tx, item, places[index]!));
}

export const swap: Plan<'swap'> = (tx, { id, container, x, y, rotation }) => {
  const item = tx.unlocked(tx.item(id));
  const moved = inContainer(item, container);
  const grid = admit(tx, moved);
  tx.lift(item);
  const { shape } = tx.store.turns(moved, grid, rotation)[0]!;

  const owners = shape.filled.flatMap((cell) => grid.owner(x + cell[0], y + cell[1]) ?? []);
  const covered = tx.store.list(new Set(owners));
  for (const other of covered) tx.lift(tx.unlocked(other));
  place(tx, moved, { x, y, rotation });
  sendBack(
    tx,
    covered.map((other) => inContainer(other, item.container)),
    item,
  );
};
