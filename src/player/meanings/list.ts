import { dropAnywhere } from './anywhere.js';
import { merge, move, split, stay, swap } from './drop.js';
import type { Answer, Gesture, Meaning, Question } from './meaning.js';
import { giveBack, placeCopy, sendCopy } from './palette.js';
import { resize, turn } from './reshape.js';
import { send } from './transfer.js';
import { consume, equip, openBag } from './use.js';
import { dropVerb, nowhere, verbsOn } from './verbs.js';
import { swapIntoHand, swapProductIntoHand } from './waiting.js';

/** All that a gesture can mean. The first that has an answer wins. */
const MEANINGS: readonly Meaning[] = [
  giveBack,
  placeCopy,
  stay,
  swapProductIntoHand,
  dropVerb,
  dropAnywhere,
  merge,
  swapIntoHand,
  split,
  swap,
  move,
  nowhere,

  verbsOn('use'),
  consume,
  equip,
  openBag,

  verbsOn('transfer'),
  sendCopy,
  send,

  verbsOn('menu'),
  turn,
  resize,
];

const applies = (meaning: Meaning, gesture: Gesture, { item }: Question): boolean =>
  meaning.on === gesture && (!item.projection || !!meaning.takesProjections);

/** What a gesture would do. */
export function ask(gesture: Gesture, question: Question): Answer | undefined {
  for (const meaning of MEANINGS) {
    const answers = applies(meaning, gesture, question) && meaning.answer(question);
    const first = Array.isArray(answers) ? answers[0] : answers;
    if (first) return first;
  }
}

/** Every meaning that a gesture has, for a menu. */
export const askAll = (gesture: Gesture, question: Question): Answer[] =>
  MEANINGS.flatMap((meaning) => (applies(meaning, gesture, question) && meaning.answer(question)) || []);

/** What a gesture would do, with the store's word on it. */
export function foresee(gesture: Gesture, question: Question): Answer | undefined {
  const answer = ask(gesture, question);
  return answer?.command ? { ...answer, result: question.inventory.check(answer.command) } : answer;
}
