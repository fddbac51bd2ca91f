import type { Change, Command, Inventory, Item, Notice } from '../model/index.js';
import { Carry, type CarryStep, type Grip } from './carry.js';
import { Cleanups } from './cleanups.js';
import type { Point } from './geometry.js';
import { surfaces, type Surface } from './surface.js';

const sessions = new WeakMap<Inventory, Session>();

/** One player's dealings with one store: the grids that show it, the cursor, and the item in hand. */
export class Session {
  static of(inventory: Inventory): Session {
    const session = sessions.get(inventory) ?? new Session(inventory);
    sessions.set(inventory, session);
    return session;
  }

  surfaces: Surface[] = [];
  /** The grid with the cursor, and the one that had it before. */
  active?: Surface;
  previous?: Surface;
  /** True while the player steers by keyboard or gamepad. */
  cursorShown = false;
  /** True while a mouse press moves the focus, which must not bring up the cursor. */
  isPressing = false;
  carry?: Carry;
  /** A press of the mouse or a finger, from before it lifts anything. */
  gesture?: { readonly surface: Surface; readonly item: Item; end(): void };
  /** How many of the store's latest steps the player may undo and redo: only their own arranging. */
  steps = { undo: 0, redo: 0 };

  private onLanded?: (changes: readonly Change[]) => void;
  private readonly subscriptions = new Cleanups();
  /** Where each command was given, for a refusal that an authority sends later. */
  private readonly givenOn = new WeakMap<Command, Surface>();

  private constructor(readonly inventory: Inventory) {}

  join(surface: Surface): void {
    if (!this.surfaces.length) {
      this.subscriptions.add(this.inventory.subscribe(({ changes }) => this.changed(changes)));
      this.subscriptions.add(this.inventory.watch((notice) => this.noticed(notice)));
    }
    this.surfaces = [...this.surfaces, surface];
    surfaces.add(surface);
  }

  leave(surface: Surface): void {
    this.release(surface);
    this.surfaces = this.surfaces.filter((other) => other !== surface);
    surfaces.delete(surface);
    if (this.surfaces.length) return;
    this.subscriptions.run();
    this.steps = { undo: 0, redo: 0 };
  }

  /** Lets go of a grid that closes, locks or leaves. */
  release(surface: Surface): void {
    const { carry } = this;
    if (carry?.target === surface && carry.pointer) this.aim();
    if ([carry?.source, carry?.target, this.gesture?.surface].includes(surface)) this.cancel();
    if (this.active === surface) this.active = undefined;
    if (this.previous === surface) this.previous = undefined;
  }

  /** The grids in the order of the page. */
  ordered(): Surface[] {
    return [...this.surfaces].sort(({ host: a }, { host: b }) => {
      const position = a.compareDocumentPosition(b);
      // Bit 1: in different shadow roots, which have no order. Bit 2: b comes first.
      return position & 1 ? 0 : position & 2 ? 1 : -1;
    });
  }

  shown(): Surface[] {
    return this.ordered().filter((surface) => surface.isShown);
  }

  activate(surface: Surface, cursorShown: boolean): void {
    const { active } = this;
    this.active = surface;
    this.cursorShown = cursorShown;
    if (active && active !== surface) {
      this.previous = active;
      active.select();
      active.drawCursor();
    }
    surface.drawCursor();
  }

  /** Gives the player's command to the store, with its events on `surface`. True when it landed. */
  run(surface: Surface, command: Command): boolean {
    if (!surface.feedback.approve(command)) return false;
    const item = 'id' in command && command.id ? this.inventory.item(command.id) : undefined;
    this.givenOn.set(command, surface);
    this.onLanded = (changes) => {
      // Undoing a use would give back the potion and keep its effect.
      if (changes.length) this.steps = { undo: spends(command) ? 0 : this.steps.undo + 1, redo: 0 };
      surface.feedback.landed(changes, command, item);
    };
    const result = this.inventory.apply(command);
    this.onLanded = undefined;
    if (!result.ok) surface.feedback.refused(result, command);
    return result.ok;
  }

