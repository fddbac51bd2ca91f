import { sharingElement } from '../../input/surface.js';
import { text } from '../../i18n/strings.js';
import { closeCard } from '../../player/actions/card.js';
import type { PlayerEvent } from '../../player/events.js';
import { tellView } from '../../player/game-views.js';
import { emit } from '../events.js';
import { ViewController } from '../view/view-controller.js';
import type { GameSurface } from './game-surface.js';

/** The attributes that the kit has added to each of the game's elements. */
const addedAttributes = new WeakMap<Element, string[]>();

/** Plays a view that the game draws. It draws only what floats: the ghost, the cards and the notes. */
export class GameViewController extends ViewController<GameSurface> {
  protected render(): void {}

  protected override drawFrame(): void {}

  protected reveal(key: unknown): void {
    if (key !== undefined) this.surface.view.reveal?.(key);
  }

  protected override listen(): void {
    const { surface, cleanups } = this;
    const { gameElement, view } = surface;
    // With this role, a screen reader passes the arrow keys on.
    const wanted = {
      tabindex: '0',
      role: 'application',
      'aria-label': text('inventory'),
      'aria-description': view.help ?? text('help'),
    };
    const added = addedAttributes.get(gameElement) ?? [];
    addedAttributes.set(gameElement, added);
    for (const [name, value] of Object.entries(wanted)) {
      if (gameElement.hasAttribute(name)) continue;
      gameElement.setAttribute(name, value);
      added.push(name);
    }
    cleanups.add(() => {
      if (!sharingElement(surface).length)
        for (const name of added.splice(0)) gameElement.removeAttribute(name);
    });
  }

  protected override handle(event: PlayerEvent): void {
    const { player, view } = this.surface;
    if (event.kind === 'open-bag') {
      if (!emit(this.host, 'inventory-open', { item: event.item }, true)) return;
      if (!event.byCursor) closeCard(player);
    } else if (event.kind !== 'close') super.handle(event);
    tellView(player, view, event);
  }
}
