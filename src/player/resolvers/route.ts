// Where a transfer goes.
import type { Command, Container } from '../../model/index.js';
import { repeated } from '../projections.js';
import { resolveGesture, previewGesture } from './resolve.js';
import { storageFor, type Resolution, type GestureContext } from './resolver.js';

const cellsOf = ({ columns, rows, layout }: Container): number =>
  layout === 'list' ? Number.MAX_SAFE_INTEGER : columns * rows;

function routeOf(context: GestureContext): Container[] {
  const { inventory, item, route } = context;
  if (route)
    return route.flatMap((id) => (id !== item.container && id !== item.id && inventory.container(id)) || []);
  const destinations = storageFor(context).filter(({ id }) => id !== item.container && id !== item.id);
  // A crafted item goes to the largest container, and not back to the bench that the player has just used.
  return item.projection ? destinations.sort((a, b) => cellsOf(b) - cellsOf(a)) : destinations;
}

/** The container that a transfer would reach, or else the one that it tries first. */
export function destinationOf(context: GestureContext): Container | undefined {
  const route = routeOf(context);
  return route.find((to) => previewGesture('transfer', { ...context, to })?.result?.ok) ?? route[0];
}

/** Whether some units of the item would stay behind after a resolution. */
const leavesSome = ({ item }: GestureContext, { result }: Resolution): boolean =>
  !!result?.ok &&
  result.changes.some(({ before, after }) => before?.id === item.id && after?.container === item.container);

/** With `transfer-to`, the units that do not fit in one container go on to the next. */
function spill(context: GestureContext, resolution: Resolution, rest: Container[]): Resolution {
  const { inventory, item } = context;
  for (const to of rest) {
    if (!resolution.command || !leavesSome(context, resolution)) break;
    const next = previewGesture('transfer', { ...context, to });
    if (!next?.result?.ok || next.label !== undefined) continue;
    const onward: Command = { op: 'transfer', id: item.id, container: to.id };
    const command: Command = { op: 'batch', commands: [resolution.command, onward] };
    const result = inventory.check(command);
    if (result.ok) resolution = { ...resolution, command, result };
  }
  return resolution;
}

const batchOf = (commands: Command[]): Command =>
  commands.length > 1 ? { op: 'batch', commands } : (commands[0] as Command);

/** The most repeats, up to `limit`, that one container has room for once the `earlier` commands have landed. */
function mostRepeats(
  context: GestureContext,
  limit: number,
  earlier: Command[],
): [times: number, Resolution?] {
  let best: [number, Resolution?] = [0];
  for (let [low, high] = [1, limit]; low <= high;) {
    const times = Math.ceil((low + high) / 2);
    const resolution = resolveGesture('transfer', { ...context, item: repeated(context.item, times) });
    const fits = resolution?.command && context.inventory.check(batchOf([...earlier, resolution.command])).ok;
    if (fits) [best, low] = [[times, resolution], times + 1];
    else high = times - 1;
  }
  return best;
}

/** Gives a projection's verb as many times as the containers have room for. */
function repeatAlong(context: GestureContext, route: Container[], maxTimes: number): Resolution | undefined {
  const commands: Command[] = [];
  let total = 0;
  for (const to of route) {
    const [times, resolution] = mostRepeats({ ...context, to }, maxTimes - total, commands);
    if (resolution?.command) commands.push(resolution.command);
    total += times;
    if (total && !context.route) break;
  }
  // The label counts all of them, wherever they go.
  const whole =
    total && resolveGesture('transfer', { ...context, item: repeated(context.item, total), to: route[0] });
  const command = batchOf(commands);
  return whole ? { ...whole, command, result: context.inventory.check(command) } : undefined;
}

/** A transfer to the first container that would take the item, or else to the first, so that its refusal is shown. */
export function resolveTransfer(context: GestureContext): Resolution | undefined {
  const route = routeOf(context);
  const maxTimes = (context.repeats && context.item.projection?.maxTimes) || 1;
  const repeats = maxTimes > 1 && repeatAlong(context, route, maxTimes);
  if (repeats) return repeats;
  let first: Resolution | undefined;
  for (const [index, to] of route.entries()) {
    const resolution = previewGesture('transfer', { ...context, to });
    first ??= resolution;
    if (!resolution?.result?.ok) continue;
    const isPlain = resolution.label === undefined && context.from.isStorage;
    if (isPlain && context.isOneOfMany) {
      return { ...resolution, command: { op: 'transfer', id: context.item.id, container: to.id } };
    }
    return isPlain && context.route ? spill(context, resolution, route.slice(index + 1)) : resolution;
  }
  return first;
}
