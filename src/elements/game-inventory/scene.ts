import type { Area, Container, Inventory, Item } from '../../model/index.js';
import type { Carry } from '../../player/carry.js';
import type { Controls, Panel } from '../../player/panel.js';
import type { Box, Point } from '../../player/points.js';
import type { Shown } from '../../player/projected.js';
import type { PlayerState, Touched } from '../../player/state.js';
import type { Screen } from './floating/screen.js';
import type { Settings } from './settings.js';

/** What a grid shows and how the game has set it up. It is replaced whenever any of that changes. */
export interface Setup extends Controls, Omit<Settings, keyof Controls | 'itemParts' | 'cellParts'> {
  /** The game's own part names, with spaces between them. */
  readonly itemParts?: (item: Item) => string;
  readonly cellParts?: (x: number, y: number) => string;
  readonly inventory: Inventory;
  readonly panel: Panel;
  readonly containerId: string;
  /** Absent until it exists, and once the element has left the page. */
  readonly container?: Container;
  readonly isOpen: boolean;
  readonly title?: string;
  /** What is drawn like an item, though the store does not hold it. It changes with the store. */
  projected(): readonly Shown[];
  /** The token with a rarity's colour. */
  tokenOf(rarity?: string): string | undefined;
  /** Grows when every item must be drawn again, changed or not. */
  readonly edition: number;
}

/** The part of the player's state that belongs to this grid. */
type Own = Pick<PlayerState, 'card' | 'hover' | 'toast' | 'effect' | 'released' | 'pointer'>;

/** All that there is to draw. A field that has changed is another object. */
export interface Scene extends Own {
  readonly setup: Setup;
  readonly touched: Touched;
  /** The declared children that have changed. */
  readonly declared: readonly string[];
  /** The cells in sight. */
  readonly range: Area;
  /** Absent while nothing floats. */
  readonly screen?: Screen;
  /** Absent unless it is shown here. */
  readonly cursor?: Point;
  /** The item in hand, wherever it is from. */
  readonly carry?: Carry;
  /** The item that is pressed or carried. */
  readonly heldId?: string;
}

export type Piece = (scene: Scene) => void;

/**
 * A piece of the drawing. It is given the fields of the scene that it `needs` when one of them has changed,
 * with those from last time. `again` draws the same once more, as when an image has loaded.
 */
export function piece<Need extends keyof Scene>(
  needs: readonly Need[],
  draw: (now: Pick<Scene, Need>, before: Partial<Pick<Scene, Need>>, again: () => void) => void,
): Piece {
  let last: Scene | undefined;
  const again = (): void => last && draw(last, last, again);
  return (scene) => {
    const before = last;
    if (before && needs.every((need) => scene[need] === before[need])) return;
    draw((last = scene), before ?? {}, again);
  };
}

/** Where an item lies, or would lie, on screen. */
export function boxOfItem(inventory: Inventory, panel: Panel, item: Item): Box {
  const { columns, rows } = inventory.shapeOf(item, panel.container?.id);
  return panel.boxOf({ x: item.x, y: item.y, columns, rows });
}
