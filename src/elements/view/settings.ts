// The settings of every view element. `npm run generate` copies each row's comment into the documentation.
import type { LitElement } from 'lit';
import type { Surface } from '../../input/surface.js';
import type { Inventory, Item } from '../../model/index.js';
import type { Comparison } from '../../player/comparison.js';
import type { ButtonBindings, GameAction, KeyBindings } from '../../player/controls.js';
import type { ItemAction } from '../../player/item-action.js';
import type { Controls } from '../../player/panel.js';
import type { ItemRenderer } from '../inventory-item/look.js';
import { AMOUNT, COUNT, LIST, oneOf, SHAPE } from '../shared/attributes.js';
import { ownParts } from './own-parts.js';
import {
  attribute,
  flag,
  property,
  settingsTable,
  type PropertiesOf,
  type SettingsTable,
  type ValuesOf,
} from './settings-table.js';

/** Which container the element shows, or creates. Only its `Binding` reads these. */
export const CONTAINER_SETTINGS = settingsTable({
  /** The id of the container to show. */
  container: attribute<string>(),
  /** Panels that have no `inventory` share one store for each group. */
  group: attribute<string>(),
  /** Creates the container with this many columns. */
  columns: attribute<number>({ type: Number, format: COUNT }),
  /** Creates the container with this many rows. */
  rows: attribute<number>({ type: Number, format: COUNT }),
  /** In `slots`, any item takes one cell, and a `list`, which a grid cannot show, has no cells. For a container that this element creates. */
  layout: attribute<'grid' | 'slots' | 'list'>({ format: oneOf('grid', 'slots', 'list') }),
  /** The usable cells, such as `###/#.#`. For a container that this element creates. */
  shape: attribute<string | readonly string[], string[]>({ format: SHAPE }),
  /** The order in which free places are taken. For a container that this element creates. */
  fill: attribute<'rows' | 'columns'>({ format: oneOf('rows', 'columns') }),
  /** The kinds and tags that may lie here. For a container that this element creates. */
  accepts: attribute<string | readonly string[], string[]>({ format: LIST }),
  /** What lies here is equipped. For a container that this element creates. */
  equips: flag(),
  /** The most weight that the container holds. For a container that this element creates. */
  maxWeight: attribute<number>({ type: Number, format: AMOUNT }),
});

/** How the element looks and plays. Layers find these in `config`, and the player's actions in `controls`. */
export const VIEW_SETTINGS = settingsTable({
  /** The heading and accessible name, in place of the container's own label. */
  label: attribute<string>(),
  /** `fantasy`, `hologram`, or a name that your own CSS selects. */
  theme: attribute<string>({ reflect: true }),
  /** Dims the items whose name, kind, rarity, tags and description lack this text. */
  search: attribute<string>({ inherited: true }),
  /** The player may look, and change nothing. */
  readonly: flag({ reflect: true, inherited: true }),
  /** Hides the panel. */
  closed: flag({ reflect: true }),
  /** The player may close the panel, with a button or by cancelling. */
  closable: flag(),
  /** Lists "Drop" in the menu, for a game that handles `inventory-drop`. */
  droppable: flag({ inherited: true }),
  /** Hands out copies of its items, and removes what is dropped on it. */
  palette: flag(),
  /** With `click`, a click lifts onto the pointer and the next puts down. A right click lifts half, or puts down one. */
  pickup: attribute<'click'>({ format: oneOf('click'), inherited: true }),
  /** With `half`, a drag with Shift lifts half of a stack. */
  shiftDrag: attribute<'half'>({ format: oneOf('half'), inherited: true }),
  /** The ids of the containers that a transfer tries, in order. */
  transferTo: attribute<string | readonly string[], readonly string[]>({ format: LIST }),
  /** The player may mark several items, and move them together. */
  multiple: flag({ inherited: true }),
  /** The ids of the marked items. */
  marked: property<readonly string[]>({ initial: () => [], format: LIST }),
  /** The header drags the panel, and a press raises it. Bags opened from it are such windows. */
  movable: flag({ inherited: true }),
  /** A click or a tap never gives the panel the keyboard, so the game keeps its keys. A hotbar is always a HUD. */
  hud: flag(),
  /** Stops its animations, for a game's own setting. */
  reducedMotion: flag({ reflect: true, inherited: true }),
  /** The index of the gamepad that plays here, or `any`. */
  gamepad: attribute<number | 'any'>({
    fromText: (text) => (text === 'any' ? text : Number(text)),
    inherited: true,
  }),
  /** Replaces the keys of some actions. */
  keys: property<KeyBindings | KeyBindings<GameAction>>({ inherited: true }),
  /** Replaces the gamepad buttons of some actions. */
  buttons: property<ButtonBindings | ButtonBindings<GameAction>>({ inherited: true }),
  /** Changes an item's menu: it gets the built-in actions and returns those to list. */
  actions: property<(item: Item, builtIn: ItemAction[]) => ItemAction[]>({ inherited: true }),
  /** Says which stats are better low, what an item's stats add up to, and what an item is compared with. */
  comparison: property<Comparison>({ inherited: true }),
  /** Returns more part names for an item, for the game's own states. */
  itemParts: property<(item: Item) => readonly string[] | undefined, (item: Item) => string>({
    guard: ownParts,
    inherited: true,
  }),
  /** Draws an item in place of its image and name. */
  renderItem: property<ItemRenderer>({ inherited: true }),
  /** Draws an item's details, above its menu. */
  renderDetails: property<ItemRenderer>({ inherited: true }),
  /** Draws the tooltip. */
  renderTooltip: property<ItemRenderer>({ inherited: true }),
  /** CSS text for what the three renderers return, which the page's own rules cannot reach. */
  contentStyles: attribute<string>({ inherited: true }),
});

export type ViewProperties = PropertiesOf<typeof CONTAINER_SETTINGS> & PropertiesOf<typeof VIEW_SETTINGS>;

export type ViewSettings = ValuesOf<typeof VIEW_SETTINGS>;

/** An element's checked settings, with what the player's actions need beside them. */
export type ElementControls = ViewSettings & Controls;

/** What the code behind a view element needs of it. The class imports that code, so it cannot be named there. */
export interface ViewHost extends LitElement, ViewProperties {
  readonly inventory: Inventory;
  /** `VIEW_SETTINGS`, with the rows of this kind of element. */
  readonly settingsTable: SettingsTable;
  currentSurface(): Surface | undefined;
  refresh(): void;
  show(): void;
  hide(): void;
}
