import { place } from './placing/placement.js';
import { same } from './reading/item.js';
import { deny, invalid } from './refusal.js';
import { type Edit, invert, type Store } from './state/store.js';
import { Transaction } from './state/transaction.js';
import { endOf } from './time/arithmetic.js';
import { rowIdOf } from './time/timer-table.js';
import type { Item } from './types.js';

export type HistoryOp = 'undo' | 'redo';

interface HistoryStep {
  /** The edits that were last made for it. Taking the step inverts them. */
  readonly edits: readonly Edit[];
  /** The clock when its command ran. */
  readonly time: number;
  readonly dependsOnClock: boolean;
  /** The history's `interruptions` when it was put on its list. */
  readonly interruptions: number;
}

/**
 * The steps that `undo` and `redo` can take. Timers change the store without making a step, so a step from before
 * such a change is checked again before it is taken.
 */
export class UndoHistory {
  private steps: Record<HistoryOp, HistoryStep[]> = { undo: [], redo: [] };
  private interruptions = 0;

  constructor(
    private readonly store: Store,
    private readonly depth: number,
  ) {}

  clear(): void {
    this.steps = { undo: [], redo: [] };
  }

  record(edits: readonly Edit[], dependsOnClock: boolean): void {
    const { steps, interruptions } = this;
    if (!edits.length || !this.depth) return;
    const step = { edits, time: this.store.clock.now, dependsOnClock, interruptions };
    if (steps.undo.push(step) > this.depth) steps.undo.shift();
    steps.redo = [];
  }

  /** Notes a change to the store that is no step. */
  interrupt(): void {
    this.interruptions++;
  }

  can(direction: HistoryOp): boolean {
    const steps = this.steps[direction];
    let index = steps.length;
    while (index && this.isFinal(steps[index - 1]!)) index--;
    return index > 0;
  }

  /**
   * The edits of the next step, or a refusal. A step that can never be taken is refused once and then forgotten, so
   * that it does not block those behind it.
   */
  next(direction: HistoryOp): readonly Edit[] {
    const steps = this.steps[direction];
    const step = steps[steps.length - 1] ?? invalid('There', `is nothing to ${direction}`);
    if (this.isFinal(step)) {
      steps.pop();
      this.interrupt();
      deny(`It is too late to ${direction} that.`);
    }
    const inverse = invert(step.edits);
    if (step.interruptions === this.interruptions) return inverse;
    // A timer's verb may have generated ids since, and those must not be given out again.
    const edits = inverse.filter((edit) => edit.table !== 'counters' || this.isCurrent(edit));
    checkPlacement(this.store, edits);
    return edits;
  }

  /** Writes the edits that `next` has given, and moves their step to the other list. */
  take(direction: HistoryOp, edits: readonly Edit[]): void {
    const step = this.steps[direction].pop()!;
    this.store.write(edits);
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({
      ...step,
      edits,
      interruptions: this.interruptions,
    });
  }

  private isFinal({ edits, time, dependsOnClock, interruptions }: HistoryStep): boolean {
    const { now } = this.store.clock;
    const bringsBackEnded = (edit: Edit) => edit.table === 'timers' && edit.from && endOf(edit.from) <= now;
    if (now !== time && (dependsOnClock || edits.some(bringsBackEnded))) return true;
    return interruptions !== this.interruptions && this.isTouched(invert(edits));
  }

  private isCurrent({ table, id, from }: Edit): boolean {
    return same(this.store[table].get(id), from);
  }

  /** Whether a row has changed since the edits were made, or something has come to depend on a row that they remove. */
  private isTouched(edits: readonly Edit[]): boolean {
    const { store } = this;
    const timerIds = new Set<string>();
    const removed = new Set<string>();
    const kept = new Set<string>();
    const owners = new Set<string>();
    for (const edit of edits) {
      if (edit.table === 'counters') continue;
      if (!this.isCurrent(edit)) return true;
      if (edit.table === 'timers') {
        timerIds.add(edit.id);
        if (edit.to) owners.add(edit.to.owner);
        continue;
      }
      if (edit.from) removed.add(edit.id);
      if (edit.to) kept.add(edit.id);
    }
    const isEdited = (id: string) => removed.has(id);
    const leavesOrphans = (id: string) =>
      store.timers.of(id).some((timer) => !timerIds.has(rowIdOf(timer))) ||
      store.grids
        .get(id)
        ?.ids.keys()
        .some((inner) => !isEdited(inner));
    return (
      [...removed].some((id) => !kept.has(id) && leavesOrphans(id)) ||
      [...kept].some((id) => !isEdited(id) && store.hasId(id)) ||
      [...owners].some((id) => !kept.has(id) && !store.hasId(id))
    );
  }
}

/** Refuses edits that would put an item where it may no longer lie. It tries them, and rolls them back. */
function checkPlacement(store: Store, edits: readonly Edit[]): void {
  const tx = new Transaction(store);
  const items = new Map<string, Item | undefined>();
  for (const { table, id } of edits)
    if (table === 'containers') for (const item of tx.contents(store.grids.get(id))) items.set(item.id, item);
  for (const { table, id, to } of edits) if (table === 'items') items.set(id, to);
  const put = (id: string): void => {
    const item = items.get(id);
    if (!items.delete(id) || !item) return;
    // The bags around it go first, so that its weight counts in all of them.
    for (const outer of store.chain(item.container)) put(outer);
    place(tx, item, item);
  };
  try {
    for (const id of items.keys()) if (store.items.has(id)) tx.lift(store.item(id));
    for (const { table, id, to } of edits) if (table === 'containers') tx.set(table, id, to);
    for (const id of items.keys()) put(id);
  } finally {
    tx.rollBack();
  }
}
