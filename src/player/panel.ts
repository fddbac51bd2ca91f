import type { Command, Container, Inventory, Item, ItemType } from '../model/index.js';
import type { ButtonBindings, KeyBindings } from './controls.js';
import type { Comparison } from './comparison.js';
import type { ItemAction } from './item-action.js';
import type { PanelKind } from './panel-kind.js';
import type { Point } from './points.js';
import type { View } from './view.js';

/** How the game has set a panel up to be played. */
export interface Controls {
  readonly kind: PanelKind;
  readonly closable: boolean;
  readonly droppable: boolean;
  readonly hotbar: boolean;
  readonly hud: boolean;
  readonly multiple: boolean;
  readonly marked: readonly string[];
  readonly pickup?: 'click';
  readonly shiftDrag?: 'half';
  readonly transferTo?: readonly string[];
  readonly activeSlot?: number;
  readonly hasSortButton: boolean;
  readonly gamepad?: number | 'any';
  /** The button that holds this panel open. It does nothing in any other. */
  readonly holdButton?: number;
  readonly keys?: KeyBindings;
  readonly buttons?: ButtonBindings;
  readonly actions?: (item: Item, builtIn: ItemAction[]) => ItemAction[];
}

/** A view that is attached to a player, with its settings. Actions read from a panel, and never make it draw. */
export interface Panel {
  readonly view: View;
  readonly controls: Controls;
  readonly container: Container | undefined;
  readonly label: string;
  /** Whether the player can see it. If not, for whatever reason, it does nothing. */
  readonly isShown: boolean;
  /** In a panel on the page: it is not closed, though a modal dialog or a style may still hide it. */
  readonly isOpen?: boolean;
  /** Whether an item's details are drawn as the cursor passes, so that cancelling has something to close. */
  readonly showsCards: boolean;
  readonly comparison?: Comparison;
  /** Below zero when it comes before the other in the page. */
  compare(other: Panel): number;
  /** Whether an item of its container can be seen without scrolling. */
  hasInSight(item: Item): boolean;
  /** An item's type, as this panel shows it. */
  readonly typeOf: (item: Item) => ItemType;
  /** Where the cursor belongs after a change, in a view whose places move with its items. */
  followCursor?(): unknown;
  /** Lets the game veto a command. */
  approve(command: Command): boolean;
  /** Whether a button of the header is there to be clicked. The page may have hidden it. */
  showsButton(name: 'sort' | 'close'): boolean;
}

/** False for equipment, and where the rules would refuse even a sort that moves nothing, as a shop's do. */
export const isSortable = (inventory: Inventory, { id, equips }: Container): boolean =>
  // The store may come from an older copy of the kit, which cannot be asked.
  !equips && !inventory.rulesForbid?.({ op: 'sort', container: id });

/** The containers in which these panels let the player keep any item. Equipment is not among them. */
export const storageOf = (panels: readonly Panel[]): Container[] => [
  ...new Set(
    panels.flatMap(({ controls, container }) =>
      controls.kind.isStorage && container && !container.equips ? container : [],
    ),
  ),
];

/** The cell that a place of a panel stands for, if it stands for one. */
export const cellOf = ({ view }: Panel, key: unknown): Point | undefined =>
  key === undefined ? undefined : view.cellOf?.(key);
