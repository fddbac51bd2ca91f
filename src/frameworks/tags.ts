// Generated from custom-elements.json by `npm run generate`.
import type {
  InventoryEventMap,
  GameInventory,
  InventoryConsumable,
  InventoryItem,
  InventoryWeapon,
} from '../elements/index.js';
import type { InventoryList } from '../list/index.js';
import type { InventoryWheel } from '../wheel/index.js';

export type GameInventoryProperties = Partial<
  Pick<
    GameInventory,
    | 'container'
    | 'group'
    | 'columns'
    | 'rows'
    | 'layout'
    | 'shape'
    | 'fill'
    | 'accepts'
    | 'equips'
    | 'maxWeight'
    | 'label'
    | 'theme'
    | 'search'
    | 'readonly'
    | 'closed'
    | 'closable'
    | 'droppable'
    | 'palette'
    | 'pickup'
    | 'shiftDrag'
    | 'transferTo'
    | 'multiple'
    | 'marked'
    | 'movable'
    | 'hud'
    | 'reducedMotion'
    | 'gamepad'
    | 'keys'
    | 'buttons'
    | 'actions'
    | 'comparison'
    | 'itemParts'
    | 'renderItem'
    | 'renderDetails'
    | 'renderTooltip'
    | 'contentStyles'
    | 'placeholder'
    | 'hotbar'
    | 'activeSlot'
    | 'cellParts'
    | 'inventory'
  >
>;

export interface GameInventoryAttributes {
  /** The id of the container to show. */
  container?: GameInventory['container'];
  /** Panels that have no `inventory` share one store for each group. */
  group?: GameInventory['group'];
  /** Creates the container with this many columns. */
  columns?: GameInventory['columns'] | `${number}`;
  /** Creates the container with this many rows. */
  rows?: GameInventory['rows'] | `${number}`;
  /** In `slots`, any item takes one cell, and a `list`, which a grid cannot show, has no cells. For a container that this element creates. */
  layout?: GameInventory['layout'];
  /** The usable cells, such as `###/#.#`. For a container that this element creates. */
  shape?: GameInventory['shape'];
  /** The order in which free places are taken. For a container that this element creates. */
  fill?: GameInventory['fill'];
  /** The kinds and tags that may lie here. For a container that this element creates. */
  accepts?: GameInventory['accepts'];
  /** What lies here is equipped. For a container that this element creates. */
  equips?: GameInventory['equips'];
  /** The most weight that the container holds. For a container that this element creates. */
  'max-weight'?: GameInventory['maxWeight'] | `${number}`;
  /** The heading and accessible name, in place of the container's own label. */
  label?: GameInventory['label'];
  /** `fantasy`, `hologram`, or a name that your own CSS selects. */
  theme?: GameInventory['theme'];
  /** Dims the items whose name, kind, rarity, tags and description lack this text. */
  search?: GameInventory['search'];
  /** The player may look, and change nothing. */
  readonly?: GameInventory['readonly'];
  /** Hides the panel. */
  closed?: GameInventory['closed'];
  /** The player may close the panel, with a button or by cancelling. */
  closable?: GameInventory['closable'];
  /** Lists "Drop" in the menu, for a game that handles `inventory-drop`. */
  droppable?: GameInventory['droppable'];
  /** Hands out copies of its items, and removes what is dropped on it. */
  palette?: GameInventory['palette'];
  /** With `click`, a click lifts onto the pointer and the next puts down. A right click lifts half, or puts down one. */
  pickup?: GameInventory['pickup'];
  /** With `half`, a drag with Shift lifts half of a stack. */
  'shift-drag'?: GameInventory['shiftDrag'];
  /** The ids of the containers that a transfer tries, in order. */
  'transfer-to'?: GameInventory['transferTo'];
  /** The player may mark several items, and move them together. */
  multiple?: GameInventory['multiple'];
  /** The header drags the panel, and a press raises it. Bags opened from it are such windows. */
  movable?: GameInventory['movable'];
  /** A click or a tap never gives the panel the keyboard, so the game keeps its keys. A hotbar is always a HUD. */
  hud?: GameInventory['hud'];
  /** Stops its animations, for a game's own setting. */
  'reduced-motion'?: GameInventory['reducedMotion'];
  /** The index of the gamepad that plays here, or `any`. */
  gamepad?: GameInventory['gamepad'];
  /** CSS text for what the three renderers return, which the page's own rules cannot reach. */
  'content-styles'?: GameInventory['contentStyles'];
  /** An image shown in each empty slot. */
  placeholder?: GameInventory['placeholder'];
  /** The number keys use or equip what lies in the first ten cells. */
  hotbar?: GameInventory['hotbar'];
  /** Makes it a hotbar whose digits, wheel and bumpers choose this slot, from 0, and use nothing. */
  'active-slot'?: GameInventory['activeSlot'] | `${number}`;
}

