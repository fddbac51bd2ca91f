import type { Change, Command, Container, Item, Notice, Refusal } from '../model/index.js';
import type { Carry, CarryStep } from './carry.js';
import type { PlayerAction, ButtonBindings, KeyBindings } from './controls.js';
import type { Point } from './geometry.js';
import type { Session } from './session.js';

export interface SurfaceHost extends HTMLElement {
  readonly: boolean;
  palette: boolean;
  hotbar: boolean;
  gamepad?: number;
  keys?: KeyBindings;
  buttons?: ButtonBindings;
}

/** How a grid tells the game and the player what has happened. */
export interface Reporter {
  /** Lets the game veto a command. */
  approve(command: Command): boolean;
  /** The player's step has landed. An undo has no `command`; `item` is what it named, as it was before. */
  landed(changes: readonly Change[], command?: Command, item?: Item): void;
  /** Someone else has changed the store. */
  changed(changes: readonly Change[]): void;
  refused(refusal: Refusal, command?: Command): void;
  droppedOutside(item: Item, quantity: number, point?: Point): void;
}

/** One grid on the page, as input sees it. The elements implement this; input never draws. */
export interface Surface {
  readonly host: SurfaceHost;
  readonly session: Session;
  readonly container: Container | undefined;
  readonly isShown: boolean;
  /** The frame around everything, the box that clips the cells, and the box of all cells. */
  readonly panel: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  readonly feedback: Reporter;
  cursor: Point;

  carried(step: CarryStep, carry: Carry): void;
  drawAll(): void;
  drawChanges(changes: readonly Change[]): void;
  drawNotice(notice: Notice): void;
  drawCursor(): void;
  drawGhost(): void;
  hover(item?: Item): void;
  select(item?: Item): void;
  openBag(item: Item): void;
  /** Offers an action to the grid's menu and amount picker. True when one of them took it. */
  intercept(action: PlayerAction, item?: Item): boolean;
}

/** Every connected grid, of any store. */
export const surfaces = new Set<Surface>();
