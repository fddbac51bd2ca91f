import type { Container, Inventory, Item } from '../model/index.js';
import { refuse } from '../model/refusal.js';
import { containersNamedBy, itemsNamedBy, type Step } from './permission.js';
import type { ContainerRow, Update } from './protocol.js';

export type ScopeRows = Required<Pick<Update, 'containers' | 'items' | 'removed'>>;

/** A container's own fields, without those that are empty or follow from its items. */
export function toContainerRow({ items, weight, data, cells, ...spec }: Container): ContainerRow {
  return {
    ...spec,
    ...(spec.layout === 'list' && { rows: 1 }),
    ...(Object.keys(data).length > 0 && { data }),
    ...(cells.length > 0 && { cells }),
  };
}

/** The part of a store that one player may see and touch, and which rows of it their mirror has. */
export class ClientScope {
  /** The ids that may have changed since the last update. */
  readonly stale = new Set<string>();
  private readonly sent = new Set<string>();
  private listed = new Set<string>();

  /** `watch` is told which ids matter: those that are listed, and those that the mirror has. */
  constructor(
    private readonly inventory: Inventory,
    private readonly watch: (id: string, isWatched: boolean) => void,
  ) {}

  list(containers: readonly string[]): void {
    const before = this.listed;
    this.listed = new Set(containers);
    for (const id of [...before, ...containers])
      if (!before.has(id) || !this.listed.has(id)) this.stale.add(id);
  }

  markListedStale(): void {
    for (const id of this.listed) this.stale.add(id);
  }

  /** Stops watching every id, and assumes that the mirror has no rows. */
  forget(): void {
    for (const id of [...this.sent, ...this.listed, ...this.stale]) this.watch(id, false);
    this.sent.clear();
  }

  /** The rows that have changed, entered the scope or left it. With `isSnapshot`, all the rows in the scope. */
  takeRows(isSnapshot: boolean): ScopeRows {
    const { inventory, stale, sent, listed } = this;
    const rows = { containers: [] as ContainerRow[], items: [] as Item[], removed: [] as string[] };
    if (isSnapshot) {
      this.forget();
      this.markListedStale();
    }
    for (const id of stale) {
      const item = this.item(id);
      const view = inventory.container(id);
      const isInScope = !!item || (!!view && listed.has(id));
      if (item) rows.items.push(item);
      // A listed bag whose own container is out of scope is sent as a top-level container.
      else if (isInScope) rows.containers.push(toContainerRow(view!));
      else if (sent.has(id)) rows.removed.push(id);
      if (isInScope !== sent.has(id)) for (const inner of view?.items ?? []) stale.add(inner.id);
      sent[isInScope ? 'add' : 'delete'](id);
      this.watch(id, isInScope || listed.has(id));
    }
    stale.clear();
    return rows;
  }

  /** Refuses a step that names anything out of scope, with the same message as if it did not exist. */
  checkAccess(step: Step): void {
    for (const name of itemsNamedBy(step)) {
      if (!this.item(name)) refuse('unknown-item', `There is no item "${name}".`, name);
    }
    for (const name of [...containersNamedBy(step), step.owner]) {
      if (name && !this.holds(name)) refuse('unknown-container', `There is no container "${name}".`);
    }
  }

  /** Whether the mirror has been sent the row of this id. */
  wasSent(id: string): boolean {
    return this.sent.has(id);
  }

  sentIds(): Iterable<string> {
    return this.sent;
  }

  hides(id: string): boolean {
    return !!this.inventory.item(id) && !this.item(id);
  }

  /** The item, if it is in the scope. */
  item(id: string): Item | undefined {
    const item = this.inventory.item(id);
    return item && this.holds(item.container) ? item : undefined;
  }

  private holds(container: string): boolean {
    return this.listed.has(container) || !!this.item(container);
  }
}
