// A modified client tries each field of the newer commands on the test's own server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/sync/index.js';
import { lands, units } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { batch, define, table, verb } from './verbs.js';
import { Wire } from './wire.js';

const script = (...args) => verb('script', { args });
const MASKED = { ok: false, reason: 'denied', message: 'That cannot be done.' };

test('only `verbs` opens a verb, and an unlisted one is refused like an unknown one', async () => {
  const { fails, forge } = await table({ verbs: ['polish'], allow: ['verb', 'batch', 'pawn'] });
  const denial = fails(verb('nonesuch'));
  assert.equal(denial.reason, 'denied');
  for (const command of [verb('pawn', { id: 'gem' }), verb('move'), verb('__proto__')])
    for (const form of [command, batch(verb('polish', { id: 'ore' }), batch(command))])
      assert.deepEqual(fails(form), denial);
  assert.equal(forge(verb('polish', { id: 'ore' })), undefined);
  const unlisted = await table({ verbs: undefined });
  assert.deepEqual(unlisted.fails(verb('polish', { id: 'ore' })), denial);
});

test('no field names what is out of scope, and the refusal is that for what does not exist', async () => {
  const { inventory, fails } = await table({ verbs: ['spy'], allow: ['take'] });
  inventory.defineVerb('spy', { when: () => assert.fail('It ran.'), plan: () => [] });
  const commands = [
    verb('spy', { id: 'secret-dagger' }),
    verb('spy', { id: 'secret-potions', quantity: 2 }),
    verb('spy', { id: 'gem', target: 'secret-potions' }),
    verb('spy', { container: 'bob', x: 0, y: 0 }),
    verb('spy', { id: 'gem', container: 'secret-sack' }),
    verb('spy', { id: 'bob' }),
    verb('spy', { container: 'secret-dagger' }),
    { op: 'transfer', from: 'bob', container: 'alice' },
    { op: 'transfer', from: 'secret-sack', container: 'alice' },
    { op: 'transfer', id: 'secret-potions', container: 'alice' },
    { op: 'transfer', id: 'gem', from: 'bob', container: 'alice' },
    { op: 'transfer', from: 'chest', container: 'secret-sack' },
    { op: 'transfer', id: 'potions', container: 'bob' },
    { op: 'take', container: 'bob', type: 'potion', quantity: 1 },
    { op: 'take', container: 'secret-sack', type: 'potion', quantity: 2 },
    { op: 'sort', container: 'bob', by: ['name'] },
  ].flatMap((command) => [command, batch({ op: 'use', id: 'potions' }, command)]);
  const refusals = commands.map((command) => fails(command));
  assert.ok(refusals.every(({ reason }) => reason.startsWith('unknown')));
  for (const id of ['secret-dagger', 'secret-sack']) lands(inventory, { op: 'remove', id });
  lands(inventory, { op: 'remove-container', container: 'bob' });
  assert.deepEqual(
    commands.map((command) => fails(command)),
    refusals,
  );
});

test('a verb gets its own fields and the true actor, whatever else is sent', async () => {
  const { inventory, forge, fails } = await table({ verbs: ['spy', 'script'] });
  const contexts: any[] = [];
  inventory.defineVerb('spy', { plan: (context) => (contexts.push(context), []) });
  const forged = {
    ...{ actor: 'bob', force: true, idPrefix: 'x', hooks: {}, referee: {}, stepwise: true, secret: false },
    ...{ item: { id: 'treasure' }, inventory: 0, plan: [{ op: 'remove', id: 'gem' }] },
    commands: [{ op: 'remove', id: 'gem' }],
    changes: [{ kind: 'item', before: inventory.item('gem') }],
  };
  assert.equal(forge(verb('spy', { id: 'ore', ...forged }), forged), undefined);
  const [{ actor, item, quantity, ...rest }] = contexts;
  assert.deepEqual([actor, item.id, quantity, rest.inventory], ['alice', 'ore', 900, inventory]);
  assert.ok(!('force' in rest) && inventory.item('gem'));
  assert.equal(fails({ ...script({ op: 'remove', id: 'anchor', force: true }), ...forged }).reason, 'locked');
  const bad = [
    ...[0, -1, 901, 1.5, '1', null].map((quantity) => ({ quantity })),
    ...[{ target: '' }, { target: ['treasure'] }, { container: { id: 'bob' } }, { x: 0.5 }, { rotation: 45 }],
  ];
  for (const fields of bad) assert.equal(fails(verb('spy', { id: 'ore', ...fields })).reason, 'invalid');
  assert.equal(contexts.length, 1);
});

