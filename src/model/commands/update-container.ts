import { accepts } from '../placing/admission.js';
import {
  CONTAINER_FIELDS,
  finishSpec,
  readCells,
  readContainerData,
  readContainerSpec,
} from '../reading/container-spec.js';
import * as read from '../reading/read.js';
import { refuse } from '../refusal.js';
import { Grid, isAcceptedAt } from '../state/grid.js';
import { widthOf } from '../state/shape.js';
import type { Transaction } from '../state/transaction.js';
import { toMassLimit, toWeight } from '../state/weight.js';
import type { ResolvedContainerSpec } from '../types.js';
import type { Plan } from './plan.js';

const orNull =
  (reader: read.Reader<unknown>): read.Reader<unknown> =>
  (value, path) =>
    value === null ? null : reader(value, path);

/** The fields that `update-container` replaces. */
export const UPDATABLE_FIELDS = {
  data: orNull(readContainerData),
  label: orNull(CONTAINER_FIELDS.label),
  maxWeight: orNull(CONTAINER_FIELDS.maxWeight),
  accepts: orNull(CONTAINER_FIELDS.accepts),
  shape: orNull(CONTAINER_FIELDS.shape),
  cells: orNull(readCells),
};

/** Refuses if one of a grid's items could not lie where it does under the new spec. */
function checkItems(tx: Transaction, grid: Grid, spec: ResolvedContainerSpec): void {
  const next = new Grid().reset(spec);
  for (const item of tx.contents(grid)) {
    const turn = tx.store.turns(item, next, item.rotation)[0]!;
    tx.spendOnCells(turn.shape);
    if (!next.holds(turn.shape, item.x, item.y)) tx.refuse('out-of-bounds', item, 'would be cut off');
    if (!accepts(next, tx.typeOf(item)) || !isAcceptedAt(turn, item.x, item.y))
      tx.refuse('not-accepted', item, 'would no longer belong there');
  }
}

export const updateContainer: Plan<'update-container'> = (tx, command) => {
  const { container, shape, cells, maxWeight } = command;
  const grid = tx.store.topLevel(container);
  const fields: Record<string, unknown> = { ...grid.spec };
  for (const [key, value] of read.entries(command)) {
    if (!(key in UPDATABLE_FIELDS)) continue;
    if (value === null) delete fields[key];
    else fields[key] = value;
  }
  let spec = finishSpec(fields as unknown as ResolvedContainerSpec);
  // Only a change to the cells needs the whole spec to be checked again, so changing `data` stays cheap.
  if (shape !== undefined || cells !== undefined) {
    const columns = Math.max(spec.columns, widthOf(spec.shape ?? []));
    const rows = Math.max(spec.rows, spec.shape?.length ?? 0);
    spec = readContainerSpec({ ...spec, columns, rows }, cells ? 'command' : `containers.${container}`);
    tx.spend((spec.shape ? columns * rows : 0) + (spec.cells?.length ?? 0) + grid.ids.size);
  }
  if (shape || cells || command.accepts) checkItems(tx, grid, spec);
  if (typeof maxWeight === 'number' && grid.mass > toMassLimit(maxWeight))
    refuse(
      'too-heavy',
      `"${container}" holds a weight of ${toWeight(grid.mass)}, which is over ${maxWeight}.`,
    );
  tx.set('containers', container, spec);
};
