// usage: npx tsx test/sync/release/record.ts DIST FILE
// Plays one session between the client and the server of a release's build, and writes down all that happens.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Wire } from '../wire.js';

const [dist, file] = process.argv.slice(2);
const load = (entry: string) => import(pathToFileURL(resolve(dist, entry, 'index.js')).href);
const [{ Inventory }, { connect, serve }] = await Promise.all([load('model'), load('sync')]);

const setUp = {
  catalog: {
    gem: { name: 'Gem' },
    potion: { name: 'Élixir', kind: 'consumable', maxStack: 9 },
    pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
  },
  containers: {
    alice: { columns: 4, rows: 2 },
    bob: { columns: 2, rows: 2 },
    chest: { columns: 3, rows: 2 },
  },
};
const options = { containers: ['alice', 'chest'], allow: ['update'] };
const events: [kind: string, value?: unknown][] = [];
let inventory = new Inventory(setUp);
let wire!: Wire;
let serving;

function dial(): void {
  events.push(['serve']);
  serving?.();
  wire = new Wire().hold();
  serving = serve(inventory, wire.server, options);
}

function pass(lane: 'up' | 'down', isLost = false): void {
  for (const text of wire[lane].waiting.slice()) {
    events.push([isLost ? `lost ${lane}` : lane, text]);
    if (isLost) wire[lane].waiting.shift();
    else wire[lane].deliver(1);
  }
}

function settle(): void {
  while (wire.up.waiting.length || wire.down.waiting.length)
    for (const lane of ['up', 'down'] as const) pass(lane);
}

function act(side: 'server' | 'player', command: object): void {
  events.push([side, command]);
  if (!(side === 'server' ? inventory : mirror).apply(command).ok) throw new Error(JSON.stringify(command));
}

function redial(): void {
  dial();
  events.push(['reconnect']);
  mirror.reconnect(wire.client);
  settle();
}

const look = () => events.push(['items', mirror.items()]);

act('server', { op: 'add', id: 'potions', type: 'potion', container: 'alice', quantity: 9 });
act('server', { op: 'add', id: 'gem', type: 'gem', container: 'chest' });
act('server', { op: 'add', id: 'pouch', type: 'pouch', container: 'chest' });
dial();
events.push(['connect']);
const connecting = connect(wire.client);
settle();
const mirror = await connecting;
events.push(['open']);
mirror.watch(({ kind, refusal }) => kind === 'refused' && events.push(['refused', refusal]));

act('player', { op: 'split', id: 'potions', quantity: 2, container: 'pouch' });
act('player', { op: 'update', id: 'potions', data: { shaken: true } });
act('player', { op: 'batch', commands: [{ op: 'move', id: 'pouch', container: 'alice' }] });
settle();
look();

// A race that the player loses.
act('player', { op: 'move', id: 'gem', container: 'alice' });
act('server', { op: 'move', id: 'gem', container: 'bob' });
settle();
look();

events.push(['define', ['coin', { name: 'Coin', maxStack: 99 }]]);
inventory.defineType('coin', { name: 'Coin', maxStack: 99 });
pass('down', true);
act('server', { op: 'add', id: 'coins', type: 'coin', container: 'chest', quantity: 5 });
settle();
look();

// One command lands and its answer is lost. The next never arrives.
act('player', { op: 'use', id: 'potions' });
pass('up');
pass('down', true);
act('player', { op: 'use', id: 'potions' });
pass('up', true);
redial();
look();

act('player', { op: 'use', id: 'potions' });
pass('up', true);
events.push(['restart']);
const save = inventory.toJSON();
inventory = new Inventory({ ...setUp, catalog: { ...setUp.catalog, coin: { name: 'Coin', maxStack: 99 } } });
inventory.load(save);
redial();
act('player', { op: 'sort', container: 'alice' });
settle();
look();

const lines = events.map((event) => JSON.stringify(event)).join(',\n');
writeFileSync(
  file,
  `{"setUp":${JSON.stringify(setUp)},\n"options":${JSON.stringify(options)},\n"events":[\n${lines}\n]}\n`,
);
