import type { Command, Container, Inventory, Item, Result } from '../../model/index.js';
import type { PanelKind } from '../panel-kind.js';
import type { Point } from '../points.js';
import type { DisplayItem } from '../projections.js';

/** What the player does to an item, whatever the device. */
export type Gesture = 'drop' | 'use' | 'transfer' | 'menu' | 'discard' | 'turn' | 'resize';

/** Where a carried item is held. */
export interface DropTarget {
  readonly kind: PanelKind;
  readonly container: Container;
  /** The cell under the hand. Absent in a view without cells, where a drop means "anywhere in the container". */
  readonly cell?: Point;
  /** The item under the hand. */
  readonly under?: Item;
  /** The item as it would lie, with the carried units only. With no `cell`, its `x` and `y` mean nothing. */
  readonly landing: Item;
}

/** What a resolver needs to know to decide what a gesture does. */
export interface GestureContext {
  readonly inventory: Inventory;
  readonly item: DisplayItem;
  /** The kind of the panel that the item is taken from. */
  readonly from: PanelKind;
  /** The other containers that could receive it, the likeliest first. */
  readonly destinations: () => Container[];
  /** The units taken off a stack, when not all of it is meant. */
  readonly part?: number;
  /** For a drop. */
  readonly over?: DropTarget;
  /** For a drop under `pickup="click"`: the containers in which an item in hand could wait, the best first. */
  readonly spareContainers?: () => Container[];
  /** For a transfer under `pickup="click"`: a projection's verb is given as many times as there is room for. */
  readonly repeats?: boolean;
  /** For a transfer. */
  readonly to?: Container;
  /** The containers that the game wants a transfer to try. */
  readonly route?: readonly string[];
  /** The item is sent in a batch, where an earlier item may take the room that it would have had. */
  readonly isOneOfMany?: boolean;
  /** For a resize: the columns and rows that are wanted, as drawn. */
  readonly extent?: Point;
  /** The item was lifted in a view without cells, so those marked with it have no places beside it to keep. */
  readonly isUnarranged?: boolean;
}

/** What a gesture would do: the command that it gives, and how the preview and the menu show that. */
export interface Resolution {
  /** Names the preview's part, the menu's entry and its text. */
  readonly name: string;
  /** The label of the verb, if it is one. */
  readonly label?: string;
  /** Absent when the gesture changes nothing in the store, such as opening a bag. */
  readonly command?: Command;
  /** The item that it acts on, which the preview marks in place of the landing. */
  readonly target?: Item;
  /** The result of checking the command, or a refusal that the resolver has made itself. */
  readonly result?: Result;
}

/** Decides what one gesture does in one kind of situation, such as a drop on a stack of the same type. */
export interface Resolver {
  readonly on: Gesture;
  /** The resolver also runs for projections, which are drawn like items but are not in the store. */
  readonly takesProjections?: true;
  /** Return undefined to let the next resolver try. */
  resolve(context: GestureContext): Resolution | Resolution[] | undefined;
}

/** The first command that would land, or else the first, so that its refusal can be shown. */
export const bestOf = (inventory: Inventory, commands: Command[]): Command | undefined =>
  commands.find((command) => inventory.check(command).ok) ?? commands[0];

/** The containers that an item could be put away in: backpacks before hotbars, and no equipment slots. */
export const storageFor = ({ destinations }: GestureContext): Container[] =>
  destinations()
    .filter(({ equips }) => !equips)
    .sort((a, b) => +(a.layout === 'slots') - +(b.layout === 'slots'));
