import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { seeded } from '../../support/random.js';
import { grid, lands, units } from '../harness.js';

const CONTAINERS = ['pack', 'cellar', 'freezer', 'mine'];
const COOLDOWN = 15;

/** Food spoils at its container's speed, potions share a cooldown, and a mine drops ore wherever there is room. */
function emptyWorld(speeds) {
  const inventory: Inventory = new Inventory({
    catalog: {
      food: { maxStack: 6, weight: 1 },
      rot: { maxStack: 6, weight: 1 },
      ore: { maxStack: 2, weight: 2 },
      potion: { kind: 'consumable', maxStack: 4 },
      pouch: { container: grid(2, 1) },
    },
    containers: {
      pack: grid(4, 2, { maxWeight: 16 }),
      cellar: grid(3, 2),
      freezer: grid(2, 1),
      mine: grid(2, 2),
    },
  });
  inventory.defineVerb('spoil', {
    plan: ({ item: { id, container, x, y, quantity } }) => [
      { op: 'remove', id },
      { op: 'add', type: 'rot', container, x, y, quantity },
    ],
  });
  inventory.defineVerb('dig', {
    plan: ({ args, timer }) => [
      { op: 'add', type: 'ore', container: args as string, partial: true },
      {
        op: 'start-timer',
        owner: 'mine',
        key: timer.key,
        ms: timer.ms,
        speed: timer.speed,
        verb: 'dig',
        args,
      },
    ],
  });
  inventory.addReaction(({ command, changes }) => {
    if (command.op === 'use')
      return inventory.timer('pack', 'cooldown')
        ? 'Not yet.'
        : [{ op: 'start-timer', owner: 'pack', key: 'cooldown', ms: COOLDOWN }];
    return changes.flatMap(({ after }) => {
      const timer = after && inventory.timer(after.id, 'spoil');
      const speed = speeds[after?.container] ?? 1;
      return timer && timer.speed !== speed
        ? [{ op: 'pace-timer', owner: after.id, key: 'spoil', speed }]
        : [];
    });
  });
  return inventory;
}

function world(seed, speeds) {
  const { below, pick } = seeded(seed);
  const inventory = emptyWorld(speeds);
  lands(inventory, { op: 'add', id: 'pouch', type: 'pouch', container: 'cellar' });
  lands(inventory, { op: 'add', type: 'potion', container: 'pack', quantity: 8 });
  for (const id of 'abcd') {
    lands(inventory, { op: 'add', id, type: 'food', container: 'pack', quantity: 1 + below(4) });
    lands(inventory, { op: 'start-timer', owner: id, key: 'spoil', ms: 30 * (1 + below(6)), verb: 'spoil' });
  }
  for (const args of ['pack', 'cellar']) {
    const [ms, speed] = [pick([30, 60]), pick([1, 1, 0.7, 3])];
    lands(inventory, { op: 'start-timer', owner: 'mine', key: args, ms, speed, verb: 'dig', args });
  }
  inventory.clearHistory();
  return inventory;
}

function randomCommand({ below, pick }, inventory) {
  const ofType = (type) => pick(inventory.items().filter((item) => item.type === type))?.id ?? 'none';
  const id = below(3) ? ofType('food') : pick(inventory.items()).id;
  const container = pick([...CONTAINERS, 'pouch']);
  return pick([
    { op: 'move', id, container },
    { op: 'swap', id, container, x: below(2), y: 0 },
    { op: 'split', id, quantity: 1, container: pick([undefined, container]) },
    { op: 'merge', id, into: ofType('food'), quantity: pick([undefined, 1]) },
    { op: 'transfer', id, container, quantity: pick([undefined, 1]) },
    { op: 'transfer', from: pick(CONTAINERS), container },
    { op: 'sort', container },
    { op: 'use', id: ofType('potion') },
  ]);
}

function law(name, holds) {
  test(name, (t) => {
    const errors = t.mock.method(console, 'error');
    for (let seed = 1; seed <= 40; seed++) {
      try {
        holds(seed, seeded(-seed));
      } catch (error) {
        throw new Error(`Seed ${seed} breaks the law.`, { cause: error });
      }
    }
    assert.equal(errors.mock.callCount(), 0);
  });
}

const AWKWARD_SPEEDS = { cellar: 0.3, freezer: 0, pouch: 2 };

