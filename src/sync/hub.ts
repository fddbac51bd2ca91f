import type { Inventory } from '../model/index.js';
import { cached } from '../model/collections.js';
import { Clients } from './clients.js';
import { GameLoopDetector, LONGEST_STEP } from './game-loop.js';
import { fingerprint, idOf } from './protocol.js';

/** One call of `serve`, as the hub sees it. */
export interface Connection {
  /** The ids of the rows, and of the types, that may have changed since the last update. */
  readonly stale: Set<string>;
  readonly newTypes: Set<string>;
  /** The ids whose timers may have changed. */
  readonly staleTimers: Set<string>;
  /** Asks for an update for the sake of its time. With `onlyIfShown`, a player who sees no timer needs none. */
  markClockStale(onlyIfShown: boolean): void;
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
  private cleanups: (() => void)[] = [];
  private readonly loop = new GameLoopDetector(() => this.sendClock(true));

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

  /** Whether a mirror should expect the clock to go on with real time. */
  get isClockRunning(): boolean {
    return this.inventory.isClockRunning || this.loop.isRunning;
  }

  join(connection: Connection): void {
    const { inventory } = this;
    if (!this.connections.size) {
      this.seenRevision = inventory.revision;
      this.cleanups = [
        inventory.watch(({ kind }) => {
          if (kind === 'catalog') this.flush();
          if (kind === 'clock') this.sendClock(false);
        }),
        inventory.onAdvance((ms) => {
          this.loop.noteAdvance(ms);
          // After a jump, the notice follows.
          if (ms <= LONGEST_STEP) this.flush();
        }),
      ];
    }
    this.connections.add(connection);
    if (this.seenRevision !== inventory.revision) return;
    // Subscribe again, to run last. A listener that was added before this player, such as one that saves, then
    // runs before the player is told of a change.
    this.unsubscribe?.();
    this.unsubscribe = inventory.subscribe(({ changes, timerChanges = [] }) => {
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
      for (const { owner } of timerChanges) {
        for (const viewer of this.viewers.get(owner) ?? []) {
          viewer.staleTimers.add(owner);
          this.due.add(viewer);
        }
      }
      this.flush();
    });
  }

  leave(connection: Connection): void {
    if (!this.connections.delete(connection) || this.connections.size) return;
    this.unsubscribe!();
    for (const cleanup of this.cleanups) cleanup();
    this.loop.reset();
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
      // One `advance` may end thousands of timers, so wait for its end too.
      if (this.seenRevision !== this.inventory.revision || this.inventory.isAdvancing) return;
      this.due.delete(connection);
      if (this.connections.has(connection)) connection.flush();
    }
  }

  private sendClock(onlyIfShown: boolean): void {
    for (const connection of this.connections) {
      connection.markClockStale(onlyIfShown);
      this.due.add(connection);
    }
    this.flush();
  }
}
