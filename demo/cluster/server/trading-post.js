// Pairs the players who ask for a trade, in the order in which they ask.
import { offerOf, tradeBetween } from '../page/terms.js';
import { addTrade } from './kit.js';

/** A trader is `{ player, showOffers(ids) }`, where `showOffers` lets the player see other players' offers. */
export class TradingPost {
  #inventory;
  #waiting;
  /** For each trader who has a partner, the function that ends their trade. */
  #trades = new Map();

  constructor(inventory) {
    this.#inventory = inventory;
  }

  join(trader) {
    if (this.#trades.has(trader) || this.#waiting === trader) return;
    if (this.#waiting) this.#open(this.#waiting, trader);
    this.#waiting = this.#waiting ? undefined : trader;
  }

  /** Ends the trade for both players, and sends their goods back. */
  leave(trader) {
    if (this.#waiting === trader) this.#waiting = undefined;
    this.#trades.get(trader)?.();
  }

  #open(first, second) {
    const removeTrade = addTrade(this.#inventory, tradeBetween(first.player, second.player));
    const end = () => {
      const actor = first.player;
      this.#inventory.apply({ op: 'verb', verb: 'decline', container: offerOf(actor) }, { actor });
      removeTrade();
      for (const trader of [first, second]) {
        this.#trades.delete(trader);
        trader.showOffers([]);
      }
    };
    this.#trades.set(first, end).set(second, end);
    first.showOffers([offerOf(second.player)]);
    second.showOffers([offerOf(first.player)]);
  }
}
