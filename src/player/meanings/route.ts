// Where a transfer goes.
import type { Container } from '../../model/index.js';
import { foresee } from './list.js';
import { storageFor, type Answer, type Question } from './meaning.js';

const cellsOf = ({ columns, rows }: Container): number => columns * rows;

function routeOf(question: Question): Container[] {
  const homes = storageFor(question);
  // What a bench makes belongs in the pack, although the bench was played in last.
  return question.item.projection ? homes.sort((a, b) => cellsOf(b) - cellsOf(a)) : homes;
}

/** A transfer to the first container that would take the item, or else to the first, so that its refusal is shown. */
export function askTransfer(question: Question): Answer | undefined {
  let first: Answer | undefined;
  for (const to of routeOf(question)) {
    const answer = foresee('transfer', { ...question, to });
    if (answer?.result?.ok) return answer;
    first ??= answer;
  }
  return first;
}
