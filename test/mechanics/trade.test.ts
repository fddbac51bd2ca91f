// Two players trade through a server, and one of them cheats.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { addSpoilage, addTrade } from '../../src/mechanics/index.js';
import { serve } from '../../src/sync/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { assertMirrors, join } from '../sync/table.js';
import { Wire } from '../sync/wire.js';
import { batch, labels, offered, put, tally, verb, world } from './world.js';

const OPTIONS = { offers: { ann: 'ann-offer', bo: 'bo-offer' }, home: (actor) => actor };
const OFFERS = Object.values(OPTIONS.offers);
const GOODS = ['lamp ann-offer', 'bag bo-offer', 'ruby bag 3', 'potion bo-offer 4', 'coin bo 60', 'axe ann'];

function room(items = GOODS) {
  const containers = { ann: grid(3, 2), bo: grid(3, 2), 'ann-offer': grid(3, 1), 'bo-offer': grid(3, 1) };
  const server = world(items, containers);
  return Object.assign(server, { stop: addTrade(server, OPTIONS) });
}

const state = (store) => OFFERS.map((id) => store.container(id)?.data);
const accept = (store, actor, revision = store.container(`${actor}-offer`).data.revision) =>
  verb('accept', { container: `${actor}-offer`, args: { revision } });
const accepts = (store, actor) => lands(store, accept(store, actor), { actor });
const messagesOf = ({ refusals }) => refusals.map(({ refusal }) => refusal.message);
const open = (revision) => [0, 1].map(() => ({ accepted: false, revision }));

async function enter(server, actor, more = {}) {
  const containers = [actor, ...OFFERS];
  const options = { actor, containers, verbs: ['accept', 'decline'], ...more };
  const player = await join(server, actor, options, { timeout: Infinity });
  addTrade(player.mirror, OPTIONS);
  return { ...player, actor, containers };
}

it('swaps the offers at the second acceptance, and tops up stacks in a full pack', () => {
  const store = room([
    'c:coin ann-offer 40',
    'lamp bo-offer',
    'coin bo 60',
    'axe bo',
    'a:axe bo',
    'b:axe bo',
    'ladder bo',
  ]);
  assert.deepEqual(state(store), open(0));
  accepts(store, 'ann');
  accepts(store, 'ann');
  assert.deepEqual(state(store), [{ accepted: true, revision: 0 }, open(0)[1]]);
  accepts(store, 'bo');
  assert.deepEqual(
    [tally(store, 'ann'), tally(store, 'bo').coin, tally(store, ...OFFERS)],
    [{ lamp: 1 }, 100, {}],
  );
  assert.ok(state(store).every(({ accepted, revision }) => !accepted && revision > 0));
  refuses(store, accept(store, 'bo', 0), 'denied', { actor: 'bo' });
});

for (const [what, command] of Object.entries({
  'empties the bag': { op: 'move', id: 'ruby', container: 'bo' },
  'drinks a potion': { op: 'use', id: 'potion' },
  'splits a stack': { op: 'split', id: 'potion', quantity: 1, container: 'bo' },
  'destroys a part': { op: 'remove', id: 'ruby', quantity: 1 },
  'takes it out and puts it back': batch(
    { op: 'move', id: 'bag', container: 'bo' },
    { op: 'move', id: 'bag', container: 'bo-offer' },
  ),
}))
  it(`refuses an acceptance that is on its way while the other ${what}`, async () => {
    const server = room();
    const [ann, bo] = [await enter(server, 'ann'), await enter(server, 'bo')];
    ann.wire.hold();
    lands(ann.mirror, accept(ann.mirror, 'ann'));
    lands(bo.mirror, command);
    lands(bo.mirror, accept(bo.mirror, 'bo'));
    ann.wire.settle();
    assert.equal(ann.refusals[0].refusal.message, 'The offer has changed');
    assert.deepEqual([tally(server, 'ann'), state(server)[0].accepted], [{ axe: 1 }, false]);
    for (const { mirror, containers } of [ann, bo]) assertMirrors(mirror, server, containers);
  });

