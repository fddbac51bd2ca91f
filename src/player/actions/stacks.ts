// A stack in hand, as in Minecraft. What is in hand never leaves the store: it is a share of an item that
// still lies in its container.
import type { Command, Item } from '../../model/index.js';
import { displacedBy, overOf, planCarry, contextOf, type Carry, type HeldItem } from '../carry.js';
import { coveredItems, placeOf } from '../resolvers/drop.js';
import type { DropTarget } from '../resolvers/resolver.js';
import { takesShare } from '../resolvers/groups.js';
import { storageOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { DisplayItem } from '../projections.js';
import { isSameKey } from '../view.js';
import { hold, put, takeUp } from './carrying.js';
import { execute, run } from './commands.js';
import { addCraft, craftAndKeepRest, craftIntoHand, holdsProduct, isOverItsOutput } from './products.js';

export const partOf = (units: number, { quantity, projection }: DisplayItem): number | undefined =>
  units < quantity && !projection ? units : undefined;

/** Half of a stack, rounded up. */
export const halfOf = (item: Item): number | undefined => partOf(Math.ceil(item.quantity / 2), item);

/** Only a single real stack can be put down in parts: no palette's copy, projection or group of marked items. */
const isDivisible = ({ item, from, others, resizing }: HeldItem): boolean =>
  from.isStorage && !item.projection && !others?.length && !resizing;

/**
 * Puts down as `carry` plans, with `units` of it. What is left of `held` stays in hand, and so does an item
 * that is refused. After a swap with one item, that item is in hand.
 */
function putAndKeep(player: PlayerController, carry: Carry, units: number, held: number): void {
  const { target, resolution, item } = carry;
  if (!target || !resolution) return;
  if (holdsProduct(carry) && isOverItsOutput(player, carry)) return addCraft(player, carry);
  if (resolution.result?.ok === false) return void execute(player, target, item, resolution);
  const over = overOf(player.inventory, carry);
  const covered = over ? coveredItems(player.inventory, over) : [];
  // A reaction may move further items, which the player has not asked to hold.
  const displaced = displacedBy(carry).filter(({ id }) => covered.some((other) => other.id === id));
  if (holdsProduct(carry) && !displaced.length) return craftAndKeepRest(player, carry);
  const hasLanded = put(player, carry);
  if (player.state.carry || player.state.dialog || !carry.source.isShown) return;
  if (hasLanded && displaced.length === 1) {
    const now = player.current(displaced[0] as Item);
    return now && takeUp(player, carry, now);
  }
  const now = player.current(item);
  if (!now || !isDivisible(carry) || now.x !== item.x || now.y !== item.y || now.rotation !== item.rotation)
    return;
  // Count what has really left the stack, since a target may take fewer units than it was offered.
  const taken = !hasLanded ? 0 : carry.shares ? units : item.quantity - now.quantity || units;
  const rest = Math.min(held - taken, now.quantity);
  if (rest > 0)
    hold(player, 'keep', { ...carry, item: now, part: partOf(rest, now), spread: undefined, isGiven: false });
}

/** Puts down all that is in hand, or spreads it. Under `pickup="click"`, what is left stays in hand. */
export function putDown(player: PlayerController): void {
  const { carry } = player.state;
  if (!carry) return;
  const { quantity } = carry.held;
  const spreadUnits = carry.shares?.reduce((sum, share) => sum + share.quantity, 0);
  if (spreadUnits) putAndKeep(player, carry, spreadUnits, quantity);
  else if (carry.spread?.isByOne) putOne(player);
  else if (!carry.source.controls.pickup || carry.resizing) put(player);
  else putAndKeep(player, carry, quantity, quantity);
}

/** Whether a product of several units is in hand, over a place that would take it. */
const canBeShared = (carry: Carry): boolean =>
  holdsProduct(carry) &&
  carry.held.quantity > 1 &&
  !!carry.resolution?.command &&
  !!carry.resolution.result?.ok;

export function putOne(player: PlayerController): void {
  const { carry } = player.state;
  if (!carry) return;
  const whole = { ...carry, spread: undefined };
  // Over an item of another kind, either button swaps.
  if (carry.source.controls.pickup && displacedBy(whole).length)
    return putAndKeep(player, whole, carry.held.quantity, carry.held.quantity);
  if (canBeShared(carry)) {
    if (craftIntoHand(player, whole)) return putOne(player);
    if (!player.state.carry) return;
  }
  const one = isDivisible(carry)
    ? planCarry(player.inventory, { ...whole, part: partOf(1, carry.item) })
    : whole;
  putAndKeep(player, one, 1, carry.held.quantity);
}

/** A press with a stack in hand begins a spread over the cells that it then passes. */
export function beginSpread(player: PlayerController, isByOne: boolean): void {
  const { carry } = player.state;
  if (!carry || !(isDivisible(carry) || holdsProduct(carry))) return;
  player.set({ carry: { ...carry, spread: { places: [], isByOne } } });
  extendSpread(player);
}

export function endSpread(player: PlayerController): void {
  const { carry } = player.state;
  if (carry?.spread) hold(player, 'aim', { ...carry, spread: undefined });
}

/** A product is made when its spread reaches a second place. From there on it is a stack like any other. */
function spreadProduct(player: PlayerController, carry: Carry, over: DropTarget): void {
  if (!carry.spread || !canBeShared(carry) || displacedBy(carry).length) return;
  const { places, isByOne } = carry.spread;
  const [first] = places;
  if (!first) return player.set({ carry: { ...carry, spread: { places: [over], isByOne } } });
  if (!craftIntoHand(player, carry) || !player.state.carry) return;
  const stack = player.state.carry;
  const landing = { ...stack.item, ...placeOf(first.landing) };
  player.set({ carry: { ...stack, spread: { places: [{ ...first, landing }], isByOne } } });
  extendSpread(player);
}

export function extendSpread(player: PlayerController): void {
  const { inventory } = player;
  const { carry } = player.state;
  const over = carry?.spread && overOf(inventory, carry);
  if (!carry?.spread || !over?.cell) return;
  const { places } = carry.spread;
  const isKnown = places.some(
    ({ container, cell }) => container === over.container && isSameKey(cell, over.cell),
  );
  if (isKnown || places.length >= carry.held.quantity) return;
  if (holdsProduct(carry)) return spreadProduct(player, carry, over);
  if (!takesShare(contextOf(inventory, carry), over)) return;
  const wider = planCarry(inventory, { ...carry, spread: { ...carry.spread, places: [...places, over] } });
  // Large items would overlap, and several shares may be too heavy together.
  if (!places.length || wider.resolution?.result?.ok !== false) hold(player, 'aim', wider);
}

/** The merges that fill a stack from the shown panels, small stacks first. */
function mergesInto(player: PlayerController, panel: Panel, into: Item): Command[] {
  const { inventory } = player;
  const stacks = storageOf([panel, ...player.shown()])
    .flatMap(({ items }) => items)
    .filter(({ id, type }) => type === into.type && id !== into.id)
    .sort((a, b) => a.quantity - b.quantity);
  const merges: Command[] = [];
  let room = inventory.typeOf(into).maxStack - into.quantity;
  for (const { id, quantity } of stacks) {
    const merge: Command = { op: 'merge', id, into: into.id };
    if (room <= 0 || !inventory.check(merge).ok) continue;
    merges.push(merge);
    room -= quantity;
  }
  return merges;
}

/** Fills the hand with the units of its kind. False when there are none to be had. */
export function gather(player: PlayerController): boolean {
  const { carry } = player.state;
  if (!carry || !isDivisible(carry)) return false;
  const commands = mergesInto(player, carry.source, carry.item);
  if (!commands.length && !carry.part) return false;
  if (commands.length) run(player, carry.source, { op: 'batch', commands });
  if (player.state.carry) hold(player, 'keep', { ...player.state.carry, part: undefined, spread: undefined });
  return true;
}
