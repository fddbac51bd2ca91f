import { text } from '../../words/strings.js';
import type { Carried, News } from '../news.js';
import type { Panel } from '../panel.js';
import type { Player } from '../player.js';
import { aimText, placeText, resultText, stepText } from './narration.js';

/** The panel that last spoke of itself to each player, so that its name is said only on arrival. */
const lastSpeaker = new WeakMap<Player, number>();
let speakers = 0;

/** Turns a panel's events into sentences for a screen reader. */
export class Announcer {
  private readonly id = ++speakers;
  private justDone = '';
  private lastAim = '';

  /** `say` gets the words, and before them the panel's name if the player has just come to it. */
  constructor(
    private readonly player: Player,
    private readonly panel: Panel,
    private readonly say: (words: string, name?: string) => void,
  ) {}

  hear(news: News): void {
    const { player, panel } = this;
    const { inventory } = player;
    if (news.kind === 'said') this.say(news.text);
    else if (news.kind === 'landed') this.say(this.remember(resultText(inventory, panel, news)));
    else if (news.kind === 'slot') {
      const there = placeText(player, panel, news.cell);
      this.say(`${text('slotChosen', { slot: news.slot + 1 })} ${there}`);
    } else if (news.kind === 'marked' && news.item) {
      const { ids, item } = news;
      this.say(
        text(ids.includes(item.id) ? 'didMark' : 'didUnmark', {
          name: panel.typeOf(item).name,
          count: ids.length,
        }),
      );
    } else if (news.kind === 'carried') this.sayCarry(news);
    else if (news.kind === 'pointed' && !news.isCarrying) this.sayHere(placeText(player, panel, news.key));
  }

  /** Says something about this panel, after the panel's name if the player has just come to it. */
  sayHere(words: string): void {
    const { player, panel } = this;
    const name = lastSpeaker.get(player) === this.id ? '' : `${panel.label}. `;
    lastSpeaker.set(player, this.id);
    this.say(words, name);
  }

  /** What follows at once, such as an aim after a lift, must not cut these words off. */
  private remember(words: string): string {
    queueMicrotask(() => (this.justDone = ''));
    return (this.justDone = words);
  }

  private sayCarry(news: Carried): void {
    const { step, carry } = news;
    const aim = step === 'put' || step === 'cancel' ? '' : aimText(this.player.inventory, carry);
    const words = step === 'aim' ? '' : stepText(news);
    if (words) this.remember(step === 'keep' ? `${this.justDone} ${words}`.trim() : words);
    const isKept = step === 'keep';
    if (words || (aim && aim !== this.lastAim))
      this.say(isKept ? this.justDone : `${this.justDone} ${aim}`.trim());
    this.lastAim = aim;
  }
}
