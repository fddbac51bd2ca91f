/* global GameInventoryKit */
// Runs in the page: commands that handle many items, and calls that should not mind them.
const catalog = { gem: {}, ore: { maxStack: 4 } };

function landed(result) {
  if (!result.ok || result.leftover) throw new Error(result.message ?? 'Something was left over.');
  return result;
}

/** A chest with `count` stacks of a type, and a pack with room for them. Stacks of ore are half full. */
function stocked(count, type, filled = ['chest']) {
  const room = { columns: 50, rows: count / 50 };
  const inventory = new GameInventoryKit.Inventory({ catalog, containers: { chest: room, pack: room } });
  const quantity = type === 'ore' ? 2 : 1;
  for (const container of filled) {
    for (let index = 0; index < count; index++)
      landed(inventory.apply({ op: 'add', id: container + index, type, container, quantity }));
  }
  return inventory;
}

function crowded(count) {
  const inventory = new GameInventoryKit.Inventory({ catalog });
  for (let index = 0; index < count; index++) {
    const container = `bag${index}`;
    landed(inventory.apply({ op: 'add-container', container, columns: 4, rows: 4 }));
    landed(inventory.apply({ op: 'add', type: 'gem', container, quantity: 5 }));
  }
  return inventory;
}

/** A list of stacks that all have room, and that differ in their data. It leaves the store room for one more. */
function longList(count) {
  const inventory = new GameInventoryKit.Inventory({ catalog, containers: { pack: { layout: 'list' } } });
  for (let serial = 1; serial < count; serial++)
    landed(inventory.apply({ op: 'add', type: 'ore', container: 'pack', data: { serial } }));
  return inventory;
}

const thereAndBack = (inventory, command) => () => [
  landed(inventory.apply(command)),
  landed(inventory.undo()),
];
const loot = { op: 'transfer', from: 'chest', container: 'pack' };

/** Each makes a store of a size, and returns the work to time. */
const JOBS = {
  transfer: (count) => thereAndBack(stocked(count, 'gem'), loot),
  topUp: (count) => thereAndBack(stocked(count, 'ore', ['chest', 'pack']), loot),
  take: (count) =>
    thereAndBack(stocked(count, 'ore'), { op: 'take', container: 'chest', type: 'ore', quantity: 2 * count }),
  appendToList: (count) => thereAndBack(longList(count), { op: 'add', type: 'gem', container: 'pack' }),
  topUpInList: (count) =>
    thereAndBack(longList(count), { op: 'add', type: 'ore', container: 'pack', data: { serial: 1 } }),
  updateList: (count) =>
    thereAndBack(longList(count), { op: 'update-container', container: 'pack', data: { lit: true } }),
  detachAndAttach(count) {
    const inventory = crowded(count);
    return () => landed(inventory.attach(landed(inventory.detach(['bag0'])).save));
  },
  define(count) {
    const inventory = crowded(count);
    let weight = 0;
    return () => inventory.defineType('relic', { weight: ++weight });
  },
  offers(count) {
    const inventory = stocked(count, 'gem');
    for (let index = 0; index < 20; index++) {
      const when = ({ item, target }) => item.type === 'gem' && target.x === index;
      inventory.defineVerb(`verb${index}`, { on: ['drop'], when, plan: () => [] });
    }
    const targets = inventory.items().map(({ id }) => id);
    return () => {
      const lit = targets.filter((target) => inventory.offers('drop', { id: 'chest0', target }).length);
      if (lit.length !== (count * 20) / 50) throw new Error('The wrong items were offered a verb.');
    };
  },
};

let work;

window.bench = {
  prepare: (job, count) => void (work = JOBS[job](count)),
  run(times) {
    while (times--) work();
  },
};