export type InventoryItemProperties = Partial<
  Pick<
    InventoryItem,
    | 'itemId'
    | 'type'
    | 'name'
    | 'kind'
    | 'description'
    | 'image'
    | 'size'
    | 'shape'
    | 'maxStack'
    | 'weight'
    | 'tags'
    | 'rarity'
    | 'stats'
    | 'rotatable'
    | 'locked'
    | 'resizable'
    | 'keepEmpty'
    | 'container'
    | 'x'
    | 'y'
    | 'rotation'
    | 'quantity'
    | 'equipped'
    | 'data'
  >
>;

export interface InventoryItemAttributes {
  /** The item's id in the store. A declared item that has none is given one. */
  'item-id'?: InventoryItem['itemId'];
  /** A type of the store's catalog, used in place of the attributes that describe a type. */
  type?: InventoryItem['type'];
  /** The name that players see. */
  name?: InventoryItem['name'];
  /** `weapon`, `consumable` or any word that a container may accept. */
  kind?: InventoryItem['kind'];
  /** The text of the details and the tooltip. */
  description?: InventoryItem['description'];
  /** A URL or, as a property, a region of an atlas. */
  image?: InventoryItem['image'];
  /** Columns and rows, such as `2x3`. */
  size?: InventoryItem['size'];
  /** Rows of `#` and `.` with `/` between them, such as `##/#.`. */
  shape?: InventoryItem['shape'];
  /** The most units in one stack: 99 for a consumable, otherwise 1. */
  'max-stack'?: InventoryItem['maxStack'] | `${number}`;
  /** The weight of one unit. */
  weight?: InventoryItem['weight'] | `${number}`;
  /** Words that a container may accept, with spaces or commas between them. */
  tags?: InventoryItem['tags'];
  /** `uncommon`, `rare`, `epic`, `legendary` or a word of your own. */
  rarity?: InventoryItem['rarity'];
  /** Names and values for the details, as JSON in the attribute. */
  stats?: InventoryItem['stats'];
  /** `rotatable="false"` keeps the item from rotating. */
  rotatable?: InventoryItem['rotatable'];
  /** The item cannot be moved, displaced, split or removed. */
  locked?: InventoryItem['locked'];
  /** The smallest and the largest size, such as `1x1-3x2`. */
  resizable?: InventoryItem['resizable'];
  /** A used-up stack stays, disabled, at 0. */
  'keep-empty'?: InventoryItem['keepEmpty'];
  /** Makes the item a bag of this size, such as `2x2`. */
  container?: InventoryItem['container'];
  /** The column, from 0. With neither `x` nor `y`, the item takes the first free place. */
  x?: InventoryItem['x'] | `${number}`;
  /** The row, from 0. */
  y?: InventoryItem['y'] | `${number}`;
  /** 0, 90, 180 or 270 degrees, clockwise. */
  rotation?: InventoryItem['rotation'] | `${number}`;
  /** The number of units. */
  quantity?: InventoryItem['quantity'] | `${number}`;
  /** The item is equipped where it lies. */
  equipped?: InventoryItem['equipped'];
  /** The game's own data, as JSON in the attribute. */
  data?: InventoryItem['data'];
}

