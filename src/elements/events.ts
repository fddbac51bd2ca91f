import type { Change, Command, Item, Reason, Rotation } from '../model/index.js';
import type { GameAction, InputDevice, PlayerAction } from '../player/controls.js';
import type { AskDetail } from '../player/events.js';

/** The events of the view elements, by name. All of them bubble and are composed. */
export interface InventoryEventMap {
  /** The player asks for a command. Cancel the event to refuse it. */
  'inventory-command': CustomEvent<{ command: Command }>;
  /** The player is about to be asked a question. Cancel the event to ask it in a dialog of your own. */
  'inventory-ask': CustomEvent<AskDetail>;
  /** A key or a button gives an action, with the cursor on `item`. Cancel the event to handle it yourself. */
  'inventory-action': CustomEvent<{ action: PlayerAction | GameAction; item?: Item }>;
  /** The store has changed. */
  'inventory-change': CustomEvent<{ changes: readonly Change[] }>;
  /** The store, or the authority behind it, has refused the player. */
  'inventory-reject': CustomEvent<{ reason: Reason; message: string; command?: Command }>;
  /** The player has opened an item's details. */
  'inventory-select': CustomEvent<{ item: Item }>;
  /** The player has used an item, also inside a verb. It is given as it was before the use. */
  'inventory-use': CustomEvent<{ item: Item }>;
  /** The player has equipped or unequipped an item: `item.equipped` says which. */
  'inventory-equip': CustomEvent<{ item: Item }>;
  /** The panel has opened or closed. */
  'inventory-toggle': CustomEvent<{ open: boolean }>;
  /** The player has let go of an item outside every grid. It stays until the game removes it. */
  'inventory-drop': CustomEvent<{ item: Item; quantity: number; clientX?: number; clientY?: number }>;
  /** The player opens a bag. Cancel the event to show its contents your own way. */
  'inventory-open': CustomEvent<{ item: Item }>;
  /** A step of a carry, for sound and rumble. */
  'inventory-carry': CustomEvent<{ item: Item; step: 'lift' | 'turn' | 'put' | 'cancel' }>;
  /** The item in hand would land somewhere else. Over no grid, there is no `container`, `x` or `y`. */
  'inventory-aim': CustomEvent<{
    item: Item;
    container?: string;
    x?: number;
    y?: number;
    rotation: Rotation;
  }>;
  /** The player has marked or unmarked items, or marked ones have left. */
  'inventory-mark': CustomEvent<{ marked: readonly string[] }>;
  /** Another slot is active, or another item lies in it. */
  'inventory-slot': CustomEvent<{ slot: number; item?: Item }>;
  /** The player has changed the order of a list. `by` is `order` as a list, as the `sort` command takes it. */
  'inventory-order': CustomEvent<{ order: string; by: readonly string[] }>;
  /** The player has changed to another device. Every grid fires it. */
  'inventory-device': CustomEvent<{ device: InputDevice }>;
  /** What a screen reader is told, for a game's own text-to-speech. */
  'inventory-announce': CustomEvent<{ text: string }>;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- merging into the DOM's maps */
declare global {
  interface GlobalEventHandlersEventMap extends InventoryEventMap {}
  interface ElementEventMap extends InventoryEventMap {}
}

/**
 * False when a listener has cancelled the event.
 * @internal
 */
export function emit<Type extends keyof InventoryEventMap>(
  target: EventTarget,
  type: Type,
  detail: InventoryEventMap[Type]['detail'],
  cancelable = false,
): boolean {
  const event = new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true });
  target.dispatchEvent(event);
  return !event.defaultPrevented;
}
