import { readContainerSpec } from '../reading/container-spec.js';
import { MAX_CONTAINERS } from '../limits.js';
import { invalid, limit, refuse } from '../refusal.js';
import { draw } from '../state/shape.js';
import type { Transaction } from '../state/transaction.js';
import type { ContainerSpec } from '../types.js';
import type { Plan } from './plan.js';

function setContainer(tx: Transaction, id: string, given: ContainerSpec): void {
  const spec = readContainerSpec(given, 'command');
  const { columns, rows, shape, pockets = [], accepts = [], cells = [] } = spec;
  // A plain rectangle stores nothing per cell, so its size costs nothing.
  tx.spend((shape ? columns * rows : 0) + pockets.length + accepts.length + cells.length);
  tx.set('containers', id, spec);
}

export const addContainer: Plan<'add-container'> = (tx, command) => {
  limit('The store', tx.store.containers.size + 1, MAX_CONTAINERS, 'containers');
  setContainer(tx, tx.newId(command.container), command);
};

export const removeContainer: Plan<'remove-container'> = (tx, { container }) => {
  if (tx.store.topLevel(container).ids.size) refuse('occupied', `"${container}" is not empty.`);
  tx.deleteUnplaced(container);
  tx.dropTimers(container);
  tx.set('containers', container);
};

export const resizeContainer: Plan<'resize-container'> = (tx, { container, columns, rows }) => {
  const grid = tx.store.topLevel(container);
  if (grid.order) invalid(`"${container}"`, 'is a list, which has no columns or rows');
  for (const item of tx.contents(grid)) {
    const shape = tx.store.shapeOf(item, grid);
    tx.spendOnCells(shape);
    if (item.x + shape.columns > columns || item.y + shape.rows > rows)
      tx.refuse('out-of-bounds', item, 'would be cut off');
  }
  const { shape, ...rest } = grid.spec;
  const pockets = rest.pockets
    ?.filter(({ x, y }) => x < columns && y < rows)
    .map((pocket) => ({
      ...pocket,
      columns: Math.min(pocket.columns, columns - pocket.x),
      rows: Math.min(pocket.rows, rows - pocket.y),
    }));
  const cells = rest.cells?.filter(({ x, y }) => x < columns && y < rows);
  // Validate the new size first, so that a huge one is refused before its shape is drawn.
  const resized = readContainerSpec({ ...rest, columns, rows, pockets, cells }, 'command');
  setContainer(tx, container, {
    ...resized,
    shape: shape && draw(columns, rows, (x, y) => shape[y]?.[x] !== '.'),
  });
};
