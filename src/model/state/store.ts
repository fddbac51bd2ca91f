import { type Definition, hasKindOrTag, variantOf } from '../reading/catalog.js';
import { Grid, type Turn } from './grid.js';
import { compareText, stackKey } from '../reading/item.js';
import { freeze, ROTATIONS } from '../reading/read.js';
import { invalid, refuse } from '../refusal.js';
import { cached } from '../collections.js';
import { type Footprint, rectangleTurns } from './shape.js';
import { IdTable } from './table.js';
import { Clock } from '../time/clock.js';
import { TimerTable } from '../time/timer-table.js';
import type { TimerRow } from '../time/types.js';
import type { Item, ResolvedContainerSpec, Rotation } from '../types.js';

/** All the state that commands change, as tables by id. The rest of the store is an index of these. */
export interface Tables {
  items: Item;
  /** Top-level containers only: a bag's spec is in its type. */
  containers: ResolvedContainerSpec;
  unplaced: Item;
  counters: number;
  timers: TimerRow;
}

/** A change to one row of one table. A missing side means that the row is added or deleted. */
export type Edit = {
  [Name in keyof Tables]: { table: Name; id: string; from?: Tables[Name]; to?: Tables[Name] };
}[keyof Tables];

export const invert = (edits: readonly Edit[]): Edit[] =>
  edits.map(({ table, id, from, to }) => ({ table, id, from: to, to: from }) as Edit);

export type Shaped = Pick<Item, 'type' | 'size' | 'overrides'> & { readonly rotation?: Rotation };

const SIDES = [
  [0, -1],
  [-1, 0],
  [1, 0],
  [0, 1],
] as const;
const ONE_CELL = rectangleTurns([1, 1]);

/** Shapes that interlock can share a corner, so ids break ties. */
const byPosition = (a: Item, b: Item): number => a.y - b.y || a.x - b.x || compareText(a.id, b.id);

/** Adds an id to the set under a key, or removes it. An empty set is deleted. */
function index(
  sets: Map<string, Set<string>> | IdTable<Set<string>>,
  key: string,
  id: string,
  present: boolean,
): void {
  const ids = cached(sets, key, () => new Set());
  if (present) ids.add(id);
  else ids.delete(id);
  if (!ids.size) sets.delete(key);
}

/** The state and its indexes. It trusts what it is given: the commands do the checking. */
export class Store {
  readonly definitions = new Map<string, Definition>();
  readonly items = new IdTable<Item>();
  readonly containers = new IdTable<ResolvedContainerSpec>();
  readonly unplaced = new IdTable<Item>();
  readonly counters = new Map<string, number>();
  readonly clock = new Clock();
  readonly timers = new TimerTable(this.clock);
  /** For top-level containers and bags alike. */
  readonly grids = new IdTable<Grid>();
  /** The ids of the unplaced items, by the container that they last lay in. */
  readonly unplacedByContainer = new Map<string, Set<string>>();
  /** A token that identifies the running command, whose writes may still be rolled back. */
  draft?: object;
  /** The ids of the placed items, by type. */
  private readonly idsByType = new Map<string, IdTable<unknown>>();
  /** The prefix of generated ids. */
  idPrefix = '#';

  get nextId(): number {
    return this.counters.get('id') ?? 1;
  }

  get itemCount(): number {
    return this.items.size + this.unplaced.size;
  }

  definition(type: string): Definition {
    return this.definitions.get(type) ?? refuse('unknown-type', `There is no item type "${type}".`);
  }

  /** An item's definition, with its overrides applied. */
  definitionOf({ type, overrides }: Shaped): Definition {
    const definition = this.definition(type);
    return overrides ? variantOf(definition, overrides) : definition;
  }

  item(id: string): Item {
    return this.items.get(id) ?? refuse('unknown-item', `There is no item "${id}".`, id);
  }

  grid(id: string): Grid {
    return this.grids.get(id) ?? refuse('unknown-container', `There is no container "${id}".`);
  }

  topLevel(id: string): Grid {
    const grid = this.grid(id);
    return this.containers.has(id) ? grid : invalid(`"${id}"`, 'is an item');
  }

  hasId(id: string): boolean {
    return this.items.has(id) || this.containers.has(id) || this.unplaced.has(id);
  }

  shapeOf(item: Shaped, grid?: Grid, rotation = item.rotation ?? 0): Footprint {
    return this.shapesOf(item, grid)[rotation / 90]!;
  }

