// The resolvers for the game's own verbs.
import type { Command, Item, Offer, VerbFields, VerbGesture } from '../../model/index.js';
import { destinationFields } from './drop.js';
import type { Resolution, Resolver, GestureContext } from './resolver.js';

/** The offer behind each verb command, which has its label and says whether a player may undo it. */
export const offered = new WeakMap<Command, Offer>();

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

function resolutionOf(offer: Offer, target?: Item): Resolution {
  offered.set(offer.command, offer);
  return { name: offer.command.verb, label: offer.label, command: offer.command, target };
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
  return !!offer && needsTarget(context, offer, place) && context.inventory.check(offer.command).ok;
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
    return offer && resolutionOf(offer, target && needsTarget(context, offer, place) ? target : undefined);
  },
};

export const verbsOn = (gesture: 'use' | 'transfer' | 'menu'): Resolver => ({
  on: gesture,
  takesProjections: true,
  resolve: (context) =>
    offers(context, gesture, { container: context.to?.id }).map((offer) => resolutionOf(offer)),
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