it('takes no acceptance of a revision that a mirror has only guessed', async () => {
  const server = room();
  const [ann, bo] = [await enter(server, 'ann'), await enter(server, 'bo')];
  ann.wire.hold();
  lands(ann.mirror, { op: 'move', id: 'axe', container: 'ann-offer' });
  lands(server, { op: 'remove', id: 'axe' });
  lands(bo.mirror, { op: 'move', id: 'bag', container: 'bo' });
  lands(bo.mirror, accept(bo.mirror, 'bo'));
  assert.equal(ann.mirror.apply(accept(ann.mirror, 'ann')).message, 'The offer has changed');
  ann.wire.settle();
  assert.deepEqual(tally(server, 'ann-offer'), { lamp: 1 });
});

it("lets nobody touch the other's offer, or forge an acceptance", async () => {
  const server = room();
  const before = server.toJSON();
  const verbs = ['accept', 'decline', 'confirm-delivery'];
  const { forge } = await enter(server, 'ann', { allow: ['update-container', 'remove-container'], verbs });
  for (const command of [
    { op: 'move', id: 'ruby', container: 'ann' },
    { op: 'move', id: 'axe', container: 'bag' },
    { op: 'transfer', from: 'bo-offer', container: 'ann' },
    { op: 'use', id: 'bag' },
    { op: 'sort', container: 'bo-offer' },
    { op: 'update-container', container: 'bo-offer', data: { accepted: true, revision: 0 } },
    { op: 'update-container', container: 'ann-offer', data: { accepted: false, revision: 7 } },
    accept(server, 'bo'),
    verb('decline', { container: 'bo-offer' }),
    batch(accept(server, 'ann'), { op: 'remove', id: 'ruby' }),
    ...['0', null, [0], 0.5].map((revision) => accept(server, 'ann', revision)),
    verb('accept', { container: 'ann-offer' }),
  ])
    assert.equal(forge(command)?.reason, 'denied', JSON.stringify(command));
  for (const actor of ['cy', undefined]) refuses(server, { op: 'remove', id: 'lamp' }, 'denied', { actor });
  assert.deepEqual(server.toJSON(), before);
});

it('exchanges nothing when one pack is too full, and a decline returns what fits', async () => {
  const server = room();
  const [ann, bo] = [await enter(server, 'ann'), await enter(server, 'bo')];
  lands(ann.mirror, accept(ann.mirror, 'ann'));
  put(server, 'ladder bo', 'a:axe bo', 'b:axe bo', 'c:axe bo');
  bo.mirror.apply(accept(bo.mirror, 'bo'));
  assert.equal(bo.refusals[0].refusal.message, 'You have no room for the goods');
  assert.deepEqual(tally(server, 'ann'), { axe: 1 });
  lands(ann.mirror, verb('decline'));
  assert.deepEqual(tally(server, 'ann'), { axe: 1, lamp: 1 });
  assert.deepEqual(tally(server, 'bo-offer'), { bag: 1, ruby: 3, potion: 4 });
  assert.deepEqual(state(server), open(state(server)[0].revision));
});

it('clears the acceptances when a player leaves, and again when they come back with other goods', () => {
  const [store, elsewhere] = [room(), world()];
  accepts(store, 'ann');
  assert.ok(elsewhere.attach(store.detach(['bo', 'bo-offer']).save).ok);
  assert.equal(
    refuses(store, accept(store, 'ann'), 'denied', { actor: 'ann' }).message,
    'The other player has left',
  );
  const late = [0, 1].map((revision) => accept(store, 'ann', revision));
  lands(elsewhere, { op: 'remove', id: 'ruby' });
  lands(elsewhere, { op: 'update-container', container: 'bo-offer', data: { accepted: true, revision: 1 } });
  assert.ok(store.attach(elsewhere.detach(['bo', 'bo-offer']).save).ok);
  assert.deepEqual(state(store), open(2));
  for (const command of late) refuses(store, command, 'denied', { actor: 'ann' });
});

it("clears the acceptances for the game's own change, for a new catalog, and when the trade is removed", () => {
  for (const change of [
    (store) => lands(store, { op: 'update', id: 'ruby', data: { cracked: true } }, { force: true }),
    (store) => store.defineType('ruby', { name: 'Ruby', maxStack: 1 }),
    (store) => store.stop(),
  ]) {
    const store = room();
    accepts(store, 'ann');
    change(store);
    assert.deepEqual(state(store), open(1));
  }
});

