// Counts every unit in Redis, from the raw JSON and without the kit.
import { recordKey } from '../server/vault.js';
import { NEW_BAG, PLACES } from '../server/world.js';

/** The bots eat apples, the furnace burns coal, and the shop takes and makes coins. Every other unit must last. */
const SPENDABLE = ['apple', 'coal', 'coins'];
/** A bar counts as the ore that it was made of, so the server's own tally has no say in smelting. */
const ORE_PER_BAR = 2;

const READ_ALL = `
  local found = {}
  for _, key in ipairs(redis.call('KEYS', KEYS[1])) do
    local value = redis.call('HGET', key, 'value')
    if value then found[#found + 1] = { key, value } end
  end
  return found`;

/** Every record of the connection's world at one instant, as `{ key, items, save, spent }`. */
export async function readRecords(redis) {
  return (await redis.eval(READ_ALL, 1, recordKey('*'))).map(([key, text]) => {
    const { save, spent = {} } = JSON.parse(text);
    return {
      key: key.split(recordKey(''))[1],
      items: [...save.items, ...(save.unplaced ?? [])],
      save,
      spent,
    };
  });
}

/** By how many units each type differs from what these records were first given. Empty if all is well. */
export function surplusOf(records) {
  const surplus = {};
  const add = (type, units) => (surplus[type] = (surplus[type] ?? 0) + units);
  for (const { key, items, spent } of records) {
    const [kind, name] = key.split(':');
    for (const { goods } of kind === 'bag' ? [NEW_BAG] : Object.values(PLACES[name]))
      for (const [type, units] of Object.entries(goods)) add(type, -units);
    for (const { type, quantity = 1 } of items) {
      if (type === 'bar') add('ore', quantity * ORE_PER_BAR);
      else add(type, quantity);
    }
    for (const type of SPENDABLE) add(type, spent[type] ?? 0);
  }
  return Object.fromEntries(Object.entries(surplus).filter(([, units]) => units));
}

/** Units by type. */
export function unitsOf(items) {
  const units = {};
  for (const { type, quantity = 1 } of items) units[type] = (units[type] ?? 0) + quantity;
  return units;
}

/** How many bars there are in these records. Nothing uses one up. */
export const barsIn = (records) => unitsOf(records.flatMap(({ save }) => save.items)).bar ?? 0;

/** Whether a place's save has the furnace part of the way through a bar. */
export const isSmelting = ({ timers = [] }) =>
  timers.some(
    ({ key, ms, left, speed }) => key.startsWith('station-work:') && speed !== 0 && left > 0 && left < ms,
  );

/** Whether a player's save has goods on offer, and their acceptance. */
export const hasAccepted = ({ containers, items }) =>
  Object.entries(containers).some(
    ([id, { data }]) => data?.accepted && items.some(({ container }) => container === id),
  );
