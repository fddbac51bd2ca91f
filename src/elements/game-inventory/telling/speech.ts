import { hasFocus, type Surface } from '../../../input/surface.js';
import type { Carried, News } from '../../../player/news.js';
import { emit } from '../../events.js';
import { aimText, cellText, resultText, stepText } from './narration.js';

/** The grid that last spoke of itself to each player, so that its name is said only on arrival. */
const lastSpeaker = new WeakMap<object, number>();
let speakers = 0;

/** Speaks a grid's news through its live region. */
export class Speech {
  private readonly id = ++speakers;
  private justDone = '';
  private lastAim = '';
  private isNew = true;

  constructor(
    private readonly surface: Surface,
    private readonly region: HTMLElement,
  ) {
    queueMicrotask(() => (this.isNew = false));
  }

  hear(news: News): void {
    const { surface } = this;
    const { inventory } = surface.player;
    if (news.kind === 'said') this.say(news.text);
    else if (news.kind === 'landed') this.say(resultText(inventory, surface, news));
    else if (news.kind === 'carried') this.sayCarry(news);
    else if (news.kind === 'pointed' && !news.isCarrying)
      this.sayHere(cellText(inventory, surface, news.cell, surface.player.itemAt(surface, news.cell)));
  }

  /** Says something about this grid, after the grid's name if the player has just come to it. */
  sayHere(text: string): void {
    const { player, label } = this.surface;
    const name = lastSpeaker.get(player) === this.id ? '' : `${label}. `;
    lastSpeaker.set(player, this.id);
    this.say(text, name);
  }

  private say(text: string, name = ''): void {
    const { surface } = this;
    // A live region that is new on the page is not heard yet, so a bag speaks through the grid that opened it.
    const outer = this.isNew && (surface.host.getRootNode() as ShadowRoot);
    const region =
      (outer && outer.host?.localName === surface.host.localName && outer.querySelector('.speech')) ||
      this.region;
    // A screen reader names a grid itself as the focus arrives.
    const isNamed = hasFocus(surface);
    // A live region speaks only what has changed.
    region.textContent = `${isNamed ? '' : name}${text}${region.textContent?.endsWith('\u00a0') ? '' : '\u00a0'}`;
    if (name && isNamed) {
      const silent = region.insertBefore(document.createElement('span'), region.firstChild);
      silent.setAttribute('aria-hidden', 'true');
      silent.textContent = name;
    }
    emit(surface.host, 'inventory-announce', { text: name + text });
  }

  private sayCarry(news: Carried): void {
    const { step, carry } = news;
    const aim = step === 'put' || step === 'cancel' ? '' : aimText(this.surface.player.inventory, carry);
    if (step !== 'aim') {
      // An aim may follow a lift or a turn at once, and must not cut its words off.
      this.justDone = stepText(news);
      queueMicrotask(() => (this.justDone = ''));
    }
    const text = `${this.justDone} ${aim}`.trim();
    if (text && (step !== 'aim' || aim !== this.lastAim)) this.say(text);
    this.lastAim = aim;
  }
}