  /** An item's shape at 0, 90, 180 and 270 degrees. */
  private shapesOf(item: Shaped, grid?: Grid): readonly Footprint[] {
    const { size } = item;
    const { turns } = this.definitionOf(item);
    return grid && grid.spec.layout !== 'grid' ? ONE_CELL : size ? rectangleTurns(size) : turns;
  }

  /**
   * The different ways an item can lie in a grid, its present one first. With `only`, just that one. With
   * `avoidsPinned`, a search for these turns passes over the pinned cells.
   */
  turns(item: Shaped, grid: Grid, only?: Rotation, avoidsPinned?: boolean): Turn[] {
    const { type } = this.definition(item.type);
    const upright = grid.spec.layout !== 'grid' || !type.rotatable;
    const filter = grid.rules?.filterFor(type, avoidsPinned);
    const shapes = this.shapesOf(item, grid);
    const turns: Turn[] = [];
    for (const rotation of upright
      ? [0 as const]
      : only === undefined
        ? [item.rotation ?? 0, ...ROTATIONS]
        : [only]) {
      const shape = shapes[rotation / 90]!;
      if (!turns.some((turn) => turn.shape === shape)) turns.push({ rotation, shape, filter });
    }
    return turns;
  }

  holdsAnything(container: string): boolean {
    return !!this.grids.get(container)?.ids.size || this.unplacedByContainer.has(container);
  }

  /** The unplaced items that last lay in these containers, and those that lay in them in turn. */
  unplacedIn(containers: readonly string[]): Item[] {
    const queue = new Set(containers);
    const found: Item[] = [];
    for (const container of queue) {
      for (const id of [...(this.unplacedByContainer.get(container) ?? [])].sort()) {
        found.push(this.unplaced.get(id)!);
        queue.add(id);
      }
    }
    return found;
  }

  /** An item's mass, with all that it holds. */
  massOf(item: Item): bigint {
    const { mass } = this.definitionOf(item);
    return (mass && mass * BigInt(item.quantity)) + (this.grids.get(item.id)?.mass ?? 0n);
  }

  /** A container's id, then those of the containers around it. */
  chain(container: string): string[] {
    const ids = [];
    for (let id: string | undefined = container; id; id = this.items.get(id)?.container) ids.push(id);
    return ids;
  }

  /** The items with these ids, by position. */
  list(ids?: { keys(): Iterable<string> }): Item[] {
    return Array.from(ids?.keys() ?? [], (id) => this.items.get(id)!).sort(byPosition);
  }

  /** All that a container holds at any depth, by position, each bag before its contents. */
  inside(container: string): Item[] {
    return this.list(this.grids.get(container)?.ids).flatMap((item) => [item, ...this.inside(item.id)]);
  }

  /** The kind or tag that `'#tag'` stands for, unless a type has that very name. */
  tagIn(type: string): string | undefined {
    return type?.[0] === '#' && !this.definitions.has(type) ? type.slice(1) : undefined;
  }

  /**
   * The stacks of a type, or of a `'#tag'`, in a container and its bags. What is set in a bag's sockets is part of
   * that bag.
   */
  stock(grid: Grid, type: string, visit?: (count: number) => void, found: Item[] = []): Item[] {
    const items = this.listing(grid);
    const tag = this.tagIn(type);
    visit?.(items.length);
    for (const item of items) {
      if (tag ? hasKindOrTag(this.definition(item.type).type, tag) : item.type === type) found.push(item);
      const bag = this.grids.get(item.id);
      if (bag && !bag.spec.sockets) this.stock(bag, type, visit, found);
    }
    return found;
  }

  /** The items that share an edge with one, by position. */
  neighbours(item: Item): Item[] {
    const grid = this.grid(item.container);
    const ids = new Set<string>();
    for (const [x, y] of this.shapeOf(item, grid).filled) {
      for (const [right, down] of SIDES) {
        const owner = grid.owner(item.x + x + right, item.y + y + down);
        if (owner && owner !== item.id) ids.add(owner);
      }
    }
    return this.list(ids);
  }

  /** Every placed item, in an order that follows from the state alone, so that equal stores read the same. */
  all(): Item[] {
    return this.ids('containers').flatMap((id) => this.inside(id));
  }

