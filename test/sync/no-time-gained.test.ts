// Whatever a player does with their link, their date and their stacks, the server's clock decides.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { grid, lands, setUp } from '../model/harness.js';
import { seeded } from '../support/random.js';
import { fakeTime } from './fake-time.js';
import { randomCommand } from './play.js';
import { assertMirrors } from './table.js';
import { define, verb } from './verbs.js';
import { Wire } from './wire.js';

const COOLDOWN = 700;
const DURATION = 400;
const SPOILS_AT = 15_000;
const HOUR = 3_600_000;
const containers = ['pack', 'chest'];

const VERBS = {
  shout: {
    when: ({ inventory }) => !inventory.timer('pack', 'shout'),
    plan: () => [{ op: 'start-timer', owner: 'pack', key: 'shout', ms: COOLDOWN }],
  },
  dig: { durationMs: DURATION, plan: () => [{ op: 'add', type: 'ore', container: 'chest', partial: true }] },
  spoil: { when: ({ timer }) => timer, plan: ({ id }) => [{ op: 'remove', id }] },
};

for (const seed of [1, 2, 3]) {
  test(`reconnecting gains no time: seed ${seed}`, async (t) => {
    const time = fakeTime(t);
    const random = seeded(seed);
    const { below, pick } = random;
    t.mock.method(crypto, 'getRandomValues', (bits) => bits.set(bits.map(() => below(2 ** 31))));
    const errors = t.mock.method(console, 'error', () => {});
    const inventory = setUp({ pack: grid(4, 3), chest: grid(4, 3) }, [
      'food potion pack 0 0',
      { quantity: 4 },
    ]);
    define(inventory, VERBS).runClock();
    lands(inventory, { op: 'start-timer', owner: 'food', key: 'fresh', ms: SPOILS_AT, verb: 'spoil' });

    const count = { shout: 0, dig: 0 };
    const since = { shout: -Infinity, dig: Infinity };
    inventory.watch((notice) => {
      if (notice.kind === 'doing') since.dig = notice.outcome ? Infinity : inventory.now;
    });
    inventory.subscribe((_, command: any) => {
      if (!(command?.verb in count)) return;
      assert.ok(inventory.now - since[command.verb] >= (command.verb === 'dig' ? DURATION : COOLDOWN));
      since[command.verb] = inventory.now;
      count[command.verb]++;
    });

    let wire!: Wire;
    let serving;
    const dial = () => {
      // At times the server has not yet noticed that the old connection is dead.
      if (below(2)) serving?.();
      wire = new Wire();
      serving = serve(inventory, wire.server, { containers, actor: 'ann', verbs: ['shout', 'dig'] });
      return wire.client;
    };
    // This mirror asks for everything at once, as a modified one would.
    const open = async () => define(await connect(dial(), { timeout: 1000 }), { shout: {}, dig: {} });
    let mirror = await open();

    while (inventory.now < SPOILS_AT + 1000) {
      const roll = below(100);
      wire.hold();
      time.setDate((below(25) - 12) * HOUR);
      if (roll < 25) mirror.apply(verb(pick(['shout', 'dig'])));
      else if (roll < 45) mirror.apply(randomCommand(mirror, random, false));
      else if (roll < 92) pick([wire.up, wire.down]).deliver(1 + below(5));
      else if (roll < 96) pick([wire.up, wire.down]).drop();
      else if (roll < 99) mirror.reconnect(dial());
      else mirror = (mirror.close(), await open());
      time.pass(below(30));
      const food = containers.reduce((sum, id) => sum + inventory.container(id)!.count('potion'), 0);
      assert.equal(food, inventory.now < SPOILS_AT ? 4 : 0);
      assert.ok(mirror.now <= inventory.now);
    }
    mirror.reconnect(dial());
    assertMirrors(mirror, inventory, containers);
    assert.deepEqual(
      errors.mock.calls.map((call) => call.arguments),
      [],
    );
    assert.ok(count.shout > 5 && count.dig > 5, JSON.stringify(count));
  });
}
