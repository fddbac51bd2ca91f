// The player as a game sees it: a few plain values to draw, and the actions that keys and pads give.
import type { AskedQuestion, Doing, DynamicId, Item, ItemData } from '../model/index.js';
import type { PlayerAction } from './controls.js';
import type { View } from './view.js';

/** What the player holds. It stays in the store, where it was, until they put it down. */
export interface CarriedItem<T extends string = string, C extends string = string, D = ItemData> extends Item<
  T,
  C,
  D
> {
  /** The marked items that go along. */
  readonly others: readonly Item<T, C, D>[];
  /** The label of the verb that a drop at the cursor would give, such as "Sell for 5". */
  readonly label?: string;
  /** Why a drop at the cursor would be refused. */
  readonly refusal?: string;
  /** The attached view and the place that it is held over, and the item as it would lie there. */
  readonly over?: {
    readonly view: View<unknown, T, C, D>;
    readonly key: unknown;
    readonly landing: Item<T, C, D>;
  };
}

/** The open menu of an item, or of an empty cell. */
export interface Menu<T extends string = string, C extends string = string, D = ItemData> {
  /** Undefined in the menu of an empty cell. */
  readonly item: Item<T, C, D> | undefined;
  /** `disabled` is the reason why an entry cannot be chosen now. */
  readonly entries: readonly { readonly id: string; readonly label: string; readonly disabled?: string }[];
  /** The entry that the cursor is on. */
  readonly index: number;
}

/** What the player is being asked, by a verb or by Split. It has one of `confirm`, `quantity` and `choose`. */
export interface Question<
  T extends string = string,
  C extends string = string,
  D = ItemData,
> extends AskedQuestion {
  /** The item that it is about. Undefined for a verb of an empty cell. */
  readonly item: Item<T, C, D> | undefined;
  /** The marked items that the same answer is for. */
  readonly others: readonly Item<T, C, D>[];
  /** The words to show, such as "How many?". */
  readonly text: string;
  /** `disabled` is the reason why a choice would be refused. */
  readonly choose?: readonly {
    readonly label: string;
    readonly args?: unknown;
    readonly disabled?: string;
  }[];
  /** What is picked so far: the quantity, the index of a choice, or 1 for yes and 0 for no. */
  readonly value: number;
  /** The verb's label for that answer, such as "Buy for 12". */
  readonly label: string;
  /** Why that answer would be refused. */
  readonly refusal?: string;
}

/** The one player of a store. The kit's elements and a game's own views share it, so items travel between them. */
export interface Player<T extends string = string, C extends string = string, D = ItemData> {
  /** The attached view that has the cursor. Undefined while there is none, or one of the kit's elements has it. */
  readonly view: View<unknown, T, C, D> | undefined;
  /** The key of the cursor in `view`. */
  readonly cursor: unknown;
  /** False while the player uses the mouse or a finger, so that a view need not draw the cursor. */
  readonly cursorShown: boolean;
  /** The item under the mouse. */
  readonly hovered: Item<T, C, D> | undefined;
  /** The item under the cursor. */
  readonly selected: Item<T, C, D> | undefined;
  /** The item in hand, with the quantity and the rotation in which it is held. */
  readonly carried: CarriedItem<T, C, D> | undefined;
  /** The ids of the marked items. */
  readonly marked: readonly string[];
  readonly menu: Menu<T, C, D> | undefined;
  readonly question: Question<T, C, D> | undefined;
  /** The verb that is under way. `perform('cancel')` cancels it. Read `left` on each frame to draw a bar. */
  readonly doing: Doing<C> | undefined;
  /** A short text to show, such as why an action was refused. It goes away by itself. */
  readonly message: string | undefined;
  /**
   * Lets the player play on a view, until the function that is returned is called. The first view has the cursor.
   * @throws TypeError if the view lacks a member that every view needs, or the store lacks its container.
   */
  attach<Key>(view: View<Key, T, C, D>): () => void;
  /** A view that is typed as `View<Key>` names its container by any text, and so suits any store. */
  attach<Key, Id extends string>(
    view: View<Key> & { readonly container: Id } & (string extends Id ? unknown : never),
  ): () => void;
  /** Calls `listener` whenever the player's state or the store has changed. Returns the cleanup. */
  subscribe(listener: () => void): () => void;
  /**
   * Does what a key or a button stands for, at the cursor. Returns false when the action means nothing there.
   * @throws TypeError for an unknown action.
   */
  perform(action: PlayerAction): boolean;
  /**
   * Puts the cursor, and any item in hand, on a place of an attached view.
   * @throws TypeError if the view is not attached.
   */
  moveCursor<Key>(view: View<Key, T, C, D> | View<Key>, key: Key): void;
  /** A container's projections, such as shortcuts, in the form of items, for a view to draw and to return from `itemAt`. */
  projections(container: C | DynamicId): readonly Item<T, C, D>[];
  /**
   * Answers the open question with true, a quantity or the index of a choice, or cancels it with false. Returns
   * false when no question is open.
   * @throws TypeError for a value that is no answer to the question.
   */
  answer(value: boolean | number): boolean;
  /**
   * Picks an answer without giving it, as a slider does. `question` then has its label.
   * @throws TypeError for a value that is no answer to the question.
   */
  pick(value: boolean | number): void;
  /** Call when a view has changed its order, its filter or its settings, so that the cursor follows its item. */
  refresh(): void;
}
