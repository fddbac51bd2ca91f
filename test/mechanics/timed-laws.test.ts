// Random play on a store with cooldowns, spoilage and a furnace.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { stationState } from '../../src/mechanics/index.js';
import { assertMirrors, join } from '../sync/table.js';
import { addTimed, camp, catalog, containers, move, recipes, use } from './camp.js';
import { tally } from './world.js';

const PLACES = Object.keys(containers);
const START = [
  'meat pack 6',
  'old:meat input 2',
  'ore input 5',
  'more:ore pack 4',
  'coal fuel 2',
  'spare:coal pack 3',
  'health pack 9',
  'mana pack 9',
  'pouch pack',
];
const OPTIONS = { seed: 24, numRuns: 40 };

const pick = fc.nat(99);
const plays = (...more: string[]) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(
        'wait',
        'wait',
        'move',
        'move',
        'split',
        'merge',
        'transfer',
        'sort',
        'use',
        ...more,
      ),
      a: pick,
      b: pick,
    }),
    { minLength: 10, maxLength: 40 },
  );

/** Multiples of 50 make timers end at the same instant, and the others end between them. */
const waitOf = ({ a, b }) => (a % 8) * 50 + (b % 3 ? 0 : b);

function commandOf(inventory, { kind, a, b }) {
  const items = inventory.items();
  const { id, type } = items[a % items.length];
  const container = [...PLACES, 'pouch'][b % (PLACES.length + 1)];
  const choose = (list) => list[b % list.length]?.id ?? id;
  if (kind === 'move') return move(id, container);
  if (kind === 'split') return { op: 'split', id, quantity: 1 + (a % 2), container };
  if (kind === 'merge')
    return { op: 'merge', id, into: choose(items.filter((item) => item.type === type && item.id !== id)) };
  if (kind === 'use') return use(choose(items.filter((item) => catalog[item.type].cooldown)));
  return kind === 'sort' ? { op: 'sort', container } : { op: 'transfer', id, container };
}

function play(inventory, step) {
  if (step.kind === 'wait') return void inventory.advance(waitOf(step));
  return ['undo', 'redo'].includes(step.kind)
    ? inventory[step.kind]()
    : inventory.apply(commandOf(inventory, step));
}

/** All that a player can observe, but for generated ids. */
const observe = (inventory) => ({
  station: withoutEnds(stationState(inventory, 'input')),
  items: inventory
    .items()
    .map((item) => withoutEnds({ ...item, id: 0, progress: inventory.progressOf(item) })),
});
const withoutEnds = (value) =>
  JSON.parse(JSON.stringify(value, (key, field) => (key === 'end' ? undefined : field)));

it('ends one long advance as it ends many short ones', () => {
  const law = fc.property(plays(), fc.integer({ min: 1, max: 70 }), (steps, tick) => {
    const [long, short] = [camp(START), camp(START)];
    for (const step of [...steps, { kind: 'wait', a: 7, b: 99 }]) {
      play(long, step);
      if (step.kind !== 'wait') play(short, step);
      else for (let left = waitOf(step); left > 0; left -= tick) short.advance(Math.min(left, tick));
      assert.deepEqual(short.toJSON(), long.toJSON());
    }
  });
  fc.assert(law, OPTIONS);
});

it('goes on the same after a load, or a detach and an attach, at any moment', () => {
  const law = fc.property(plays('load', 'attach', 'away'), (steps) => {
    const steady = camp(START);
    let moved = camp(START);
    for (const inventory of [steady, moved]) inventory.advance(1);
    for (const step of steps) {
      if (['load', 'attach', 'away'].includes(step.kind)) {
        const elapsed = step.kind === 'away' ? waitOf(step) : 0;
        const next = camp();
        next.advance(step.a * 37);
        const isAttached = step.kind === 'attach' || step.b % 2;
        if (isAttached) next.detach(PLACES);
        const save = JSON.stringify(isAttached ? (moved.detach(PLACES) as any).save : moved);
        assert.ok(next[isAttached ? 'attach' : 'load'](save, { elapsed }).ok);
        steady.advance(elapsed);
        moved = next;
      } else assert.equal(play(moved, step)?.ok, play(steady, step)?.ok);
      assert.deepEqual(observe(moved), observe(steady));
    }
  });
  fc.assert(law, OPTIONS);
});

