// The product of a bench in hand, under `pickup="click"`. Until it is first put down, the hand only counts crafts.
import type { Item } from '../../model/index.js';
import { holdOf, overOf, contextOf, type Carry, type HeldItem } from '../carry.js';
import { verbAt, withWaitingPlace } from '../resolvers/waiting.js';
import { cellOf } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { isSamePoint } from '../points.js';
import { repeated } from '../projections.js';
import { cancel, hold, panelShowing, put, takeUp } from './carrying.js';
import { run } from './commands.js';

export const holdsProduct = ({ item, source }: HeldItem): boolean =>
  !!item.projection?.maxTimes && !!source.controls.pickup;

export const isOverItsOutput = (player: PlayerController, { target, key, item }: Carry): boolean =>
  !!target && player.itemAt(target, key)?.id === item.id;

/** Counts one more craft, if the bench has the ingredients and one stack would hold it all. */
export function addCraft(player: PlayerController, carry: Carry): void {
  const output = player.current(carry.item);
  const times = (carry.times ?? 1) + 1;
  if (!output || times > (output.projection?.maxTimes ?? 1)) return;
  const item = repeated(output, times);
  if (item.quantity <= player.inventory.typeOf(item).maxStack)
    hold(player, 'keep', { ...carry, item, times, spread: undefined });
}

/** Runs a craft, and returns the new stacks of its product in a container. */
function stacksMadeBy(player: PlayerController, product: Item, craft: () => boolean): Item[] {
  const { container, type } = product;
  const stacks = (): Item[] =>
    player.inventory.container(container)?.items.filter((item) => item.type === type) ?? [];
  const known = new Set(stacks().map(({ id }) => id));
  return craft() ? stacks().filter(({ id }) => !known.has(id)) : [];
}

/** Makes the crafts in hand. Units that the place under the hand has no room for stay in hand. */
export function craftAndKeepRest(player: PlayerController, carry: Carry): void {
  const made = stacksMadeBy(player, carry.landing, () => put(player, carry));
  const isAimed = carry.target && cellOf(carry.target, carry.key);
  const rest = isAimed && made.find((stack) => !isSamePoint(stack, carry.landing));
  if (rest) takeUp(player, carry, rest);
}

/** Makes the crafts in hand in a free place, so that they can be shared out. False when they are not in hand then. */
export function craftIntoHand(player: PlayerController, carry: Carry): boolean {
  const { inventory } = player;
  const { target, byPointer, key } = carry;
  const over = overOf(inventory, carry);
  if (!over || !target) return false;
  const context = contextOf(inventory, carry);
  let place = carry.landing;
  const craft = withWaitingPlace(context, carry.held, over.landing, (waiting) => {
    place = waiting;
    return verbAt(context, inventory.container(waiting.container)!, waiting, over);
  })?.command;
  if (!craft) return false;
  // The carry is not ended and begun again, since a mouse button or a finger may still be down.
  player.set({ carry: { ...carry, isBeingMade: true } });
  const [made] = stacksMadeBy(player, place, () => run(player, target, craft));
  const home = made && panelShowing(player, carry, made);
  if (!player.state.carry) return false;
  if (home) hold(player, 'keep', { ...holdOf(player, home, made, { byPointer }), target, key });
  else cancel(player);
  return !!home;
}
