// Compiled, and never run.
import { addCrafting, addShop, addShortcuts, addSockets, type Recipe } from '../../src/mechanics/index.js';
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
