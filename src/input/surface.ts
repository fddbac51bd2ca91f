import type { Item } from '../model/index.js';
import type { Hit } from '../player/actions/pointing.js';
import type { Panel } from '../player/panel.js';
import type { PlayerController } from '../player/controller.js';
import type { Box, Point } from '../player/points.js';

/** A panel with its DOM elements and geometry, as input devices need it. Input code never renders. */
export interface Surface extends Panel {
  readonly player: PlayerController;
  readonly host: HTMLElement;
  /** The frame around everything, the box that clips the cells, and the box of all cells. */
  readonly frame: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  /**
   * Holds the cards. In an engine with no top layer, it may be moved out of the host, into `floatingHost`.
   */
  readonly floating: HTMLElement;
  readonly floatingHost: Element;
  /**
   * The game's own element, for a view that the game draws. It is also the `scroller` and the `cells`, and it may
   * show the game's world and other views too. `host` then holds only what floats.
   */
  readonly gameElement?: HTMLElement;
  /** Not closed. The page may still hide the view. `isShown` checks that too, but reads styles and layout. */
  readonly isOpen: boolean;
  /** Where its frame is on screen. */
  readonly box: Box;
  /** The place at a point of the screen, or undefined between places and outside them. */
  locate(point: Point): Hit | undefined;
  /** Like `locate`, but also beyond the edges. Only a view whose items can be resized needs it. */
  locateBeyond?(point: Point): Hit;
  /** Where a place is on screen. */
  boxOfKey(key: unknown): Box;
  /** Where an item is on screen, or would be with the given position and rotation. */
  boxOfItem(item: Item): Box;
}

/** Every connected view, of any store. */
export const surfaces = new Set<Surface>();

export const surfacesOf = (player: PlayerController): Surface[] =>
  [...surfaces].filter((surface) => surface.player === player);

/** The other visible surfaces, those of the same player first. */
export const shownBeside = (surface: Surface): Surface[] =>
  [...new Set([...surface.player.ordered().flatMap((panel) => surfaceOf(panel) ?? []), ...surfaces])].filter(
    (other) => other !== surface && other.isShown,
  );

/** The surface of a panel. A panel that the game draws by itself has none. */
export const surfaceOf = (panel?: Panel): Surface | undefined =>
  surfaces.has(panel as Surface) ? (panel as Surface) : undefined;

/** The element in which presses count as the view's. */
export const pressAreaOf = ({ gameElement, frame }: Surface): HTMLElement => gameElement ?? frame;

/** On a game's element, only the view's own places are the kit's. The rest is the game's, or another view's. */
export const isMeantFor = (surface: Surface, point: Point): boolean =>
  !surface.gameElement || !!surface.locate(point);

/** The open views that are drawn on the same element of the game, this one included. */
export const sharingElement = ({ gameElement }: Surface): Surface[] =>
  [...surfaces].filter((other) => other.gameElement === gameElement && other.isOpen);

/** Of the views on a game's element, the keys go to the one with the cursor, or else the first that is no HUD. */
function takesKeys(surface: Surface): boolean {
  const sharing = sharingElement(surface);
  const hasCursor = (each: Surface): boolean =>
    each.player.state.active === each && (!each.controls.hud || each.player.state.cursorShown);
  return surface === (sharing.find(hasCursor) ?? sharing.find(({ controls }) => !controls.hud));
}

export function hasFocus(surface: Surface): boolean {
  const { cells, gameElement } = surface;
  const isFocused = (cells.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === cells;
  return isFocused && (!gameElement || takesKeys(surface));
}
