// Stores that the releases themselves have filled and saved.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { seeded } from '../../support/random.js';
import { importRelease, OPS_BY_VERSION, optionsFor, randomCommand } from '../../sync/release/play.js';
import { catalog, picture } from '../harness.js';

const contentsOf = (inventory) => ({
  items: inventory.items(),
  unplaced: inventory.unplaced,
  containers: inventory
    .containers()
    .map(({ id, label, weight, maxWeight, accepts }) => [
      id,
      label,
      weight,
      maxWeight,
      accepts,
      picture(inventory, id),
    ]),
});

for (const version of Object.keys(OPS_BY_VERSION)) {
  const release = await importRelease(version);

  test(`random saves of ${version} open whole`, (t) => {
    // A save that has resized a declared container is warned of.
    t.mock.method(console, 'warn', () => {});
    const seen = { items: 0, unplaced: 0 };
    for (let seed = 1; seed <= Number(process.env.RUNS ?? 30); seed++) {
      const random = seeded(seed);
      const options = optionsFor(version);
      const old = new release.Inventory(options);
      for (let step = 0; step < 120; step++) old.apply(randomCommand(old, random, version));
      // A patch of the game makes some items too large for their places.
      const plank = seed % 2 ? catalog.plank : { size: [5, 4] };
      old.defineType('plank', plank);
      const text = JSON.stringify(old);

      const inventory = new Inventory({ ...options, catalog: { ...catalog, plank } });
      assert.ok(inventory.load(text).ok, `seed ${seed}`);
      assert.deepEqual(contentsOf(inventory), contentsOf(old), `seed ${seed}`);
      assert.deepEqual(inventory.toJSON(), JSON.parse(text), `seed ${seed}`);
      seen.items += old.items().length;
      seen.unplaced += old.unplaced.length;
    }
    assert.ok(seen.items > 300 && seen.unplaced > 5, JSON.stringify(seen));
  });
}
