// A store with all three timed mechanics.
import { addCooldowns, addSpoilage, addStation } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { grid } from '../model/harness.js';
import { put } from './world.js';

const potion = { kind: 'consumable', maxStack: 9, cooldownGroup: 'potion' };
export const catalog = {
  health: { ...potion, cooldown: 1000 },
  mana: { ...potion, cooldown: 400 },
  horn: { cooldown: 300 },
  meat: { maxStack: 9, spoilsIn: 1000, spoilsTo: 'rot' },
  rot: { maxStack: 9 },
  ore: { maxStack: 9 },
  bar: { maxStack: 3 },
  steak: { maxStack: 9 },
  coal: { maxStack: 9, burns: 400 },
  pouch: { container: grid(2, 1) },
};
export const recipes = {
  bar: { needs: { ore: 1 }, gives: { bar: 1 }, durationMs: 100 },
  steak: { needs: { meat: 1 }, gives: { steak: 1 }, durationMs: 250 },
};
export const furnace = { input: 'input', output: 'output', fuel: 'fuel', recipes };
export const SPEEDS = { freezer: 0, cellar: 0.5 };
export const containers = {
  pack: grid(4, 3),
  freezer: grid(2, 2),
  cellar: grid(2, 2),
  input: grid(2, 1),
  fuel: grid(1, 1),
  output: grid(2, 1),
};

export function addTimed(inventory, station: object = {}) {
  addCooldowns(inventory, { owner: (actor = 'pack') => actor });
  addSpoilage(inventory, { speed: (id) => SPEEDS[id] });
  addStation(inventory, { ...furnace, ...station });
}

export function camp(items: string[] = [], { station = {}, types = {}, more = {} } = {}): Inventory {
  const inventory: Inventory = new Inventory({
    catalog: { ...catalog, ...types },
    containers: { ...containers, ...more },
  });
  addTimed(inventory, station);
  put(inventory, ...items);
  inventory.clearHistory();
  return inventory;
}

export const move = (id, container) => ({ op: 'move', id, container }) as const;
export const use = (id) => ({ op: 'use', id }) as const;