export type InventoryListProperties = Partial<
  Pick<
    InventoryList,
    | 'container'
    | 'group'
    | 'columns'
    | 'rows'
    | 'layout'
    | 'shape'
    | 'fill'
    | 'accepts'
    | 'equips'
    | 'maxWeight'
    | 'label'
    | 'theme'
    | 'search'
    | 'readonly'
    | 'closed'
    | 'closable'
    | 'droppable'
    | 'palette'
    | 'pickup'
    | 'shiftDrag'
    | 'transferTo'
    | 'multiple'
    | 'marked'
    | 'movable'
    | 'hud'
    | 'reducedMotion'
    | 'gamepad'
    | 'keys'
    | 'buttons'
    | 'actions'
    | 'comparison'
    | 'itemParts'
    | 'renderItem'
    | 'renderDetails'
    | 'renderTooltip'
    | 'contentStyles'
    | 'fields'
    | 'order'
    | 'filter'
    | 'tiles'
    | 'inventory'
  >
>;

export interface InventoryListAttributes {
  /** The id of the container to show. */
  container?: InventoryList['container'];
  /** Panels that have no `inventory` share one store for each group. */
  group?: InventoryList['group'];
  /** Creates the container with this many columns. */
  columns?: InventoryList['columns'] | `${number}`;
  /** Creates the container with this many rows. */
  rows?: InventoryList['rows'] | `${number}`;
  /** In `slots`, any item takes one cell, and a `list`, which a grid cannot show, has no cells. For a container that this element creates. */
  layout?: InventoryList['layout'];
  /** The usable cells, such as `###/#.#`. For a container that this element creates. */
  shape?: InventoryList['shape'];
  /** The order in which free places are taken. For a container that this element creates. */
  fill?: InventoryList['fill'];
  /** The kinds and tags that may lie here. For a container that this element creates. */
  accepts?: InventoryList['accepts'];
  /** What lies here is equipped. For a container that this element creates. */
  equips?: InventoryList['equips'];
  /** The most weight that the container holds. For a container that this element creates. */
  'max-weight'?: InventoryList['maxWeight'] | `${number}`;
  /** The heading and accessible name, in place of the container's own label. */
  label?: InventoryList['label'];
  /** `fantasy`, `hologram`, or a name that your own CSS selects. */
  theme?: InventoryList['theme'];
  /** Hides the rows whose name, kind, rarity, tags and description lack this text. */
  search?: InventoryList['search'];
  /** The player may look, and change nothing. */
  readonly?: InventoryList['readonly'];
  /** Hides the panel. */
  closed?: InventoryList['closed'];
  /** The player may close the panel, with a button or by cancelling. */
  closable?: InventoryList['closable'];
  /** Lists "Drop" in the menu, for a game that handles `inventory-drop`. */
  droppable?: InventoryList['droppable'];
  /** Hands out copies of its items, and removes what is dropped on it. */
  palette?: InventoryList['palette'];
  /** With `click`, a click lifts onto the pointer and the next puts down. A right click lifts half, or puts down one. */
  pickup?: InventoryList['pickup'];
  /** With `half`, a drag with Shift lifts half of a stack. */
  'shift-drag'?: InventoryList['shiftDrag'];
  /** The ids of the containers that a transfer tries, in order. */
  'transfer-to'?: InventoryList['transferTo'];
  /** The player may mark several items, and move them together. */
  multiple?: InventoryList['multiple'];
  /** The header drags the panel, and a press raises it. Bags opened from it are such windows. */
  movable?: InventoryList['movable'];
  /** A click or a tap never gives the panel the keyboard, so the game keeps its keys. A hotbar is always a HUD. */
  hud?: InventoryList['hud'];
  /** Stops its animations, for a game's own setting. */
  'reduced-motion'?: InventoryList['reducedMotion'];
  /** The index of the gamepad that plays here, or `any`. */
  gamepad?: InventoryList['gamepad'];
  /** CSS text for what the three renderers return, which the page's own rules cannot reach. */
  'content-styles'?: InventoryList['contentStyles'];
  /** The columns: `quantity`, or any field that `sort` knows. The default is `name quantity weight`. */
  fields?: InventoryList['fields'];
  /** The fields that order the rows, as `by` does in `sort`, such as `-price name`. The player changes it at the headings. */
  order?: InventoryList['order'];
  /** Shows flowing icons in place of rows. */
  tiles?: InventoryList['tiles'];
}

