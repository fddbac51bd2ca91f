import { hasFocus, type Surface } from '../../../input/surface.js';
import type { Carried, News } from '../../../player/news.js';
import { text } from '../../../words/strings.js';
import { emit } from '../../events.js';
import type { Host } from '../settings.js';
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
    private readonly surface: Surface & { host: Host },
    private readonly region: HTMLElement,
  ) {
    queueMicrotask(() => (this.isNew = false));
  }

  hear(news: News): void {
    const { surface } = this;
    const { inventory } = surface.player;
    if (news.kind === 'said') this.say(news.text);
    else if (news.kind === 'landed') this.say(this.remember(resultText(inventory, surface, news)));
    else if (news.kind === 'slot') {
      const there = cellText(surface, news.cell);
      this.say(`${text('slotChosen', { slot: news.slot + 1 })} ${there}`);
    } else if (news.kind === 'marked' && news.item) {
      const { ids, item } = news;
      this.say(
        text(ids.includes(item.id) ? 'didMark' : 'didUnmark', {
          name: surface.typeOf(item).name,
          count: ids.length,
        }),
      );
    } else if (news.kind === 'carried') this.sayCarry(news);
    else if (news.kind === 'pointed' && !news.isCarrying) this.sayHere(cellText(surface, news.cell));
  }

  /** Says something about this grid, after the grid's name if the player has just come to it. */
  sayHere(words: string): void {
    const { player, label } = this.surface;
    const name = lastSpeaker.get(player) === this.id ? '' : `${label}. `;
    lastSpeaker.set(player, this.id);
    this.say(words, name);
  }

  private say(words: string, name = ''): void {
    const { surface } = this;
    // A live region that is new on the page is not heard yet, so a bag speaks through the grid that opened it.
    const outer = this.isNew && (surface.host.getRootNode() as ShadowRoot);
    const region =
      (outer && outer.host?.localName === surface.host.localName && outer.querySelector('.speech')) ||
      this.region;
    // A screen reader names a grid itself as the focus arrives.
    const isNamed = hasFocus(surface);
    // A live region speaks only what has changed.
    region.textContent = `${isNamed ? '' : name}${words}${region.textContent?.endsWith('\u00a0') ? '' : '\u00a0'}`;
    if (name && isNamed) {
      const silent = region.insertBefore(document.createElement('span'), region.firstChild);
      silent.setAttribute('aria-hidden', 'true');
      silent.textContent = name;
    }
    emit(surface.host, 'inventory-announce', { text: name + words });
  }

  /** What follows at once, such as an aim after a lift, must not cut these words off. */
  private remember(words: string): string {
    queueMicrotask(() => (this.justDone = ''));
    return (this.justDone = words);
  }

  private sayCarry(news: Carried): void {
    const { step, carry } = news;
    const aim = step === 'put' || step === 'cancel' ? '' : aimText(this.surface.player.inventory, carry);
    const words = step === 'aim' ? '' : stepText(news);
    if (words) this.remember(step === 'keep' ? `${this.justDone} ${words}`.trim() : words);
    const isKept = step === 'keep';
    if (words || (aim && aim !== this.lastAim))
      this.say(isKept ? this.justDone : `${this.justDone} ${aim}`.trim());
    this.lastAim = aim;
  }
}
