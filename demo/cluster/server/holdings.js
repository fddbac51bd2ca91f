// All that one room holds: its place and its visitors' bags, in one store that is always written as one.
import { bagOf } from '../page/terms.js';
import { Inventory } from './kit.js';
import { catalog, newBag, newPlace, PLACES } from './world.js';

export const placeKey = (place) => `place:${place}`;

export class Holdings {
  /** `{ key, token, stamp, read, release }` for each record, the place's first. */
  #leases = new Set();
  /** What waits for the next write. */
  #waiting = [];
  #isWriting = false;
  #isOver = false;
  #vault;
  #holder;
  #onLost;

  /** Gives nothing while another room has the place. `onLost` hears of a failed write, which ends it all. */
  static async open(vault, holder, place, onLost) {
    const claim = await vault.claim(holder, placeKey(place));
    return claim && new Holdings(vault, holder, place, claim, onLost);
  }

  constructor(vault, holder, place, { token, stamp, value }, onLost) {
    this.#vault = vault;
    this.#holder = holder;
    this.#onLost = onLost;
    // No other room makes the same ids. The token would not do: a Redis that goes back in time repeats it.
    this.inventory = new Inventory({ catalog, undoDepth: 0, idPrefix: `${place}-${holder}-` });
    const { save, spent } = value ?? { save: newPlace(place), spent: {} };
    this.#attach(placeKey(place), save);
    this.inventory.subscribe(({ changes }, command) => command && tally(spent, changes));
    const only = Object.keys(PLACES[place]);
    this.#leases.add({
      key: placeKey(place),
      token,
      stamp,
      read: () => ({ save: this.inventory.save({ only }), spent }),
    });
  }

  /** Brings a player's bag in, and gives the function that lets it go. Gives nothing while a room has it. */
  async admit(player) {
    if (this.#isOver) return;
    const key = bagOf(player);
    const claim = await this.#vault.claim(this.#holder, key);
    if (!claim) return;
    this.#attach(key, claim.value?.save ?? newBag(player));
    const { token, stamp } = claim;
    const lease = { key, token, stamp, read: () => ({ save: this.inventory.save({ only: [key] }) }) };
    this.#leases.add(lease);
    return () => {
      // The last save waits for the room's next write. Written alone, it could hold what the chest still does.
      const { save } = this.inventory.detach([key]);
      Object.assign(lease, { read: () => ({ save }), release: true });
      return this.write();
    };
  }

  /** Resolves to true once all that has happened so far is in Redis, or to false if it may never be. */
  write() {
    if (this.#isOver) return Promise.resolve(false);
    if (!this.#isWriting) setImmediate(() => this.#drain());
    this.#isWriting = true;
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** The last write, which releases every lease. */
  close() {
    for (const lease of this.#leases) lease.release = true;
    return this.write();
  }

  /** One write is under way at a time. What happens meanwhile shares the next. */
  async #drain() {
    while (this.#waiting.length) {
      const waiting = this.#waiting.splice(0);
      const isWritten = !this.#isOver && (await this.#writeAll());
      for (const resolve of waiting) resolve(isWritten);
    }
    this.#isWriting = false;
  }

  async #writeAll() {
    try {
      const leases = [...this.#leases];
      const records = leases.map(({ read, ...lease }) => ({ ...lease, value: read() }));
      for (const lease of leases) if (lease.release) this.#leases.delete(lease);
      this.#isOver = records[0].release;
      const stamp = await this.#vault.write(this.#holder, records);
      for (const lease of leases) lease.stamp = stamp;
      return true;
    } catch (error) {
      // Items may have passed between any two of these records, so no part of the store can be kept.
      this.#isOver = true;
      this.#onLost(error);
      return false;
    }
  }

  #attach(key, save) {
    const result = this.inventory.attach(save);
    if (!result.ok) throw new Error(`Cannot open the save of "${key}": ${result.message}`);
  }
}

/** Keeps the units that play has used up, such as coins paid and apples eaten, so that the world adds up. */
function tally(spent, changes) {
  for (const { kind, before, after } of changes) {
    if (kind !== 'item') continue;
    if (before) spent[before.type] = (spent[before.type] ?? 0) + before.quantity;
    if (after) spent[after.type] = (spent[after.type] ?? 0) - after.quantity;
  }
}
