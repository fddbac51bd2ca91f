import { MAX_CONTAINER_CELLS } from '../model/limits.js';
import { readContainerSpec } from '../model/reading/container-spec.js';
import * as read from '../model/reading/read.js';
import { limit } from '../model/refusal.js';
import { draw } from '../model/state/shape.js';
import type { ResolvedContainerSpec } from '../model/types.js';
import { fromLiteral, readVector } from './literal.js';
import type { Properties } from './protoset.js';

/** A saved inventory's constraints, by script path. */
export type Constraints = Readonly<Record<string, { data?: Properties }>>;

export interface GlootLayout {
  readonly spec: ResolvedContainerSpec;
  /** Where an item lies, given its index in the file and its order among those that are kept. */
  position(index: number, order: number): readonly number[];
}

const LIST_COLUMNS = 10;
const SCRIPT = /(?:^|\/)(grid|weight|item_count)_constraint\.gd$/;

function slotsOf(count: number) {
  limit('item_count.capacity', count, MAX_CONTAINER_CELLS, 'slots');
  const columns = Math.min(count, LIST_COLUMNS);
  const rows = Math.ceil(count / columns);
  const shape = count % columns ? draw(columns, rows, (x, y) => y * columns + x < count) : undefined;
  return { columns, rows, shape, layout: 'slots' };
}

/** The container that the constraints describe. With no grid, its `itemCount` items fill slots in order. */
export function readLayout(constraints: Constraints, itemCount: number, label?: string): GlootLayout {
  const warnOfLoss = (loss: string) =>
    console.warn(`The GLoot inventory "${label ?? ''}" loses ${loss}. Add a rule for it.`);
  const found = new Map<string, Properties>();
  for (const [path, { data = {} }] of read.entries(constraints)) {
    const script = SCRIPT.exec(path)?.[1];
    if (script) found.set(script, data);
    else warnOfLoss(`its constraint ${path}`);
  }
  const capacityOf = (script: string, reader: read.Reader<number>) => {
    const capacity = fromLiteral(found.get(script)?.capacity) ?? undefined;
    return capacity === undefined ? capacity : reader(capacity, `${script}.capacity`);
  };
  const maxItems = capacityOf('item_count', read.positive);
  const specOf = (fields: object) =>
    readContainerSpec({ label, maxWeight: capacityOf('weight', read.amount), ...fields }, 'inventory');

  const grid = found.get('grid');
  if (!grid) {
    const spec = specOf(slotsOf(maxItems ?? (Math.floor(itemCount / LIST_COLUMNS) + 1) * LIST_COLUMNS));
    return { spec, position: (_, order) => [order % spec.columns, Math.floor(order / spec.columns)] };
  }
  const [columns, rows] = readVector(grid.size ?? [10, 10], 'grid.size');
  const positions = read.recordOf(readVector)(grid.item_positions ?? {}, 'grid.item_positions');
  const spec = specOf({
    columns,
    rows,
    fill: fromLiteral(grid.insertion_priority) === 0 ? 'rows' : 'columns',
  });
  if (maxItems && maxItems < spec.columns * spec.rows)
    warnOfLoss(`its item count constraint of ${maxItems}, which a grid here does not have`);
  return { spec, position: (index) => positions[index] ?? [0, 0] };
}
