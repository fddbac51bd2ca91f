import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { addCrafting, addShop, addShortcuts, addSockets } from '../../src/mechanics/index.js';
import { assertMirrors, join } from '../sync/table.js';
import { grid, lands } from '../model/harness.js';
import { batch, inside, offered, takeOutput, tally, verb, world } from './world.js';

const RATES = { shop: 0.5, stall: 1 };
const recipes = {
  lamp: { needs: { ruby: 1, stick: 1 }, gives: { lamp: 1 } },
  sticks: { pattern: ['P', 'P'], key: { P: 'plank' }, gives: { stick: 2 } },
};
const verbs = ['buy', 'sell', 'craft', 'socket', 'shortcut'];

function addMechanics(inventory, bench: any = 'bench') {
  for (const [shop, sellRate] of Object.entries(RATES))
    addShop(inventory, { containers: [shop], currency: 'coin', wallet: (actor) => actor, sellRate });
  addCrafting(inventory, { recipes, bench, output: 'output' });
  addSockets(inventory);
}

function town(items: string[], bench?) {
  const server = world(items, { ann: grid(4, 3), bo: grid(4, 3) });
  addMechanics(server, bench);
  return server;
}

async function enter(server, actor, sees: string[], bench?, isLawless = false) {
  const containers = [actor, ...sees];
  const player = await join(server, actor, { actor, containers, verbs }, { timeout: Infinity });
  if (isLawless) player.mirror.addRule = () => () => {};
  addMechanics(player.mirror, bench);
  return { ...player, actor, containers };
}

it('gives the last lamp to one of two buyers, and the other keeps their coins', async () => {
  const server = town(['a:coin ann 50', 'b:coin bo 50', 'lamp shop']);
  const players = [await enter(server, 'ann', ['shop']), await enter(server, 'bo', ['shop'])];
  for (const { wire, mirror, actor } of players) {
    wire.hold();
    lands(mirror, offered(mirror, 'menu', { id: 'lamp' }));
    assert.deepEqual(tally(mirror, actor), { coin: 20, lamp: 1 });
  }
  for (const { wire } of [...players, ...players]) wire.settle();
  assert.deepEqual([tally(server, 'ann'), tally(server, 'bo')], [{ coin: 20, lamp: 1 }, { coin: 50 }]);
  assert.deepEqual(
    players.map(({ refusals }) => refusals.length),
    [0, 1],
  );
  for (const { mirror, containers } of players) assertMirrors(mirror, server, containers);
});

it('sells from the menu to the shop that the player sees, and to no other', async () => {
  const server = town(['lamp ann', 'potion ann']);
  const { mirror } = await enter(server, 'ann', ['stall']);
  lands(mirror, offered(mirror, 'menu', { id: 'lamp' }));
  assert.deepEqual([tally(server, 'stall'), tally(server, 'ann').coin], [{ lamp: 1 }, 30]);
  const { forge } = await enter(server, 'ann', []);
  for (const container of [undefined, 'stall']) assert.ok(forge(verb('sell', { id: 'potion', container })));
});

it('leaves a wallet that is out of sight to the server', async () => {
  const server = town(['coin ann 40', 'lamp shop', 'sword shop']);
  const { mirror, refusals, serving } = await enter(server, 'ann', []);
  serving.setContainers(['pack', 'shop']);
  for (const id of ['lamp', 'sword']) lands(mirror, verb('buy', { id, container: 'pack' }));
  assert.deepEqual([tally(mirror, 'pack'), tally(server, 'ann')], [{ lamp: 1 }, { coin: 10 }]);
  assert.deepEqual(
    refusals.map(({ refusal }) => refusal.message),
    ['You need 10 more'],
  );
});

it('crafts several at once into the same stacks on the mirror and the server', async () => {
  const server = town(['p:plank bench 0,0 8', 'q:plank bench 0,1 8', 'stick ann 0,0 1']);
  const { mirror, wire, refusals, containers } = await enter(server, 'ann', ['bench', 'output']);
  wire.hold();
  lands(mirror, takeOutput(mirror, { container: 'ann', x: 3, y: 2, args: { recipe: 'sticks', times: 7 } }));
  const foreseen = mirror.container('ann')!.items;
  wire.settle();
  assert.deepEqual(
    [server.container('ann')!.items, tally(server, 'ann'), refusals],
    [foreseen, { stick: 15 }, []],
  );
  assertMirrors(mirror, server, containers);
});

