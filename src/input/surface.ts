import type { Panel } from '../player/panel.js';
import type { Player } from '../player/player.js';
import type { Point } from '../player/points.js';

/** A panel with its place in the page, as the devices see it. Input never draws. */
export interface Surface extends Panel {
  readonly player: Player;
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
  /** A point of the screen in cells, with fractions, and the side of a cell. */
  locate(point: Point): Point & { cellPx: number };
}

/** Every connected grid, of any store. */
export const surfaces = new Set<Surface>();

export const surfacesOf = (player: Player): Surface[] =>
  [...surfaces].filter((surface) => surface.player === player);

export const hasFocus = ({ host, cells }: Surface): boolean => host.shadowRoot?.activeElement === cells;
