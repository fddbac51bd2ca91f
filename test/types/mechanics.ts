// Compiled, and never run.
import {
  addCrafting,
  addShop,
  addShortcuts,
  addSockets,
  addStation,
  craftable,
  type Recipe,
  type TimedTypeSpec,
} from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { type Channel, connect, type Mirror } from '../../src/sync/index.js';

const shop = { containers: ['shop'], wallet: 'pack' };
const bar = { container: 'bar', from: ['pack'] };
const typed = new Inventory({
  catalog: { coin: {}, lamp: {} },
  containers: { pack: { columns: 1, rows: 1 } },
});
declare const loose: Mirror;
declare const typedMirror: Mirror<'coin' | 'lamp'>;

addShop(typed, { ...shop, currency: 'coin' });
addShop(loose, { ...shop, currency: 'coin' });
addShop(typedMirror, { ...shop, currency: 'coin' });
addCrafting(typedMirror, { recipes: { lamp: { needs: { coin: 1 }, gives: { lamp: 1 } } } });
addShortcuts(typed, { ...bar, slots: ['lamp', null] });
addShortcuts(loose, { ...bar, slots: ['lamp', null] });
addSockets(typedMirror);

declare const channel: Channel;
addShop(await connect(channel), { ...shop, currency: 'coin' });
addShortcuts(await connect(channel), { ...bar, slots: ['lamp'] });
addCrafting(await connect(channel), {
  recipes: { lamp: { pattern: ['c'], key: { c: 'coin' }, gives: { lamp: 1 } } },
});

export function furnish<T extends string>(inventory: Inventory<T>, currency: T, recipe: Recipe<T>): void {
  addShop(inventory, { ...shop, currency });
  addCrafting(inventory, { recipes: { recipe } });
}

// Options that both sides share have lost their literal types.
const shared = { ...shop, currency: 'coin' };
addShop(loose, shared);

// @ts-expect-error: no such type
addShop(typed, { ...shop, currency: 'gold' });
// @ts-expect-error: no such type
addCrafting(typed, { recipes: { lamp: { needs: { coin: 1, oil: 1 }, gives: { lamp: 1 } } } });
// @ts-expect-error: no such type
addShortcuts(typed, { ...bar, slots: ['lmap'] });

const lamp = { needs: { '#metal': 1 }, keeps: { coin: 1 }, gives: { lamp: 1 }, durationMs: 5 };
addStation(typed, { input: 'in', output: 'out', recipes: { lamp } });
craftable(typed, lamp, 'pack');
addShop(typed, { ...shop, currency: 'coin', price: (item) => (item.type === 'lamp' ? 3 : undefined) });
// @ts-expect-error: a product is no tag
craftable(typed, { needs: { coin: 1 }, gives: { '#metal': 1 } }, 'pack');

new Inventory({ catalog: { coal: { burns: 800, price: 2 } } satisfies Record<string, TimedTypeSpec> });
// @ts-expect-error: a time is a number
export const wand: TimedTypeSpec = { cooldown: '3s' };
// A game without the mechanic may mean something else by the name.
new Inventory({ catalog: { torch: { burns: true } } });