law('one long advance ends in the same state as any series of short ones', (seed, random) => {
  const stores = [world(seed, AWKWARD_SPEEDS), world(seed, AWKWARD_SPEEDS)];
  const heard = stores.map((inventory) => {
    const results = [];
    inventory.subscribe(({ changes }, command) => results.push([inventory.now, command, changes]));
    return results;
  });
  const [long, short] = stores;
  for (let round = 0; round < 20; round++) {
    const command = randomCommand(random, long);
    for (const inventory of stores) inventory.apply(command);
    const tenths = Array.from({ length: random.below(8) }, () => random.below(120));
    for (const step of tenths) short.advance(step / 10);
    long.advance(tenths.reduce((sum, step) => sum + step, 0) / 10);
    assert.deepEqual([short.now, short.toJSON()], [long.now, long.toJSON()]);
  }
  assert.deepEqual(heard[1], heard[0]);
});

law(
  'saving and loading, or detaching and attaching, changes nothing about what happens next',
  (seed, random) => {
    const steady = world(seed, AWKWARD_SPEEDS);
    let saved = world(seed, AWKWARD_SPEEDS);
    for (let round = 0; round < 20; round++) {
      const command = randomCommand(random, steady);
      assert.deepEqual(saved.apply(command), steady.apply(command));
      const ms = random.below(300) / 10;
      steady.advance(ms);
      const way = random.below(4);
      const elapsed = way ? 0 : ms;
      if (way < 2) {
        const text = JSON.stringify(saved);
        saved = emptyWorld(AWKWARD_SPEEDS);
        saved.advance(random.below(1e8) / 10);
        assert.ok(saved.load(text, { elapsed }).ok);
      } else {
        const { save } = saved.detach(CONTAINERS.filter(() => random.below(2)));
        assert.ok(saved.attach(JSON.stringify(save)).ok);
      }
      saved.advance(ms - elapsed);
      assert.deepEqual(saved.toJSON(), steady.toJSON());
    }
  },
);

law(
  'no command, undo or reconnection gains time, skips a cooldown, or makes or loses a unit',
  (seed, random) => {
    const speeds = seed % 2 ? { freezer: 0, cellar: 0.5 } : {};
    const inventory = world(seed, speeds);
    const count = (type) => units(inventory).get(type) ?? 0;
    const overFood = (value) =>
      inventory
        .items()
        .filter(({ type }) => type === 'food')
        .reduce((sum, item) => sum + item.quantity * value(inventory.timer(item.id, 'spoil'), item), 0);
    const food = count('food');
    // The shelf life of all the food together, less what it has aged, whatever the timers say.
    let life = overFood(({ left }) => left);
    let rounding = 0;
    let dug = 0;
    let [potions, lastUse] = [count('potion'), -Infinity];
    inventory.subscribe(({ leftover }, command) => (dug += +(command?.verb === 'dig' && !leftover)));

    function wait(): void {
      if (count('potion') < potions) {
        assert.ok(inventory.now - lastUse >= COOLDOWN, 'a cooldown was skipped');
        [potions, lastUse] = [potions - 1, inventory.now];
      }
      assert.equal(count('potion'), potions);
      for (let ms = 1 + random.below(12); ms; ms--) {
        life -= overFood(({ left }, { container }) => Math.min(left, speeds[container] ?? 1));
        inventory.advance(1);
      }
    }

    for (let round = 0; round < 120; round++) {
      const choice = random.below(30);
      if (choice < 13) {
        const command = randomCommand(random, inventory);
        // A merge rounds down, by less than 1 ms for each unit.
        if (inventory.apply(command).ok && ['merge', 'sort', 'transfer'].includes(command.op))
          rounding += food;
      } else if (choice < 19) inventory.undo();
      else if (choice < 22) inventory.redo();
      else if (choice < 29) wait();
      else assert.ok(inventory.attach(inventory.detach(['pack']).save).ok);

      const lost = life - overFood(({ left }) => left);
      assert.ok(lost >= 0 && lost <= rounding, `${lost} ms were lost, and rounding explains ${rounding}`);
      assert.deepEqual([count('food') + count('rot'), count('ore')], [food, dug]);
    }
    const copy = emptyWorld(speeds);
    assert.ok(copy.load(inventory.toJSON()).ok);
    assert.deepEqual(
      copy.toJSON(),
      inventory.toJSON(),
      'an item lies where it may not, or a timer has no owner',
    );
  },
);
