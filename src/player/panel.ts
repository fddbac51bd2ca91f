import type { Area, Command, Container, Inventory, Item, ItemType } from '../model/index.js';
import type { ButtonBindings, KeyBindings } from './controls.js';
import type { ItemAction } from './item-action.js';
import type { PanelKind } from './panel-kind.js';
import type { Box } from './points.js';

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
  readonly keys?: KeyBindings;
  readonly buttons?: ButtonBindings;
  readonly actions?: (item: Item, builtIn: ItemAction[]) => ItemAction[];
}

/** One grid, as the player's actions see it. They can ask it things, and cannot make it draw. */
export interface Panel {
  readonly controls: Controls;
  readonly container: Container | undefined;
  readonly label: string;
  /** Whether the player can see it. If not, for whatever reason, it does nothing. */
  readonly isShown: boolean;
  /** Where its frame is on screen. */
  readonly box: Box;
  /** The other panels that are shown, the same player's first. */
  readonly beside: Panel[];
  /** Below zero when it comes before the other in the page. */
  compare(other: Panel): number;
  /** Where some of its cells are on screen. */
  boxOf(area: Area): Box;
  /** An item's type, as this panel shows it. */
  typeOf(item: Item): ItemType;
  /** Lets the game veto a command. */
  approve(command: Command): boolean;
  /** Whether a button of the header is there to be clicked. The page may have hidden it. */
  showsButton(name: 'sort' | 'close'): boolean;
}

/** False for equipment, and where the rules would refuse even a sort that moves nothing, as a shop's do. */
export const isSortable = (inventory: Inventory, { id, equips }: Container): boolean =>
  // The store may come from an older copy of the kit, which cannot be asked.
  !equips && !inventory.forbids?.({ op: 'sort', container: id });
