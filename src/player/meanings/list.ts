import { merge, move, split, stay, swap } from './drop.js';
import type { Answer, Gesture, Meaning, Question, Verdict } from './meaning.js';
import { giveBack, placeCopy, sendCopy } from './palette.js';
import { resize, turn } from './reshape.js';
import { send } from './transfer.js';
import { consume, equip, openBag } from './use.js';

/** All that a gesture can mean. The first that has an answer wins. */
const MEANINGS: readonly Meaning[] = [
  giveBack,
  placeCopy,
  sendCopy,
  stay,
  merge,
  split,
  swap,
  move,
  consume,
  equip,
  openBag,
  send,
  turn,
  resize,
];

/** What a gesture would do. */
export function ask(gesture: Gesture, question: Question): Answer | undefined {
  for (const meaning of MEANINGS) {
    const answer = meaning.on === gesture && meaning.answer(question);
    if (answer) return answer;
  }
}

/** Every meaning that a gesture has, for a menu. */
export const askAll = (gesture: Gesture, question: Question): Answer[] =>
  MEANINGS.flatMap((meaning) => (meaning.on === gesture && meaning.answer(question)) || []);

/** What a gesture would do, and whether the store would let it. */
export function foresee(gesture: Gesture, question: Question): Verdict | undefined {
  const answer = ask(gesture, question);
  return answer?.command ? { ...answer, result: question.inventory.check(answer.command) } : answer;
}
