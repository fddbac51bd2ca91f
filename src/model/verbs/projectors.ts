import { ITEM_FIELDS } from '../reading/item.js';
import { warnOnce } from '../reading/near-miss.js';
import { readOverrides } from '../reading/overrides.js';
import * as read from '../reading/read.js';
import { invalid, orRefusal } from '../refusal.js';
import type { Store } from '../state/store.js';
import { type CallbackGuard, ErrorReporter } from './guard.js';
import type { Projection } from './verb-types.js';

interface Projector {
  readonly project: (inventory: unknown) => unknown;
  readonly reporter: ErrorReporter;
}

const { id, x, y, quantity } = ITEM_FIELDS;

/** A game may already use this name for a field of its own, so a bad value only causes a warning. */
function maxTimes(value: unknown, path: string): number | undefined {
  if (Number.isSafeInteger(value) && (value as number) > 0) return value as number;
  warnOnce('maxTimes', 'form', `${path} is ignored, since it is not a whole number from 1.`);
}

const readProjection = read.fields<Projection>(
  { type: id, x, y, quantity, overrides: readOverrides, verb: id, args: read.json, maxTimes, standsFor: id },
  ['type', 'x', 'y'],
);

const readList = read.listOf((entry) => entry);

/** Keeps a store's projection callbacks, and validates what they return. */
export class Projectors {
  private readonly byContainer = new Map<string, readonly Projector[]>();

  constructor(
    private readonly store: Store,
    private readonly guard: CallbackGuard,
  ) {}

  add(container: string, project: unknown): () => void {
    const { byContainer } = this;
    const title = `The projection into "${read.id(container, 'The container')}"`;
    const projector = {
      project: read.callback(project, title),
      reporter: new ErrorReporter(title),
    } as Projector;
    byContainer.set(container, [...(byContainer.get(container) ?? []), projector]);
    return () => {
      const rest = byContainer.get(container)?.filter((other) => other !== projector);
      if (rest?.length) byContainer.set(container, rest);
      else byContainer.delete(container);
    };
  }

  read(container: string, inventory: { actor?: string }): readonly Projection[] {
    const { store, guard } = this;
    const projectors = this.byContainer.get(container);
    const grid = projectors && store.grids.get(container);
    if (!grid) return read.NOTHING;
    const projections: Projection[] = [];
    const keep = (entry: unknown, path: string) => {
      const projection = readProjection(entry, path);
      store.definition(projection.type);
      if (!grid.usable(projection.x, projection.y)) invalid(path, 'lies outside the container');
      projections.push(projection);
    };
    for (const { project, reporter } of projectors) {
      orRefusal(() => {
        const list = guard.call(reporter, inventory.actor, () =>
          readList(project(inventory), 'What it returns'),
        );
        list.forEach((entry, index) =>
          orRefusal(() =>
            reporter.runOrRefuse('has a bad entry', () => keep(entry, `projections[${index}]`)),
          ),
        );
      });
    }
    return read.freeze(projections);
  }
}
