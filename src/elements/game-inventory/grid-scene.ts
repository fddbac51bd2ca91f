import type { Area } from '../../model/index.js';
import type { Point } from '../../player/points.js';
import { piecesOf, type Piece, type Scene } from './scene.js';

/** What only a grid has to draw. */
export interface GridScene extends Scene {
  readonly cursor?: Point;
  /** The declared children that have changed. */
  readonly declared: readonly string[];
  /** The cells in sight. */
  readonly range: Area;
}

export type GridPiece = Piece<GridScene>;

export const gridPiece = piecesOf<GridScene>();
