// Lift, aim, turn, put down or cancel: the same for every device.
import type { Item } from '../../model/index.js';
import { holdOf, planCarry, quarterTurn, type Carry, type LiftOptions, type HeldItem } from '../carry.js';
import type { CarryStep } from '../events.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Point } from '../points.js';
import { repeated, type DisplayItem } from '../projections.js';
import type { PlayerState, Pointer } from '../state.js';
import { isSameKey } from '../view.js';
import { execute } from './commands.js';
import { closeDialog } from './dialog.js';
import { discard } from './discard.js';
import { othersWith } from './marking.js';
import { refuse } from './refusals.js';

export function hold(
  player: PlayerController,
  step: CarryStep,
  held: HeldItem,
  also?: Partial<PlayerState>,
): void {
  const carry = planCarry(player.inventory, held);
  player.set({ ...also, carry });
  player.emit(carry.source, { kind: 'carried', step, carry });
}

/** Takes an item in hand, with those marked with it. False when it may not be taken. */
export function lift(
  player: PlayerController,
  source: Panel,
  item: DisplayItem,
  grip: LiftOptions,
  isKept = false,
): boolean {
  const { inventory } = player;
  const { kind } = source.controls;
  const { id } = item;
  if (!kind.isPlayable || player.state.carry || (item.projection && !item.projection.verb)) return false;
  if (kind.isStorage && !item.projection && inventory.type(item.type)?.locked) {
    // Check a removal, to get the store's own message about a locked item.
    const result = inventory.check({ op: 'remove', id });
    if (!result.ok) refuse(player, source, result, { op: 'move', id });
    return false;
  }
  closeDialog(player);
  const putAway = {
    press: undefined,
    card: undefined,
    hover: undefined,
    released: undefined,
    toast: undefined,
  };
  const others = grip.part || grip.resizing || isKept ? [] : othersWith(player, source, item);
  hold(player, isKept ? 'keep' : 'lift', holdOf(player, source, item, { ...grip, others }), putAway);
  // A listener of the event may have cancelled the carry.
  return !!player.state.carry;
}

/** Where an item is drawn. The panels of a carry come first, since several may show one container. */
export const panelShowing = (
  player: PlayerController,
  { source, target = source }: Carry,
  item: Item,
): Panel | undefined =>
  [source, target, ...player.shown()].find(
    ({ container, controls }) => container?.id === item.container && controls.kind.isStorage,
  );

/** Goes on from a carry that has ended, with another item in hand. */
export function takeUp(player: PlayerController, carry: Carry, item: Item): void {
  const { target, byPointer, key } = carry;
  const home = panelShowing(player, carry, item);
  if (!home || !lift(player, home, item, { byPointer }, true)) return;
  if (player.state.carry) hold(player, 'aim', { ...player.state.carry, target, key });
}

/** Holds the carried item over a place of a panel, or over none. */
export function aim(player: PlayerController, target?: Panel, key?: unknown, pointer?: Pointer): void {
  const { carry } = player.state;
  if (!carry) return;
  const moved = pointer && { pointer };
  if (target !== carry.target || !isSameKey(key, carry.key)) {
    hold(player, 'aim', { ...carry, target, key }, moved);
  } else if (moved) player.set(moved);
}

export function turn(player: PlayerController, clockwise = true): void {
  const { inventory } = player;
  let held: HeldItem | undefined = player.state.carry;
  if (!held || held.resizing || held.others?.length || !inventory.type(held.item.type)?.rotatable) return;
  for (let quarters = clockwise ? 1 : 3; quarters--;) held = quarterTurn(inventory, held);
  hold(player, 'turn', held);
}

/** Drops the item in hand, or `planned` in its place. Returns true if the store has accepted the drop. */
export function put(player: PlayerController, planned = player.state.carry): boolean {
  const { target, resolution, item } = planned ?? {};
  return end(
    player,
    planned,
    () => !!target && (!resolution || execute(player, target, item as DisplayItem, resolution)),
  );
}

export function cancel(player: PlayerController): void {
  end(player, player.state.carry);
}

/** Lets go of the carried item outside every panel. */
export function throwAway(player: PlayerController, point?: Point): void {
  const { carry } = player.state;
  cancel(player);
  const item = carry && player.current(carry.item);
  if (item)
    discard(player, carry.source, item, Math.min(carry.held.quantity, item.quantity), point, carry.others);
}

/** Every carry ends here: by a drop, by cancelling, or because its item or its panel has gone. */
function end(player: PlayerController, carry?: Carry, drop?: () => boolean): boolean {
  if (player.state.press) player.set({ press: undefined });
  if (!carry) return false;
  player.set({ carry: undefined, released: { carry, returns: false } });
  const hasLanded = !!drop?.();
  const returns = !hasLanded && !carry.resizing && !!player.itemIn(carry.source, carry.item);
  player.set({ released: returns && carry.source.isShown ? { carry, returns } : undefined });
  const isRefused = !!drop && !hasLanded && carry.resolution?.result?.ok === false;
  player.emit(carry.source, { kind: 'carried', step: hasLanded ? 'put' : 'cancel', carry, isRefused });
  return hasLanded;
}

/** Plans the carry again after a change of the store, and cancels it if its item has gone. */
export function refreshCarry(player: PlayerController): void {
  const { carry } = player.state;
  if (!carry || carry.isBeingMade) return;
  const item = player.current(carry.item);
  const isGone = !item || item.type !== carry.item.type;
  if (isGone || (carry.part && carry.part >= item.quantity)) return cancel(player);
  const times = Math.min(carry.times ?? 1, item.projection?.maxTimes || 1);
  const others = carry.others?.flatMap((other) => player.current(other) ?? []);
  hold(player, 'aim', { ...carry, item: repeated(item, times), times, others });
}