it('crafts from no container and at no bench that is out of sight', async () => {
  const server = town(['ruby bo', 'stick bo', 'mine:stick ann', 'p:plank bench 0,0', 'q:plank bench 0,1']);
  const { forge } = await enter(server, 'ann', ['output']);
  const before = server.toJSON();
  for (const fields of [
    { container: 'bo', args: { recipe: 'lamp' } },
    { container: 'ann', args: { recipe: 'lamp', container: 'bo', from: 'bo' } },
    { id: 'mine', target: 'ruby' },
    ...[undefined, 'p', 'mine'].map((id) => ({
      id,
      container: 'ann',
      args: { recipe: 'sticks', bench: 'bench' },
    })),
  ])
    assert.ok(forge(verb('craft', fields)), JSON.stringify(fields));
  assert.deepEqual(server.toJSON(), before);
});

it('gives each player their own bench, with one output', async () => {
  const benchOf = (actor) => ({ ann: 'bench', bo: 'pack' })[actor];
  const server = town(['p:plank bench 0,0', 'q:plank bench 0,1'], benchOf);
  const ann = await enter(server, 'ann', ['bench', 'output'], benchOf);
  const bo = await enter(server, 'bo', ['pack', 'bench', 'output'], benchOf);
  assert.deepEqual(bo.mirror.projections('output'), []);
  assert.ok(bo.forge(takeOutput(ann.mirror, { container: 'bo' })));
  lands(ann.mirror, takeOutput(ann.mirror, { container: 'ann' }));
  assert.deepEqual([tally(server, 'ann'), ann.refusals], [{ stick: 2 }, []]);
});

it('lets each player arrange their own shortcuts on one bar', async () => {
  const server = town(['potion ann 3']);
  addShortcuts(server, { container: 'bar', from: [] });
  const [ann, bo] = [await enter(server, 'ann', ['bar']), await enter(server, 'bo', ['bar'])];
  for (const { mirror, actor } of [ann, bo])
    addShortcuts(mirror, { container: 'bar', from: [actor], slots: ['potion'] });
  const [{ verb, args }] = ann.mirror.projections('bar');
  lands(ann.mirror, offered(ann.mirror, 'drop', { verb, args, container: 'bar', x: 1, y: 0 }));
  const slots = [ann, bo].map(({ mirror }) =>
    mirror.projections('bar').map(({ x, quantity }) => [x, quantity]),
  );
  assert.deepEqual([slots, ann.refusals], [[[[1, 3]], [[0, 0]]], []]);
});

// Prices in tenths, so that the books are kept in whole numbers and share nothing with the shop's arithmetic.
const TENTHS = { lamp: 300, arrow: 11, potion: 50, bag: 40, ruby: 70, sword: 200 };
const STOCK = [
  ...['a1:coin ann 90', 'a2:bag ann', 'a3:coin a2 15', 'a4:ruby ann 3', 'a5:stick ann 3', 'a6:sword ann'],
  ...['b1:coin bo 100', 'b2:arrow bo 7', 'b3:potion bo 3', 'b4:stick bo 2', 'b5:ruby bo 2', 'b6:letter bo'],
  ...['s1:bag shop', 's2:bag s1', 's3:potion s2 2', 's4:arrow shop 9', 's5:coin shop 50', 's6:lamp shop'],
  ...['t1:sword stall', 't2:ruby t1', 't3:potion stall 4', 'p:plank bench 0,0 6', 'q:plank bench 0,1 6'],
];
const SHARED = ['shop', 'stall', 'bench', 'output'];
const EVERYWHERE = ['ann', 'bo', ...SHARED];

const index = fc.nat(40);
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const wish = fc.record({
  kind: fc.constantFrom(
    ...'buy buy buy sell sell sell craft combine output socket move swap split merge transfer sort'.split(
      ' ',
    ),
  ),
  picks: fc.tuple(index, index, index),
  quantity: maybe(fc.integer({ min: 1, max: 3 })),
  at: maybe(fc.record({ x: fc.nat(3), y: fc.nat(2) })),
  /** It picks from everything, not only from what makes sense. */
  isWild: fc.constantFrom(false, false, true),
});
const turn = fc.record({
  who: fc.nat(1),
  wishes: fc.oneof({ arbitrary: fc.tuple(wish), weight: 3 }, fc.array(wish, { minLength: 2, maxLength: 3 })),
  lane: fc.nat(5),
});

