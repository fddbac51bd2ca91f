// The clock, in Node: what waiting timers cost, and what a long advance costs.
import assert from 'node:assert/strict';
import { addStation } from '../../../src/mechanics/index.js';
import { Inventory } from '../../../src/model/index.js';
import { figure, median, ms, table, times } from '../report.js';

const DAY = 24 * 60 * 60 * 1000;
const FRAMES = 200_000;
const FURNACES = 1000;

function cpuTime(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function withTimers(count: number): Inventory {
  const inventory = new Inventory({
    catalog: { egg: {} },
    containers: { coop: { columns: 250, rows: 200 } },
  });
  for (let index = 0; index < count; index++) {
    const id = `egg${index}`;
    inventory.apply({ op: 'add', id, type: 'egg', container: 'coop' });
    assert.ok(inventory.apply({ op: 'start-timer', owner: id, key: 'hatch', ms: 10 * DAY + index }).ok);
  }
  return inventory as Inventory;
}

/** The microseconds of one `advance(16)` in each store. The stores take turns, so that both are equally warm. */
function frameTimes(stores: Inventory[]): number[] {
  const samples = stores.map((): number[] => []);
  for (let round = 0; round < 9; round++) {
    stores.forEach((inventory, index) => {
      const { revision } = inventory;
      const time = cpuTime(() => {
        for (let frame = 0; frame < FRAMES; frame++) inventory.advance(16);
      });
      assert.equal(inventory.revision, revision, 'a running timer made a change');
      samples[index]!.push((1000 * time) / FRAMES);
    });
  }
  return samples.map(median);
}

/** The time of a day's `advance` in which each furnace smelts `ore` units. */
function dayOfSmelting(ore: number): number {
  const inventory: Inventory = new Inventory({
    catalog: { ore: { maxStack: 999 }, bar: { maxStack: 999 }, coal: { maxStack: 999, burns: 80_000 } },
  });
  const recipes = { bar: { needs: { ore: 1 }, gives: { bar: 1 }, durationMs: 10_000 } };
  for (let index = 0; index < FURNACES; index++) {
    const parts = { input: `input${index}`, output: `output${index}`, fuel: `fuel${index}` };
    for (const container of Object.values(parts))
      inventory.apply({ op: 'add-container', container, columns: 1, rows: 1 });
    addStation(inventory, { ...parts, recipes });
    inventory.apply({ op: 'add', type: 'ore', container: parts.input, quantity: ore });
    inventory.apply({ op: 'add', type: 'coal', container: parts.fuel, quantity: 99 });
  }
  const time = cpuTime(() => assert.equal(inventory.advance(DAY), 0));
  const bars = inventory.items().reduce((sum, item) => sum + (item.type === 'bar' ? item.quantity : 0), 0);
  assert.equal(bars, FURNACES * ore);
  return time;
}

export function time(): string {
  const [few, many] = frameTimes([withTimers(50), withTimers(50_000)]) as [number, number];
  dayOfSmelting(4);
  const days = [4, 16, 64].map((ore) => {
    const [bars, day] = [FURNACES * ore, dayOfSmelting(ore)];
    return [figure(bars), ms(day), `${figure((1000 * day) / bars)} µs`];
  });
  return [
    table(
      ['With no timer due', '50 timers', '50,000 timers', 'Ratio'],
      ['`advance(16)`', `${figure(few)} µs`, `${figure(many)} µs`, times(many / few)],
    ),
    table(['Bars that 1,000 furnaces make in a day', 'One `advance`', 'For each bar'], ...days),
  ].join('\n\n');
}
