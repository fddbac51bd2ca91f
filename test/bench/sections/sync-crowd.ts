// One server with many players, and with one who sends nothing but hard sorts. In Node.
import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type Command, Inventory } from '../../../src/model/index.js';
import { serve } from '../../../src/sync/index.js';
import { BAG_SETS, bags } from '../../model/packing/bags.js';
import { figure, median, ms, table, times } from '../report.js';

const ITEMS_EACH = 8;
const MOVES = 20_000;
const ROUNDS = 9;

function cpuTime(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** By the clock, since CPU time also counts the compiler's and the collector's threads, which hold up nobody. */
function heldFor(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function heapSize(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

let seated = 0;

/** Serves a player who has no mirror, so that only the server works. */
function seat(inventory: Inventory, name: string, burst?: number) {
  let receive!: (message: string) => void;
  let prefix: string | undefined;
  let seq = 0;
  const send = (text: string) => void (prefix ??= JSON.parse(text).terms?.prefix);
  const listen = (handler: typeof receive) => ((receive = handler), () => {});
  serve(inventory, { send, listen }, { containers: [name], limits: { burst } });
  receive(JSON.stringify({ type: 'hello', client: `${++seated}` }));
  return {
    receive,
    write: (command: Command) =>
      JSON.stringify({ type: 'command', seq: ++seq, ids: `${prefix}.${seq}.`, command }),
  };
}

function gather(count: number) {
  const names = Array.from({ length: count }, (_, index) => `player-${index}`);
  const empty = heapSize();
  const inventory: Inventory = new Inventory({
    catalog: { gem: {} },
    containers: Object.fromEntries(names.map((name) => [name, { columns: 10, rows: 6 }])),
    undoDepth: 0,
  });
  for (const container of names) {
    for (let item = 0; item < ITEMS_EACH; item++)
      inventory.apply({ op: 'add', id: `${container}-${item}`, type: 'gem', container });
  }
  const stored = heapSize();
  const seats = names.map((name) => ({ ...seat(inventory, name, 1e9), id: `${name}-0`, moves: 0 }));
  const [storeBytes, seatBytes] = [stored - empty, heapSize() - stored].map((bytes) => bytes / count);
  let landed = 0;
  inventory.subscribe(({ changes }) => (landed += changes.length));

  /** The microseconds of one move, when the first `movers` take turns. */
  function time(movers: number): number {
    const turns = Array.from({ length: MOVES }, (_, turn) => {
      const player = seats[turn % movers]!;
      const text = player.write({ op: 'move', id: player.id, x: 0, y: 1 + (player.moves++ % 2) });
      return [player.receive, text] as const;
    });
    landed = 0;
    const total = cpuTime(() => turns.forEach(([receive, text]) => receive(text)));
    assert.equal(landed, MOVES);
    return (1000 * total) / MOVES;
  }
  return { count, time, storeBytes: storeBytes!, seatBytes: seatBytes! };
}

/** The rounds alternate between the two servers, so that both meet the same machine. */
export function crowd(): string {
  const servers = [gather(100), gather(10_000)];
  const rounds = Array.from({ length: ROUNDS }, () =>
    servers.map(({ time, count }) => [time(100), time(count)]),
  );
  const [few, many] = servers.map((_, server) =>
    [0, 1].map((kind) => median(rounds.map((round) => round[server]![kind]!))),
  ) as [number[], number[]];
  const { storeBytes, seatBytes } = servers[1]!;
  const row = (name: string, kind: number, ratio: string) => [
    name,
    ...[few, many].map((costs) => `${figure(costs[kind]!)} µs, ${figure(1e6 / costs[kind]!)} a second`),
    ratio,
  ];
  return [
    table(
      ['A move in a private bag', '100 served', '10,000 served', 'Ratio'],
      row('The same 100 players move', 0, times(many[0]! / few[0]!)),
      row('All players move in turn', 1, times(many[1]! / few[1]!)),
    ),
    `Each of the 10,000 takes ${figure(seatBytes / 1000)} kB of heap to serve, and ${figure(storeBytes / 1000)} kB ` +
      `for a bag of 10 × 6 with ${ITEMS_EACH} items.`,
  ].join('\n\n');
}

/** A stash that is nearly full of polyominoes, so that a sort spends all the packer's steps. */
function hardStash(): Inventory {
  const [{ columns, rows, shapes }] = bags(BAG_SETS['stash, 95%'], 1);
  const inventory: Inventory = new Inventory({
    catalog: Object.fromEntries(shapes.map((shape, index) => [`piece-${index}`, { shape }])),
    containers: { stash: { columns, rows } },
  });
  for (const { id } of inventory.types())
    inventory.apply({ op: 'add', type: id, container: 'stash', arrange: true });
  return inventory;
}

export function hardSorts(): string {
  const sort: Command = { op: 'sort', container: 'stash' };
  const floods: Record<string, Command> = {
    '20,000 sorts': sort,
    '20,000 batches of 39 sorts': { op: 'batch', commands: Array(39).fill(sort) },
  };
  const rows = Object.entries(floods).map(([name, command]) => {
    const inventory = hardStash();
    const one = median(Array.from({ length: 9 }).map(() => heldFor(() => inventory.check(sort))));
    const holds = Array.from({ length: 5 }, () => {
      const { receive, write } = seat(inventory, 'stash');
      const messages = Array.from({ length: 20_000 }, () => write(command));
      let landed = 0;
      const stop = inventory.addRule(() => void landed++);
      const time = heldFor(() => messages.forEach((message) => receive(message)));
      stop();
      assert.ok(landed < 100, 'the sorts are not hard');
      return time;
    });
    const worst = Math.max(...holds);
    return [name, ms(one), ms(worst)];
  });
  return table(['One player sends at once', 'One sort', 'The server is held, at worst of five'], ...rows);
}
