// The words of a dialog, which are both drawn and spoken.
import { refusalText } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import { NO, type Dialog } from '../dialog.js';

/** What the dialog is about: an item's name, or the number of items. Empty for a cell. */
export function subjectText({ panel, question, answer, spec: { items } }: Dialog): string {
  if (items.length > 1) return text('severalItems', { count: items.length });
  if (!items[0]) return '';
  const { name } = panel.typeOf(items[0]);
  // "Destroy it?" must not hide that "it" is a whole stack.
  const { quantity = items[0].quantity } = (answer.command ?? {}) as { quantity?: number };
  return question.confirm && quantity > 1 ? text('listedItem', { name, quantity }) : name;
}

export const promptText = ({ question }: Dialog): string =>
  question.confirm ?? question.text ?? text(question.quantity ? 'howMany' : 'chooseOne');

/** The picked quantity, as in "3 / 10". A split counts out of the whole stack, though it cannot take all of it. */
export function amountText({ spec, question, value }: Dialog): string {
  const max = question.quantity!.max + +(spec.kind === 'split');
  return text('fraction', { value, max });
}

/** The answer that is picked, and why it would be refused. */
export function answerText(dialog: Dialog): string {
  const { question, value, answer } = dialog;
  if (question.confirm && value === NO) return text('cancel');
  const label = question.choose?.[value]?.label ?? answer.label;
  return [label, question.quantity && amountText(dialog), answer.refusal && refusalText(answer.refusal)]
    .filter(Boolean)
    .join(', ');
}

/** What is said when the dialog opens. */
export function openingText(dialog: Dialog): string {
  const { kind } = dialog.spec;
  const answer = answerText(dialog);
  if (kind !== 'verb') return kind === 'cell' ? `${text('actions')}. ${answer}` : answer;
  const subject = subjectText(dialog);
  return `${subject && `${subject}. `}${promptText(dialog).replace(/\n/g, ' ')} ${answer}`;
}
