import { layerDefiner, type Layer, type RenderState, type ViewConfig } from '../view/render-state.js';
import type { ValuesOf } from '../view/settings-table.js';
import type { ListField } from './fields.js';
import type { LIST_SETTINGS } from './list-settings.js';

export type ListConfig = ViewConfig & ValuesOf<typeof LIST_SETTINGS>;

/** The index of a row or a tile, or that of a heading. The index after the last row is the free room at the end. */
export type ListKey = number | { readonly heading: number };

/** A line is one row, or the tiles that lie side by side. Lengths are in the list's own pixels. */
export interface ListMetrics {
  /** From the top of one line to the top of the next. It is 0 until the list has been laid out. */
  readonly lineHeight: number;
  /** From one tile to the next. */
  readonly tileWidth: number;
  readonly perLine: number;
  /** The room on each side of the tiles, which are centred. */
  readonly inset: number;
  readonly isRtl: boolean;
  /** The room that the engine's own scrollbar takes. */
  readonly scrollbarWidth: number;
}

/** The lines that have nodes. */
export interface LineRange {
  readonly first: number;
  readonly count: number;
}

/** A field, with what its heading and its cells share. */
export interface ListColumn {
  readonly field: ListField;
  readonly label: string;
  /** The part name that selects this column alone. */
  readonly part: string;
  readonly className: string;
  readonly style: string;
}

/** What only a list has to draw. */
export interface ListState extends RenderState {
  readonly config: ListConfig;
  readonly cursor?: ListKey;
  readonly columns: readonly ListColumn[];
  readonly metrics: ListMetrics;
  readonly range: LineRange;
}

export type ListLayer = Layer<ListState>;

export const defineListLayer = layerDefiner<ListState>();