/** Returns a check that no unit and no time has been gained or lost since the start. */
function audit(inventory) {
  const units = () => ({
    meat: 0,
    rot: 0,
    steak: 0,
    ore: 0,
    bar: 0,
    coal: 0,
    health: 0,
    mana: 0,
    ...tally(inventory, ...PLACES),
  });
  const freshness = () =>
    inventory
      .items()
      .reduce(
        (sum, { id, type, quantity }) =>
          sum + (type === 'meat' ? inventory.timer(id, 'spoil').left * quantity : 0),
        0,
      );
  const start = units();
  let last = { now: 0, freshness: freshness(), ...start };
  let readyAt = 0;
  return () => {
    const { now } = inventory;
    const held = units();
    assert.equal(held.meat + held.rot + held.steak, start.meat);
    assert.equal(held.ore + held.bar, start.ore);
    assert.ok(
      held.bar >= last.bar && held.steak >= last.steak && held.rot >= last.rot,
      'what time did stays done',
    );

    const { work, fire } = stationState(inventory, 'input');
    const worked =
      held.bar * recipes.bar.durationMs +
      held.steak * recipes.steak.durationMs +
      (work ? work.ms - work.left : 0);
    const burnt = (start.coal + 1 - held.coal) * catalog.coal.burns - (fire?.left ?? 0);
    assert.ok(worked <= burnt && burnt <= now, `${worked} ms of work from ${burnt} ms of fire in ${now} ms`);

    // An undo may give back the less than 1 ms for each unit that a merge has rounded away.
    assert.ok(freshness() < last.freshness + start.meat, 'meat gets no fresher');
    for (const type of ['health', 'mana']) {
      if (held[type] > last[type]) {
        assert.equal(readyAt, now + catalog[type].cooldown, 'a use is undone only at once');
        readyAt = now;
      } else if (held[type] < last[type]) {
        assert.ok(now >= readyAt && last[type] - held[type] === 1, 'a cooldown is waited out');
        readyAt = now + catalog[type].cooldown;
      }
    }
    last = { now, freshness: Math.min(freshness(), last.freshness), ...held };
  };
}

it('gains no time and no unit by splitting, merging, moving or undoing', () => {
  const law = fc.property(plays('undo', 'undo', 'redo'), (steps) => {
    const inventory = camp(START);
    const check = audit(inventory);
    for (const step of steps) {
      play(inventory, step);
      check();
    }
  });
  fc.assert(law, { ...OPTIONS, numRuns: 300 });
});

it('gains nothing by reconnecting or by commands that arrive late, and the mirror ends as the server', async () => {
  const law = fc.asyncProperty(plays('reconnect', 'deliver', 'deliver'), async (steps) => {
    const server = camp(START);
    const check = audit(server);
    server.subscribe(check);
    async function enter() {
      const player = await join(server, 'pack', { actor: 'pack', containers: PLACES }, { timeout: Infinity });
      addTimed(player.mirror);
      player.wire.hold();
      return player;
    }
    let player = await enter();
    for (const step of steps) {
      if (step.kind === 'reconnect') {
        player.serving();
        player.mirror.close();
        player = await enter();
      } else if (step.kind === 'deliver') {
        player.wire.settle();
        player.wire.hold();
      } else play(step.kind === 'wait' ? server : player.mirror, step);
      check();
    }
    // A jump tells the mirror the time.
    server.advance(1001);
    player.wire.settle();
    assertMirrors(player.mirror, server, PLACES);
    assert.deepEqual(observe(player.mirror), observe(server));
    player.mirror.close();
  });
  await fc.assert(law, { ...OPTIONS, numRuns: 30 });
});
