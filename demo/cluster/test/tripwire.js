// Loaded into each process of the chaos test. It counts the world after every write and, once armed, stops its
// own process at an exact moment: a timer outside would seldom hit the millisecond around a write.
import { setTimeout as sleep } from 'node:timers/promises';
import { FencedError, recordKey, Vault } from '../server/vault.js';
import { readRecords, surplusOf } from './census.js';

const { claim, write } = Vault.prototype;
const { BREAK } = process.env;
const tell = (message) => new Promise((resolve) => process.send(message, resolve));

let armed;
process.on('message', (message) => (armed = message.armed));

async function pass(moment) {
  if (armed?.moment !== moment) return;
  const { signal } = armed;
  armed = undefined;
  // Time for any confirmation that does not wait for its write to get out.
  await sleep(30);
  await tell({ tripped: moment });
  process.kill(process.pid, signal);
  return true;
}

Vault.prototype.claim = async function (holder, key) {
  const claimed = await claim.call(this, holder, key);
  if (claimed && key.startsWith('bag:')) await pass('after an arrival');
  return claimed;
};

const takings = new Map();

async function watchedWrite(holder, records) {
  const coins = records[0].value.spent?.coins;
  const events = [];
  if (coins !== undefined && coins !== (takings.get(holder) ?? coins)) events.push('a trade');
  if (coins !== undefined) takings.set(holder, coins);
  if (records.some(({ key, release }) => release && key.startsWith('bag:'))) events.push('a departure');

  let hasSlept = false;
  for (const event of events) hasSlept ||= await pass(`before ${event}`);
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
  for (const event of events) await pass(`after ${event}`);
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
