// Where a transfer goes.
import type { Command, Container } from '../../model/index.js';
import { repeated } from '../projected.js';
import { ask, foresee } from './list.js';
import { storageFor, type Answer, type Question } from './meaning.js';

const cellsOf = ({ columns, rows }: Container): number => columns * rows;

function routeOf(question: Question): Container[] {
  const { inventory, item, route } = question;
  if (route)
    return route.flatMap((id) => (id !== item.container && id !== item.id && inventory.container(id)) || []);
  const homes = storageFor(question).filter(({ id }) => id !== item.container && id !== item.id);
  // What a bench makes belongs in the pack, although the bench was played in last.
  return item.projection ? homes.sort((a, b) => cellsOf(b) - cellsOf(a)) : homes;
}

/** The container that a transfer would reach, or else the one that it tries first. */
export function destinationOf(question: Question): Container | undefined {
  const route = routeOf(question);
  return route.find((to) => foresee('transfer', { ...question, to })?.result?.ok) ?? route[0];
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

const batchOf = (commands: Command[]): Command =>
  commands.length > 1 ? { op: 'batch', commands } : (commands[0] as Command);

/** The most repeats, up to `limit`, that one container has room for once the `earlier` commands have landed. */
function mostRepeats(question: Question, limit: number, earlier: Command[]): [times: number, Answer?] {
  let best: [number, Answer?] = [0];
  for (let [low, high] = [1, limit]; low <= high;) {
    const times = Math.ceil((low + high) / 2);
    const answer = ask('transfer', { ...question, item: repeated(question.item, times) });
    const fits = answer?.command && question.inventory.check(batchOf([...earlier, answer.command])).ok;
    if (fits) [best, low] = [[times, answer], times + 1];
    else high = times - 1;
  }
  return best;
}

/** Gives a projection's verb as many times as the containers have room for. */
function repeatAlong(question: Question, route: Container[], maxTimes: number): Answer | undefined {
  const commands: Command[] = [];
  let total = 0;
  for (const to of route) {
    const [times, answer] = mostRepeats({ ...question, to }, maxTimes - total, commands);
    if (answer?.command) commands.push(answer.command);
    total += times;
    if (total && !question.route) break;
  }
  // The label counts all of them, wherever they go.
  const whole = total && ask('transfer', { ...question, item: repeated(question.item, total), to: route[0] });
  const command = batchOf(commands);
  return whole ? { ...whole, command, result: question.inventory.check(command) } : undefined;
}

/** A transfer to the first container that would take the item, or else to the first, so that its refusal is shown. */
export function askTransfer(question: Question): Answer | undefined {
  const route = routeOf(question);
  const maxTimes = (question.repeats && question.item.projection?.maxTimes) || 1;
  const repeats = maxTimes > 1 && repeatAlong(question, route, maxTimes);
  if (repeats) return repeats;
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
