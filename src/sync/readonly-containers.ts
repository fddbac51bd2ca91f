import type { Change, Inventory } from '../model/index.js';
import { deny } from '../model/refusal.js';
import { containersNamedBy, itemsNamedBy, type Step } from './permission.js';

const MESSAGE = 'You can only look at that.';

/** The containers that one player may look at but not use. A server and its mirror judge with the same code. */
export class ReadonlyContainers {
  ids: ReadonlySet<string> = new Set();

  constructor(private readonly inventory: Inventory) {}

  /** Returns whether the list has changed. */
  set(ids: readonly string[]): boolean {
    const before = this.ids;
    this.ids = new Set(ids);
    return this.ids.size !== before.size || ids.some((id) => !before.has(id));
  }

  /** Refuses a step that names a read-only container or anything in one, even if the step would change nothing. */
  checkNames(step: Step): void {
    if (!this.ids.size) return;
    // A bag whose contents are read-only may still be moved around in the container where it lies.
    const onlyMoves = step.op === 'move' || step.op === 'swap';
    for (const id of itemsNamedBy(step))
      if (this.covers(onlyMoves ? this.inventory.item(id)?.container : id)) deny(MESSAGE, id);
    for (const id of [...containersNamedBy(step), step.owner]) if (this.covers(id)) deny(MESSAGE, step.id);
  }

  /** Refuses a plain command that has just run, if it has used or changed a read-only container, or carried one off. */
  checkOutcome(command: Step, changes: readonly Change[]): void {
    if (!this.ids.size) return;
    this.checkNames(command);
    const carriers = new Set([...this.ids].flatMap((id) => this.chain(id)));
    for (const change of changes) {
      const { before, after } = change;
      const touched = change.kind === 'container' ? [change.id] : [before?.container, after?.container];
      const isCarriedOff = before && before.container !== after?.container && carriers.has(before.id);
      if (isCarriedOff || touched.some((id) => this.covers(id))) deny(MESSAGE);
    }
  }

  private covers(id?: string): boolean {
    return this.chain(id).some((each) => this.ids.has(each));
  }

  /** An id, and then the ids of the containers around it. */
  private chain(id?: string): string[] {
    return id ? [id, ...this.chain(this.inventory.item(id)?.container)] : [];
  }
}
