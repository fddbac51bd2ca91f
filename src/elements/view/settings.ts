import type { LitElement } from 'lit';
import type { AtlasImage, Inventory, Item } from '../../model/index.js';
import type { Comparison } from '../../player/comparison.js';
import type { Controls } from '../../player/panel.js';
import type { ItemRenderer } from '../inventory-item/look.js';

/** Read through `read()`, since a page may write them wrongly. */
type Parsed = 'pickup' | 'shiftDrag' | 'transferTo' | 'activeSlot' | 'marked';

/** The element's properties that decide how it looks and plays. */
export interface Settings extends Omit<Controls, Parsed | 'kind' | 'hasSortButton'> {
  readonly movable: boolean;
  readonly itemParts?: (item: Item) => readonly string[] | undefined;
  readonly cellParts?: (x: number, y: number) => readonly string[] | undefined;
  readonly comparison?: Comparison;
  readonly label?: string;
  readonly placeholder?: string | AtlasImage;
  readonly search?: string;
  readonly readonly: boolean;
  readonly palette: boolean;
  readonly closed: boolean;
  readonly reducedMotion: boolean;
  readonly renderItem?: ItemRenderer;
  readonly renderDetails?: ItemRenderer;
  readonly renderTooltip?: ItemRenderer;
}

/** The settings that reach the drawing as they are. */
const SHARED = [
  'readonly',
  'search',
  'movable',
  'reducedMotion',
  'renderItem',
  'renderDetails',
  'renderTooltip',
] as const;

export const DRAWN = [...SHARED, 'label', 'placeholder', 'palette', 'closed'] as const;

/** The settings that a bag's grid takes from the grid that it was opened in. */
export const INHERITED = [
  ...SHARED,
  ...([
    'droppable',
    'gamepad',
    'keys',
    'buttons',
    'actions',
    'itemParts',
    'comparison',
    'multiple',
    'pickup',
    'shiftDrag',
  ] as const),
] as const;

export const pick = <From, Name extends keyof From>(from: From, names: readonly Name[]): Pick<From, Name> =>
  Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Name>;

type Described = 'columns' | 'rows' | 'shape' | 'layout' | 'fill' | 'accepts' | 'maxWeight';

/** A `<game-inventory>`, as the code behind it sees it. */
export interface ViewHost extends LitElement, Settings, Partial<Record<Described | Parsed, unknown>> {
  readonly inventory: Inventory;
  readonly container?: string;
  readonly group?: string;
  readonly equips: boolean;
  refresh(): void;
  show(): void;
  hide(): void;
  moveCursor(x: number, y: number): void;
}
