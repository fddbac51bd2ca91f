import assert from 'node:assert/strict';
import { connect, serve } from '../../src/sync/index.js';
import { grid, setUp } from '../model/harness.js';
import { Wire } from './wire.js';

export const world = () =>
  setUp(
    { alice: grid(4, 4), bob: grid(4, 4), chest: grid(4, 4), vault: grid(2, 2) },
    ['potions potion alice 0 0', { quantity: 4 }],
    'gem gem chest 0 0',
    'pouch pouch chest 1 0',
    'ring ring pouch 0 0',
    ['ore ore chest 2 0', { quantity: 900 }],
    'anchor anchor chest 3 3',
    'secret-dagger dagger bob 0 0',
    'secret-sack sack bob 1 0',
    ['secret-potions potion secret-sack 0 0', { quantity: 1 }],
    'treasure gem vault 0 0',
  );

/** Connects a player who sees their own container and the chest, and logs their mirror's results and refusals. */
export async function join(inventory, name = 'alice', serveOptions = {}, connectOptions = {}) {
  const wire = new Wire();
  const faults: string[] = [];
  const options = { containers: [name, 'chest'], onFault: (fault) => faults.push(fault), ...serveOptions };
  const serving = serve(inventory, wire.server, options);
  const mirror = await connect(wire.client, connectOptions);
  const results: any[] = [];
  const refusals: any[] = [];
  mirror.subscribe((result) => results.push(result));
  mirror.watch((notice) => notice.kind === 'refused' && refusals.push(notice));
  const { prefix } = JSON.parse(wire.down.log.at(-1)!).terms;
  let seq = 0;
  /** Sends a command as a modified client would, past the mirror's own checks, and returns any refusal. */
  const forge = (command, more = {}) => {
    wire.client.send(
      JSON.stringify({ type: 'command', seq: ++seq, ids: `${prefix}.${seq}.`, command, ...more }),
    );
    const answer = JSON.parse(wire.down.log.at(-1)!);
    assert.equal(answer.ack, seq);
    return answer.refused?.[0];
  };
  return { wire, serving, mirror, results, refusals, faults, forge, options };
}

/** Asserts that a mirror holds exactly these containers of the server's, cell by cell, with nothing pending. */
export function assertMirrors(mirror, inventory, containers) {
  const inside = (id) => inventory.container(id)?.items.flatMap((item) => [item, ...inside(item.id)]) ?? [];
  const expected = [...containers].sort().flatMap(inside);
  assert.deepEqual(mirror.items(), expected);
  assert.deepEqual(
    mirror.containers().map(({ id }) => id),
    [...containers].sort(),
  );
  assert.deepEqual(mirror.unplaced, []);
  assert.ok(!expected.some(({ id }) => mirror.isPending(id)));
  for (const id of [...containers, ...expected.map((item) => item.id)]) {
    const timers = (store) =>
      store.timersOf?.(id).map(({ key, ms, speed, end, left }) => [key, ms, speed, speed ? end : left]);
    assert.deepEqual(timers(mirror).sort(), timers(inventory)?.sort() ?? [], id);
  }
  const cells = (view) =>
    view && [
      view.weight,
      view.data ?? {},
      view.cells ?? [],
      Array.from(
        { length: view.columns * view.rows },
        (_, at) => view.itemAt(at % view.columns, (at / view.columns) | 0)?.id,
      ),
    ];
  for (const id of [...containers, ...expected.map((item) => item.id)])
    assert.deepEqual(cells(mirror.container(id)), cells(inventory.container(id)), id);
}
