// Verbs on an unmodified mirror. cheats.test.ts tests modified clients.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/sync/index.js';
import { lands, refuses } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { batch, define, table, verb, VERBS } from './verbs.js';
import { Wire } from './wire.js';

const SEEN = ['alice', 'chest'];
const polish = () => verb('polish', { id: 'ore', target: 'gem' });

test('verbs, rules and listeners know the actor, on both sides', async () => {
  const told: unknown[] = [];
  const { inventory, mirror } = await table({ rule: ({ actor }) => void told.push(actor) });
  for (const store of [inventory, define(mirror)]) {
    store.addRule(({ actor }) => void told.push(actor));
    store.subscribe(({ actor }) => told.push(actor));
  }
  lands(mirror, polish(), { actor: 'bob' });
  assert.deepEqual(told, Array(5).fill('alice'));
  assert.deepEqual([mirror.actor, inventory.item('gem').data], ['alice', { by: 'alice' }]);
  assert.equal((await join(world())).mirror.actor, undefined);
});

test('a verb that is not listed is named once, by the mirror alone', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const { mirror, forge } = await join(world());
  assert.equal(forge(verb('forged')).reason, 'denied');
  for (let count = 0; count < 2; count++) refuses(mirror, verb('forgotten'), 'denied');
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments.join(), /"forgotten".*the option verbs/);
});

test('a mirror shows a plan at once, though a player may not give its commands', async () => {
  const { inventory, mirror, wire, results } = await table();
  wire.hold();
  const checked = define(mirror).check(polish());
  assert.deepEqual(lands(mirror, polish()), checked);
  assert.deepEqual([mirror.typeOf(mirror.item('gem')!).name, mirror.isPending('gem')], ['Shiny', true]);
  wire.settle();
  assert.equal(results.length, 1);
  assertMirrors(mirror, inventory, SEEN);
});

test("the server's plan wins over the mirror's", async () => {
  const { inventory, mirror } = await table();
  define(mirror, { polish: { plan: () => [{ op: 'add', type: 'rifle', container: 'alice' }] } });
  lands(mirror, polish());
  assert.equal(inventory.items().filter(({ type }) => type === 'rifle').length, 0);
  assertMirrors(mirror, inventory, SEEN);
});

test('a pending verb is planned again over what the server says meanwhile', async () => {
  const { inventory, mirror, wire } = await table();
  wire.up.isHeld = true;
  lands(define(mirror), polish());
  lands(inventory, { op: 'remove', id: 'ore', quantity: 400 });
  assert.equal(mirror.item('ore')!.quantity, 499);
  wire.settle();
  assertMirrors(mirror, inventory, SEEN);
});

const UNFORESEEN = {
  'has no plan': [{ polish: {} }, polish(), ['ore', 'gem']],
  'names a container out of scope': [VERBS, verb('pawn', { id: 'gem' }), ['gem']],
  'names an item out of scope': [
    VERBS,
    verb('script', { id: 'gem', args: [{ op: 'move', id: 'treasure', container: 'alice' }] }),
    ['gem'],
  ],
  'gives a verb that only the server has': [
    { script: VERBS.script },
    verb('script', { id: 'gem', args: [polish()] }),
    ['gem'],
  ],
  'is secret': [VERBS, verb('roll', { id: 'gem' }), ['gem']],
  'makes room for the next step': [
    { pawn: {} },
    batch(verb('pawn', { id: 'gem' }), { op: 'move', id: 'ore', x: 0, y: 0 }),
    ['gem'],
  ],
} as const;

for (const [name, [verbs, command, marked]] of Object.entries(UNFORESEEN)) {
  test(`a mirror waits for a verb that ${name}`, async (t) => {
    const errors = t.mock.method(console, 'error', () => {});
    const { inventory, mirror, wire, refusals } = await table();
    const before = define(mirror, verbs).items();
    wire.hold();
    const waiting = { ok: true, changes: [], actor: 'alice' };
    assert.deepEqual([mirror.check(command), mirror.apply(command)], [waiting, waiting]);
    assert.deepEqual(mirror.items(), before);
    assert.ok(marked.every((id) => mirror.isPending(id)) && !mirror.isPending('potions'));
    wire.settle();
    assert.notDeepEqual(mirror.items(), before);
    assert.deepEqual([refusals, errors.mock.callCount()], [[], 0]);
    assertMirrors(mirror, inventory, SEEN);
  });
}

test('a mirror that waits still asks `when` and the rules, and hears a late refusal', async () => {
  const { mirror, refusals } = await table();
  define(mirror, { polish: { when: ({ item }) => item.type !== 'ring' } });
  mirror.addRule(({ command }: any) => (command.id === 'pouch' ? 'Not that.' : undefined));
  refuses(mirror, verb('polish', { id: 'ring' }), 'denied');
  refuses(mirror, verb('polish', { id: 'pouch' }), 'denied');
  refuses(mirror, verb('polish', { id: 'treasure' }), 'unknown-item');
  const command = verb('polish', { id: 'gem' });
  lands(mirror, command);
  assert.deepEqual([refusals[0].command, refusals.length, mirror.isPending('gem')], [command, 1, false]);
});

test('a mirror refuses by itself what the server would', async () => {
  const { mirror, wire } = await table({ verbs: ['polish', 'roll', 'script'] });
  const sent = wire.up.log.length;
  refuses(mirror, polish(), 'invalid');
  refuses(define(mirror), verb('pawn', { id: 'gem' }), 'denied');
  refuses(mirror, batch(verb('roll')), 'denied');
  refuses(mirror, verb('script', { args: [{ op: 'remove', id: 'anchor' }] }), 'locked');
  assert.equal(wire.up.log.length, sent);
});

test('a plan may check what a player may not give, and may not apply it', async (t) => {
  t.mock.method(console, 'error', () => {});
  const add = { op: 'add', type: 'gem', container: 'alice' };
  const verbs = {
    ask: { plan: ({ inventory }) => (inventory.check(add).ok ? [add] : 'No room.') },
    push: { plan: ({ inventory }) => (inventory.apply({ op: 'remove', id: 'gem' }), []) },
  };
  const { inventory, mirror, wire } = await table({ verbs: ['ask', 'push'] });
  for (const store of [inventory, mirror]) define(store, verbs);
  const sent = wire.up.log.length;
  assert.equal(lands(mirror, verb('ask')).changes.length, 1);
  refuses(mirror, verb('push'), 'denied');
  assert.equal(wire.up.log.length, sent + 1);
  assertMirrors(mirror, inventory, SEEN);
});

test('a mirror offers only the listed verbs, and tells when another server lists others', async () => {
  const { inventory, mirror } = await table({ verbs: ['polish'] });
  const offered = () => mirror.offers('menu', { id: 'ore' }).map(({ label }) => label);
  define(mirror);
  assert.deepEqual(offered(), ['polish']);
  const told: unknown[] = [];
  mirror.watch(({ kind }) => told.push([kind, offered(), mirror.actor]));
  const wire = new Wire();
  serve(inventory, wire.server, { containers: SEEN, verbs: ['pawn'], actor: 'bob' });
  mirror.reconnect(wire.client);
  assert.deepEqual(told, [['rules', ['pawn'], 'bob']]);
});
