import type { Inventory } from '../model/index.js';
import { cached } from '../model/collections.js';
import { Clients } from './clients.js';
import { fingerprint, idOf } from './protocol.js';

/** One call of `serve`, as the hub sees it. */
export interface Connection {
  /** The ids of the rows, and of the types, that may have changed since the last update. */
  readonly stale: Set<string>;
  readonly newTypes: Set<string>;
  /** Sends an update, if there is anything to send. */
  flush(): void;
}

const hubs = new WeakMap<Inventory, Hub>();

export const hubOf = (inventory: Inventory): Hub => cached(hubs, inventory, () => new Hub(inventory));

/** Listens to a store once for all its players, and hands each change only to those who may see it. */
export class Hub {
  readonly clients = new Clients();
  readonly connections = new Set<Connection>();
  private readonly viewers = new Map<string, Set<Connection>>();
  private readonly due = new Set<Connection>();
  private catalogHash?: string;
  private seenRevision = 0;
  private unsubscribe?: () => void;
  private unwatch?: () => void;

  constructor(private readonly inventory: Inventory) {
    // Noted at once, since rows that a new type has changed are announced first and must not be sent without it.
    inventory.onTypeDefined((type) => {
      this.catalogHash = undefined;
      for (const connection of this.connections) {
        connection.newTypes.add(type);
        this.due.add(connection);
      }
    });
  }

  get catalog(): string {
    return (this.catalogHash ??= fingerprint(this.inventory.types()));
  }

  join(connection: Connection): void {
    const { inventory } = this;
    if (!this.connections.size) {
      this.seenRevision = inventory.revision;
      this.unwatch = inventory.watch((notice) => {
        if (notice.kind === 'catalog') this.flush();
      });
    }
    this.connections.add(connection);
    if (this.seenRevision !== inventory.revision) return;
    // Subscribe again, to run last. A listener that was added before this player, such as one that saves, then
    // runs before the player is told of a change.
    this.unsubscribe?.();
    this.unsubscribe = inventory.subscribe(({ changes }) => {
      this.seenRevision++;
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

  leave(connection: Connection): void {
    if (!this.connections.delete(connection) || this.connections.size) return;
    this.unsubscribe!();
    this.unwatch!();
  }

  /** Sets whether a connection is told of changes to this id, and of items that enter it. */
  watch(connection: Connection, id: string, isWatched: boolean): void {
    const viewers = cached(this.viewers, id, () => new Set());
    viewers[isWatched ? 'add' : 'delete'](connection);
    if (!viewers.size) this.viewers.delete(id);
  }

  /** Flushes each connection that has changes waiting, and `also`. */
  flush(also?: Connection): void {
    if (also) this.due.add(also);
    for (const connection of this.due) {
      // Rows are read from the current store, so wait until the hub has been told of every change to it.
      if (this.seenRevision !== this.inventory.revision) return;
      this.due.delete(connection);
      if (this.connections.has(connection)) connection.flush();
    }
  }
}
