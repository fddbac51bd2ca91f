// Keeps a movable panel, or the grid of an opened bag, where the player can reach all of it.
import type { Surface } from '../../../input/surface.js';
import type { Inventory } from '../../../model/index.js';
import { lineage } from '../../../dom/ancestors.js';
import { isMoving } from '../../../dom/animations.js';
import { boxOf } from '../../../dom/boxes.js';
import { Countdown } from '../../../dom/countdown.js';
import { isPinned, visibleAreaFor } from '../../../dom/screen.js';
import { clamp, ORIGIN, overlap, type Box, type Point } from '../../../player/points.js';
import type { ViewHost } from '../settings.js';
import { cascade, shiftInto } from './geometry.js';
import { isBagWindow, movableSurfaces, rankOf } from './stack.js';

/** The minimum height of a bag that has to shrink: enough for its header and a row or two. */
const MIN_HEIGHT_PX = 120;

const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** Where on screen the window of each bag was when it closed. */
const lastPlaces = new WeakMap<Inventory, Map<string, Point>>();

export function rememberPlace(inventory: Inventory, id: string, host: Element): void {
  const { left, top, right } = boxOf(host);
  const places = [...(lastPlaces.get(inventory) ?? [])].filter(([bag]) => inventory.item(bag));
  if (right > left) lastPlaces.set(inventory, new Map(places).set(id, { x: left, y: top }));
}

/** Returns a function that moves an element from its present position, in the element's own pixels. */
function shifter(element: HTMLElement): (by: Point) => void {
  const { style } = element;
  const offset = (side: 'left' | 'top'): number =>
    parseFloat(style[side].endsWith('px') ? style[side] : getComputedStyle(element)[side]) || 0;
  const from = { x: offset('left'), y: offset('top') };
  return ({ x, y }) =>
    Object.assign(style, { left: `${from.x + x}px`, top: `${from.y + y}px`, right: 'auto', bottom: 'auto' });
}

export class Placement {
  /** Whether the player has ever dragged the window. */
  private isMoved = false;
  private isDragged = false;
  private isOpening = false;
  /** A window that the player has scrolled away from is not moved back into view. */
  private isScrolledAway = false;
  /** The available space at the last review. A window outside it was hidden by the page on purpose. */
  private lastRoom?: Box;
  /**
   * Reviews are delayed, because geometry is stale for a few frames after a move, and would cause the move
   * again.
   */
  private readonly countdown = new Countdown(() => this.review());

  constructor(private readonly surface: Surface & { readonly host: ViewHost }) {}

  /** Places a window that has just opened. */
  open(): void {
    this.isOpening = true;
    this.isScrolledAway = false;
    this.review();
  }

  /** Reviews the placement in a few frames, when the change can be measured. */
  reviewSoon(hasOpened = false): void {
    if (!this.surface.host.movable && !this.isInlineBag) return;
    this.isOpening ||= hasOpened;
    this.countdown.start();
  }

  screenResized(): void {
    // Restore a shrunken bag's full height. The review shrinks it again if necessary.
    if (this.isInlineBag) this.surface.frame.style.maxHeight = '';
    this.reviewSoon();
  }

  scrolled(): void {
    const { host, frame } = this.surface;
    if (this.isSelfPlaced && !this.countdown.isRunning)
      this.isScrolledAway = !overlap(boxOf(frame), visibleAreaFor(host));
  }

  stop(): void {
    this.countdown.stop();
  }

  /** Begins a drag by the header. Returns a callback for the distance dragged. */
  grab(header: Element): (by: Point) => void {
    const room = visibleAreaFor(this.surface.host);
    const { left, right, bottom } = this.box();
    const { top } = boxOf(header);
    const shift = this.shifter();
    // A panel that already sticks out does not jump back, and cannot be dragged further out.
    const within = (by: number, least: number, most: number): number =>
      clamp(by, Math.min(0, least), Math.max(0, most));
    this.isDragged = true;
    return ({ x, y }) => {
      this.isMoved = true;
      shift({
        x: within(x, room.left - left, room.right - right),
        y: within(y, room.top - top, room.bottom - bottom),
      });
    };
  }

  letGo(): void {
    this.isDragged = false;
  }

  /** Whether the kit or the player chose the window's position, and not the page. */
  private get isSelfPlaced(): boolean {
    return this.isMoved || isBagWindow(this.surface.host);
  }

  private get isInlineBag(): boolean {
    const { host } = this.surface;
    return host.getAttribute('part') === 'bag' && !isBagWindow(host);
  }

