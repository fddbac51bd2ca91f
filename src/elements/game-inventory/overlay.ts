import { Cleanups } from '../../input/cleanups.js';
import { boxOf, clamp } from '../../input/geometry.js';
import { Settle } from '../../input/settle.js';
import type { Board } from './board.js';

/** The height of `.probe`. Its width is a card's. */
const PROBE_PX = 100;
const GAP_PX = 8;

export type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** A point that a card hangs from, or stands on. */
type Anchor = [x: number, y: number, isAbove: boolean];

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/**
 * The layer for what floats over the page: the ghost, cards and toasts. A transformed ancestor moves
 * and scales even a fixed box, so a probe of known size tells where the layer is, and `.screen` is laid
 * back over the window.
 */
export class Overlay {
  readonly screen: HTMLElement;
  /** Pixels of the window for each of the layer's own. */
  scale = 1;
  private cardWidth = 0;
  private readonly root: HTMLElement;
  private readonly probe: HTMLElement;
  private readonly users = new Set<unknown>();
  private readonly pageListeners = new Cleanups();
  private readonly settle: Settle;

  constructor(
    private readonly board: Board,
    redraw: () => void,
  ) {
    this.root = board.find('overlay');
    this.probe = board.find('probe');
    this.screen = board.find('screen');
    this.settle = new Settle(() => {
      this.align();
      redraw();
    });
  }

  /** Says whether someone has something to show. The layer is raised and kept in place while anyone has. */
  claim(user: unknown, hasContent: boolean): void {
    const { users, root, pageListeners } = this;
    const wasUsed = users.size > 0;
    if (hasContent) users.add(user);
    else users.delete(user);
    if (wasUsed === users.size > 0) return;
    // The top layer escapes every ancestor's clip and stacking order. Gameface has none.
    if (typeof root.showPopover === 'function' && root.isConnected) {
      root.popover = 'manual';
      root.togglePopover(hasContent);
    }
    if (!hasContent) {
      this.screen.style.cssText = '';
      this.settle.stop();
      return pageListeners.run();
    }
    const follow = (): void => this.follow();
    pageListeners.listen(window, 'scroll', follow, true);
    pageListeners.listen(window, 'resize', follow);
    pageListeners.listen(this.board.scroller, 'scroll', follow);
    this.align();
    if (!this.cardWidth) this.follow();
  }

  /** Places everything again over the next frames, after something has moved. */
  follow(): void {
    if (this.users.size) this.settle.start();
  }

  /** A length of the window in the layer's pixels. */
  px(length: number): string {
    return `${length / this.scale}px`;
  }

  /**
   * Where an item's card goes: outside `panel` if it hides none of `others` there, or else next to the
   * item. A height of 0 is one not known yet. The card stays on screen whatever its height, since it
   * hangs in a column as tall as the window, below a spacer that gives way.
   */
  beside(item: Box, cardHeight: number, panel = item, others: Box[] = []): Spot {
    const width = this.cardWidth;
    const height = (cardHeight || width) + GAP_PX;
    const middle = (item.left + item.right - width) / 2;
    const around = ({ left, top, right, bottom }: Box): Anchor[] => [
      [right + GAP_PX, item.top, false],
      [left - GAP_PX - width, item.top, false],
      [middle, bottom + GAP_PX, false],
      [middle, top - GAP_PX, true],
    ];
    const hidden = (boxes: Box[], [x, y, isAbove]: Anchor): number => {
      const left = clamp(x, 0, innerWidth - width);
      const top = clamp(isAbove ? y - height : y, 0, innerHeight - height);
      const card = { left, top, right: left + width, bottom: top + height };
      return boxes.reduce((sum, box) => sum + overlap(card, box), 0);
    };
    const outside = around(panel).find((anchor) => !hidden([panel, ...others], anchor));
    const [next] = around(item).sort((a, b) => hidden([item], a) - hidden([item], b));
    return this.spot(...(outside ?? (next as Anchor)));
  }

  /** Where a line of text goes: centred under a box. */
  under({ left, right, bottom }: Box): Spot {
    return this.spot((left + right - this.cardWidth) / 2, bottom + GAP_PX, false);
  }

  private spot(x: number, y: number, isAbove: boolean): Spot {
    const left = clamp(x, GAP_PX, innerWidth - this.cardWidth - GAP_PX);
    return {
      column: `left:${this.px(left)};flex-direction:${isAbove ? 'column-reverse' : 'column'}`,
      spacer: `height:${this.px(Math.max(0, (isAbove ? innerHeight - y : y) - GAP_PX))}`,
    };
  }

  private align(): void {
    const { right, bottom, width, height } = boxOf(this.probe);
    this.scale = height / PROBE_PX || 1;
    this.cardWidth = width;
    this.screen.style.cssText =
      `left:${this.px(-right)};top:${this.px(-bottom)};` +
      `width:${this.px(innerWidth)};height:${this.px(innerHeight)}`;
  }
}

/** The styles of a floating column and of its spacer. */
export interface Spot {
  column: string;
  spacer: string;
}
