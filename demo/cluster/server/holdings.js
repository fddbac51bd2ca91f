// A room's data: its place and its visitors' bags. They share one store, which is always written atomically.
import { bagOf, offerOf } from '../page/terms.js';
import { Inventory } from './kit.js';
import { addMechanics, catalog, newBag, newPlace, OFFER, PLACES } from './world.js';

export const placeKey = (place) => `place:${place}`;

export class Holdings {
  /** `{ key, token, stamp, read, release }` for each record, the place's first. */
  #leases = new Set();
  /** The callbacks that wait for the next write. */
  #waiting = [];
  #isWriting = false;
  #isOver = false;
  #vault;
  #holder;
  #onLost;

  /**
   * Resolves to undefined while another room holds the place. `onLost` is called when a write fails, after
   * which nothing more is written.
   */
  static async open(vault, holder, place, onLost) {
    const claim = await vault.claim(holder, placeKey(place));
    return claim && new Holdings(vault, holder, place, claim, onLost);
  }

  constructor(vault, holder, place, { token, stamp, value }, onLost) {
    this.#vault = vault;
    this.#holder = holder;
    this.#onLost = onLost;
    // The room's id makes item ids unique. The token would not, because a Redis restored from a snapshot
    // repeats it.
    this.inventory = new Inventory({ catalog, undoDepth: 0, idPrefix: `${place}-${holder}-` });
    const { save, spent, savedAt = Date.now() } = value ?? { save: newPlace(place), spent: {} };
    // Both come before the save, because the furnace makes up for the time since it was written.
    addMechanics(this.inventory, place);
    this.inventory.subscribe(({ changes }, command) => command && tally(spent, changes));
    this.#attach(placeKey(place), save, { elapsed: Math.max(0, Date.now() - savedAt) });
    for (const [id, { goods: _, ...grid }] of Object.entries(PLACES[place])) this.#addIfMissing(id, grid);
    const only = Object.keys(PLACES[place]);
    this.#leases.add({
      key: placeKey(place),
      token,
      stamp,
      read: () => ({ save: this.inventory.save({ only }), spent, savedAt: Date.now() }),
    });
  }

  /**
   * Attaches a player's bag and offer, and returns a function that releases it. Returns undefined while a room holds
   * the bag.
   */
  async admit(player) {
    if (this.#isOver) return;
    const key = bagOf(player);
    const claim = await this.#vault.claim(this.#holder, key);
    if (!claim) return;
    this.#attach(key, claim.value?.save ?? newBag(player));
    const only = [key, offerOf(player)];
    this.#addIfMissing(offerOf(player), { ...OFFER, label: `${player}’s offer` });
    // A crash may have left goods on offer.
    this.inventory.apply({ op: 'transfer', from: offerOf(player), container: key }, { force: true });
    const { token, stamp } = claim;
    const lease = { key, token, stamp, read: () => ({ save: this.inventory.save({ only }) }) };
    this.#leases.add(lease);
    return () => {
      // The bag's last save goes with the room's next write. Written alone, it could duplicate an item that
      // the saved chest still has.
      const { save } = this.inventory.detach(only);
      Object.assign(lease, { read: () => ({ save }), release: true });
      return this.write();
    };
  }

  /** Resolves to true once every change so far is in Redis, or to false if that may never happen. */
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

  /** Runs one write at a time. Changes that happen meanwhile are batched into the next write. */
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

  /** A save may be older than one of the game's containers. */
  #addIfMissing(container, grid) {
    if (!this.inventory.container(container))
      this.inventory.apply({ op: 'add-container', container, ...grid });
  }

  #attach(key, save, options) {
    const result = this.inventory.attach(save, options);
    if (!result.ok) throw new Error(`Cannot open the save of "${key}": ${result.message}`);
  }
}

/**
 * Counts the units that play has used up, such as coins paid and apples eaten, so that totals can be checked.
 */
function tally(spent, changes) {
  for (const { kind, before, after } of changes) {
    if (kind !== 'item') continue;
    if (before) spent[before.type] = (spent[before.type] ?? 0) + before.quantity;
    if (after) spent[after.type] = (spent[after.type] ?? 0) - after.quantity;
  }
}
