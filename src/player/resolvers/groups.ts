// One gesture on several items, or onto several cells, as one batch.
import type { Command, Inventory, Item } from '../../model/index.js';
import { PALETTE } from '../panel-kind.js';
import { placeOf } from './drop.js';
import { resolveGesture } from './resolve.js';
import type { Resolution, DropTarget, GestureContext } from './resolver.js';
import { resolveTransfer, destinationOf } from './route.js';
import { labelOfAll } from './verbs.js';

function batchOf(inventory: Inventory, resolutions: Resolution[], name = 'move'): Resolution {
  const commands = resolutions.flatMap(({ command }) => command ?? []);
  const command: Command | undefined = commands.length ? { op: 'batch', commands } : undefined;
  const refusal = resolutions.find(({ result }) => result?.ok === false)?.result;
  return {
    name,
    label: labelOfAll(commands),
    command,
    result: refusal ?? (command && inventory.check(command)),
  };
}

/** Several resolutions as one batch, under the name of the first. A single one stays as it is. */
export const asOne = (inventory: Inventory, resolutions: Resolution[]): Resolution | undefined =>
  resolutions.length > 1 ? batchOf(inventory, resolutions, resolutions[0]!.name) : resolutions[0];

/** Where a marked item lands if it keeps its offset from `lead`, the item that the player grabbed. */
export const landingBeside = (item: Item, lead: Item, landing: Item): Item => ({
  ...item,
  container: landing.container,
  x: item.x - lead.x + landing.x,
  y: item.y - lead.y + landing.y,
});

/** Orders the moves so that each item leaves its cells before another one of the group needs them. */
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
function followInto(context: GestureContext, over: DropTarget): Resolution | undefined {
  const { item } = context;
  const { container, landing, kind } = over;
  const dropped = resolveGesture('drop', {
    ...context,
    over: { ...over, landing: { ...item, ...placeOf(landing) } },
  });
  // A palette, or the target of a verb such as a closed bag, takes it without a place.
  if (kind === PALETTE || (dropped?.label !== undefined && dropped.target)) return dropped;
  if (item.container === container.id) return;
  const sent = resolveGesture('transfer', { ...context, to: container });
  const command: Command = { op: 'move', id: item.id, container: container.id };
  return sent?.label === undefined ? { name: 'move', command } : sent;
}

/** Each item moves, or gives its verb. None merges or swaps, since that would break the arrangement. */
export function dropGroup(context: GestureContext, over: DropTarget, others: readonly Item[]): Resolution {
  const { inventory, item: lead } = context;
  const isNeighbour = ({ container }: Item): boolean => !context.isUnarranged && container === lead.container;
  // What travels with the group is no target: a marked bag must not swallow the rest as they shift by a cell.
  const under = [lead, ...others].some(({ id }) => id === over.under?.id) ? undefined : over.under;
  const follow = (item: Item): Resolution | [] => followInto({ ...context, item }, { ...over, under }) ?? [];
  if (!over.cell) return batchOf(inventory, [lead, ...others].flatMap(follow));
  const landings = [lead, ...others.filter(isNeighbour)].map((item) =>
    landingBeside(item, lead, over.landing),
  );
  const resolutions = inMovingOrder(inventory, landings).map((landing): Resolution => {
    const { id } = landing;
    const item = inventory.item(id) as Item;
    const resolution = resolveGesture('drop', { ...context, item, over: { ...over, under, landing } });
    const isPlain = ['merge', 'swap'].includes(resolution?.command?.op ?? '');
    return resolution && !isPlain
      ? resolution
      : { name: 'move', command: { op: 'move', id, ...placeOf(landing) } };
  });
  // A group that is put back where it was lifted stays as it is.
  const isPutBack = resolutions.every(({ command }) => !command);
  const followers = isPutBack ? [] : others.filter((item) => !isNeighbour(item)).flatMap(follow);
  return batchOf(inventory, [...resolutions, ...followers]);
}

/**
 * Each item goes where it would go from the container of the first. What has no room there by then stays, and so
 * does what lies there already.
 */
export function transferGroup(inventory: Inventory, contexts: GestureContext[]): Resolution | undefined {
  const lead = contexts[0]!;
  const destination = destinationOf(lead);
  const resolutions = contexts.flatMap(({ item }) =>
    item.container === destination?.id ? [] : (resolveTransfer({ ...lead, item, isOneOfMany: true }) ?? []),
  );
  const possible = resolutions.filter(({ result }) => result?.ok);
  return possible.length ? batchOf(inventory, possible, 'transfer') : resolutions[0];
}

/** Whether some of a stack could be put there: on free cells, on its own place, or on a stack with room. */
export function takesShare(context: GestureContext, over: DropTarget): boolean {
  if (!over.cell) return false;
  const resolution = resolveGesture('drop', {
    ...context,
    part: context.item.quantity > 1 ? 1 : undefined,
    over,
  });
  const op = resolution?.command?.op;
  if (!resolution?.command) return !!resolution && !resolution.result;
  return ['split', 'move', 'merge'].includes(op as string) && context.inventory.check(resolution.command).ok;
}

/** Puts `each` units in each place, or as many as a stack there has room for. */
export function spread(
  context: GestureContext,
  places: readonly DropTarget[],
  each: number,
): Resolution & { shares: Item[] } {
  const { inventory, item } = context;
  const shares: Item[] = [];
  let left = item.quantity;
  const resolutions = places.flatMap((over) => {
    const resolution = resolveGesture('drop', { ...context, part: each < left ? each : undefined, over });
    const { command, target } = resolution ?? {};
    const quantity = Math.min(each, target ? inventory.typeOf(target).maxStack - target.quantity : each);
    shares.push({ ...over.landing, quantity });
    if (command) left -= quantity;
    return resolution ?? [];
  });
  return { ...batchOf(inventory, resolutions), shares };
}