  private get scale(): number {
    const { frame } = this.surface;
    const { left, right } = boxOf(frame);
    // offsetWidth is rounded, so a difference under one pixel is not a scale.
    return Math.abs(right - left - frame.offsetWidth) < 1 ? 1 : (right - left) / frame.offsetWidth || 1;
  }

  /** The frame's box, without the offset of its opening animation. */
  private box(): Box {
    const { host, frame } = this.surface;
    const box = boxOf(frame);
    // A stale box may still include a finished animation. Nothing else offsets a bag's frame, so always
    // correct it.
    const maySlide = isBagWindow(host) || isMoving(frame);
    const slide = maySlide ? box.top - boxOf(host).top - frame.offsetTop * this.scale : 0;
    return { ...box, top: box.top - slide, bottom: box.bottom - slide };
  }

  private shifter(): (by: Point) => void {
    const { host } = this.surface;
    const { scale } = this;
    const shift = shifter(host);
    // Bag windows are inside the element, so they are shifted back to stay where they are.
    const bags = Array.from(host.renderRoot.querySelectorAll<HTMLElement>('.window'), shifter);
    return ({ x, y }) => {
      shift({ x: x / scale, y: y / scale });
      for (const shiftBag of bags) shiftBag({ x: -x / scale, y: -y / scale });
    };
  }

  private review(): void {
    const { host, isOpen } = this.surface;
    if (!isOpen || this.isDragged || !(host.movable || this.isInlineBag)) return;
    const [room, box] = [visibleAreaFor(host), this.box()];
    if (box.right === box.left || room.bottom <= room.top || room.right <= room.left) return;
    if (this.isInlineBag) this.shortenInlineBag(room, box);
    else this.placeWindow(room, box);
  }

  private placeWindow(room: Box, measured: Box): void {
    const { surface, isOpening, isSelfPlaced, lastRoom = room } = this;
    const { host, player, container } = surface;
    this.isOpening = false;
    this.lastRoom = room;
    const isInSight = overlap(measured, lastRoom) || overlap(measured, room);
    if (!isSelfPlaced && (!isInSight || lineage(host).some(isMoving))) return;

    // A window that the page positioned may overflow, as long as scrolling reaches the rest of it.
    const isConfined = isSelfPlaced || isPinned(host);
    const box = isConfined ? this.shrinkInto(room, measured) : measured;
    const bounds = isConfined ? room : EVERYWHERE;
    let shift = shiftInto(bounds, box, ORIGIN);
    if (isOpening) {
      const isBag = isBagWindow(host);
      const place = isBag && container ? lastPlaces.get(player.inventory)?.get(container.id) : undefined;
      const wanted = place ? { x: place.x - box.left, y: place.y - box.top } : ORIGIN;
      const others = movableSurfaces()
        .filter((other) => other !== surface && other.isShown)
        .sort((a, b) => rankOf(a) - rankOf(b))
        .map((other) => other.box);
      shift = cascade(bounds, box, wanted, others, isBag && !place);
    } else if (this.isScrolledAway) shift = { x: shift.x, y: 0 };
    if (Math.abs(shift.x) < 0.5 && Math.abs(shift.y) < 0.5) return;
    this.shifter()(shift);
    this.countdown.start();
  }

  /** Limits the frame to `room`, so that its cells scroll. Returns the box that the frame will then have. */
  private shrinkInto(room: Box, { left, top, right, bottom }: Box): Box {
    const { style } = this.surface.frame;
    const { scale } = this;
    const [width, height] = [room.right - room.left, room.bottom - room.top];
    style.maxHeight = `${height / scale}px`;
    // When the frame fits, leave the style sheet's limit of 100% in force.
    style.maxWidth = right - left > width - 1 ? `${width / scale}px` : '';
    return { left, top, right: Math.min(right, left + width), bottom: Math.min(bottom, top + height) };
  }

  /**
   * Keeps an inline bag no taller than the screen. Where nothing scrolls, the bag and its parent view must
   * fit together.
   */
  private shortenInlineBag(room: Box, box: Box): void {
    const { host, frame } = this.surface;
    const height = box.bottom - box.top;
    let excess = height - (room.bottom - room.top);
    if (isPinned(host)) {
      const outermost = boxOf(lineage(host).find((each) => each.getAttribute('part') !== 'bag') ?? host);
      excess = Math.max(0, outermost.bottom - room.bottom) + Math.max(0, room.top - outermost.top);
    }
    if (excess >= 1) frame.style.maxHeight = `${Math.max(MIN_HEIGHT_PX, height - excess) / this.scale}px`;
  }
}
