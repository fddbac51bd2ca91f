import type { Carry, CarryStep } from '../../input/carry.js';
import type { Point } from '../../input/geometry.js';
import type { Reporter } from '../../input/surface.js';
import type { Change, Command, Item, Refusal } from '../../model/index.js';
import { emit } from '../events.js';
import { defined } from '../shared/attributes.js';
import type { Board } from './board.js';
import { aimText, outcomeOf, refusalText, resultText, stepText } from './narration.js';

/** The grid that last spoke of itself, in each session, so that its name is said only on arrival. */
const lastSpeaker = new WeakMap<object, number>();
let speakers = 0;

/** Tells the game and the player what has happened on a grid: events, speech, toasts and effects. */
export class Feedback implements Reporter {
  private readonly id = ++speakers;
  private justDone = '';
  private lastAim = '';

  constructor(private readonly board: Board) {}

  say(text: string): void {
    const region = this.board.find('speech');
    // A live region speaks only what has changed.
    region.textContent = region.textContent === text ? `${text}\u00a0` : text;
    emit(this.board.host, 'inventory-announce', { text });
  }

  /** Says something about this grid, after the grid's name if the player has just come to it. */
  sayHere(text: string): void {
    const { session, label } = this.board;
    this.say(lastSpeaker.get(session) === this.id ? text : `${label}. ${text}`);
    lastSpeaker.set(session, this.id);
  }

  toast(text: string, under?: Item): void {
    this.board.notes.toast(text, under);
    this.say(text);
  }

  approve(command: Command): boolean {
    return emit(this.board.host, 'inventory-command', { command }, true);
  }

  changed(changes: readonly Change[]): void {
    if (changes.length) emit(this.board.host, 'inventory-change', { changes });
  }

  landed(changes: readonly Change[], command?: Command, item?: Item): void {
    const { board } = this;
    const { host, notes } = board;
    const after = outcomeOf(changes, command, item);
    const isUse = command?.op === 'use';
    notes.toast();
    if (isUse) this.flash('used', item);
    else if (command && command.op !== 'sort') this.flash('landed', after);
    this.say(resultText(board, changes, command, item));
    this.changed(changes);
    if (isUse && item) emit(host, 'inventory-use', { item });
    // In a swap two items may change: the one that the player holds tells the story.
    const flipped = changes.flatMap(({ before, after }) =>
      after && after.equipped !== !!before?.equipped ? after : [],
    );
    const equipped = flipped.find(({ id }) => id === item?.id) ?? flipped[0];
    if (equipped) emit(host, 'inventory-equip', { item: equipped });
  }

  refused(refusal: Refusal, command?: Command): void {
    const { board } = this;
    const { reason, message } = refusal;
    const { id = '', container, x, y, rotation } = (command ?? {}) as Partial<Item>;
    const item = board.session.inventory.item(id);
    // The player is looking at where the item was meant to go.
    const meant = item && { ...item, ...defined({ container, x, y, rotation }) };
    this.flash('refused', item);
    const isHere = meant?.container === board.containerId;
    if (board.isShown) this.toast(refusalText(refusal), isHere ? (meant as Item) : undefined);
    emit(board.host, 'inventory-reject', { reason, message, command });
  }

  droppedOutside(item: Item, quantity: number, point?: Point): void {
    const { host, session } = this.board;
    if (host.palette) return;
    const command: Command = { op: 'remove', id: item.id, ...(quantity < item.quantity && { quantity }) };
    const result = session.inventory.check(command);
    if (!result.ok) return this.refused(result, command);
    emit(host, 'inventory-drop', { item, quantity, clientX: point?.x, clientY: point?.y });
  }

  carried(step: CarryStep, carry: Carry): void {
    const { board } = this;
    const aim = aimText(board, carry);
    if (step !== 'aim') {
      // An aim may follow a lift or a turn at once, and must not cut its words off.
      this.justDone = stepText(board, step, carry);
      queueMicrotask(() => (this.justDone = ''));
    }
    const text = `${this.justDone} ${aim}`.trim();
    if (text && (step !== 'aim' || aim !== this.lastAim)) this.say(text);
    this.lastAim = aim;
    if (step !== 'aim') emit(board.host, 'inventory-carry', { item: carry.item, step });
  }

  private flash(effect: 'landed' | 'used' | 'refused', item?: Item): void {
    for (const board of this.board.session.surfaces as Board[]) {
      if (item && board.isShown && board.containerId === item.container) board.marks.flash(effect, item);
    }
  }
}
