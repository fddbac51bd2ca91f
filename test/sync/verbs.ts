// A game's verbs, as its server and its clients would share them.
import assert from 'node:assert/strict';
import { join, world } from './table.js';

export const verb = (name: string, fields = {}) => ({ op: 'verb', verb: name, ...fields }) as const;
export const batch = (...commands) => ({ op: 'batch', commands }) as const;

export const VERBS = {
  /** Needs commands that no player may give. */
  polish: {
    on: ['drop', 'menu'],
    when: ({ item }) => item?.type === 'ore',
    plan: ({ item, target, actor }) => [
      { op: 'remove', id: item.id, quantity: 1 },
      { op: 'update', id: (target ?? item).id, data: { by: actor }, overrides: { name: 'Shiny' } },
    ],
  },
  /** Pays a ring, and sends the item out of scope. */
  pawn: {
    on: ['menu'],
    when: ({ item }) => item,
    plan: ({ item, actor }) => [
      { op: 'move', id: item.id, container: 'vault' },
      { op: 'add', type: 'ring', container: actor },
    ],
  },
  /** Reads what no mirror has. */
  roll: {
    secret: true,
    plan: ({ inventory, actor }) => [
      { op: 'add', type: inventory.container('vault').items.length % 2 ? 'dagger' : 'gem', container: actor },
    ],
  },
  /** Carries out what the test has put into `args`. No game would. */
  script: { plan: ({ args }) => args },
};

/** Verbs that use the clock. They stand apart, since most tests have no need of them. */
export const TIME_VERBS = {
  /** Sets a timer that makes the item glow, and then another. */
  kindle: {
    when: ({ item }) => item,
    plan: ({ id, args }) => [{ op: 'start-timer', owner: id, key: 'fuse', ms: args, verb: 'glow' }],
  },
  glow: {
    when: ({ timer }) => timer,
    plan: ({ id, inventory }) => [
      { op: 'update', id, data: { glowing: true } },
      { op: 'start-timer', owner: id, key: 'glow', ms: 400 + inventory.item(id).quantity },
    ],
  },
  /** Takes a while. */
  carry: {
    durationMs: 300,
    when: ({ item }) => item,
    plan: ({ id, actor }) => [{ op: 'move', id, container: actor }],
  },
};

/** Counts what enters the shelf, and sets its timer. For a gem, it reads a container that no mirror has. */
export function toll({ changes, inventory }) {
  return changes.flatMap(({ before, after }) => {
    if (after?.container !== 'shelf' || before?.container === 'shelf') return [];
    if (after.type === 'gem')
      return inventory.container('vault').items.map(({ id }) => ({ op: 'update', id, data: {} }));
    const { arrivals = 0 } = inventory.container('shelf').data;
    return [
      { op: 'update-container', container: 'shelf', data: { arrivals: arrivals + 1 } },
      { op: 'start-timer', owner: 'shelf', key: 'dust', ms: 900, speed: arrivals % 3 },
    ];
  });
}

export function define(inventory, verbs: object = VERBS) {
  for (const [name, definition] of Object.entries(verbs)) inventory.defineVerb(name, definition);
  return inventory;
}

/** Alice, who may give every verb, on a server that defines them. Her mirror does not yet. */
export async function table(options = {}) {
  const inventory = define(world());
  const player = await join(inventory, 'alice', { actor: 'alice', verbs: Object.keys(VERBS), ...options });
  /** Forges a command, asserts that it changed nothing, and returns its refusal. */
  const fails = (command, more?) => {
    const before = inventory.toJSON();
    const { seq, ...refusal } = player.forge(command, more) ?? {};
    assert.ok(seq, `It landed: ${JSON.stringify(command)}`);
    assert.deepEqual(inventory.toJSON(), before);
    return refusal;
  };
  return { inventory, fails, ...player };
}
