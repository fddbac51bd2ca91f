import { boxOf } from '../../dom/boxes.js';
import { isVisible } from '../../dom/visibility.js';
import { sharingElement } from '../../input/surface.js';
import type { Inventory } from '../../model/index.js';
import type { Hit } from '../../player/actions/pointing.js';
import { controlsOf } from '../../player/game-views.js';
import { isInside, type Box, type Point } from '../../player/points.js';
import type { View } from '../../player/view.js';
import type { ElementControls, ViewHost } from '../view/settings.js';
import { ViewSurface } from '../view/view-surface.js';

/** A view that the game draws on an element of its own. */
export class GameSurface extends ViewSurface {
  override readonly scroller: HTMLElement;
  override readonly cells: HTMLElement;

  constructor(
    host: ViewHost,
    inventory: Inventory,
    view: View,
    readonly gameElement: HTMLElement,
  ) {
    super(host, inventory, view.container, () => view);
    this.scroller = this.cells = gameElement;
  }

  override get isShown(): boolean {
    const { gameElement } = this;
    return this.isOpen && gameElement.isConnected && isVisible(gameElement, gameElement);
  }

  override get title(): string | undefined {
    return this.view.label ?? super.title;
  }

  /** Never cached, since a game may change its view's members at any time. */
  override get controls(): ElementControls {
    return { ...super.controls, ...controlsOf(this.view), marked: this.host.marked };
  }

  override get box(): Box {
    return this.view.bounds?.() ?? boxOf(this.gameElement);
  }

  /** Where views overlap on one element, the one that was attached last lies on top. */
  override locate(point: Point): Hit | undefined {
    // A locked pointer rests wherever it was, and its clicks are the game's.
    if (document.pointerLockElement) return;
    const sharing = sharingElement(this);
    const isCovered = sharing.slice(sharing.indexOf(this) + 1).some(({ view }) => {
      const bounds = view.bounds?.();
      return (bounds && isInside(bounds, point)) || (view.keyAt?.(point.x, point.y) ?? null) !== null;
    });
    return isCovered ? undefined : super.locate(point);
  }

  protected override readControls(): ElementControls {
    return { ...super.readControls(), ...controlsOf(this.view) };
  }
}