it('carries on from a save, and cannot be undone', () => {
  const [first, second] = [room(), room([])];
  lands(first, { op: 'move', id: 'axe', container: 'ann-offer' }, { actor: 'ann' });
  assert.equal(first.undo({ actor: 'ann' }).message, 'A trade cannot be undone');
  accepts(first, 'ann');
  assert.ok(second.load(first.toJSON()).ok);
  accepts(second, 'bo');
  assert.deepEqual(tally(second, 'bo'), { coin: 60, lamp: 1, axe: 1 });
  assert.equal(second.undo({ actor: 'bo' }).ok, false);
});

it('clears the acceptances of a save whose goods no longer all fit', () => {
  for (const [type, spec] of [
    ['potion', { maxStack: 3 }],
    ['ruby', { size: [9, 9], maxStack: 5 }],
  ] as const) {
    const [first, second] = [room(), room([])];
    accepts(first, 'ann');
    second.defineType(type, spec);
    assert.ok(second.load(first.toJSON()).ok);
    assert.deepEqual(state(second), open(state(first)[0].revision + 1));
  }
});

it("offers Accept and Decline in the menus of the player's own offer, with the revision of the moment", async () => {
  const server = room();
  const { mirror } = await enter(server, 'ann');
  const cell = { container: 'ann-offer', x: 2, y: 0 };
  assert.deepEqual(labels(mirror, 'cell', cell), ['Accept', 'Decline']);
  assert.deepEqual(labels(mirror, 'menu', { id: 'lamp' }), ['Accept', 'Decline']);
  for (const id of ['axe', 'potion']) assert.deepEqual(labels(mirror, 'menu', { id }), []);
  assert.deepEqual(labels(mirror, 'cell', { ...cell, container: 'ann' }), []);

  const stale = offered(mirror, 'menu', { id: 'lamp' });
  lands(server, { op: 'remove', id: 'ruby' }, { actor: 'bo' });
  assert.equal(mirror.apply(stale).message, 'The offer has changed');
  lands(mirror, offered(mirror, 'menu', { id: 'lamp' }));
  assert.equal(state(server)[0].accepted, true);
});

for (const place of ['bo-offer', 'bag'])
  it(`gives nobody rot for the meat that they accepted in "${place}"`, async () => {
    const server = room();
    server.defineType('meat', { name: 'Meat', maxStack: 5, spoilsIn: 1000, spoilsTo: 'pebble' });
    addSpoilage(server);
    const [ann, bo] = [await enter(server, 'ann'), await enter(server, 'bo')];

    // It spoils after she has accepted, and then while her next acceptance is on its way.
    for (const isHeld of [false, true]) {
      put(server, `meat${isHeld}:meat ${place}`);
      server.advance(999);
      ann.wire.hold(isHeld);
      lands(ann.mirror, accept(ann.mirror, 'ann'));
      server.advance(1);
      lands(bo.mirror, accept(bo.mirror, 'bo'));
      ann.wire.hold(false).settle();
      assert.deepEqual([tally(server, 'ann'), state(server)[0].accepted], [{ axe: 1 }, false]);
      const rot = server.container(place).items.find(({ type }) => type === 'pebble');
      lands(bo.mirror, { op: 'remove', id: rot.id });
    }
    assert.deepEqual(messagesOf(ann), ['The offer has changed']);

    // Meat that has only aged changes hands, and is no fresher for it.
    put(server, `meat ${place}`);
    lands(ann.mirror, accept(ann.mirror, 'ann'));
    server.advance(600);
    lands(bo.mirror, accept(bo.mirror, 'bo'));
    assert.deepEqual([tally(server, 'ann').meat, ann.mirror.timer('meat', 'spoil').left], [1, 400]);
  });

for (const first of ['ann', 'bo'])
  it(`trades with the other's offer served as readonly, when ${first} accepts first`, async () => {
    const server = room();
    const sit = (actor, other) =>
      enter(server, actor, { containers: [actor, `${actor}-offer`], readonly: [`${other}-offer`] });
    const [ann, bo] = [await sit('ann', 'bo'), await sit('bo', 'ann')];
    for (const command of [{ op: 'move', id: 'ruby', container: 'ann' }, accept(server, 'bo')])
      assert.equal(ann.mirror.apply(command).reason, 'denied');

    lands(ann.mirror, accept(ann.mirror, 'ann'));
    lands(bo.mirror, verb('decline'));
    assert.deepEqual([tally(server, ...OFFERS), state(ann.mirror)[0].accepted], [{}, false]);

    lands(ann.mirror, { op: 'move', id: 'lamp', container: 'ann-offer' });
    lands(bo.mirror, { op: 'move', id: 'bag', container: 'bo-offer' });
    for (const { mirror, actor } of first === 'ann' ? [ann, bo] : [bo, ann])
      lands(mirror, accept(mirror, actor));
    assert.deepEqual(tally(server, 'ann'), { axe: 1, bag: 1, ruby: 3 });
    assert.deepEqual(tally(server, 'bo'), { coin: 60, potion: 4, lamp: 1 });
    assert.deepEqual([...messagesOf(ann), ...messagesOf(bo)], []);
    for (const { mirror, containers } of [ann, bo]) assertMirrors(mirror, server, containers);
  });

