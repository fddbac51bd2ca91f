// Where a transfer goes.
import type { Command, Container } from '../../model/index.js';
import { foresee } from './list.js';
import { storageFor, type Answer, type Question } from './meaning.js';

const cellsOf = ({ columns, rows }: Container): number => columns * rows;

function routeOf(question: Question): Container[] {
  const { inventory, item, route } = question;
  if (route)
    return route.flatMap((id) => (id !== item.container && id !== item.id && inventory.container(id)) || []);
  const homes = storageFor(question);
  // What a bench makes belongs in the pack, although the bench was played in last.
  return item.projection ? homes.sort((a, b) => cellsOf(b) - cellsOf(a)) : homes;
}

/** Whether some of the item is still where it was, once an answer has landed. */
const leavesSome = ({ item }: Question, { result }: Answer): boolean =>
  !!result?.ok &&
  result.changes.some(({ before, after }) => before?.id === item.id && after?.container === item.container);

/** Along a route that the game has set, what one container has no room for goes on to the next. */
function spill(question: Question, answer: Answer, rest: Container[]): Answer {
  const { inventory, item } = question;
  for (const to of rest) {
    if (!answer.command || !leavesSome(question, answer)) break;
    const next = foresee('transfer', { ...question, to });
    if (!next?.result?.ok || next.label !== undefined) continue;
    const onward: Command = { op: 'transfer', id: item.id, container: to.id };
    const command: Command = { op: 'batch', commands: [answer.command, onward] };
    const result = inventory.check(command);
    if (result.ok) answer = { ...answer, command, result };
  }
  return answer;
}

/** A transfer to the first container that would take the item, or else to the first, so that its refusal is shown. */
export function askTransfer(question: Question): Answer | undefined {
  const route = routeOf(question);
  let first: Answer | undefined;
  for (const [index, to] of route.entries()) {
    const answer = foresee('transfer', { ...question, to });
    first ??= answer;
    if (!answer?.result?.ok) continue;
    const isPlain = answer.label === undefined && question.from.isStorage;
    if (isPlain && question.isOneOfMany) {
      return { ...answer, command: { op: 'transfer', id: question.item.id, container: to.id } };
    }
    return isPlain && question.route ? spill(question, answer, route.slice(index + 1)) : answer;
  }
  return first;
}
