import type { Area } from '../../model/index.js';
import type { Point } from '../../player/points.js';
import { layerDefiner, type Layer, type RenderState, type ViewConfig } from '../view/render-state.js';
import type { ValuesOf } from '../view/settings-table.js';
import type { GRID_SETTINGS } from './grid-settings.js';

export type GridConfig = ViewConfig & ValuesOf<typeof GRID_SETTINGS>;

/** What only a grid has to draw. */
export interface GridState extends RenderState {
  readonly config: GridConfig;
  readonly cursor?: Point;
  /** The declared children that have changed. */
  readonly declared: readonly string[];
  /** The items whose turn in the backlog has come. */
  readonly slice: readonly string[];
  /** The cells in sight. */
  readonly range: Area;
  /** Whether `--inventory-cell-gap` is more than 0. */
  readonly hasGaps: boolean;
  /** Whether that gap is known to be 0. Before the first layout, both may be false. */
  readonly isFlush: boolean;
}

export type GridLayer = Layer<GridState>;

export const defineGridLayer = layerDefiner<GridState>();
