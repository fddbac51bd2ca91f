// Lift, aim, turn, put down or cancel: the same for every device.
import { holdOf, planCarry, quarterTurn, type Carry, type Grip, type Hold } from '../carry.js';
import type { CarryStep } from '../news.js';
import type { Panel } from '../panel.js';
import type { Player } from '../player.js';
import { isSamePoint, type Point } from '../points.js';
import type { Shown } from '../projected.js';
import type { PlayerState, Pointer } from '../state.js';
import { carryOut, dropOutside, refuse } from './commands.js';

function hold(player: Player, step: CarryStep, held: Hold, also?: Partial<PlayerState>): void {
  const carry = planCarry(player.inventory, held);
  player.set({ ...also, carry });
  player.tell(carry.source, { kind: 'carried', step, carry });
}

/** Takes an item in hand. False when it may not be taken. */
export function lift(player: Player, source: Panel, item: Shown, grip: Grip): boolean {
  const { inventory } = player;
  const { kind } = source.controls;
  const { id } = item;
  if (!kind.isPlayable || player.state.carry || (item.projection && !item.projection.verb)) return false;
  if (kind.isStorage && !item.projection && inventory.type(item.type)?.locked) {
    // The store has the words for why a locked item cannot go.
    const result = inventory.check({ op: 'remove', id });
    if (!result.ok) refuse(player, source, result, { op: 'move', id });
    return false;
  }
  const putAway = { press: undefined, card: undefined, hover: undefined, released: undefined };
  hold(player, 'lift', holdOf(inventory, source, item, grip), putAway);
  // A listener may have ended it.
  return !!player.state.carry;
}

/** Holds the carried item over a cell, or over no grid. */
export function aim(player: Player, target?: Panel, cell?: Point, pointer?: Pointer): void {
  const { carry } = player.state;
  if (!carry) return;
  cell ??= carry.cell;
  const moved = pointer && { pointer };
  if (target !== carry.target || !isSamePoint(cell, carry.cell)) {
    hold(player, 'aim', { ...carry, target, cell }, moved);
  } else if (moved) player.set(moved);
}

export function turn(player: Player, clockwise = true): void {
  const { inventory } = player;
  let held: Hold | undefined = player.state.carry;
  if (!held || held.resizing || !inventory.type(held.item.type)?.rotatable) return;
  for (let quarters = clockwise ? 1 : 3; quarters--;) held = quarterTurn(inventory, held);
  hold(player, 'turn', held);
}

export function put(player: Player): void {
  end(
    player,
    ({ target, verdict, item }) => !!target && (!verdict || carryOut(player, target, item, verdict)),
  );
}

export function cancel(player: Player): void {
  end(player);
}

/** Lets go of the carried item outside every grid. */
export function throwAway(player: Player, point?: Point): void {
  const { carry } = player.state;
  cancel(player);
  const item = carry && player.current(carry.item);
  if (item) dropOutside(player, carry.source, item, carry.held.quantity, point);
}

/** Drop, cancel and a vanished item or grid all end here. */
function end(player: Player, drop?: (carry: Carry) => boolean): void {
  const { carry, press } = player.state;
  if (!carry) return press && player.set({ press: undefined });
  player.set({ carry: undefined, released: { carry, returns: false } });
  const hasLanded = !!drop?.(carry);
  const returns = !hasLanded && !carry.resizing && !!player.itemIn(carry.source, carry.item);
  player.set({ released: returns && carry.source.isShown ? { carry, returns } : undefined });
  const isRefused = !!drop && !hasLanded && carry.verdict?.result?.ok === false;
  player.tell(carry.source, { kind: 'carried', step: hasLanded ? 'put' : 'cancel', carry, isRefused });
}

/** The world has changed under the hand. */
export function reviewCarry(player: Player): void {
  const { carry } = player.state;
  if (!carry) return;
  const item = player.current(carry.item);
  const isGone = !item || item.type !== carry.item.type;
  if (isGone || (carry.part && carry.part >= item.quantity)) cancel(player);
  else hold(player, 'aim', { ...carry, item });
}
