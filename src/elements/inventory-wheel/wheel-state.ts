import { layerDefiner, type Layer, type RenderState } from '../view/render-state.js';

/** What the layers of a wheel draw from. */
export interface WheelState extends RenderState {
  /** The wedge that the player points at, with whichever device. */
  readonly picked?: number;
}

export type WheelLayer = Layer<WheelState>;

export const defineWheelLayer = layerDefiner<WheelState>();
