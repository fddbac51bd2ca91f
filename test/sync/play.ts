// Random play, for the property tests.
export function seeded(seed: number) {
  const below = (count: number) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * count);
  return { below, pick: (list) => list[below(list.length)] };
}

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
    () => (mayUse && below(4) ? { op: 'use', id } : { op: 'sort', container }),
    () => ({ op: 'batch', commands: [0, 1].map(() => randomCommand(mirror, random, false)) }),
  ])();
}
