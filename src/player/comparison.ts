import type { Item, ItemType } from '../model/index.js';

/** How a game's stats add up and compare, in cards and in speech. */
export interface Comparison {
  /** The stats of which less is better. `['weight']` unless given. */
  readonly lowerIsBetter?: readonly string[];
  /** An item's stats in all. `builtIn` has those of its type, with those of the items in its sockets added. */
  readonly statsOf?: (item: Item, builtIn: ItemType['stats']) => ItemType['stats'];
  /** What an item is compared with, or undefined for nothing. `builtIn` is the equipped item that it would replace. */
  readonly compareWith?: (item: Item, builtIn: Item | undefined) => Item | undefined;
}