  /** The placed items of these types, in the order of `all`. Other items cost nothing. */
  ofTypes(types: readonly string[]): Item[] {
    const paths = types
      .flatMap((type) => this.idsByType.get(type)?.keys() ?? [])
      .map((id) => this.chain(id).reverse());
    const compare = (a: string[], b: string[]): number => {
      const level = a.findIndex((id, at) => id !== b[at]);
      if (level < 0 || level === b.length) return a.length - b.length;
      return level ? byPosition(this.item(a[level]!), this.item(b[level]!)) : compareText(a[0]!, b[0]!);
    };
    return paths.sort(compare).map((path) => this.item(path.pop()!));
  }

  /** These items and all that they hold, each once. A bag comes before its contents if it does in `items`. */
  withContents(items: readonly Item[]): Item[] {
    return [...new Set(items.flatMap((item) => [item, ...this.inside(item.id)]))];
  }

  ids(table: keyof Tables): string[] {
    return [...this[table].keys()].sort();
  }

  /**
   * The cached list of a grid's items. A verb may read in the middle of a command, so a grid that the command has
   * changed uses a separate cache, which a rollback cannot leave stale.
   */
  listing(grid: Grid): readonly Item[] {
    const key = this.draft && grid.touchedBy === this.draft ? 'draftListing' : 'listing';
    return (grid[key] ??= freeze(this.list(grid.ids)));
  }

  /**
   * Drops the cached lists. It is called only for committed changes, so a list keeps its identity after a
   * rollback.
   */
  forgetListings(...items: (Item | undefined)[]): void {
    for (const item of items) {
      const grid = item && this.grids.get(item.container);
      if (grid) grid.listing = undefined;
    }
  }

  /**
   * With `writeData`, the only place where state changes. It removes all old items before adding new ones, so edits
   * may come in any order.
   */
  write(edits: readonly Edit[]): void {
    for (const edit of edits) if (edit.table === 'items' && edit.from) this.link(edit.from, false);
    for (const { table, id, to } of edits) {
      if (table === 'items') continue;
      if (table === 'unplaced') {
        const from = this.unplaced.get(id);
        if (from) index(this.unplacedByContainer, from.container, id, false);
        if (to) index(this.unplacedByContainer, to.container, id, true);
        else this.timers.rearm(id);
      }
      if (to) (this[table] as IdTable<unknown>).set(id, to);
      else this[table].delete(id);
      if (table === 'containers') this.fitGrid(id, to);
    }
    for (const { table, id, to } of edits) {
      if (table === 'items')
        this.fitGrid(id, to ? this.definition(to.type).type.container : this.containers.get(id));
    }
    for (const edit of edits) if (edit.table === 'items' && edit.to) this.link(edit.to, true);
  }

  /** A short `write` for an item that differs only in `data`, which a game may change on every frame. */
  writeData(from: Item, to: Item): void {
    const grid = this.touch(to.container);
    this.items.set(to.id, to);
    this.indexStack(grid, from, false);
    this.indexStack(grid, to, true);
  }

  private fitGrid(id: string, spec: ResolvedContainerSpec | undefined): void {
    const grid = spec ? cached(this.grids, id, () => new Grid()) : this.grids.get(id);
    // A bag that is lifted in the middle of a command keeps its contents.
    if (!spec && !grid?.ids.size) this.grids.delete(id);
    if (spec && grid && grid.spec !== spec) {
      if (!grid.setSpec(spec)) return;
      grid.touchedBy = this.draft;
      for (const item of this.list(grid.ids)) grid.mark(this.shapeOf(item, grid), item.x, item.y, item.id);
    }
  }

  /** Enters an item into the indexes, or takes it out. */
  private link(item: Item, present: boolean): void {
    const { id } = item;
    const grid = this.touch(item.container);
    for (const table of [this.items, grid.ids, cached(this.idsByType, item.type, () => new IdTable())]) {
      if (present) table.set(id, item);
      else table.delete(id);
    }
    grid.mark(this.shapeOf(item, grid), item.x, item.y, present ? id : undefined);
    this.indexStack(grid, item, present);
    const mass = this.massOf(item);
    if (mass) for (const outer of this.chain(item.container)) this.grid(outer).mass += present ? mass : -mass;
  }

  private indexStack(grid: Grid, item: Item, present: boolean): void {
    const { type } = this.definition(item.type);
    if (item.quantity < type.maxStack) index(grid.openStacks, stackKey(item, type), item.id, present);
  }

  /** The grid of a container whose items are about to change. */
  private touch(container: string): Grid {
    const grid = this.grid(container);
    grid.touchedBy = this.draft;
    grid.draftListing = undefined;
    return grid;
  }
}
