// Every kind of command of a release, between that release and today's other side.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { connect, serve } from '../../../src/sync/index.js';
import { seeded } from '../../support/random.js';
import { Wire } from '../wire.js';
import { defineStamp, importRelease, OPS_BY_VERSION, optionsFor, randomCommand } from './play.js';

const today = { Inventory, connect, serve };
const sizesOf = (store) => store.containers().map(({ id, columns, rows }) => [id, columns, rows]);

for (const [version, ops] of Object.entries(OPS_BY_VERSION)) {
  const release = await importRelease(version);

  for (const [name, client, server] of [
    [`a client of ${version} plays every kind of command on today's server`, release, today],
    [`today's client plays every kind of command on a server of ${version}`, today, release],
  ]) {
    test(name, async (t) => {
      const logs = ['error', 'warn'].map((level) => t.mock.method(console, level));
      const options = optionsFor(version);
      const inventory = new server.Inventory(options);
      for (const type of ['panel', 'dagger', 'potion', 'ore'])
        inventory.apply({ op: 'add', type, container: 'bag', quantity: 2 });
      const wire = new Wire();
      server.serve(inventory, wire.server, {
        containers: [...Object.keys(options.containers), 'crate'],
        allow: [...ops, 'overrides'],
        verbs: ['stamp'],
        limits: { burst: 1e9 },
        onFault: assert.fail,
      });
      const mirror = await client.connect(wire.client);
      t.after(() => mirror.close());
      [inventory, mirror].forEach(defineStamp);
      const landed = new Set();
      inventory.subscribe(({ changes }, command) => changes.length && landed.add(command.op));
      const refusals: unknown[] = [];
      mirror.watch((notice) => notice.kind === 'refused' && refusals.push(notice));

      const random = seeded(Number(process.env.SEED ?? 1));
      wire.hold();
      for (let step = 0; step < 500; step++) {
        mirror.apply(randomCommand(mirror, random, version));
        wire.settle();
        assert.deepEqual([mirror.items(), sizesOf(mirror)], [inventory.items(), sizesOf(inventory)]);
      }
      assert.deepEqual([...landed].sort(), [...ops].sort());
      assert.deepEqual(refusals, []);
      for (const log of logs) assert.equal(log.mock.callCount(), 0);
    });
  }
}
