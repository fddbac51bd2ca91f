// Replays a session that record.ts recorded from a release: today's client against the recorded server, and the
// reverse.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { connect, serve } from '../../../src/sync/index.js';
import { lands } from '../../model/harness.js';
import { Wire } from '../wire.js';

const recording = readFileSync('test/fixtures/sync-0.1.0.json', 'utf8');
const { setUp, options, events } = JSON.parse(recording);

/** A message may have new fields, since the released side ignores them. The rows in it must match exactly. */
function assertSays(sent: string | undefined, recorded: string, unread: string[]) {
  const message = JSON.parse(sent!);
  for (const field of unread) delete message[field];
  for (const field of ['verbs', 'actor', 'protocol']) delete message.terms?.[field];
  assert.deepEqual(message, JSON.parse(recorded));
}

/** Makes the random names come out as they did in the recording. */
function repeatNames(t, names: string[]) {
  const split = (name: string, count: number): number[] | undefined => {
    if (!count) return name ? undefined : [];
    for (const length of [7, 6, 5, 4]) {
      const word = parseInt(name.slice(0, length), 36);
      const rest = word < 2 ** 32 && name[0] !== '0' && split(name.slice(length), count - 1);
      if (rest) return [word, ...rest];
    }
  };
  t.mock.method(crypto, 'getRandomValues', (bits) => bits.set(split(names.shift()!, bits.length)));
}

test('a client of 0.1.0 gets the answers that its own server gave', (t) => {
  repeatNames(t, [...new Set(recording.match(/(?<=~)\w+/g))]);
  let inventory = new Inventory(setUp);
  let wire = new Wire();
  let serving;
  for (const [kind, value] of events) {
    if (kind === 'server') lands(inventory, value);
    if (kind === 'define') inventory.defineType(value[0], value[1]);
    if (kind === 'up') wire.client.send(value);
    if (kind.endsWith('down')) assertSays(wire.down.waiting.shift(), value, ['catalog']);
    if (kind === 'serve') {
      assert.deepEqual(wire.down.waiting, []);
      serving?.();
      wire = new Wire();
      wire.down.isHeld = true;
      serving = serve(inventory, wire.server, { ...options, onFault: assert.fail });
    }
    if (kind === 'restart') {
      const [save, defined] = [inventory.toJSON(), events.find(([each]) => each === 'define')[1]];
      inventory = new Inventory({ ...setUp, catalog: { ...setUp.catalog, [defined[0]]: defined[1] } });
      inventory.load(save);
    }
  }
  assert.deepEqual(wire.down.waiting, []);
});

test('a server of 0.1.0 hears what its own client said, and the mirror shows the same', async (t) => {
  repeatNames(t, [JSON.parse(events.find(([kind]) => kind === 'up')[1]).client]);
  let wire!: Wire;
  let mirror;
  const refusals: unknown[] = [];
  for (const [kind, value] of events) {
    if (kind === 'serve') (wire = new Wire()).up.isHeld = true;
    if (kind === 'connect') mirror = connect(wire.client);
    if (kind === 'open') (mirror = await mirror).watch(({ refusal }) => refusal && refusals.push(refusal));
    if (kind === 'reconnect') mirror.reconnect(wire.client);
    if (kind === 'player') lands(mirror, value);
    if (kind === 'down') wire.server.send(value);
    if (kind.endsWith('up')) assertSays(wire.up.waiting.shift(), value, ['protocol', 'from', 'catalog']);
    if (kind === 'refused') assert.deepEqual(refusals.shift(), value);
    if (kind === 'items') assert.deepEqual(mirror.items(), value);
  }
  assert.deepEqual([wire.up.waiting, refusals], [[], []]);
});
