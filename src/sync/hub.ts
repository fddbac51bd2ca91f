import type { Inventory } from '../model/index.js';
import { cached } from '../model/collections.js';
import { Clients } from './clients.js';
import { fingerprint, idOf } from './protocol.js';

/** One served player, as the hub knows them. */
export interface Seat {
  /** The rows and the types to look at again. */
  readonly stale: Set<string>;
  readonly newTypes: Set<string>;
  /** Sends what there is to say. */
  flush(): void;
}

const hubs = new WeakMap<Inventory, Hub>();

export const hubOf = (inventory: Inventory): Hub => cached(hubs, inventory, () => new Hub(inventory));

/** Listens to a store once for all its players, and hands each change only to those who may see it. */
export class Hub {
  readonly clients = new Clients();
  readonly seats = new Set<Seat>();
  private readonly viewers = new Map<string, Set<Seat>>();
  private readonly due = new Set<Seat>();
  private catalogPrint?: string;
  private heard = 0;
  private unsubscribe?: () => void;
  private unwatch?: () => void;

  constructor(private readonly inventory: Inventory) {
    // Noted at once, since rows that a new type has changed are announced first and must not be sent without it.
    inventory.onTypeDefined((type) => {
      this.catalogPrint = undefined;
      for (const seat of this.seats) {
        seat.newTypes.add(type);
        this.due.add(seat);
      }
    });
  }

  get catalog(): string {
    return (this.catalogPrint ??= fingerprint(this.inventory.types()));
  }

  join(seat: Seat): void {
    const { inventory } = this;
    if (!this.seats.size) {
      this.heard = inventory.revision;
      this.unwatch = inventory.watch((notice) => {
        if (notice.kind === 'catalog') this.flush();
      });
    }
    this.seats.add(seat);
    if (this.heard !== inventory.revision) return;
    // Anew, so that a listener that came before this player, such as one that saves, runs before they are told.
    this.unsubscribe?.();
    this.unsubscribe = inventory.subscribe(({ changes }) => {
      this.heard++;
      for (const change of changes) {
        const id = idOf(change);
        for (const watched of [id, change.after?.container]) {
          for (const viewer of this.viewers.get(watched!) ?? []) {
            viewer.stale.add(id);
            this.due.add(viewer);
          }
        }
      }
      this.flush();
    });
  }

  leave(seat: Seat): void {
    if (!this.seats.delete(seat) || this.seats.size) return;
    this.unsubscribe!();
    this.unwatch!();
  }

  /** Whether a seat hears of this row, and of what enters it. */
  watch(seat: Seat, id: string, isWatched: boolean): void {
    const viewers = cached(this.viewers, id, () => new Set());
    viewers[isWatched ? 'add' : 'delete'](seat);
    if (!viewers.size) this.viewers.delete(id);
  }

  /** Lets the seats with news, and this one too, send it. */
  flush(also?: Seat): void {
    if (also) this.due.add(also);
    for (const seat of this.due) {
      // Rows are read from the store as it is now, so wait for news that is still on its way.
      if (this.heard !== this.inventory.revision) return;
      this.due.delete(seat);
      if (this.seats.has(seat)) seat.flush();
    }
  }
}