test('a plan reaches past `allow` and the scope, and the player learns nothing of it', async () => {
  const { inventory, forge, wire, mirror } = await table();
  assert.equal(forge(verb('pawn', { id: 'gem' })), undefined);
  assert.equal(inventory.item('gem').container, 'vault');
  assert.doesNotMatch(wire.down.log.join(), /vault|treasure/);
  lands(inventory, { op: 'move', id: 'gem', container: 'bob' });
  assertMirrors(mirror, inventory, ['alice', 'chest']);
});

test("a plan's refusal names nothing out of scope", async () => {
  const { fails } = await table();
  const plans = [
    [{ op: 'move', id: 'secret-dagger', container: 'alice', x: 0, y: 0 }],
    [{ op: 'move', id: 'gem', container: 'vault', x: 0, y: 0 }],
    [{ op: 'remove', id: 'secret-potions', quantity: 2 }],
    [{ op: 'remove', id: 'secret-gone' }],
    [{ op: 'add', type: 'gem', container: 'secret-gone' }],
    [{ op: 'add', type: 'gem', container: 'alice', id: 'treasure' }],
    [{ op: 'remove-container', container: 'vault' }],
    [verb('script', { id: 'secret-potions', quantity: 2 })],
    [verb('secret-verb')],
    [{ op: 'take', container: 'vault', type: 'gem', quantity: 2 }],
    [{ op: 'transfer', from: 'secret-gone', container: 'alice' }],
    // The failing step names only things in scope, but its refusal is about an item that an earlier step has fetched.
    [
      { op: 'move', id: 'secret-sack', container: 'chest', x: 0, y: 1 },
      { op: 'add', type: 'gem', container: 'pouch', quantity: 3 },
      { op: 'swap', id: 'ring', container: 'chest', x: 0, y: 1 },
    ],
  ];
  for (const plan of plans) assert.deepEqual(fails(script(...plan)), MASKED, JSON.stringify(plan));
  assert.deepEqual(fails(script(verb('script', { id: 'treasure', args: 'Closed.' }))), {
    ...MASKED,
    message: 'Closed.',
  });
});

test('a refusal about what is in scope is told in full, unless the verb is secret', async () => {
  const { inventory, fails } = await table();
  assert.deepEqual(fails(script({ op: 'move', id: 'gem', container: 'alice', x: 0, y: 0 })), {
    ok: false,
    reason: 'occupied',
    message: 'Gem would overlap another item.',
    item: 'gem',
  });
  lands(inventory, { op: 'add', type: 'gem', container: 'alice', quantity: 15 });
  assert.equal(fails(script({ op: 'add', type: 'dagger', container: 'alice' })).reason, 'no-space');
  assert.deepEqual(fails(verb('roll')), MASKED);
});

test('what a verb throws stays on the server', async (t) => {
  const errors = t.mock.method(console, 'error', () => {});
  const { inventory, fails } = await table({ verbs: ['leak'] });
  inventory.defineVerb('leak', { plan: () => assert.fail('the password') });
  assert.doesNotMatch(JSON.stringify(fails(verb('leak'))), /password/);
  assert.match(`${errors.mock.calls[0].arguments}`, /"leak"/);
});