  /** Undoes or redoes one of the player's steps. False when there is none. */
  travel(surface: Surface, way: 'undo' | 'redo'): boolean {
    if (!this.steps[way]) return false;
    this.onLanded = (changes) => {
      this.steps[way]--;
      this.steps[way === 'undo' ? 'redo' : 'undo']++;
      surface.feedback.landed(changes);
    };
    const result = this.inventory[way]();
    this.onLanded = undefined;
    if (!result.ok) surface.feedback.refused(result);
    return true;
  }

  /** Takes an item in hand. False when it may not be taken. */
  lift(source: Surface, item: Item, grip: Grip, pointer?: Point): boolean {
    const { id, type } = item;
    if (source.host.readonly || this.carry) return false;
    if (this.inventory.type(type)?.locked && !source.host.palette) {
      // The store has the words for why a locked item cannot go.
      const result = this.inventory.check({ op: 'remove', id });
      if (!result.ok) source.feedback.refused(result, { op: 'move', id });
      return false;
    }
    const carry = (this.carry = new Carry(this.inventory, source, item, grip));
    carry.pointer = pointer;
    this.tell('lift', carry);
    return this.carry === carry;
  }

  /** Holds the carried item over a cell, or over no grid. */
  aim(target?: Surface, cell?: Point): void {
    const { carry } = this;
    if (!carry) return;
    cell ??= carry.cell;
    if (target === carry.target && cell.x === carry.cell.x && cell.y === carry.cell.y) return;
    carry.target = target;
    carry.cell = cell;
    this.tell('aim', carry);
  }

  turn(clockwise = true): void {
    const { carry } = this;
    if (!carry || carry.resizing || !this.inventory.type(carry.item.type)?.rotatable) return;
    carry.turn(clockwise);
    this.tell('turn', carry);
  }

  put(): void {
    const carry = this.letGo();
    if (!carry) return;
    const { target, command } = carry;
    const hasLanded = !!target && (!command || this.run(target, command));
    carry.isRefused = !hasLanded && carry.result?.ok === false;
    this.tell(hasLanded ? 'put' : 'cancel', carry);
  }

  cancel(): void {
    const carry = this.letGo();
    if (carry) this.tell('cancel', carry);
  }

  /** Drop, cancel and a vanished item or grid all end here. */
  private letGo(): Carry | undefined {
    const { carry, gesture } = this;
    this.carry = this.gesture = undefined;
    gesture?.end();
    return carry;
  }

  private tell(step: CarryStep, carry: Carry): void {
    if (carry === this.carry) carry.plan();
    for (const surface of this.surfaces) surface.carried(step, carry);
  }

  private changed(changes: readonly Change[]): void {
    const { onLanded } = this;
    // Only the first result is the player's: a listener may answer it with commands of its own.
    this.onLanded = undefined;
    if (!onLanded && changes.length) this.steps = { undo: 0, redo: 0 };
    for (const surface of this.surfaces) surface.drawChanges(changes);
    this.reviewCarry();
    if (onLanded) onLanded(changes);
    else
      this.ordered()
        .find((surface) => changes.some((change) => touches(change, surface)))
        ?.feedback.changed(changes);
  }

  private noticed(notice: Notice): void {
    for (const surface of this.surfaces) surface.drawNotice(notice);
    if (notice.kind !== 'refused') return this.reviewCarry();
    const surface = this.givenOn.get(notice.command);
    const teller = surface && this.surfaces.includes(surface) ? surface : this.ordered()[0];
    teller?.feedback.refused(notice.refusal, notice.command);
  }

  /** The world has changed under the hand. */
  private reviewCarry(): void {
    const { carry } = this;
    if (!carry) return;
    const item = this.inventory.item(carry.item.id);
    const isGone = !item || item.container !== carry.item.container || item.type !== carry.item.type;
    if (isGone || (carry.part && carry.part >= item.quantity)) return this.cancel();
    carry.item = item;
    this.tell('aim', carry);
  }
}

const spends = (command: Command): boolean =>
  command.op === 'batch' ? command.commands.some(spends) : command.op === 'use';

function touches(change: Change, { container }: Surface): boolean {
  const ids = change.kind === 'item' ? [change.before?.container, change.after?.container] : [change.id];
  return !!container && ids.includes(container.id);
}