it('knows the mirror of a spectator, who has no actor, from a server', async () => {
  const server = room();
  const { mirror, wire } = await enter(server, undefined, {
    containers: OFFERS,
    allow: ['update-container'],
  });
  lands(server, { op: 'remove', id: 'lamp' }, { actor: 'ann' });
  assert.deepEqual(state(mirror), open(1));
  assert.deepEqual(
    wire.up.log.filter((message) => message.includes('update-container')),
    [],
  );
});

// `up` loses the acceptance itself. `down` loses only the answer, so the trade has been made.
for (const lost of ['up', 'down'] as const)
  for (const isChanged of [false, true])
    it(`settles an acceptance once after a disconnect, lost on the way ${lost}, with ${isChanged ? 'other' : 'the same'} goods`, async () => {
      const server = room();
      const [ann, bo] = [await enter(server, 'ann'), await enter(server, 'bo')];
      const total = tally(server, 'ann', 'bo', ...OFFERS);
      lands(bo.mirror, accept(bo.mirror, 'bo'));
      ann.wire[lost].isHeld = true;
      lands(ann.mirror, accept(ann.mirror, 'ann'));
      ann.serving();
      if (isChanged) {
        lands(bo.mirror, { op: 'split', id: 'coin', quantity: 1, container: 'bo-offer' });
        lands(bo.mirror, accept(bo.mirror, 'bo'));
      }
      const next = new Wire();
      serve(server, next.server, ann.options);
      ann.mirror.reconnect(next.client);
      ann.wire.settle();

      const isRefused = isChanged && lost === 'up';
      assert.deepEqual(messagesOf(ann), isRefused ? ['The offer has changed'] : []);
      assert.deepEqual(tally(server, 'ann'), isRefused ? { axe: 1 } : { axe: 1, bag: 1, ruby: 3, potion: 4 });
      assert.equal(state(server)[0].accepted, false);
      assert.deepEqual(tally(server, 'ann', 'bo', ...OFFERS), total);
      for (const { mirror, containers } of [ann, bo]) assertMirrors(mirror, server, containers);
    });

/** Bo has begun to drink one of the potions that he offers, which takes a second, and Ann has accepted all four. */
async function startSipping() {
  const server = room();
  const verbs = ['accept', 'decline', 'sip'];
  const [ann, bo] = [await enter(server, 'ann', { verbs }), await enter(server, 'bo', { verbs })];
  for (const store of [server, bo.mirror])
    store.defineVerb('sip', { durationMs: 1000, plan: ({ id }) => [{ op: 'use', id }] });
  assert.equal(lands(bo.mirror, verb('sip', { id: 'potion', quantity: 1 })).started, true);
  lands(ann.mirror, accept(ann.mirror, 'ann'));
  return { server, ann, bo };
}

it('clears an acceptance when a verb that takes time ends on an offered item', async () => {
  const { server, bo } = await startSipping();
  server.advance(1000);
  lands(bo.mirror, accept(bo.mirror, 'bo'));
  assert.deepEqual([tally(server, 'ann'), tally(server, 'bo-offer').potion], [{ axe: 1 }, 3]);
  assert.equal(state(server)[0].accepted, false);
});

for (const container of ['ann', 'ann-offer'])
  it(`refuses a verb that takes time once its item has been traded, and lies in "${container}"`, async () => {
    const { server, ann, bo } = await startSipping();
    lands(bo.mirror, accept(bo.mirror, 'bo'));
    lands(ann.mirror, { op: 'move', id: 'potion', container });
    server.advance(1000);
    assert.deepEqual(
      [tally(server, container).potion, bo.refusals.length, bo.mirror.doing()],
      [4, 1, undefined],
    );
  });