test('a secret verb cannot be batched, nor wrapped in one that is', async () => {
  const { fails, forge } = await table();
  const keepOnlyDaggers = { op: 'move', id: 'potions', x: 1, y: 0 };
  for (const command of [
    batch(verb('roll')),
    batch(batch(verb('roll')), keepOnlyDaggers),
    batch(script(verb('roll')), keepOnlyDaggers),
    batch({ ...verb('roll'), secret: false }),
  ])
    assert.deepEqual(fails(command), { ...MASKED, message: 'That must be done on its own.' });
  assert.deepEqual([forge(verb('roll')), forge(script(verb('roll')))], [undefined, undefined]);
});

test('a batch cannot take back what a verb has sent out of scope, or touch what it has made there', async () => {
  const { fails, forge, wire } = await table();
  const { prefix } = JSON.parse(wire.down.log.at(-1)!).terms;
  const made = script({ op: 'add', type: 'gem', container: 'vault' });
  const cheats = [
    batch(made, { op: 'move', id: `${prefix}.1.1`, container: 'alice' }),
    batch(verb('pawn', { id: 'gem' }), { op: 'move', id: 'gem', container: 'chest', x: 0, y: 0 }),
    batch(verb('pawn', { id: 'gem' }), verb('pawn', { id: 'gem' })),
    batch(verb('pawn', { id: 'pouch' }), { op: 'move', id: 'ring', container: 'alice' }),
    batch(verb('pawn', { id: 'pouch' }), { op: 'sort', container: 'pouch' }),
    batch({ op: 'split', id: 'ore', quantity: 1, newId: 'bit' }, verb('pawn', { id: 'bit' }), {
      op: 'merge',
      id: 'bit',
      into: 'ore',
    }),
  ];
  for (const cheat of cheats) assert.match(fails(cheat).reason, /^unknown/);
  const fetch = script({ op: 'move', id: 'treasure', container: 'chest' });
  assert.equal(forge(batch(fetch, { op: 'move', id: 'treasure', container: 'alice' })), undefined);
});

test("the player's rule and the store's judge each step of a batch that holds a verb", async () => {
  const rule = ({ changes }) =>
    changes.some(({ before, after }) => before?.container === 'vault' && after?.container !== 'vault')
      ? 'It is sold.'
      : undefined;
  const containers = ['alice', 'chest', 'vault'];
  const [own, shared] = [await table({ containers, rule }), await table({ containers })];
  shared.inventory.addRule(rule);
  const cheat = batch(verb('pawn', { id: 'gem' }), { op: 'move', id: 'gem', container: 'chest', x: 0, y: 0 });
  for (const { fails } of [own, shared]) assert.equal(fails(cheat).message, 'It is sold.');
});

test('`overrides` needs its own word, also to clear them, and then reaches every mirror', async () => {
  const named = { op: 'update', id: 'gem', overrides: { name: 'Star', size: [1, 2] } };
  const commands = [
    named,
    { ...named, overrides: {} },
    { ...named, op: 'add', id: 'g', type: 'gem', container: 'alice' },
  ];
  const { inventory, fails, forge, mirror } = await table({ allow: ['add', 'update'] });
  const alone = await table({ allow: ['overrides'] });
  for (const command of commands.flatMap((each) => [each, batch(batch(each))]))
    assert.deepEqual([fails(command).reason, alone.fails(command).reason], ['denied', 'denied']);
  for (const op of ['move', 'split']) forge({ op, id: 'ore', quantity: 1, overrides: { weight: 0 } });
  assert.ok(inventory.items().every(({ overrides }) => !overrides));

  const bob = await join(inventory, 'bob', { allow: ['add', 'update', 'overrides'] });
  lands(bob.mirror, named);
  assert.deepEqual([mirror.typeOf(mirror.item('gem')!).name, bob.refusals], ['Star', []]);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
});

