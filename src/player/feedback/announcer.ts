import { text } from '../../i18n/strings.js';
import type { CarryEvent, PlayerEvent } from '../events.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { aimText, placeText, resultText, stepText } from './narration.js';

/** The panel that last spoke of itself to each player, so that its name is said only on arrival. */
const lastSpeaker = new WeakMap<PlayerController, number>();
let speakers = 0;

/** Turns a panel's events into sentences for a screen reader. */
export class Announcer {
  private readonly id = ++speakers;
  private justDone = '';
  private lastAim = '';

  /** `say` gets the words, and before them the panel's name if the player has just come to it. */
  constructor(
    private readonly player: PlayerController,
    private readonly panel: Panel,
    private readonly say: (words: string, name?: string) => void,
    /** Each announcement cuts off the one before, as in a live region. */
    private readonly interrupts = true,
  ) {}

  handle(event: PlayerEvent): void {
    const { player, panel } = this;
    const { inventory } = player;
    if (event.kind === 'said') this.say(event.text);
    else if (event.kind === 'landed') this.say(this.remember(resultText(inventory, panel, event)));
    else if (event.kind === 'slot') {
      const there = placeText(player, panel, event.cell);
      this.say(`${text('slotChosen', { slot: event.slot + 1 })} ${there}`);
    } else if (event.kind === 'marked' && event.item) {
      const { ids, item } = event;
      this.say(
        text(ids.includes(item.id) ? 'didMark' : 'didUnmark', {
          name: panel.typeOf(item).name,
          count: ids.length,
        }),
      );
    } else if (event.kind === 'carried') this.sayCarry(event);
    else if (event.kind === 'pointed' && !event.isCarrying) this.sayHere(placeText(player, panel, event.key));
  }

  /** Says something about this panel, after the panel's name if the player has just come to it. */
  sayHere(words: string): void {
    const { player, panel } = this;
    const name = lastSpeaker.get(player) === this.id ? '' : `${panel.label}. `;
    lastSpeaker.set(player, this.id);
    this.say(words, name);
  }

  /** Keeps these words, so that an announcement in the same action repeats them and does not cut them off. */
  private remember(words: string): string {
    if (!this.interrupts) return words;
    queueMicrotask(() => (this.justDone = ''));
    return (this.justDone = words);
  }

  private sayCarry(event: CarryEvent): void {
    const { step, carry } = event;
    const aim = step === 'put' || step === 'cancel' ? '' : aimText(this.player.inventory, carry);
    const words = step === 'aim' ? '' : stepText(event);
    const done = words && step === 'keep' ? `${this.justDone} ${words}`.trim() : words || this.justDone;
    if (words) this.remember(done);
    if (words || (aim && aim !== this.lastAim)) this.say(step === 'keep' ? done : `${done} ${aim}`.trim());
    this.lastAim = aim;
  }
}
