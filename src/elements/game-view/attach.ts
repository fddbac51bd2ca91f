// Gives a view that the game draws on its own element the devices, the ghost, the cards and speech.
import { html } from 'lit';
import { Cleanups } from '../../dom/cleanups.js';
import { noticeChangesAround } from '../../dom/late-styles.js';
import { deviceInUse } from '../../input/device-in-use.js';
import { hasFocus } from '../../input/surface.js';
import type { Inventory } from '../../model/index.js';
import { activate } from '../../player/actions/cursor.js';
import { pointAt } from '../../player/actions/perform.js';
import type { Attachment } from '../../player/game-views.js';
import type { View } from '../../player/view.js';
import { defineElement } from '../shared/define-element.js';
import { Binding } from '../view/binding.js';
import { ViewElement } from '../view/view-element.js';
import { GameSurface } from './game-surface.js';
import { GameViewController } from './game-view-controller.js';

/**
 * Holds the cards, the ghost and the live region of a game's view. It takes no room, and its frame stays closed.
 * @internal
 */
class InventoryOverlay extends ViewElement {
  /** Absent in a stand-in. */
  view?: View;
  gameElement?: HTMLElement;

  /** The game listens on its own element, so the events are fired there. */
  override dispatchEvent(event: Event): boolean {
    if (event.type === 'inventory-announce')
      this.view?.onAnnounce?.((event as CustomEvent<{ text: string }>).detail.text);
    return this.gameElement?.dispatchEvent(event) ?? true;
  }

  protected createBinding(): Binding {
    return new Binding(
      this,
      (inventory) => new GameViewController(new GameSurface(this, inventory, this.view!, this.gameElement!)),
    );
  }

  protected renderPlaces(): unknown {
    return html`<div></div>`;
  }
}

const TAG = 'inventory-overlay';

function createOverlay(): InventoryOverlay {
  // Another copy of the kit on the page may have the tag already.
  for (let tag = TAG; ; tag += '-2') {
    defineElement(tag, InventoryOverlay);
    const overlay = document.createElement(tag);
    if (overlay instanceof InventoryOverlay) return overlay;
  }
}

/** Beside the game's element, the overlay inherits the same tokens, and goes into fullscreen or a dialog with it. */
function placeBeside(overlay: HTMLElement, element: HTMLElement): void {
  const hasRoomBeside = element.isConnected && !element.contains(document.body);
  const parent = (hasRoomBeside && element.parentNode) || document.body;
  if (overlay.parentNode === parent) return;
  if (element.hasAttribute('slot')) overlay.setAttribute('slot', element.getAttribute('slot') as string);
  parent.appendChild(overlay);
  noticeChangesAround(element);
}

export function attachToElement(inventory: Inventory, view: View): Attachment {
  const gameElement = view.element as HTMLElement;
  const overlay = Object.assign(createOverlay(), { view, gameElement, inventory });
  const cleanups = new Cleanups();
  const refresh = (): void => {
    const { container, theme, comparison, contentStyles } = view;
    Object.assign(overlay, { container, theme, comparison, contentStyles });
    for (const name of ['renderItem', 'renderDetails', 'renderTooltip'] as const)
      Object.assign(overlay, { [name]: view[name]?.bind(view) });
    placeBeside(overlay, gameElement);
    overlay.refresh();
  };
  overlay.style.position = 'absolute';
  refresh();
  // The game may move its element, as Phaser does for fullscreen.
  for (const type of ['mouseover', 'touchstart', 'focus'] as const)
    cleanups.listen(gameElement, type, () => placeBeside(overlay, gameElement), true);

  const surface = overlay.currentSurface();
  if (surface && !surface.player.state.active) {
    const device = deviceInUse();
    const isSteered = hasFocus(surface) && (device === 'keyboard' || device === 'gamepad');
    if (isSteered) pointAt(surface.player, surface);
    else activate(surface.player, surface, false);
  }
  return {
    refresh,
    detach() {
      cleanups.run();
      overlay.remove();
      Binding.flush();
    },
  };
}