/** Turns a wish into a command, on what the player's mirror shows. */
function commandFor({ mirror, actor }, { kind, picks, quantity, at, isWild }) {
  const pick = (list, which) => list[picks[which] % list.length];
  const itemsIn = (...ids) => (isWild ? mirror.items() : ids.flatMap((id) => inside(mirror, id)));
  const mine = (type, which) =>
    pick(
      itemsIn(actor).filter((item) => isWild || item.type === type),
      which,
    )?.id;
  const { id } = pick(kind === 'buy' ? itemsIn('shop', 'stall') : itemsIn(actor), 0) ?? { id: 'a1' };
  const anywhere = [
    ...EVERYWHERE,
    ...mirror
      .items()
      .map(({ id }) => id)
      .filter((id) => mirror.container(id)),
  ];
  const container = pick(isWild ? anywhere : kind === 'sell' ? ['shop', 'stall'] : [actor], 1);
  const target = at && mirror.container(container)?.itemAt(at.x, at.y)?.id;
  if (kind === 'buy' || kind === 'sell') return verb(kind, { id, quantity, container, target, ...at });
  if (kind === 'craft') return verb('craft', { container, args: { recipe: 'lamp' } });
  if (kind === 'combine') return verb('craft', { id: mine('ruby', 0), target: mine('stick', 2) });
  if (kind === 'output')
    return verb('craft', { id: 'p', container, target, ...at, args: { recipe: 'sticks' } });
  if (kind === 'socket') return verb('socket', { id: mine('ruby', 0), target: mine('sword', 2) });
  if (kind === 'merge') return { op: kind, id, into: pick(itemsIn(actor), 2)?.id ?? id };
  if (kind === 'sort') return { op: kind, container };
  return {
    op: kind,
    id,
    container,
    ...(kind === 'split' && { quantity: 1 }),
    ...(kind !== 'transfer' && at),
  };
}

const add = (totals, units, sign = 1) => {
  for (const type in units)
    if (!(totals[type] = (totals[type] ?? 0) + sign * units[type])) delete totals[type];
};
const rootOf = (inventory, id) => (inventory.item(id) ? rootOf(inventory, inventory.item(id).container) : id);

/** Enters one step in the books, by the manual's terms, from the store as it was before the step. */
function enterInBooks(books, before, step): void {
  if (step.verb === 'craft') {
    const isPattern = step.args?.recipe === 'sticks';
    add(books.players, isPattern ? { plank: -2, stick: 2 } : { ruby: -1, stick: -1, lamp: 1 });
  } else if (step.verb === 'buy' || step.verb === 'sell') {
    const item = before.item(step.id);
    const goods = tally(before, item.id);
    add(goods, { [item.type]: step.quantity ?? item.quantity });
    const tenths = Object.entries(goods).reduce((sum, [type, units]) => sum + TENTHS[type] * units, 0);
    const isSale = step.verb === 'sell';
    const shop = rootOf(before, isSale ? step.container : item.id);
    add(books[shop], goods, isSale ? 1 : -1);
    add(books.players, goods, isSale ? -1 : 1);
    add(books.players, { coin: isSale ? Math.floor((tenths * RATES[shop]) / 10) : -Math.ceil(tenths / 10) });
  }
}

const holdings = (inventory) => ({
  shop: tally(inventory, 'shop'),
  stall: tally(inventory, 'stall'),
  players: tally(inventory, 'ann', 'bo', 'bench'),
});

it('accounts for every unit and coin by the trades that landed, as two players race', async () => {
  const seen = { buy: 0, sell: 0, craft: 0, socket: 0, batch: 0, lost: 0 };
  const property = fc.asyncProperty(fc.array(turn, { minLength: 30, maxLength: 60 }), async (turns) => {
    const server = town(STOCK);
    const books = holdings(server);
    // A second store follows each batch step by step, so that a step's price is that of its own moment.
    const audit = town(STOCK);
    const landed: any[] = [];
    server.subscribe(({ actor }, command) =>
      landed.push({ actor, command, save: server.toJSON(), books: holdings(server) }),
    );
    // Bo has a changed client: its shops guard nothing, so it sends thefts that only the server can refuse.
    const players = [await enter(server, 'ann', SHARED), await enter(server, 'bo', SHARED, undefined, true)];
    const lanes = players.flatMap(({ wire }) => [wire.hold().up, wire.down]);

    for (const { who, wishes, lane } of turns) {
      const commands = wishes.map((each) => commandFor(players[who], each));

      players[who].mirror.apply(commands.length > 1 ? batch(...commands) : commands[0]);
      lanes[lane]?.deliver();
    }
    for (const { wire } of [...players, ...players]) wire.settle();

    for (const { actor, command, save, books: found } of landed) {
      for (const step of command.commands ?? [command]) {
        enterInBooks(books, audit, step);
        lands(audit, step, { actor, force: true });
        if (step.verb) seen[step.verb]++;
      }
      assert.deepEqual(found, books, JSON.stringify(command));
      audit.load(save);
      if (command.commands) seen.batch++;
    }
    assert.deepEqual(tally(server, 'output'), {});
    for (const { mirror, containers, refusals } of players) {
      assertMirrors(mirror, server, containers);
      seen.lost += refusals.length;
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 60 });
  for (const [what, count] of Object.entries(seen)) assert.ok(count >= 20, `only ${count} of ${what}`);
});
