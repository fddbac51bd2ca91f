import * as read from '../reading/read.js';
import { invalid } from '../refusal.js';
import type { AskedQuestion, VerbQuestion } from './verb-types.js';

const readFields = read.fields<VerbQuestion>({
  confirm: read.expect((value) => read.isText(value) && value, 'text that is not empty'),
  quantity: read.fields({ min: read.positive, max: read.count, initial: read.integer }, ['min', 'max']),
  choose: read.listOf(read.fields({ label: read.text, args: read.json }, ['label'])),
  text: read.text,
});

/** Checks what a verb's `ask` has returned. `units` is the size of the stack that it is about, if there is one. */
export function readQuestion(given: unknown, units = Infinity): AskedQuestion {
  const question = readFields(given, 'question');
  const { confirm, quantity, choose } = question;
  if ([confirm, quantity, choose].filter(Boolean).length !== 1)
    invalid('question', 'must have exactly one of confirm, quantity and choose');
  if (choose?.length === 0) invalid('question.choose', 'must have at least one choice');
  if (!quantity) return question as AskedQuestion;
  const { min, initial = min } = quantity;
  if (quantity.max < min) invalid('question.quantity.max', 'must not be less than min');
  const max = Math.max(min, Math.min(quantity.max, units));
  return { ...question, quantity: { min, max, initial: Math.max(min, Math.min(initial, max)) } };
}
