import type { Surface } from '../../../input/surface.js';
import { boxOf } from '../../../page/boxes.js';
import { Cleanups } from '../../../page/cleanups.js';
import { Settle } from '../../../page/settle.js';
import { px, type Screen } from './screen.js';

/** The height of `.probe`. Its width is a card's. */
const PROBE_PX = 100;

/**
 * The layer for what floats over the page: the ghost, cards and toasts. A transformed ancestor moves
 * and scales even a fixed box, so a probe of known size tells where the layer is, and `.screen` is laid
 * back over the window.
 */
export class Overlay {
  private screen?: Screen;
  private readonly probe: HTMLElement;
  private readonly sheet: HTMLElement;
  private readonly whileRaised = new Cleanups();
  private readonly settle = new Settle(() => {
    this.align();
    this.onChange();
  });

  constructor(
    private readonly surface: Surface,
    private readonly root: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.probe = root.firstElementChild as HTMLElement;
    this.sheet = root.lastElementChild as HTMLElement;
  }

  /** The layer is raised and kept in place for as long as it has something to show. */
  screenFor(hasContent: boolean): Screen | undefined {
    if (!hasContent) this.whileRaised.run();
    else if (!this.screen) this.raise();
    return this.screen;
  }

  /** Places everything again over the next frames, after something has moved. */
  readonly follow = (): void => {
    if (this.screen) this.settle.start();
  };

  private raise(): void {
    const { root, whileRaised, follow } = this;
    // The top layer escapes every ancestor's clip and stacking order. Gameface has none.
    const hasTopLayer = typeof root.showPopover === 'function' && root.isConnected;
    if (hasTopLayer) {
      root.popover = 'manual';
      root.togglePopover(true);
    }
    whileRaised.add(() => {
      if (hasTopLayer && root.isConnected) root.togglePopover(false);
      this.sheet.style.cssText = '';
      this.settle.stop();
      this.screen = undefined;
    });
    whileRaised.listen(window, 'scroll', follow, true);
    whileRaised.listen(window, 'resize', follow);
    whileRaised.listen(this.surface.scroller, 'scroll', follow);
    if (!this.align().cardWidth) follow();
  }

  private align(): Screen {
    const { right, bottom, width, height } = boxOf(this.probe);
    const screen = (this.screen = { scale: height / PROBE_PX || 1, cardWidth: width });
    this.sheet.style.cssText =
      `left:${px(screen, -right)};top:${px(screen, -bottom)};` +
      `width:${px(screen, innerWidth)};height:${px(screen, innerHeight)}`;
    return screen;
  }
}
