import type { Item, VerbCommand } from '../model/index.js';
import type { Carry, LiftOptions } from './carry.js';
import type { Dialog } from './dialog.js';
import type { ItemAction } from './item-action.js';
import type { Panel } from './panel.js';
import type { Point } from './points.js';
import type { DisplayItem } from './projections.js';

/** The mouse button or a finger is down on an item, and has not lifted it yet. */
export interface Press {
  readonly panel: Panel;
  readonly item: DisplayItem;
  readonly grip: LiftOptions;
}

/** Where the mouse or finger is on screen. */
export interface Pointer extends Point {
  /** The side of a cell under it, if there is one. */
  readonly cellPx?: number;
}

/** What a card or a tooltip is about. */
export interface CardSubject {
  readonly panel: Panel;
  readonly item: DisplayItem;
  /** What it is compared with. */
  readonly baseline?: Item;
}

/** An entry of an open menu. Ids may repeat, since a verb may have any name, so each entry has a key too. */
export interface MenuEntry extends ItemAction {
  readonly key: string;
}

/** The open details of an item. */
export interface Card extends CardSubject {
  readonly entries: readonly MenuEntry[];
  /** The key of the highlighted entry. Absent while the arrows move the cursor and not the menu. */
  readonly chosen?: string;
}

/** The item under the mouse. */
export interface Hover extends CardSubject {
  readonly key: unknown;
}

export interface Toast {
  readonly panel: Panel;
  readonly text: string;
  /** The item or the place under which the toast is drawn. */
  readonly under?: Item;
}

/** A verb that takes time, from its start until its end. The store knows how much time is left. */
export interface UnderWay extends Partial<Started> {
  readonly command: VerbCommand;
  readonly label: string;
  /** The panel that shows its bar. Absent while none is shown. */
  readonly panel?: Panel;
}

/** What is known of a verb that the player has started with a gesture. */
export interface Started {
  readonly givenOn: Panel;
  readonly onFinish?: () => void;
}

export interface Effect {
  readonly name: 'landed' | 'used' | 'refused';
  readonly item: Item;
}

/** What the store has last changed. */
export interface StoreChanges {
  /** The ids of the items and containers that changed. */
  readonly ids: readonly string[];
  /** The containers that those items left or came to. */
  readonly holders?: readonly string[];
  /** A type that was defined anew. */
  readonly type?: string;
  /** Set if nothing but the `data` of those items has changed. */
  readonly isOnlyData?: boolean;
}

/** Everything that the player is doing at this moment. It is immutable: an action replaces it. */
export interface PlayerState {
  /** The panel with the cursor, and the one that had it before. */
  readonly active?: Panel;
  readonly previous?: Panel;
  /** The key of each panel's cursor. */
  readonly cursors: ReadonlyMap<Panel, unknown>;
  /** True while the player uses the keyboard or a gamepad. */
  readonly cursorShown: boolean;
  /**
   * The last mark was made from a menu. The player has to click the next item to mark it, so a click keeps
   * the marks.
   */
  readonly marksByMenu?: boolean;
  readonly pointer?: Pointer;
  readonly press?: Press;
  readonly carry?: Carry;
  /** A carry that has just ended, and whether its item glides back. */
  readonly released?: { readonly carry: Carry; readonly returns: boolean };
  readonly card?: Card;
  /** It is drawn in place of the card, which comes back when the dialog closes. */
  readonly dialog?: Dialog;
  readonly doing?: UnderWay;
  readonly hover?: Hover;
  readonly toast?: Toast;
  readonly effect?: Effect;
  /** How many of the store's latest steps the player may undo and redo. They may undo only their own moves. */
  readonly steps: {
    readonly undo: number;
    readonly redo: number;
    /** A timer has changed the store since, so the store may have to give some of these steps up. */
    readonly areAtRisk?: boolean;
  };
  readonly touched: StoreChanges;
}

/** Whether the arrows steer a menu or a dialog, and not the cursor. */
export const isSteering = ({ card, dialog }: PlayerState): boolean => !!(dialog ?? card?.chosen);

export const NO_STEPS = { undo: 0, redo: 0 };

export const INITIAL_STATE: PlayerState = {
  cursors: new Map(),
  cursorShown: false,
  steps: NO_STEPS,
  touched: { ids: [] },
};
