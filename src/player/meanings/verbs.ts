// The game's own meanings.
import type { Command, Item, Offer, VerbFields, VerbGesture } from '../../model/index.js';
import { placeOf } from './drop.js';
import type { Answer, Meaning, Question } from './meaning.js';

/** What each command was offered as, for its label and whether a player may undo it. */
export const offered = new WeakMap<Command, Offer>();

function offers(
  { inventory, item, part, from }: Question,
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

function answerOf(offer: Offer, target?: Item): Answer {
  offered.set(offer.command, offer);
  return { name: offer.command.verb, label: offer.label, command: offer.command, target };
}

/** Of the verbs that hold for a drop on `target`, those that do not without it. */
function needingTarget(question: Question, found: Offer[], place: VerbFields): Offer[] {
  const without = found.length ? offers(question, 'drop', place).map(({ command }) => command.verb) : [];
  return found.filter(({ command }) => !without.includes(command.verb));
}

/** Whether `target` lights up for an item in hand. */
export function isTarget(question: Question, target: Item): boolean {
  if (target.id === question.item.id) return false;
  const place = { container: target.container, x: target.x, y: target.y, rotation: question.item.rotation };
  return !!needingTarget(question, offers(question, 'drop', { ...place, target: target.id }), place).length;
}

export const dropVerb: Meaning = {
  on: 'drop',
  takesProjections: true,
  answer(question) {
    const { over, item } = question;
    if (!over?.kind.isStorage) return;
    const under = over.container.itemAt(over.cell.x, over.cell.y);
    const target = under?.id === item.id ? undefined : under;
    const place = placeOf(over.landing);
    const [offer] = offers(question, 'drop', { ...place, target: target?.id });
    return offer && answerOf(offer, target && needingTarget(question, [offer], place)[0] && target);
  },
};

export const verbsOn = (gesture: 'use' | 'transfer' | 'menu'): Meaning => ({
  on: gesture,
  takesProjections: true,
  answer: (question) =>
    offers(question, gesture, { container: question.to?.id }).map((offer) => answerOf(offer)),
});

/** A projection is nothing to put down where no verb takes it. */
export const nowhere: Meaning = {
  on: 'drop',
  takesProjections: true,
  answer: () => ({
    name: 'move',
    result: { ok: false, reason: 'not-accepted', message: 'That does not go there.' },
  }),
};
