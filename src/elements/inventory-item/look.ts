import type { LitElement } from 'lit';
import type { Container, Item, ItemType, Shape } from '../../model/index.js';
import { heightOf, leftOf, topOf, widthOf } from '../shared/cell-lengths.js';
import { isRectangle } from '../shared/outline.js';
import type { Indicator } from './progress/indicator.js';

/** Draws an item's content, details or tooltip: a node, a text or a Lit template. Nothing keeps the default. */
export type ItemRenderer = (item: Item, type: ItemType) => unknown;

/**
 * Everything that an item view needs in order to draw itself.
 * @internal
 */
export interface Look {
  item: Item;
  type: ItemType;
  /** Absent for a carried item, and for an item outside any grid. */
  container?: Container;
  /** Distinguishes looks that were made for containers of different sizes. */
  version?: number;
  /** Set in a grid that has no gaps between its cells. */
  isFlush?: boolean;
  /** The shape as drawn: rotated, or a single cell in a slot. */
  shape: Shape;
  /** The rotation of the art, in degrees. */
  rotation: number;
  /** Words such as `lifted` and `equipped`, with spaces between them. */
  states: string;
  /** The game's custom states, also with spaces between them. */
  ownStates?: string;
  label: string;
  /** The token with the colour of its rarity. */
  edge?: string;
  /** The type of the item in each of its sockets. */
  sockets?: (ItemType | undefined)[];
  renderContent?: ItemRenderer;
  contentStyles?: string;
  /** Absent where no progress is drawn: on a carried item, and on an item outside any view. */
  progress?: ProgressSource;
}

/**
 * Says which progress an item element shows, and keeps that up to date while the element is in the page.
 * @internal
 */
export interface ProgressSource {
  indicatorsFor(view: ItemView): readonly Indicator[];
  connect(view: ItemView): void;
  disconnect(view: ItemView): void;
}

/**
 * The grid that a declared item belongs to.
 * @internal
 */
export interface ItemOwner {
  childChanged(child: ItemView): void;
}

/**
 * An item element, as the code that places and draws it sees it.
 * @internal
 */
export interface ItemView extends LitElement {
  readonly itemId: string | undefined;
  readonly redraw: () => void;
  redrawWear(before: Item): boolean;
  look?: Look;
  owner?: ItemOwner;
  isDrawn?: boolean;
}

const allStatesOf = ({ states, ownStates }: Look): string =>
  ownStates ? `${states} ${ownStates}`.trim() : states;

const percent = (cells: number, all: number): string => `${(100 * cells) / all}%`;

function place({ style, isDrawn }: ItemView, look: Look, known?: Look): void {
  const { item, shape, container, version, isFlush } = look;
  const isSameGrid = known?.version === version && known?.isFlush === isFlush;
  // Percentages are cheaper to style, but in Gameface they work only for a direct child of the items' layer.
  const grid = isDrawn ? container : undefined;
  if (!isSameGrid || known?.item.x !== item.x)
    style.left = grid ? percent(item.x, grid.columns) : leftOf(item.x);
  if (!isSameGrid || known?.item.y !== item.y) style.top = grid ? percent(item.y, grid.rows) : topOf(item.y);
  if (isSameGrid && known?.shape === shape) return;
  style.width = grid && isFlush ? percent(shape.columns, grid.columns) : widthOf(shape.columns);
  style.height = grid && isFlush ? percent(shape.rows, grid.rows) : heightOf(shape.rows);
  // The pointer passes through the gaps of a shape. Only its filled cells receive pointer events.
  if (container && !isRectangle(shape)) style.pointerEvents = 'none';
  else if (style.pointerEvents === 'none') style.pointerEvents = '';
}

let watcher: MutationObserver | undefined;

/**
 * Observes a declared child's id, and restores its position after a framework has overwritten its style.
 * @internal
 */
export function watchChild(child: ItemView): void {
  watcher ??= new MutationObserver((records) => {
    for (const { target, attributeName } of records) {
      const view = target as ItemView;
      if (attributeName === 'style') {
        if (!(view.look ? view.style.width : view.style.display)) applyLook(view, view.look);
      } else if (view.itemId !== view.look?.item.id || !view.look) view.owner?.childChanged(view);
    }
    watcher?.takeRecords();
  });
  watcher.observe(child, { attributes: true, attributeFilter: ['style', 'item-id'] });
}

/**
 * Positions or hides a view at once. Its content follows with its next update.
 * @internal
 */
export function applyLook(view: ItemView, look: Look | undefined): void {
  const { style, look: before } = view;
  view.look = look;
  if (before?.progress !== look?.progress) before?.progress?.disconnect(view);
  if (!view.isDrawn) {
    style.display = look ? '' : 'none';
    style.position = view.owner ? '' : 'relative';
  }
  if (!look) return;
  // A framework may have overwritten anything on a declared child, so only a drawn view can skip unchanged
  // values.
  const known = view.isDrawn ? before : undefined;
  const states = allStatesOf(look);
  place(view, look, known);
  if (!known || states !== allStatesOf(known)) {
    // `::part()` reaches the views that a grid draws, and `[data-state]` those that the page declares.
    if (view.isDrawn) view.setAttribute('part', states ? `item ${states}` : 'item');
    if (states || known || !view.isDrawn) view.setAttribute('data-state', states);
  }
  if (!known) view.setAttribute('role', 'group');
  if (look.label !== known?.label) view.setAttribute('aria-label', look.label);
}
