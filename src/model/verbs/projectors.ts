import { ITEM_FIELDS } from '../reading/item.js';
import { readOverrides } from '../reading/overrides.js';
import * as read from '../reading/read.js';
import { invalid, orRefusal } from '../refusal.js';
import type { Store } from '../state/store.js';
import { Author, type Guard } from './guard.js';
import type { Projection } from './verb-types.js';

interface Projector {
  readonly project: (inventory: unknown) => unknown;
  readonly author: Author;
}

const { id, x, y, quantity } = ITEM_FIELDS;

const readProjection = read.fields<Projection>(
  { type: id, x, y, quantity, overrides: readOverrides, verb: id, args: read.json, standsFor: id },
  ['type', 'x', 'y'],
);

const readList = read.listOf((entry) => entry);

/** What a store's containers show beside their items. */
export class Projectors {
  private readonly byContainer = new Map<string, readonly Projector[]>();

  constructor(
    private readonly store: Store,
    private readonly guard: Guard,
  ) {}

  add(container: string, project: unknown): () => void {
    const { byContainer } = this;
    const title = `The projection into "${read.id(container, 'The container')}"`;
    const projector = { project: read.callback(project, title), author: new Author(title) } as Projector;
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
    for (const { project, author } of projectors) {
      orRefusal(() => {
        const list = guard.ask(author, inventory.actor, () =>
          readList(project(inventory), 'What it returns'),
        );
        list.forEach((entry, index) =>
          orRefusal(() => author.answerFor('has a bad entry', () => keep(entry, `projections[${index}]`))),
        );
      });
    }
    return read.freeze(projections);
  }
}
