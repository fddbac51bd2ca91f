import type { Surface } from '../../../input/surface.js';
import { boxOf, zoomOf } from '../../../dom/boxes.js';
import { Cleanups } from '../../../dom/cleanups.js';
import { repeatUntilCurrent } from '../../../dom/late-styles.js';
import { Remeasure } from '../../../dom/remeasure.js';
import { ORIGIN, type Point } from '../../../player/points.js';
import { rarityToken } from '../../shared/rarity.js';
import { copyToken, copyTokens, isTrapped, openPortal } from './portal.js';
import { px, type Screen } from './screen.js';

/** The height of `.probe`. Its width is a card's. */
const PROBE_PX = 100;

/**
 * The layer for what floats over the page: the ghost, cards and toasts. A transformed ancestor moves and
 * scales even a fixed box, so the layer measures a probe of known size, and offsets `.screen` to cover the
 * window again.
 */
export class Overlay {
  private screen?: Screen;
  private standIn?: HTMLElement;
  private rarity?: string;
  private readonly probe: HTMLElement;
  private readonly whileRaised = new Cleanups();
  private readonly remeasure = new Remeasure(() => {
    this.align();
    this.onChange();
  });

  constructor(
    private readonly surface: Surface,
    private readonly root: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.probe = root.firstElementChild as HTMLElement;
  }

  /**
   * Raises the layer while it has content, and returns its measurements. `rarity` is that of the item shown,
   * whose colour token a stand-in needs.
   */
  screenFor(hasContent: boolean, rarity?: string): Screen | undefined {
    const { host } = this.surface;
    if (!hasContent) this.whileRaised.run();
    else if (!this.screen) this.raise();
    const token = this.standIn && rarity !== this.rarity && rarityToken((this.rarity = rarity), host);
    if (token) copyToken(host, this.standIn as HTMLElement, token);
    return this.screen;
  }

  /** Places everything again over the next frames, after something has moved. */
  readonly follow = (): void => {
    if (this.screen) this.remeasure.start();
  };

  private raise(): void {
    const { root, whileRaised, follow } = this;
    const { floating, scroller } = this.surface;
    if (typeof root.showPopover === 'function' && root.isConnected) {
      // The top layer escapes every ancestor's clip and stacking order.
      root.popover = 'manual';
      root.togglePopover(true);
      whileRaised.add(() => root.isConnected && root.togglePopover(false));
    }
    this.followStyles();
    repeatUntilCurrent(() => {
      if (!this.screen) return;
      this.followStyles();
      this.rarity = undefined;
      follow();
    });
    whileRaised.add(() => {
      floating.style.cssText = '';
      this.remeasure.stop();
      this.screen = this.standIn = this.rarity = undefined;
    });
    whileRaised.listen(window, 'scroll', follow, true);
    whileRaised.listen(window, 'resize', follow);
    // An ancestor's animation may have moved the panel.
    for (const type of ['transitionend', 'animationend'] as const)
      whileRaised.listen(window, type, follow, true);
    whileRaised.listen(scroller, 'scroll', follow);
    // An element that has just been added may have no layout yet.
    if (!this.align().cardWidth || this.standIn) follow();
  }

  /**
   * Applies the page's styles to the layer: whether cards take the mouse, whether a portal is needed, and the
   * tokens.
   */
  private followStyles(): void {
    const { host, frame, floating } = this.surface;
    floating.style.setProperty('--hit', getComputedStyle(frame).pointerEvents || 'auto');
    if (this.standIn) copyTokens(host, this.standIn);
    else if (typeof this.root.showPopover !== 'function' && isTrapped(host)) {
      this.standIn = openPortal(host, floating, this.measure().scale, this.whileRaised);
      if (this.screen) this.screen = this.measure();
    }
  }

  private measure(): Screen & Point {
    const { probe } = this;
    const { left, top, right, bottom } = boxOf(probe);
    const isUpright = Math.abs((right - left) / probe.offsetWidth - (bottom - top) / PROBE_PX) < 0.02;
    // A rotated or tilted probe's box does not give its scale.
    const scale = (isUpright && (bottom - top) / PROBE_PX) || zoomOf(probe);
    return { scale, cardWidth: probe.offsetWidth * scale, x: right, y: bottom };
  }

  private align(): Screen {
    const { standIn } = this;
    const measured = this.measure();
    const screen = (this.screen =
      standIn && this.screen ? { ...measured, scale: this.screen.scale } : measured);
    let corner: Point = measured;
    if (standIn) {
      const { left, top } = boxOf(standIn);
      corner = standIn.parentNode === document.body ? ORIGIN : { x: left, y: top };
    }
    Object.assign(this.surface.floating.style, {
      left: px(screen, -corner.x),
      top: px(screen, -corner.y),
      width: px(screen, innerWidth),
      height: px(screen, innerHeight),
    });
    return screen;
  }
}
