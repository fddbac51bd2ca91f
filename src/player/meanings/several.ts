// One gesture on several items, or onto several cells, as one batch.
import type { Command, Inventory, Item } from '../../model/index.js';
import { PALETTE } from '../panel-kind.js';
import { placeOf } from './drop.js';
import { ask } from './list.js';
import type { Answer, Over, Question } from './meaning.js';
import { askTransfer, destinationOf } from './route.js';
import { labelOfAll } from './verbs.js';

function batchOf(inventory: Inventory, answers: Answer[], name = 'move'): Answer {
  const commands = answers.flatMap(({ command }) => command ?? []);
  const command: Command | undefined = commands.length ? { op: 'batch', commands } : undefined;
  return { name, label: labelOfAll(commands), command, result: command && inventory.check(command) };
}

/** Where an item lands when it keeps its place beside the one that leads. */
export const landingBeside = (item: Item, lead: Item, landing: Item): Item => ({
  ...item,
  container: landing.container,
  x: item.x - lead.x + landing.x,
  y: item.y - lead.y + landing.y,
});

/** Puts each item after those whose old cells it will take. */
function inMovingOrder(inventory: Inventory, landings: Item[]): Item[] {
  const byId = new Map(landings.map((landing) => [landing.id, landing]));
  const ordered = new Set<Item>();
  const visit = (landing: Item): void => {
    if (!byId.delete(landing.id)) return;
    const { container, x, y } = landing;
    const shape = inventory.shapeOf(landing, container);
    for (let cell = 0; cell < shape.columns * shape.rows; cell++) {
      const [across, down] = [cell % shape.columns, Math.floor(cell / shape.columns)];
      const under = shape.has(across, down) && inventory.container(container)?.itemAt(x + across, y + down);
      const next = under && byId.get(under.id);
      if (next) visit(next);
    }
    ordered.add(landing);
  };
  landings.forEach(visit);
  return [...ordered];
}

/** An item from another container has no place beside the lead. It gives its verb, or takes any free place. */
function followInto(question: Question, over: Over): Answer | undefined {
  const { item } = question;
  const { container, landing, kind } = over;
  const dropped = ask('drop', { ...question, over: { ...over, landing: { ...item, ...placeOf(landing) } } });
  // A palette, or the target of a verb such as a closed bag, takes it without a place.
  if (kind === PALETTE || (dropped?.label !== undefined && dropped.target)) return dropped;
  if (item.container === container.id) return;
  const sent = ask('transfer', { ...question, to: container });
  const command: Command = { op: 'move', id: item.id, container: container.id };
  return sent?.label === undefined ? { name: 'move', command } : sent;
}

/** Each item moves, or gives its verb. None merges or swaps, since that would break the arrangement. */
export function dropGroup(question: Question, over: Over, others: readonly Item[]): Answer {
  const { inventory, item: lead } = question;
  const isNeighbour = ({ container }: Item): boolean => container === lead.container;
  // What travels with the group is no target: a marked bag must not swallow the rest as they shift by a cell.
  const under = [lead, ...others].some(({ id }) => id === over.under?.id) ? undefined : over.under;
  const follow = (item: Item): Answer | [] => followInto({ ...question, item }, { ...over, under }) ?? [];
  if (!over.cell) return batchOf(inventory, [lead, ...others].flatMap(follow));
  const landings = [lead, ...others.filter(isNeighbour)].map((item) =>
    landingBeside(item, lead, over.landing),
  );
  const answers = inMovingOrder(inventory, landings).map((landing): Answer => {
    const { id } = landing;
    const item = inventory.item(id) as Item;
    const answer = ask('drop', { ...question, item, over: { ...over, under, landing } });
    const isPlain = ['merge', 'swap'].includes(answer?.command?.op ?? '');
    return answer && !isPlain ? answer : { name: 'move', command: { op: 'move', id, ...placeOf(landing) } };
  });
  // A group that is put back where it was lifted stays as it is.
  const isPutBack = answers.every(({ command }) => !command);
  const followers = isPutBack ? [] : others.filter((item) => !isNeighbour(item)).flatMap(follow);
  return batchOf(inventory, [...answers, ...followers]);
}

/**
 * Each item goes where it would go from the container of the first. What has no room there by then stays, and so
 * does what lies there already.
 */
export function transferGroup(inventory: Inventory, questions: Question[]): Answer | undefined {
  const lead = questions[0]!;
  const destination = destinationOf(lead);
  const answers = questions.flatMap(({ item }) =>
    item.container === destination?.id ? [] : (askTransfer({ ...lead, item, isOneOfMany: true }) ?? []),
  );
  const possible = answers.filter(({ result }) => result?.ok);
  return possible.length ? batchOf(inventory, possible, 'transfer') : answers[0];
}

/** Whether some of a stack could be put there: on free cells, on its own place, or on a stack with room. */
export function takesShare(question: Question, over: Over): boolean {
  if (!over.cell) return false;
  const answer = ask('drop', { ...question, part: question.item.quantity > 1 ? 1 : undefined, over });
  const op = answer?.command?.op;
  if (!answer?.command) return !!answer && !answer.result;
  return ['split', 'move', 'merge'].includes(op as string) && question.inventory.check(answer.command).ok;
}

/** Puts `each` units in each place, or as many as a stack there has room for. */
export function spread(
  question: Question,
  places: readonly Over[],
  each: number,
): Answer & { shares: Item[] } {
  const { inventory, item } = question;
  const shares: Item[] = [];
  let left = item.quantity;
  const answers = places.flatMap((over) => {
    const answer = ask('drop', { ...question, part: each < left ? each : undefined, over });
    const { command, target } = answer ?? {};
    const quantity = Math.min(each, target ? inventory.typeOf(target).maxStack - target.quantity : each);
    shares.push({ ...over.landing, quantity });
    if (command) left -= quantity;
    return answer ?? [];
  });
  return { ...batchOf(inventory, answers), shares };
}