export type InventoryWheelProperties = Partial<
  Pick<
    InventoryWheel,
    | 'container'
    | 'group'
    | 'columns'
    | 'rows'
    | 'layout'
    | 'shape'
    | 'fill'
    | 'accepts'
    | 'equips'
    | 'maxWeight'
    | 'label'
    | 'theme'
    | 'search'
    | 'readonly'
    | 'closed'
    | 'closable'
    | 'droppable'
    | 'palette'
    | 'pickup'
    | 'shiftDrag'
    | 'transferTo'
    | 'multiple'
    | 'marked'
    | 'movable'
    | 'hud'
    | 'reducedMotion'
    | 'gamepad'
    | 'keys'
    | 'buttons'
    | 'actions'
    | 'comparison'
    | 'itemParts'
    | 'renderItem'
    | 'renderDetails'
    | 'renderTooltip'
    | 'contentStyles'
    | 'hold'
    | 'holdButton'
    | 'inventory'
  >
>;

export interface InventoryWheelAttributes {
  /** The id of the container to show. */
  container?: InventoryWheel['container'];
  /** Panels that have no `inventory` share one store for each group. */
  group?: InventoryWheel['group'];
  /** Creates the container with this many columns. */
  columns?: InventoryWheel['columns'] | `${number}`;
  /** Creates the container with this many rows. */
  rows?: InventoryWheel['rows'] | `${number}`;
  /** In `slots`, any item takes one cell, and a `list`, which a grid cannot show, has no cells. For a container that this element creates. */
  layout?: InventoryWheel['layout'];
  /** The usable cells, such as `###/#.#`. For a container that this element creates. */
  shape?: InventoryWheel['shape'];
  /** The order in which free places are taken. For a container that this element creates. */
  fill?: InventoryWheel['fill'];
  /** The kinds and tags that may lie here. For a container that this element creates. */
  accepts?: InventoryWheel['accepts'];
  /** What lies here is equipped. For a container that this element creates. */
  equips?: InventoryWheel['equips'];
  /** The most weight that the container holds. For a container that this element creates. */
  'max-weight'?: InventoryWheel['maxWeight'] | `${number}`;
  /** The heading and accessible name, in place of the container's own label. */
  label?: InventoryWheel['label'];
  /** `fantasy`, `hologram`, or a name that your own CSS selects. */
  theme?: InventoryWheel['theme'];
  /** Dims the items whose name, kind, rarity, tags and description lack this text. */
  search?: InventoryWheel['search'];
  /** The player may look, and change nothing. */
  readonly?: InventoryWheel['readonly'];
  /** Hides the panel. */
  closed?: InventoryWheel['closed'];
  /** The player may close the panel, with a button or by cancelling. */
  closable?: InventoryWheel['closable'];
  /** Lists "Drop" in the menu, for a game that handles `inventory-drop`. */
  droppable?: InventoryWheel['droppable'];
  /** Hands out copies of its items, and removes what is dropped on it. */
  palette?: InventoryWheel['palette'];
  /** With `click`, a click lifts onto the pointer and the next puts down. A right click lifts half, or puts down one. */
  pickup?: InventoryWheel['pickup'];
  /** With `half`, a drag with Shift lifts half of a stack. */
  'shift-drag'?: InventoryWheel['shiftDrag'];
  /** The ids of the containers that a transfer tries, in order. */
  'transfer-to'?: InventoryWheel['transferTo'];
  /** The player may mark several items, and move them together. */
  multiple?: InventoryWheel['multiple'];
  /** The header drags the panel, and a press raises it. Bags opened from it are such windows. */
  movable?: InventoryWheel['movable'];
  /** A click or a tap never gives the panel the keyboard, so the game keeps its keys. A hotbar is always a HUD. */
  hud?: InventoryWheel['hud'];
  /** Stops its animations, for a game's own setting. */
  'reduced-motion'?: InventoryWheel['reducedMotion'];
  /** The index of the gamepad that plays here, or `any`. */
  gamepad?: InventoryWheel['gamepad'];
  /** CSS text for what the three renderers return, which the page's own rules cannot reach. */
  'content-styles'?: InventoryWheel['contentStyles'];
  /** A key, such as `Q`. The wheel is open while it is held, and the release uses or equips what is picked. */
  hold?: InventoryWheel['hold'];
  /** The same for a button of the standard gamepad layout, such as 4 for the left bumper. `gamepad` then defaults to `any`. */
  'hold-button'?: InventoryWheel['holdButton'] | `${number}`;
}

