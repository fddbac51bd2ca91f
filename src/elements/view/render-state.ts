import type { Surface } from '../../input/surface.js';
import type { Container, Inventory, Item } from '../../model/index.js';
import type { Carry } from '../../player/carry.js';
import type { Controls } from '../../player/panel.js';
import type { DisplayItem } from '../../player/projections.js';
import type { PlayerState, StoreChanges } from '../../player/state.js';
import type { Screen } from './overlay/screen.js';
import type { Settings } from './settings.js';

/** What a grid shows and how the game has set it up. It is replaced whenever any of that changes. */
export interface ViewConfig extends Controls, Omit<Settings, keyof Controls | 'itemParts' | 'cellParts'> {
  /** The game's own part names, with spaces between them. */
  readonly itemParts?: (item: Item) => string;
  readonly cellParts?: (x: number, y: number) => string;
  readonly inventory: Inventory;
  readonly panel: Surface;
  readonly containerId: string;
  /** Absent until it exists, and once the element has left the page. */
  readonly container?: Container;
  readonly isOpen: boolean;
  readonly title?: string;
  /** What is drawn like an item, though the store does not hold it. It changes with the store. */
  projected(): readonly DisplayItem[];
  /** The token with a rarity's colour. */
  tokenOf(rarity?: string): string | undefined;
  /** Grows when every item must be drawn again, changed or not. */
  readonly version: number;
}

/** The part of the player's state that belongs to this grid. */
type Own = Pick<PlayerState, 'card' | 'hover' | 'toast' | 'effect' | 'released' | 'pointer'>;

/** All that there is to draw. A field that has changed is another object. */
export interface RenderState extends Own {
  readonly config: ViewConfig;
  readonly touched: StoreChanges;
  /** Absent while nothing floats. */
  readonly screen?: Screen;
  /** The key of the cursor, if it is shown here. */
  readonly cursor?: unknown;
  /** The item in hand, wherever it is from. */
  readonly carry?: Carry;
  /** The item that is pressed or carried. */
  readonly heldId?: string;
}

export type Layer<State = RenderState> = (renderState: State) => void;

/**
 * Returns the function with which the pieces of one kind of view are written. A piece is given the fields of the
 * scene that it `needs` when one of them has changed, with those from last time. `again` draws the same once
 * more, as when an image has loaded.
 */
export const layerDefiner =
  <State>() =>
  <Need extends keyof State>(
    needs: readonly Need[],
    draw: (now: Pick<State, Need>, before: Partial<Pick<State, Need>>, again: () => void) => void,
  ): Layer<State> => {
    let last: State | undefined;
    const again = (): void => void (last && draw(last, last, again));
    return (renderState) => {
      const before = last;
      if (before && needs.every((need) => renderState[need] === before[need])) return;
      draw((last = renderState), before ?? {}, again);
    };
  };

/** Writes a piece that any view can draw. */
export const defineLayer = layerDefiner<RenderState>();
