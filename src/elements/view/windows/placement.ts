// Keeps a movable panel, or the grid of an opened bag, where the player can reach all of it.
import type { Surface } from '../../../input/surface.js';
import type { Inventory } from '../../../model/index.js';
import { lineage } from '../../../dom/ancestors.js';
import { isMoving } from '../../../dom/animations.js';
import { boxOf } from '../../../dom/boxes.js';
import { Countdown } from '../../../dom/countdown.js';
import { isPinned, roomFor } from '../../../dom/screen.js';
import { clamp, ORIGIN, overlap, type Box, type Point } from '../../../player/points.js';
import type { ViewHost } from '../settings.js';
import { cascade, shiftInto } from './geometry.js';
import { isBagWindow, movableSurfaces, rankOf } from './stack.js';

/** A bag's grid that must make room keeps this much, for its header and a row or two. */
const LEAST_HEIGHT_PX = 120;

const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** Where on screen the window of each bag was when it closed. */
const lastPlaces = new WeakMap<Inventory, Map<string, Point>>();

export function rememberPlace(inventory: Inventory, id: string, host: Element): void {
  const { left, top, right } = boxOf(host);
  const places = [...(lastPlaces.get(inventory) ?? [])].filter(([bag]) => inventory.item(bag));
  if (right > left) lastPlaces.set(inventory, new Map(places).set(id, { x: left, y: top }));
}

/** Returns a function that shifts an element from where it is now, by its own pixels. */
function shifter(element: HTMLElement): (by: Point) => void {
  const { style } = element;
  const offset = (side: 'left' | 'top'): number =>
    parseFloat(style[side].endsWith('px') ? style[side] : getComputedStyle(element)[side]) || 0;
  const from = { x: offset('left'), y: offset('top') };
  return ({ x, y }) =>
    Object.assign(style, { left: `${from.x + x}px`, top: `${from.y + y}px`, right: 'auto', bottom: 'auto' });
}

export class Placement {
  /** The player has dragged it. */
  private isMoved = false;
  private isDragged = false;
  private isOpening = false;
  /** One that the player has scrolled away from is not fetched back. */
  private isScrolledAway = false;
  /** The room at the last look. What the page has put outside it was hidden on purpose. */
  private lastRoom?: Box;
  /** A measurement is old for a few frames after a change, and acting on it would repeat the change. */
  private readonly countdown = new Countdown(() => this.review());

  constructor(private readonly surface: Surface & { readonly host: ViewHost }) {}

  /** Places a window that has just opened. */
  open(): void {
    this.isOpening = true;
    this.isScrolledAway = false;
    this.review();
  }

  /** Looks again in a few frames, when whatever has changed can be measured. */
  reviewSoon(hasOpened = false): void {
    if (!this.surface.host.movable && !this.isInlineBag) return;
    this.isOpening ||= hasOpened;
    this.countdown.start();
  }

  screenResized(): void {
    // A bag that had to shrink takes its full height, and then gives up what it must.
    if (this.isInlineBag) this.surface.frame.style.maxHeight = '';
    this.reviewSoon();
  }

  scrolled(): void {
    const { host, frame } = this.surface;
    if (this.followsPlayer && !this.countdown.isRunning)
      this.isScrolledAway = !overlap(boxOf(frame), roomFor(host));
  }

  stop(): void {
    this.countdown.stop();
  }

  /** Begins a drag by the header. Returns what to call with the distance from where it began. */
  grab(header: Element): (by: Point) => void {
    const room = roomFor(this.surface.host);
    const { left, right, bottom } = this.box();
    const { top } = boxOf(header);
    const shift = this.shifter();
    // A panel that sticks out already does not jump, and can only go further in.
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

  /** Its place is the kit's or the player's choice, and not the page's. */
  private get followsPlayer(): boolean {
    return this.isMoved || isBagWindow(this.surface.host);
  }

  private get isInlineBag(): boolean {
    const { host } = this.surface;
    return host.getAttribute('part') === 'bag' && !isBagWindow(host);
  }

  private get scale(): number {
    const { frame } = this.surface;
    const { left, right } = boxOf(frame);
    // offsetWidth is rounded, which must not pass for a scale.
    return Math.abs(right - left - frame.offsetWidth) < 1 ? 1 : (right - left) / frame.offsetWidth || 1;
  }

  /** The frame's box, without the slide with which it opens. */
  private box(): Box {
    const { host, frame } = this.surface;
    const box = boxOf(frame);
    // A box may be older than the end of the animation, and nothing else shifts the frame of a bag.
    const maySlide = isBagWindow(host) || isMoving(frame);
    const slide = maySlide ? box.top - boxOf(host).top - frame.offsetTop * this.scale : 0;
    return { ...box, top: box.top - slide, bottom: box.bottom - slide };
  }

  private shifter(): (by: Point) => void {
    const { host } = this.surface;
    const { scale } = this;
    const shift = shifter(host);
    // The windows of its bags lie inside the element, and are not to follow it.
    const bags = Array.from(host.renderRoot.querySelectorAll<HTMLElement>('.window'), shifter);
    return ({ x, y }) => {
      shift({ x: x / scale, y: y / scale });
      for (const shiftBag of bags) shiftBag({ x: -x / scale, y: -y / scale });
    };
  }

  private review(): void {
    const { host, isOpen } = this.surface;
    if (!isOpen || this.isDragged || !(host.movable || this.isInlineBag)) return;
    const [room, box] = [roomFor(host), this.box()];
    if (box.right === box.left || room.bottom <= room.top || room.right <= room.left) return;
    if (this.isInlineBag) this.shortenInlineBag(room, box);
    else this.placeWindow(room, box);
  }

  private placeWindow(room: Box, measured: Box): void {
    const { surface, isOpening, followsPlayer, lastRoom = room } = this;
    const { host, player, container } = surface;
    this.isOpening = false;
    this.lastRoom = room;
    const isInSight = overlap(measured, lastRoom) || overlap(measured, room);
    if (!followsPlayer && (!isInSight || lineage(host).some(isMoving))) return;

    // Where the page has put it, scrolling reaches the rest.
    const isConfined = followsPlayer || isPinned(host);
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

  /** Limits the frame to the room, so that its cells scroll. Returns the box that it will then have. */
  private shrinkInto(room: Box, { left, top, right, bottom }: Box): Box {
    const { style } = this.surface.frame;
    const { scale } = this;
    const [width, height] = [room.right - room.left, room.bottom - room.top];
    style.maxHeight = `${height / scale}px`;
    // Otherwise the limit of 100% in the style sheet stays.
    style.maxWidth = right - left > width - 1 ? `${width / scale}px` : '';
    return { left, top, right: Math.min(right, left + width), bottom: Math.min(bottom, top + height) };
  }

  /** A bag under its grid is no taller than the screen. Where nothing scrolls, both must fit together. */
  private shortenInlineBag(room: Box, box: Box): void {
    const { host, frame } = this.surface;
    const height = box.bottom - box.top;
    let excess = height - (room.bottom - room.top);
    if (isPinned(host)) {
      const outermost = boxOf(lineage(host).find((each) => each.getAttribute('part') !== 'bag') ?? host);
      excess = Math.max(0, outermost.bottom - room.bottom) + Math.max(0, room.top - outermost.top);
    }
    if (excess >= 1) frame.style.maxHeight = `${Math.max(LEAST_HEIGHT_PX, height - excess) / this.scale}px`;
  }
}