test('`take` needs its own word, and `transfer` moves only what a `move` could', async () => {
  const rule = ({ changes }) =>
    changes.some(({ before }) => before?.id === 'ring') ? 'Hands off.' : undefined;
  const { inventory, fails, forge } = await table({ rule, allow: ['add', 'update'] });
  const take = { op: 'take', container: 'chest', type: 'ore', quantity: 5 };
  for (const command of [take, batch(batch(take))]) assert.equal(fails(command).reason, 'denied');
  const transfer = (fields) => ({ op: 'transfer', container: 'alice', force: true, ...fields });
  assert.equal(fails(transfer({ id: 'anchor' })).reason, 'locked');
  assert.equal(fails(transfer({ from: 'pouch' })).message, 'Hands off.');
  assert.equal(fails(transfer({})).reason, 'invalid');

  const before = units(inventory);
  const extras = { quantity: 1e6, type: 'rifle', data: { a: 1 }, overrides: { name: 'x' }, newId: 'mine' };
  assert.equal(forge(transfer({ from: 'chest', equipped: true, ...extras })), undefined);
  assert.deepEqual(units(inventory), before);
  assert.deepEqual(inventory.item('ore'), { ...world().item('ore'), container: 'alice', x: 3 });
  assert.deepEqual(inventory.container('chest').items, [world().item('anchor')]);

  const taker = await table({ allow: ['take'] });
  assert.equal(taker.fails({ ...take, type: 'anchor', quantity: 1, force: true }).reason, 'not-enough');
  for (const quantity of [-5, 0, 0.5]) assert.equal(taker.fails({ ...take, quantity }).reason, 'invalid');
  assert.deepEqual([taker.forge(take), taker.inventory.item('ore').quantity], [undefined, 895]);
});

test('a listed bag gives its contents, and nothing of where it lies', async () => {
  const { inventory, fails, forge, wire } = await table({ containers: ['alice', 'secret-sack'] });
  for (const command of [
    { op: 'transfer', id: 'secret-sack', container: 'alice' },
    verb('pawn', { id: 'secret-sack' }),
    verb('polish', { id: 'potions', target: 'secret-sack' }),
  ])
    assert.equal(fails(command).reason, 'unknown-item');
  assert.equal(forge({ op: 'transfer', from: 'secret-sack', container: 'alice' }), undefined);
  assert.equal(inventory.item('secret-potions').container, 'alice');
  assert.doesNotMatch(wire.down.log.join(), /bob/);
});

test('an unplaced item is out of scope for every command', async () => {
  const { inventory, fails } = await table();
  inventory.defineType('gem', { size: [5, 5] });
  for (const command of [{ op: 'transfer', container: 'alice' }, { op: 'remove' }, verb('pawn')])
    assert.equal(fails({ ...command, id: 'gem' }).reason, 'unknown-item');
});

test('two players race for one verb, and it lands once', async () => {
  const { inventory, mirror, wire, refusals } = await table();
  const bob = await join(inventory, 'bob', { actor: 'bob', verbs: ['pawn'] });
  wire.hold();
  for (const each of [mirror, bob.mirror]) lands(define(each), verb('pawn', { id: 'gem' }));
  wire.settle();
  const rings = (id) => inventory.container(id).items.filter(({ type }) => type === 'ring').length;
  assert.deepEqual([rings('alice'), rings('bob'), refusals.length], [0, 1, 1]);
});

test('a bad `verbs` or `actor` throws, and names the field', () => {
  const start = (options) => () => serve(world(), new Wire().server, { containers: [], ...options });
  assert.throws(start({ verbs: 'polish' }), /verbs must be a list/);
  assert.throws(start({ actor: 7 }), /actor must be text/);
});

test('a mirror that is served in turn keeps its own player to their scope', async () => {
  const { inventory, mirror } = await table();
  const { forge } = await join(mirror, 'alice', { containers: ['alice'] });
  assert.equal(forge({ op: 'remove', id: 'gem' }).reason, 'unknown-item');
  assert.ok(inventory.item('gem'));
});

test("the scope holds when the game's own `apply` drops its options", async () => {
  const { inventory, fails } = await table({});
  const apply = inventory.apply.bind(inventory);
  inventory.apply = (command) => apply(command);
  const theft = { op: 'move', id: 'secret-dagger', container: 'alice' };
  for (const command of [theft, batch({ op: 'use', id: 'potions' }, theft)])
    assert.equal(fails(command).reason, 'unknown-item');
});
