// The resolvers for the game's own verbs.
import type { Command, Inventory, Item, Offer, Refusal, VerbFields, VerbGesture } from '../../model/index.js';
import type { DisplayItem } from '../projections.js';
import { destinationFields } from './drop.js';
import type { Resolution, Resolver, GestureContext } from './resolver.js';

/** The offer behind each verb command, which has its label and says whether a player may undo it. */
export const offered = new WeakMap<Command, Offer>();

/** The item or the projection that each verb command was offered for. */
export const offeredFor = new WeakMap<Command, DisplayItem>();

export const isRefusal = (value?: object): value is Refusal => !!value && 'ok' in value;

function offers(
  { inventory, item, part, from }: GestureContext,
  gesture: VerbGesture,
  fields: VerbFields,
): Offer[] {
  const { projection } = item;
  if (!from.isStorage || (projection && !projection.verb)) return [];
  const subject = projection
    ? { verb: projection.verb, args: projection.args }
    : { id: item.id, quantity: part };
  return inventory.offers(gesture, { ...subject, ...fields });
}

/**
 * What stands for a verb until its question is answered: the least quantity, or the first choice that would land.
 * It is a refusal if the game's `ask` has failed.
 */
function provisional(inventory: Inventory, offer: Offer): Offer | Refusal {
  const { asking } = offer;
  const question = asking?.ask();
  if (!asking || !question || isRefusal(question)) return (question as Refusal | undefined) ?? offer;
  if (question.quantity) return asking.answer({ quantity: question.quantity.min });
  let first: Offer | Refusal | undefined;
  for (const { args } of question.choose ?? []) {
    const choice = asking.answer({ args });
    if (!isRefusal(choice) && inventory.check(choice.command).ok) return choice;
    first ??= choice;
  }
  return first ?? offer;
}

function resolutionOf(inventory: Inventory, given: Offer, item?: DisplayItem, target?: Item): Resolution {
  const previewed = provisional(inventory, given);
  const offer = isRefusal(previewed) ? given : previewed;
  const { command, label } = offer;
  offered.set(command, offer);
  if (item) offeredFor.set(command, item);
  return { name: command.verb, label, command, target, ...(isRefusal(previewed) && { result: previewed }) };
}

export const verbsOnCell = (inventory: Inventory, cell: VerbFields): Resolution[] =>
  inventory.offers('cell', cell).map((offer) => resolutionOf(inventory, offer));

/** A menu entry that the game has written itself asks too, if its verb is one for menus. */
export function withQuestion(inventory: Inventory, command: Command, item: DisplayItem): Command {
  const [offer] = command.op === 'verb' && !offered.has(command) ? inventory.offers('menu', command) : [];
  return offer?.asking ? resolutionOf(inventory, offer, item).command! : command;
}

/** One label for the verbs among several commands. Absent if there are none. */
export function labelOfAll(commands: readonly Command[]): string | undefined {
  const groups = new Map<unknown, Offer[]>();
  for (const offer of commands.flatMap((command) => offered.get(command) ?? [])) {
    const key = offer.labelGroup ?? offer.label;
    if (!groups.get(key)?.push(offer)) groups.set(key, [offer]);
  }
  const labels = [...groups.values()].map((group) => {
    const { label, labelGroup } = group[0]!;
    if (group.length === 1) return label;
    // A number in a label is about one item, and would be taken for the total.
    return labelGroup?.(group) ?? (/\d/.test(label) ? `${label} (×${group.length})` : label);
  });
  return labels.length ? labels.join(', ') : undefined;
}

/** Whether a verb that holds for a drop on an item does not hold at that place without it. */
const needsTarget = (context: GestureContext, { command: { verb } }: Offer, place: VerbFields): boolean =>
  !offers(context, 'drop', place).some(({ command }) => command.verb === verb);

/** Whether `target` lights up for an item in hand: a drop on it gives a verb that needs it, and that would land. */
export function isTarget(context: GestureContext, target: Item): boolean {
  if (target.id === context.item.id) return false;
  const place = { container: target.container, x: target.x, y: target.y, rotation: context.item.rotation };
  const [offer] = offers(context, 'drop', { ...place, target: target.id });
  if (!offer || !needsTarget(context, offer, place)) return false;
  const previewed = provisional(context.inventory, offer);
  return !isRefusal(previewed) && context.inventory.check(previewed.command).ok;
}

export const dropVerb: Resolver = {
  on: 'drop',
  takesProjections: true,
  resolve(context) {
    const { over, item } = context;
    if (!over?.kind.isStorage) return;
    const target = over.under?.id === item.id ? undefined : over.under;
    const place = destinationFields(over);
    const [offer] = offers(context, 'drop', { ...place, target: target?.id });
    if (!offer) return;
    const marked = target && needsTarget(context, offer, place) ? target : undefined;
    return resolutionOf(context.inventory, offer, item, marked);
  },
};

export const verbsOn = (gesture: 'use' | 'transfer' | 'menu' | 'discard'): Resolver => ({
  on: gesture,
  takesProjections: true,
  resolve: (context) =>
    offers(context, gesture, { container: context.to?.id }).map((offer) =>
      resolutionOf(context.inventory, offer, context.item),
    ),
});

/** Refuses the drop of a projection that no verb has taken, since there is no real item to move. */
export const nowhere: Resolver = {
  on: 'drop',
  takesProjections: true,
  resolve: () => ({
    name: 'move',
    result: { ok: false, reason: 'not-accepted', message: 'That does not go there.' },
  }),
};