export interface Tags {
  'game-inventory': {
    element: GameInventory;
    properties: GameInventoryProperties;
    attributes: GameInventoryAttributes;
    events: Pick<
      InventoryEventMap,
      | 'inventory-command'
      | 'inventory-ask'
      | 'inventory-action'
      | 'inventory-change'
      | 'inventory-reject'
      | 'inventory-select'
      | 'inventory-use'
      | 'inventory-equip'
      | 'inventory-toggle'
      | 'inventory-drop'
      | 'inventory-open'
      | 'inventory-carry'
      | 'inventory-aim'
      | 'inventory-mark'
      | 'inventory-device'
      | 'inventory-announce'
      | 'inventory-slot'
    >;
  };
  'inventory-consumable': {
    element: InventoryConsumable;
    properties: InventoryItemProperties;
    attributes: InventoryItemAttributes;
    events: Pick<InventoryEventMap, never>;
  };
  'inventory-item': {
    element: InventoryItem;
    properties: InventoryItemProperties;
    attributes: InventoryItemAttributes;
    events: Pick<InventoryEventMap, never>;
  };
  'inventory-list': {
    element: InventoryList;
    properties: InventoryListProperties;
    attributes: InventoryListAttributes;
    events: Pick<
      InventoryEventMap,
      | 'inventory-command'
      | 'inventory-ask'
      | 'inventory-action'
      | 'inventory-change'
      | 'inventory-reject'
      | 'inventory-select'
      | 'inventory-use'
      | 'inventory-equip'
      | 'inventory-toggle'
      | 'inventory-drop'
      | 'inventory-open'
      | 'inventory-carry'
      | 'inventory-aim'
      | 'inventory-mark'
      | 'inventory-device'
      | 'inventory-announce'
      | 'inventory-order'
    >;
  };
  'inventory-weapon': {
    element: InventoryWeapon;
    properties: InventoryItemProperties;
    attributes: InventoryItemAttributes;
    events: Pick<InventoryEventMap, never>;
  };
  'inventory-wheel': {
    element: InventoryWheel;
    properties: InventoryWheelProperties;
    attributes: InventoryWheelAttributes;
    events: Pick<
      InventoryEventMap,
      | 'inventory-command'
      | 'inventory-ask'
      | 'inventory-action'
      | 'inventory-change'
      | 'inventory-reject'
      | 'inventory-select'
      | 'inventory-use'
      | 'inventory-equip'
      | 'inventory-toggle'
      | 'inventory-drop'
      | 'inventory-open'
      | 'inventory-carry'
      | 'inventory-aim'
      | 'inventory-mark'
      | 'inventory-device'
      | 'inventory-announce'
    >;
  };
}
