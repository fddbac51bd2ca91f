// Loaded into each process of the chaos test. It counts the world after every write and, once armed, stops its
// own process at an exact moment: a timer outside would seldom hit the millisecond around a write.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Inventory } from '../server/kit.js';
import { FencedError, recordKey, Vault } from '../server/vault.js';
import { hasAccepted, isSmelting, readRecords, surplusOf, unitsOf } from './census.js';

const { claim, write } = Vault.prototype;
const { BREAK } = process.env;
const tell = (message) => new Promise((resolve) => process.send(message, resolve));

let armed;
process.on('message', (message) => (armed = message.armed));

/** `writing` is the records of the write at hand. The test is sent them, with what Redis has at that moment. */
async function pass(moment, { redis }, writing) {
  if (armed?.moment !== moment) return;
  const { signal } = armed;
  armed = undefined;
  // Time for any confirmation that does not wait for its write to get out.
  await sleep(30);
  const stored = await readRecords(redis).catch(() => []);
  await tell({ tripped: { stored, writing: writing?.map(({ key, value }) => ({ key, ...value })) } });
  process.kill(process.pid, signal);
  return true;
}

Vault.prototype.claim = async function (holder, key) {
  const claimed = await claim.call(this, holder, key);
  if (claimed && key.startsWith('bag:')) await pass('after an arrival', this);
  return claimed;
};

/** What each room last wrote of the records that it holds, by key. */
const lastWrites = new Map();

/** What has happened since the room's previous write. */
function eventsIn(holder, records) {
  const last = lastWrites.get(holder) ?? new Map();
  lastWrites.set(
    holder,
    new Map([...last, ...records.map(({ key, value }) => [key, structuredClone(value)])]),
  );
  for (const { key, release } of records) if (release) lastWrites.get(holder).delete(key);
  // Under BREAK=atomicity, a write has only one of the room's records.
  const place = records.find(({ key }) => key.startsWith('place:'));
  const bags = records.filter((record) => record !== place);
  const hasChanged = (type) =>
    last.has(place?.key) && (place.value.spent[type] ?? 0) !== (last.get(place.key).spent[type] ?? 0);
  const hasNewGoods = ({ key, value }) =>
    last.has(key) && !isDeepStrictEqual(unitsOf(last.get(key).save.items), unitsOf(value.save.items));
  const events = {
    'a sale': hasChanged('coins'),
    'a bar': hasChanged('bar'),
    'a smelt under way': place && isSmelting(place.value.save),
    'an acceptance': bags.some(({ value }) => hasAccepted(value.save)),
    'an exchange': bags.some((bag) => hasNewGoods(bag) && hasAccepted(last.get(bag.key).save)),
    'a departure': bags.some(({ release }) => release),
  };
  return Object.keys(events).filter((event) => events[event]);
}

async function watchedWrite(holder, records) {
  const events = eventsIn(holder, records);

  let hasSlept = false;
  for (const event of events) hasSlept ||= await pass(`before ${event}`, this, records);
  if (BREAK === 'fencing')
    for (const { key, token, stamp } of records)
      this.redis.hset(recordKey(key), { token, holder, stamp }).catch(() => {});
  const written = write.call(this, holder, records);
  // It follows the write down the same connection, before anyone can hear of it. Redis may be dead.
  readRecords(this.redis).then(
    (all) => tell({ surplus: surplusOf(all) }),
    () => {},
  );
  if (hasSlept)
    tell({ woke: (await written.catch((error) => error)) instanceof FencedError ? 'fenced' : 'not fenced' });
  const stamp = await written;
  for (const event of events) await pass(`after ${event}`, this, records);
  return stamp;
}

const stamps = new Map();

/** For the broken ways of writing, which have no one stamp to give back to the room. */
async function writeKeepingStamps(vault, holder, records) {
  const idOf = ({ key, token }) => `${holder} ${key} ${token}`;
  const stamped = records.map((record) => ({ ...record, stamp: stamps.get(idOf(record)) ?? record.stamp }));
  const stamp = await watchedWrite.call(vault, holder, stamped);
  for (const record of records) stamps.set(idOf(record), stamp);
}

let behind = Promise.resolve();
const failures = new Map();

/** Answers at once and writes later. A failure shows at the room's next write. */
function writeBehind(vault, holder, records) {
  if (failures.has(holder)) throw failures.get(holder);
  behind = behind
    .then(() => writeKeepingStamps(vault, holder, records))
    .catch((error) => failures.set(holder, error));
}

// BREAK takes one safeguard away, to show that the test notices.
Vault.prototype.write = async function (holder, records) {
  if (BREAK === 'atomicity') for (const record of records) await writeKeepingStamps(this, holder, [record]);
  else if (BREAK === 'confirmation') writeBehind(this, holder, structuredClone(records));
  else return watchedWrite.call(this, holder, records);
};

if (BREAK === 'acceptance') {
  const { defineVerb } = Inventory.prototype;
  // An acceptance then holds for whatever is on offer when it arrives.
  Inventory.prototype.defineVerb = function (name, verb) {
    const plan = (context) => verb.plan({ ...context, args: this.container(context.container).data });
    return defineVerb.call(this, name, name === 'accept' ? { ...verb, plan } : verb);
  };
}
