import type { Item } from '../model/index.js';
import type { Hit } from '../player/actions/pointing.js';
import type { Panel } from '../player/panel.js';
import type { PlayerController } from '../player/controller.js';
import type { Box, Point } from '../player/points.js';

/** A panel with its place in the page, as the devices see it. Input never draws. */
export interface Surface extends Panel {
  readonly player: PlayerController;
  readonly host: HTMLElement;
  /** The frame around everything, the box that clips the cells, and the box of all cells. */
  readonly frame: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  /** Holds the cards. With no top layer, it may lie in another element than the host. */
  readonly floating: HTMLElement;
  readonly floatingHost: Element;
  /** Not closed. The page may still hide it, which `isShown` says at the price of a look. */
  readonly isOpen: boolean;
  /** Where its frame is on screen. */
  readonly box: Box;
  /** The place at a point of the screen, or undefined between places and outside them. */
  locate(point: Point): Hit | undefined;
  /** As `locate`, also beyond the edges. Only a view whose items can be resized needs it. */
  locateBeyond?(point: Point): Hit;
  /** Where a place is on screen. */
  boxOfKey(key: unknown): Box;
  /** Where an item of its container is on screen, or would be if it lay as given. */
  boxOfItem(item: Item): Box;
}

/** Every connected grid, of any store. */
export const surfaces = new Set<Surface>();

export const surfacesOf = (player: PlayerController): Surface[] =>
  [...surfaces].filter((surface) => surface.player === player);

/** The other surfaces that can be seen, those of the same player first. */
export const shownBeside = (surface: Surface): Surface[] =>
  [...new Set([...surface.player.ordered().flatMap((panel) => surfaceOf(panel) ?? []), ...surfaces])].filter(
    (other) => other !== surface && other.isShown,
  );

/** The surface of a panel, unless it is one that the game draws by itself. */
export const surfaceOf = (panel?: Panel): Surface | undefined =>
  surfaces.has(panel as Surface) ? (panel as Surface) : undefined;

export const hasFocus = ({ cells }: Surface): boolean =>
  (cells.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === cells;