it("lets nobody start a verb that takes time on the other's offer", async () => {
  const { server } = await startSipping();
  refuses(server, verb('sip', { id: 'potion', quantity: 1 }), 'denied', { actor: 'ann' });
  assert.equal(server.doing('ann'), undefined);
});

it('names a bad option', () => {
  const store = room();
  for (const [options, message] of [
    [{ ...OPTIONS, offers: { cy: 'pack' } }, /two actors/],
    [{ ...OPTIONS, offers: { cy: 'pack', di: 'pack' } }, /two actors/],
    [{ ...OPTIONS, offers: { cy: 'pack', di: 'bag' } }, /offers.di must be a top-level/],
    [{ ...OPTIONS, offers: { cy: 'pack', ann: 'ann-offer' } }, /no other trade/],
    [{ offers: { cy: 'pack', di: 'shop' }, home: 'pack' }, /home must be a function/],
    [{ ...OPTIONS, homes: {} }, /no option "homes"/],
  ])
    assert.throws(() => addTrade(store, options), message);
});

it('gives nobody other goods than they saw when they accepted, whatever both send, however late', async () => {
  const id = fc.constantFrom('lamp', 'bag', 'ruby', 'potion', 'coin', 'axe');
  const place = fc.constantFrom('offer', 'offer', 'pack', 'bag', 'other');
  const turn = fc.record({
    who: fc.nat(1),
    id,
    place,
    does: fc.constantFrom('accept', 'accept', 'accept', 'hear', 'hear', 'hear', 'move', 'split', 'decline'),
  });
  let exchanges = 0;
  const property = fc.asyncProperty(
    fc.array(turn, { minLength: 30, size: 'max', maxLength: 60 }),
    async (turns) => {
      const server = room();
      const players = [await enter(server, 'ann'), await enter(server, 'bo')];
      const everything = () => tally(server, 'ann', 'bo', ...OFFERS);
      const onTable = (store) => OFFERS.map((offer) => tally(store, offer));
      const [total, seen, mismatches] = [everything(), [new Map(), new Map()], []];
      let last = { goods: onTable(server), revision: 0 };
      server.subscribe(({ steps }, command) => {
        if (command.verb === 'accept' && steps.some(({ op }) => op === 'transfer')) {
          exchanges++;
          mismatches.push(...seen.map((each) => [each.get(last.revision), last.goods]));
        }
        last = { goods: onTable(server), revision: state(server)[0].revision };
      });
      for (const { wire } of players) wire.hold();
      for (const { who, id, place, does } of turns) {
        const { mirror, wire, actor } = players[who];
        const container = { offer: OFFERS[who], other: OFFERS[1 - who], pack: actor, bag: 'bag' }[place];
        if (does === 'hear') wire.settle();
        else if (does === 'decline') mirror.apply(verb('decline'));
        else if (does !== 'accept')
          mirror.apply({ op: does, id, container, ...(does === 'split' && { quantity: 1 }) });
        else {
          const [goods, command] = [onTable(mirror), accept(mirror, actor)];
          if (mirror.apply(command).ok) seen[who].set(command.args.revision, goods);
        }
        assert.deepEqual(everything(), total);
      }
      for (const { wire } of [...players, ...players]) wire.settle();
      for (const [accepted, exchanged] of mismatches) assert.deepEqual(accepted, exchanged);
      for (const { mirror, containers } of players) assertMirrors(mirror, server, containers);
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) });
  assert.ok(exchanges > 10, `Only ${exchanges} trades were made`);
});

it('carries no acceptance over to a new partner whose offer happens to have the same revision', () => {
  const store = room();
  const late = accept(store, 'ann');
  const { revision } = store.container('ann-offer').data;
  store.stop();
  lands(store, { op: 'add-container', container: 'cy', ...grid(3, 2) });
  lands(store, { op: 'add-container', container: 'cy-offer', ...grid(3, 1), data: { revision } });
  // A save that was written during a trade holds its acceptance.
  lands(store, { op: 'update-container', container: 'ann-offer', data: { accepted: true, revision } });

  addTrade(store, { ...OPTIONS, offers: { ann: 'ann-offer', cy: 'cy-offer' } });
  refuses(store, late, 'denied', { actor: 'ann' });
  accepts(store, 'cy');
  assert.deepEqual(tally(store, 'cy'), {});
});
