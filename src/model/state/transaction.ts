import type { ApplyOptions, Reason } from '../command-types.js';
import type { Grid, Turn } from './grid.js';
import { makeItem, same } from '../reading/item.js';
import { MAX_ID_LENGTH } from '../limits.js';
import { limit, refuse } from '../refusal.js';
import { cached } from '../collections.js';
import { type Edit, invert, type Store, type Tables } from './store.js';
import type { IdTable } from './table.js';
import { rowIdOf } from '../time/timer-table.js';
import type { TimerRow } from '../time/types.js';
import type { Item, ItemType, Place, Shape } from '../types.js';

/** One command's work. It writes straight to the store, and journals each row so that it can be put back. */
export class Transaction {
  leftover?: number;
  /** Set when undoing or redoing this command at a later time would gain or lose time. */
  dependsOnClock = false;
  work = 0;
  private journal = new Map<keyof Tables, Map<string, Edit>>();
  private prefixed = 1;

  /** Only a command has a `maxWork`. Loading a save or changing a type must run to its end. */
  constructor(
    readonly store: Store,
    private readonly options: ApplyOptions = {},
    private readonly maxWork = Infinity,
  ) {}

  set<Name extends keyof Tables>(table: Name, id: string, to?: Tables[Name]): void {
    const edit = { table, id, from: this.store[table].get(id), to } as Edit;
    this.store.write([edit]);
    this.record(edit);
  }

  private record(edit: Edit): void {
    const rows = cached(this.journal, edit.table, () => new Map());
    cached(rows, edit.id, () => edit).to = edit.to;
  }

  put(item: Item): void {
    this.spendOnCells(this.store.shapeOf(item, this.store.grid(item.container)));
    this.set('items', item.id, item);
  }

  /** Changes an item's `data`. That moves and weighs nothing, so there is nothing to check. */
  setData(from: Item, data: Item['data']): void {
    const to = makeItem(from, { data });
    this.store.writeData(from, to);
    this.record({ table: 'items', id: from.id, from, to });
  }

  /** Takes an item out: for good, or to put it down elsewhere. */
  lift(item: Item): void {
    this.set('items', item.id);
  }

  /** The net edits. A row that ended equal gets its old object back, so identity means "unchanged". */
  finish(): Edit[] {
    const edits: Edit[] = [];
    for (const [table, rows] of this.journal) {
      for (const edit of rows.values()) {
        if (!same(edit.from, edit.to)) edits.push(edit);
        else if (edit.from) (this.store[table] as IdTable<unknown>).set(edit.id, edit.from);
      }
    }
    return edits;
  }

  /** Runs `plan` and returns its net edits. If it refuses, all that it wrote is rolled back. */
  attempt(plan: () => void): Edit[] {
    try {
      plan();
    } catch (error) {
      this.rollBack();
      throw error;
    }
    return this.finish();
  }

  /** Like `attempt`, for a command, in the middle of which the game's code may read the store. */
  draft(plan: () => void): Edit[] {
    const { store } = this;
    const outer = store.draft;
    store.draft ??= {};
    try {
      const edits = this.attempt(plan);
      if (edits.some((edit) => edit.table !== 'counters')) return edits;
      // Only the id counter has changed, which is not worth an undo step.
      this.rollBack();
      return [];
    } finally {
      store.draft = outer;
    }
  }

  /** Runs `work` on the store as it was before the latest edits. */
  withReverted(edits: readonly Edit[], work: () => void): void {
    this.store.write(invert(edits));
    try {
      work();
    } finally {
      this.store.write(edits);
    }
  }

  /** Like `attempt`, but returns or rolls back only the edits that `plan` itself makes. */
  attemptPart(plan: () => void): Edit[] {
    const outer = this.journal;
    let edits: Edit[] = [];
    this.journal = new Map();
    try {
      return (edits = this.attempt(plan));
    } finally {
      this.journal = outer;
      for (const edit of edits) this.record({ ...edit });
    }
  }

  rollBack(): void {
    this.store.write(invert(this.finish()));
  }

  /** Counts work, and refuses the command once it has done too much. */
  spend(work: number): void {
    limit('The command', (this.work += work), this.maxWork, 'steps of work');
    this.options.hooks?.work?.(this.work);
  }

  /** Counts a visit to each cell of a shape. The first is free, since the item or the command counts already. */
  spendOnCells({ area }: Shape): void {
    if (area > 1) this.spend(area - 1);
  }

  /** The first free place in a grid. A search never counts as more than the grid's cells. */
  findPlace(grid: Grid, turns: readonly Turn[]): Place | undefined {
    const before = grid.searchWork;
    const place = grid.find(turns);
    const work = Math.min(Math.floor(grid.searchWork - before), grid.spec.columns * grid.spec.rows);
    if (work) this.spend(work);
    return place;
  }

  /** What lies directly in a grid, by position. */
  contents(grid: Grid | undefined): Item[] {
    const items = this.store.list(grid?.ids);
    this.spend(items.length);
    return items;
  }

  /** Lifts the items and all that they hold, and lists them, each bag before its contents. */
  liftAll(items: readonly Item[]): Item[] {
    const all = this.store.withContents(items);
    for (const item of [...all].reverse()) this.lift(item);
    return all;
  }

  /** Deletes the unplaced item with this id, if there is one, and the unplaced items that were inside it. */
  deleteUnplaced(id: string): void {
    const ids = this.store.unplacedIn([id]).map((item) => item.id);
    for (const each of this.store.unplaced.has(id) ? [...ids, id] : ids) {
      this.set('unplaced', each);
      this.dropTimers(each);
    }
  }

  timersOf(owner: string): readonly TimerRow[] {
    const timers = this.store.timers.of(owner);
    if (timers.length) this.spend(timers.length);
    return timers;
  }

  /** Removes the timers of an item or a container that is gone for good. */
  dropTimers(owner: string): void {
    for (const timer of this.timersOf(owner)) this.set('timers', rowIdOf(timer));
  }

  /** Checks the id that a command asks for, or makes one. */
  newId(wanted?: string): string {
    const { store } = this;
    if (wanted) return store.hasId(wanted) ? refuse('invalid', `The id "${wanted}" is in use.`) : wanted;
    const prefix = this.options.idPrefix;
    let next = prefix ? this.prefixed : store.nextId;
    let id;
    do id = `${prefix || store.idPrefix}${next++}`;
    while (store.hasId(id));
    limit('An id with this idPrefix', id.length, MAX_ID_LENGTH, 'characters');
    if (prefix) this.prefixed = next;
    else this.set('counters', 'id', next);
    return id;
  }

  item(id: string): Item {
    return this.store.item(id);
  }

  typeOf(item: Item): ItemType {
    return this.store.definitionOf(item).type;
  }

  isLocked(item: Item): boolean {
    return this.typeOf(item).locked && !this.options.force;
  }

  unlocked(item: Item): Item {
    return this.isLocked(item) ? this.refuse('locked', item, 'is locked') : item;
  }

  refuse(reason: Reason, item: Item, problem: string): never {
    refuse(reason, `${this.typeOf(item).name} ${problem}.`, item.id);
  }
}
