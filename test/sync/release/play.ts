// Random play with every kind of command that a release knows.
import { catalog, grid, pocket, slot } from '../../model/harness.js';

const FIRST_OPS = [
  ...['add', 'move', 'swap', 'split', 'merge', 'remove', 'use', 'equip', 'unequip', 'update', 'resize-item'],
  ...['resize-container', 'add-container', 'remove-container', 'sort', 'batch'],
];
export const OPS_BY_VERSION = { '0.1.0': FIRST_OPS, '0.2.0': [...FIRST_OPS, 'take', 'transfer', 'verb'] };

export const importRelease = (version) => import(`../../fixtures/release-${version}.mjs`);

/** The options of a store. Release 0.1.0 has no pockets. */
export const optionsFor = (version) => ({
  catalog,
  containers: {
    bag: grid(6, 5, { maxWeight: 40, label: 'Sac à dos' }),
    ring: { shape: ['.##.', '####', '#.##', '.###'], fill: 'columns' },
    hand: slot({ columns: 2, accepts: ['weapon', 'jewel'] }),
    vest: version === '0.1.0' ? grid(4, 3) : { pockets: [pocket(0, 0, 1, 3), pocket(1, 0, 2, 2)] },
  },
});

/** The verb that `randomCommand` gives. Release 0.1.0 has no verbs. */
export const defineStamp = (inventory) =>
  inventory.defineVerb?.('stamp', { plan: ({ id, args }) => [{ op: 'update', id, data: { stamp: args } }] });

export function randomCommand(inventory, random, version) {
  const { below, pick } = random;
  const items = inventory.items();
  const { id = 'none', type = 'gem', container: from = 'bag' } = pick(items) ?? {};
  const idOf = (wanted) => pick(items.filter((item) => item.type === wanted))?.id ?? id;
  const bags = items.filter((item) => inventory.container(item.id));
  const container = pick(below(4) ? inventory.containers() : bags)?.id ?? 'bag';
  const place = { x: below(4), y: below(3), rotation: 90 * below(4) };
  const quantity = 1 + below(3);
  const size = { columns: 2 + below(5), rows: 2 + below(5) };
  const data = pick([undefined, undefined, { wear: below(3) / 10, by: 'Zoë', marks: [null, { a: true }] }]);
  const overrides =
    version === '0.1.0' || below(3)
      ? undefined
      : pick([{ name: 'Sting', weight: 2 }, { shape: ['##', '#.'] }]);
  const op = below(5) ? pick(OPS_BY_VERSION[version]) : 'add';
  const fields = {
    add: () => ({ type: pick(Object.keys(catalog)), container, quantity, data, overrides, partial: true }),
    move: () => ({ id, container, ...(below(2) ? place : { arrange: true }) }),
    swap: () => ({ id, container, ...place }),
    split: () => ({ id: idOf(pick(['ore', 'potion'])), quantity: 1, container }),
    merge: () => ({ id: idOf('ore'), into: idOf('ore') }),
    remove: () => ({ id, quantity: pick([undefined, 1]) }),
    use: () => ({ id: idOf(pick(['potion', 'flask'])) }),
    equip: () => ({ id: idOf('dagger'), container: pick([undefined, 'hand']) }),
    unequip: () => ({ id: items.find(({ equipped }) => equipped)?.id ?? id, container }),
    update: () => ({ id, data: data ?? {}, overrides }),
    'resize-item': () => ({ id: idOf('panel'), size: [quantity, 1 + below(2)] }),
    'resize-container': () => ({ container: pick(['bag', 'crate']), ...size }),
    'add-container': () => ({ container: 'crate', ...size }),
    'remove-container': () => ({ container: pick(['crate', 'crate', 'hand']) }),
    sort: () => ({ container }),
    batch: () => ({ commands: [0, 1].map(() => randomCommand(inventory, random, version)) }),
    take: () => ({ container: from, type, quantity }),
    transfer: () => ({ container, ...(below(2) ? { id } : { from }) }),
    verb: () => ({ verb: 'stamp', id, args: below(9) }),
  };
  return { op, ...fields[op]() };
}
