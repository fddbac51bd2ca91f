import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'colyseus.js';
import { Traveller } from '../page/traveller.js';
import { hasRedisServer } from '../server/own-redis.js';
import * as kit from '../server/kit.js';
import { unitsOf } from './census.js';

export { seeded } from '../../../test/support/random.js';

/** Long, for a loaded machine. Nothing waits this long unless it fails. */
const PATIENCE_MS = 60_000;

export const needsRedis = { skip: !hasRedisServer() && 'there is no redis-server on the PATH' };

// Colyseus's client warns of each connection that a test has broken.
console.warn = () => {};

export async function until(what, condition) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let value; Date.now() < deadline; await sleep(5)) if ((value = await condition())) return value;
  throw new Error(`Gave up waiting for ${what}.`);
}

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'inventory-test-'));
  folders.push(folder);
  return folder;
}

export function logIn(addresses, player, place, options) {
  const traveller = new Traveller({ kit, Client, addresses, player, ...options });
  traveller.go(place);
  return traveller;
}

/** Logs in for the length of a test, and waits to arrive. */
export async function enter(t, address, player, place) {
  const tab = logIn([address], player, place);
  t.after(() => tab.close());
  return arrival(tab);
}

export const arrival = (traveller) =>
  until(`a player in the ${traveller.place}`, () => traveller.state === 'arrived' && traveller);

/** The items of a container and of the bags in it. */
export const itemsIn = (mirror, container) =>
  (mirror.container(container)?.items ?? []).flatMap((item) => [item, ...itemsIn(mirror, item.id)]);

export const find = ({ mirror }, container, type) =>
  itemsIn(mirror, container).find((item) => item.type === type);
export const units = ({ mirror }, container) => unitsOf(itemsIn(mirror, container));

/** Gives a command, and waits for the server's answer. */
export async function give({ mirror }, command) {
  const result = mirror.apply(command);
  if (!result.ok) throw new Error(result.message);
  await until('an answer', () => !mirror.isPending(command.id));
}
