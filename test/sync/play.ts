// Random play, for the property tests.
import { batch, verb } from './verbs.js';

export function randomCommand(mirror, random, mayUse = true) {
  const { below, pick } = random;
  const items = mirror.items();
  const { id, type } = pick(items) ?? {};
  const bags = items.filter((item) => mirror.container(item.id));
  const container = pick(below(4) ? mirror.containers() : bags)?.id;
  const place = { container, x: below(4), y: below(3) };
  return pick([
    () => ({ op: 'move', id, container }),
    () => ({ op: 'move', id, ...place, rotation: 90 * below(4) }),
    () => ({ op: 'swap', id, ...place }),
    () => ({ op: 'split', id, quantity: 1 + below(2), container }),
    () => ({ op: 'merge', id, into: pick(items.filter((item) => item.type === type))?.id }),
    () =>
      mayUse && below(4) ? { op: 'use', id } : { op: 'sort', container, by: pick([undefined, ['-weight']]) },
    () => ({ op: 'batch', commands: [0, 1].map(() => randomCommand(mirror, random, false)) }),
  ])();
}

/** A command that may make, spend or alter items. Most need `allow`, or the verbs of verbs.ts. */
export function randomDeed(mirror, random) {
  const { below, pick } = random;
  const items = mirror.items();
  const { id, type } = pick(items) ?? {};
  const container = pick(mirror.containers())?.id;
  const overrides = pick([{}, { name: 'Sting' }, { size: [1 + below(2), 1], weight: below(3) }]);
  const isWellFormed = (command) => mirror.check(command).reason !== 'invalid';
  const ore = pick(items.filter((item) => item.type === 'ore'))?.id;
  return pick([
    () => ({ op: 'transfer', container, ...(below(2) ? { id } : { from: pick(items)?.container }) }),
    () => ({ op: 'take', container, type, quantity: 1 + below(3) }),
    () => ({ op: 'update', id, overrides }),
    () => ({ op: 'add', container, type: pick(['ore', 'potion', 'pouch']), overrides }),
    () => verb('polish', { id: ore, target: id }),
    () => verb('pawn', { id }),
    () => verb('roll'),
    () => verb('script', { args: [0, 1].map(() => randomCommand(mirror, random)).filter(isWellFormed) }),
    () => batch(randomDeed(mirror, random), randomCommand(mirror, random)),
  ])();
}

/** A command that concerns a container's state, or time. Most need `allow`, or TIME_VERBS. */
export function randomChore(mirror, random) {
  const { below, pick } = random;
  const { id, container: from } = pick(mirror.items()) ?? {};
  const container = pick(mirror.containers())?.id;
  const cell = { x: below(4), y: below(3), ...pick([{ pinned: true }, { accepts: ['ore', 'weapon'] }]) };
  return pick([
    () => ({ op: 'update-container', container, data: { mark: below(3) }, cells: pick([null, [cell]]) }),
    () => ({ op: 'transfer', id, container, quantity: 1 + below(2) }),
    () => ({ op: 'transfer', from, container, existing: true }),
    () => ({ op: 'move', id, container: 'shelf' }),
    () => verb('kindle', { id, args: 1 + below(5000) }),
    () => verb('carry', { id }),
    () => (below(3) ? verb('carry', { id }) : { op: 'stop-verb' }),
  ])();
}
