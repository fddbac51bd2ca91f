import type { Area } from '../../model/index.js';
import type { Point } from '../../player/points.js';
import { layerDefiner, type Layer, type RenderState } from '../view/render-state.js';

/** What only a grid has to draw. */
export interface GridState extends RenderState {
  readonly cursor?: Point;
  /** The declared children that have changed. */
  readonly declared: readonly string[];
  /** The cells in sight. */
  readonly range: Area;
}

export type GridLayer = Layer<GridState>;

export const defineGridLayer = layerDefiner<GridState>();
