import type { Surface } from '../../input/surface.js';
import type { Container, Inventory } from '../../model/index.js';
import type { Carry } from '../../player/carry.js';
import type { DisplayItem } from '../../player/projections.js';
import type { PlayerState, StoreChanges } from '../../player/state.js';
import type { ProgressSource } from '../inventory-item/look.js';
import type { Screen } from './overlay/screen.js';
import type { ElementControls } from './settings.js';

/** An element's settings and its container. It is replaced whenever any of that changes. */
export interface ViewConfig extends ElementControls {
  readonly inventory: Inventory;
  readonly panel: Surface;
  readonly containerId: string;
  /** Absent until it exists, and once the element has left the page. */
  readonly container?: Container;
  readonly isOpen: boolean;
  readonly title?: string;
  /** The container's projections, such as shortcuts: drawn like items, though the store does not hold them. */
  projected(): readonly DisplayItem[];
  /** The token with a rarity's colour. */
  tokenOf(rarity?: string): string | undefined;
  /** Keeps the sweeps and bars on the view's items in step with the clock. */
  readonly progress: ProgressSource;
  /** Grows when every item must be drawn again, changed or not. */
  readonly version: number;
}

/** The part of the player's state that belongs to this element. */
type OwnState = Pick<
  PlayerState,
  'card' | 'dialog' | 'doing' | 'hover' | 'toast' | 'effect' | 'released' | 'pointer'
>;

/** Everything that the layers draw from. Fields are never mutated, so `===` tells whether one has changed. */
export interface RenderState extends OwnState {
  readonly config: ViewConfig;
  readonly touched: StoreChanges;
  /** The overlay's measurements. Absent while it shows no ghost, card or toast. */
  readonly screen?: Screen;
  /** The key of the cursor, if it is shown here. */
  readonly cursor?: unknown;
  /** The item in hand, wherever it is from. */
  readonly carry?: Carry;
  /** The item that is pressed or carried. */
  readonly heldId?: string;
}

/** Draws one part of an element, such as its items or its cards. */
export type Layer<State = RenderState> = (renderState: State) => void;

/**
 * Makes a `defineLayer` for one type of render state. A layer lists the fields that it `needs`, and its `draw` runs
 * only when one of them has changed. `draw` gets their values now and from its last run, and `redraw`, which
 * repeats the drawing, as when an image has loaded.
 */
export const layerDefiner =
  <State>() =>
  <Need extends keyof State>(
    needs: readonly Need[],
    draw: (now: Pick<State, Need>, before: Partial<Pick<State, Need>>, redraw: () => void) => void,
  ): Layer<State> => {
    let last: State | undefined;
    const redraw = (): void => void (last && draw(last, last, redraw));
    return (renderState) => {
      const before = last;
      if (before && needs.every((need) => renderState[need] === before[need])) return;
      draw((last = renderState), before ?? {}, redraw);
    };
  };

/** Defines a layer that suits any kind of view. */
export const defineLayer = layerDefiner<RenderState>();
