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
