import type { DynamicId, Item, ItemData, ItemType } from '../model/index.js';
import type { Comparison } from './comparison.js';
import type { ButtonBindings, GameAction, KeyBindings, PlayerAction } from './controls.js';
import type { ItemAction } from './item-action.js';
import type { Box } from './points.js';

/** An `HTMLElement`. It is named in this way so that a program with no DOM types still compiles. */
export type PageElement = typeof globalThis extends { HTMLElement: { prototype: infer Node } } ? Node : never;

/** A way in which the player moves the cursor. */
export type Direction = 'up' | 'down' | 'left' | 'right' | 'first' | 'last' | 'page-up' | 'page-down';

/**
 * One drawing of one container, such as a grid, a list or a ring. It names its places with keys of its own
 * choice: numbers, texts, or flat objects such as `{ x, y }`. Its members are read each time they are needed.
 */
export interface View<Key = unknown, T extends string = string, C extends string = string, D = ItemData> {
  /** The id of the container that it shows. */
  readonly container: C | DynamicId;
  /** The item at a place, if there is one. It may be one of the player's `projections`. */
  itemAt(key: Key): Item<T, C, D> | undefined;
  /** The place of an item of the container, or undefined if the view does not show it. */
  keyOf(item: Item<T, C, D>): Key | undefined;
  /** The next place in a direction, or undefined at an edge. The cursor starts at `step(undefined, 'first')`. */
  step(key: Key | undefined, direction: Direction): Key | undefined;
  /** The cell that a place stands for. Without one, a drop there means "anywhere in this container". */
  cellOf?(key: Key): { x: number; y: number } | undefined;
  /** What speech calls a place, such as "row 3 of 10". Without it, speech names the cell, if there is one. */
  describe?(key: Key): string;
  /**
   * The element that it is drawn on, such as a canvas. With this, `keyAt` and `boxOf`, the kit reads the mouse,
   * touch, keys and pads for the view, and draws the carried item and the cards over it.
   */
  readonly element?: PageElement;
  /** The place at a point of the window, in the pixels of a mouse event. Undefined between places and outside them. */
  keyAt?(clientX: number, clientY: number): Key | undefined;
  /** Where a place is in the window, as `getBoundingClientRect` would say. Undefined if it is not drawn. */
  boxOf?(key: Key): Box | undefined;
  /**
   * Where the view's own panel is in the window, if it fills only a part of `element`. Cards open beside it, and an
   * item that is let go outside it is thrown away.
   */
  bounds?(): Box | undefined;
  /**
   * The place that a stick points at, for a view whose places lie around a centre. `x` and `y` run from -1 to 1,
   * rightwards and downwards. With it, the stick no longer steps.
   */
  keyToward?(x: number, y: number): Key | undefined;
  /** The cursor has come to a place. A view that scrolls brings it into sight. */
  reveal?(key: Key): void;
  /**
   * Gets each action of a key or a button first, unless a menu or a question is open. Return true to keep the
   * action from the kit, as a heading does that sorts on `use`.
   */
  onAction?(action: PlayerAction, key: Key | undefined): boolean | void;
  /** Changes what is said when the cursor comes to a place. `standard` is the kit's own sentence. */
  speak?(key: Key, standard: string): string;
  /** The columns of a row, such as its price. Speech reads them after the item's name and quantity. */
  fieldsAt?(key: Key): readonly { readonly label: string; readonly text: string }[];
  /**
   * The store has changed. It is called before the cursor follows its item, so a view that keeps its own order can
   * move just the items with these `ids`. Without `ids`, a type has changed, and so any item may have.
   */
  onChange?(ids?: readonly string[]): void;
  /** What a screen reader says about the keys when the view gets the focus, in place of the grid's text. */
  readonly help?: string;
  /** Its name in speech and menus, in place of the container's own label. */
  readonly label?: string;
  /** The player may look, and change nothing. */
  readonly readonly?: boolean;
  /** The player may mark several items, and move them together. */
  readonly multiple?: boolean;
  /** With `click`, what a drop leaves over or displaces stays in hand. */
  readonly pickup?: 'click';
  /** With `half`, a drag with Shift lifts half of a stack. */
  readonly shiftDrag?: 'half';
  /** It stays on screen during play, so it leaves the keys and the pads to the game until it is given the cursor. */
  readonly hud?: boolean;
  /** The index of the gamepad that plays here, `any`, or false for none. It is `any` unless the view is a `hud`. */
  readonly gamepad?: number | 'any' | false;
  /** Replaces the keys of some actions. */
  readonly keys?: KeyBindings | KeyBindings<GameAction>;
  /** Replaces the gamepad buttons of some actions. */
  readonly buttons?: ButtonBindings | ButtonBindings<GameAction>;
  /** The theme of the cards: `fantasy` or `hologram`. */
  readonly theme?: string;
  /** Says which stats are better low, what an item's stats add up to, and what an item is compared with. */
  readonly comparison?: Comparison;
  /** Draws the carried item in place of its image and name. */
  renderItem?(item: Item<T, C, D>, type: ItemType): unknown;
  /** Draws the details panel, above its menu. */
  renderDetails?(item: Item<T, C, D>, type: ItemType): unknown;
  /** Draws the tooltip. */
  renderTooltip?(item: Item<T, C, D>, type: ItemType): unknown;
  /** CSS text for what the three renderers return. */
  readonly contentStyles?: string;
  /** The ids of the containers that a transfer tries, in order. */
  readonly transferTo?: readonly (C | DynamicId)[];
  /** Changes an item's menu: it gets the built-in actions and returns those to list. */
  actions?(item: Item<T, C, D>, builtIn: ItemAction[]): ItemAction[];
  /** Gets each sentence that a screen reader should say. */
  onAnnounce?(text: string): void;
  /** The player opens a bag. Without it, bags cannot be opened here. */
  onOpen?(bag: Item<T, C, D>): void;
  /**
   * The player throws units away, at a point of the window if a pointer let go of them. They stay until the game
   * removes them. Without it, the menu has no Drop.
   */
  onDrop?(item: Item<T, C, D>, quantity: number, at?: { x: number; y: number }): void;
  /** The player closes the view, or its container has gone. Without it, the player cannot close the view. */
  onClose?(): void;
}

/** Keys are compared by value, so that a view may make a new object for each answer. */
export function isSameKey(a: unknown, b: unknown): boolean {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...a, ...b }).every((name) => first[name] === second[name]);
}
