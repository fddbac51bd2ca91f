import type { LitElement } from 'lit';
import type { AtlasImage, Inventory } from '../../model/index.js';
import type { Controls } from '../../player/panel.js';
import type { ItemRenderer } from '../inventory-item/look.js';

/** The element's properties that decide how it looks and plays. */
export interface Settings extends Omit<Controls, 'kind' | 'hasSortButton'> {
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

/** The settings that a bag's grid takes from the grid that it was opened in. */
export const INHERITED = [
  'readonly',
  'search',
  'droppable',
  'hud',
  'reducedMotion',
  'gamepad',
  'keys',
  'buttons',
  'actions',
  'renderItem',
  'renderDetails',
  'renderTooltip',
] as const;

const NAMES = [...INHERITED, 'label', 'placeholder', 'palette', 'closed', 'closable', 'hotbar'] as const;

export const pick = <Name extends keyof Settings>(
  from: Settings,
  names: readonly Name[],
): Pick<Settings, Name> =>
  Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<Settings, Name>;

export const settingsOf = (host: Settings): Settings => pick(host, NAMES);

type Described = 'columns' | 'rows' | 'shape' | 'layout' | 'fill' | 'accepts' | 'maxWeight';

/** A `<game-inventory>`, as the code behind it sees it. */
export interface Host extends LitElement, Settings, Partial<Record<Described, unknown>> {
  readonly inventory: Inventory;
  readonly container?: string;
  readonly group?: string;
  readonly equips: boolean;
  show(): void;
  hide(): void;
  moveCursor(x: number, y: number): void;
}
