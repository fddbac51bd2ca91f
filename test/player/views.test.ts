// A game's own view, with no DOM at all.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addShop } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { playerOf, type PlayerAction, type View } from '../../src/player/index.js';
import { connect, serve } from '../../src/sync/index.js';
import { seeded } from '../support/random.js';
import { Wire } from '../sync/wire.js';

/** Items are `'id:type container quantity'`, and the type may be left out. */
function store(items: string[]): Inventory {
  const inventory = new Inventory({
    catalog: {
      sword: { name: 'Sword', kind: 'weapon', size: [1, 3], price: 30 },
      dagger: { name: 'Dagger', kind: 'weapon', price: 10 },
      potion: { name: 'Potion', kind: 'consumable', maxStack: 10, price: 4 },
      coin: { name: 'Coin', maxStack: 999 },
      pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
    },
    containers: {
      pack: { columns: 4, rows: 3, label: 'Pack' },
      chest: { columns: 2, rows: 3, label: 'Chest' },
      tin: { columns: 1, rows: 1, label: 'Tin' },
      hand: { columns: 1, rows: 1, layout: 'slots', equips: true, accepts: ['weapon'], label: 'Hand' },
    },
  }) as Inventory;
  for (const line of items) {
    const [name, container, quantity = 1] = line.split(' ');
    const [id, type = id] = name.split(':');
    assert.ok(inventory.apply({ op: 'add', id, type, container, quantity: +quantity }).ok, line);
  }
  inventory.clearHistory();
  return inventory;
}

/** The rows of a container, by name. */
function listOf(inventory: Inventory, container: string, more: Partial<View<number>> = {}): View<number> {
  const rows = () =>
    [...(inventory.container(container)?.items ?? [])].sort((a, b) => a.id.localeCompare(b.id));
  return {
    container,
    itemAt: (row) => rows()[row],
    keyOf: (item) => rows().findIndex(({ id }) => id === item.id),
    step(row = 0, direction) {
      const next = { first: 0, last: rows().length - 1, up: row - 1, down: row + 1 }[direction as string];
      return rows()[next] ? next : undefined;
    },
    ...more,
  };
}

function play(
  items: string[],
  containers = ['pack', 'chest'],
  more: Partial<View<number>> = {},
  inventory = store(items),
) {
  const player = playerOf(inventory);
  const said: string[] = [];
  const views = containers.map((id) =>
    listOf(inventory, id, { onAnnounce: (text) => said.push(text), ...more }),
  );
  const detach = views.map((view) => player.attach(view));
  const perform = (actions: string) =>
    actions.split(' ').map((action) => player.perform(action as PlayerAction));
  const choose = (id: string) => {
    perform('menu');
    for (let steps = player.menu!.entries.findIndex((entry) => entry.id === id); steps--;) perform('down');
    perform('use');
  };
  const held = (id: string) =>
    inventory
      .container(id)!
      .items.map(({ type, quantity }) => `${type} ${quantity}`)
      .sort();
  return { inventory, player, views, detach, said, perform, choose, held };
}

describe('a view of four members', () => {
  it('has the cursor when it is the first, and stops at its edges', () => {
    const { player, views, perform } = play(['dagger pack', 'potion pack 3', 'sword chest']);
    assert.deepEqual([player.view, player.cursor, player.selected?.id], [views[0], 0, 'dagger']);
    assert.deepEqual(perform('up down down left'), [false, true, false, false]);
    assert.equal(player.selected?.id, 'potion');
    perform('next');
    assert.deepEqual([player.view, player.selected?.id], [views[1], 'sword']);
  });

  it('uses, equips and transfers', () => {
    const { perform, held } = play(
      ['dagger pack', 'potion pack 3', 'more:potion chest 9'],
      ['pack', 'chest', 'hand'],
    );
    perform('down use transfer');
    assert.deepEqual([held('pack'), held('chest')], [['dagger 1'], ['potion 1', 'potion 10']]);
    perform('use');
    assert.deepEqual(held('hand'), ['dagger 1']);
  });

  it('carries an item to anywhere in another container, also an empty one, and undoes that', () => {
    const { player, perform, held } = play(['sword pack']);
    perform('lift next');
    assert.deepEqual(
      [player.carried?.id, player.carried?.refusal, held('pack')],
      ['sword', undefined, ['sword 1']],
    );
    perform('lift');
    assert.deepEqual([player.carried, held('pack'), held('chest')], [undefined, [], ['sword 1']]);
    assert.equal(player.selected?.id, 'sword');
    perform('undo');
    assert.deepEqual([held('pack'), held('chest')], [['sword 1'], []]);
  });

  it('never swaps with the row under the cursor, and changes nothing within its own container', () => {
    const { inventory, perform, held } = play(['dagger pack', 'potion pack', 'sword chest']);
    perform('lift down lift');
    assert.equal(inventory.canUndo, false);
    perform('first lift next lift');
    assert.deepEqual(held('chest'), ['dagger 1', 'sword 1']);
  });

  it('says why a drop would be refused, and loses nothing by it', () => {
    const { player, perform, held } = play(['sword pack'], ['pack', 'tin']);
    perform('lift next');
    assert.equal(player.carried?.refusal, 'No room');
    perform('lift');
    assert.deepEqual([player.message, held('pack')], ['No room', ['sword 1']]);
  });

  it('takes a refusal away when the player lifts an item, or turns to another', () => {
    for (const action of ['lift', 'down']) {
      const { player, perform } = play(['sword pack', 'z:dagger pack'], ['pack', 'tin']);
      perform('transfer');
      assert.equal(player.message, 'No room');
      perform(action);
      assert.equal(player.message, undefined);
    }
  });

  it('replaces the weapon in an equipment slot', () => {
    const { perform, held } = play(['sword pack', 'dagger hand'], ['pack', 'hand']);
    perform('lift next lift');
    assert.deepEqual([held('pack'), held('hand')], [['dagger 1'], ['sword 1']]);
  });

  it('has a menu, which only opens when it is asked for', () => {
    const { player, perform, held } = play(['potion pack 3']);
    assert.equal(player.menu, undefined);
    perform('menu down');
    assert.deepEqual(
      player.menu?.entries.map(({ label }) => label),
      ['Use', 'Move', 'Send', 'Split'],
    );
    assert.equal(player.menu?.index, 1);
    perform('down use');
    assert.deepEqual([player.menu, held('chest')], [undefined, ['potion 3']]);
  });

  for (const [where, moves, expected] of [
    ['in its own container', 'lift', [['potion 2', 'potion 4'], ['potion 5']]],
    ['onto a stack of another', 'next lift', [['potion 2'], ['potion 9']]],
  ] as const) {
    it(`asks how many to split off, and puts them ${where}`, () => {
      const { player, perform, held } = play(['potion pack 6', 'more:potion chest 5']);
      perform('split up');
      const { quantity, value } = player.question!;
      assert.deepEqual([quantity, value], [{ min: 1, max: 5, initial: 3 }, 4]);
      perform('use');
      assert.deepEqual([player.question, player.carried?.quantity], [undefined, 4]);
      perform(moves);
      assert.deepEqual([held('pack'), held('chest')], expected);
    });
  }

  it('gives verbs by a drop on a row, by a drop on a container, and from the menu', () => {
    const { inventory, player, perform, choose, held } = play([
      'dagger pack',
      'potion pack 3',
      'z:coin pack 5',
    ]);
    inventory.defineVerb('oil', {
      label: 'Oil',
      on: ['drop'],
      when: ({ item, target }) => item?.type === 'potion' && target?.type === 'dagger',
      plan: ({ id, target }) => [
        { op: 'remove', id: id!, quantity: 1 },
        { op: 'update', id: target!.id, data: { isOiled: true } },
      ],
    });
    perform('down lift up');
    assert.equal(player.carried?.label, 'Oil');
    perform('lift');
    assert.deepEqual(inventory.item('dagger')!.data, { isOiled: true });
    addShop(inventory, { containers: ['chest'], currency: 'coin', wallet: 'pack' });
    perform('lift next');
    assert.equal(player.carried?.label, 'Sell for 5');
    perform('lift');
    choose('buy');
    assert.deepEqual(held('pack'), ['dagger 1', 'potion 2']);
  });

  it('keeps the cursor on its item as the rows move, and near it when it goes', () => {
    const { inventory, player, perform } = play(['dagger pack', 'potion pack']);
    perform('down');
    inventory.apply({ op: 'add', id: 'coin', type: 'coin', container: 'pack' });
    assert.deepEqual([player.cursor, player.selected?.id], [2, 'potion']);
    perform('use');
    assert.deepEqual([player.cursor, player.selected?.id], [1, 'dagger']);
  });

  it('speaks of no rows or columns', () => {
    const { said, perform } = play(['potion pack 3']);
    perform('lift next lift');
    assert.equal(said[0], 'Pack. Potion, quantity 3');
    assert.deepEqual(said.slice(1), ['Lifted Potion.', 'Pack.', 'Chest.', 'Placed Potion in Chest.']);
  });

  it('plays on a mirror', async () => {
    const server = store(['potion pack 3']);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['pack', 'chest'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    play([], ['pack', 'chest'], {}, mirror).perform('use lift next lift');
    mirror.close();
    assert.deepEqual(
      server.items().map(({ container, quantity }) => [container, quantity]),
      [['chest', 2]],
    );
  });

  for (const seed of [1, 22, 333]) {
    it(`keeps every unit in random play, with seed ${seed}`, () => {
      const items = [
        'sword pack',
        'potion pack 9',
        'pouch pack',
        'more:potion chest 7',
        'dagger hand',
        'coin tin 50',
      ];
      const { inventory, player, perform } = play(items, ['pack', 'chest', 'hand', 'tin', 'pouch'], {
        multiple: true,
        pickup: seed % 2 ? 'click' : undefined,
      });
      const units = () => inventory.items().reduce((sum, { quantity }) => sum + quantity, 0);
      let expected = units();
      inventory.subscribe((_, { op }) => void (expected -= +(op === 'use')));
      const actions =
        'up down down first last next previous lift lift lift cancel turn use menu split transfer drop sort undo redo half one gather mark wider'.split(
          ' ',
        );
      const random = seeded(seed);
      for (let step = 0; step < 2000; step++) {
        perform(random.pick(actions));
        assert.equal(units(), expected);
        assert.ok(!player.selected || player.selected.container === player.view?.container);
      }
      assert.ok(inventory.revision > 100, `only ${inventory.revision} changes`);
    });
  }
});

describe('the optional members of a view', () => {
  it('cellOf makes a drop exact, with keys of any form', () => {
    const inventory = store(['dagger pack']);
    const player = playerOf(inventory);
    const ring: View<{ x: number; y: number }> = {
      container: 'pack',
      itemAt: ({ x, y }) => inventory.container('pack')!.itemAt(x, y),
      keyOf: ({ x, y }) => ({ x, y }),
      step: (key) => ({ x: key ? (key.x + 1) % 4 : 0, y: 0 }),
      cellOf: (key) => key,
    };
    player.attach(ring);
    player.perform('lift');
    player.moveCursor(ring, { x: 3, y: 2 });
    player.perform('lift');
    assert.deepEqual([inventory.item('dagger')!.x, inventory.item('dagger')!.y], [3, 2]);
  });

  it('describe names a place in speech', () => {
    const { said, perform } = play(['dagger pack', 'potion pack'], ['pack'], {
      describe: (row) => `line ${row + 1}`,
    });
    perform('down');
    assert.equal(said.at(-1), 'Potion, quantity 1, line 2');
  });

  it('readonly changes nothing', () => {
    const { inventory, player, perform } = play(['potion pack 3'], undefined, { readonly: true });
    perform('use lift transfer sort');
    assert.deepEqual([player.carried, inventory.canUndo], [undefined, false]);
  });

  it('multiple marks items, which then travel together', () => {
    const { player, perform, held } = play(['dagger pack', 'potion pack', 'sword pack'], undefined, {
      multiple: true,
    });
    perform('mark down mark');
    assert.deepEqual(player.marked, ['dagger', 'potion']);
    perform('lift next lift');
    assert.deepEqual([held('chest'), player.marked], [['dagger 1', 'potion 1'], []]);
  });

  it('onOpen, onDrop and onClose hear what the game has to carry out', () => {
    const heard: string[] = [];
    const { perform, choose, held } = play(['pouch pack'], ['pack'], {
      onOpen: ({ id }) => heard.push(`open ${id}`),
      onDrop: ({ id }, quantity) => heard.push(`drop ${quantity} ${id}`),
      onClose: () => heard.push('close'),
    });
    perform('use');
    choose('drop');
    perform('cancel');
    assert.deepEqual([heard, held('pack')], [['open pouch', 'drop 1 pouch', 'close'], ['pouch 1']]);
  });
});

describe('the view of a bag', () => {
  function withOpenBag() {
    const closed: string[] = [];
    const game = play(['pouch pack', 'dagger pouch'], ['pack'], {
      onOpen({ id }) {
        const detach = game.player.attach(
          listOf(game.inventory, id, { onClose: () => (closed.push(id), detach()) }),
        );
      },
    });
    game.perform('use');
    return { ...game, closed };
  }

  it('gets the cursor, and is closed by a second use of the bag', () => {
    const { player, perform, closed } = withOpenBag();
    assert.equal(player.selected?.id, 'dagger');
    perform('next use');
    assert.deepEqual([closed, player.selected?.id, player.perform('next')], [['pouch'], 'pouch', false]);
  });

  it('counts towards the weight that is said of the bag', () => {
    const inventory = store(['pouch pack']);
    inventory.defineType('ore', { name: 'Ore', weight: 1.5, maxStack: 9 });
    inventory.apply({ op: 'add', type: 'ore', quantity: 2, container: 'pouch' });
    assert.deepEqual(play([], ['pack'], {}, inventory).said, ['Pack. Pouch, quantity 1. Weight 3']);
  });

  it('closes when the bag is removed, and gives the cursor back', () => {
    const { inventory, player, views, closed } = withOpenBag();
    const drawn: unknown[] = [];
    player.subscribe(() => drawn.push(player.view));
    inventory.apply({ op: 'remove', id: 'pouch' });
    assert.deepEqual([closed, new Set(drawn)], [['pouch'], new Set([views[0]])]);
  });
});

describe('playerOf', () => {
  it('is one object for a store', () => {
    const inventory = store([]);
    assert.equal(playerOf(inventory), playerOf(inventory));
    assert.notEqual(playerOf(inventory), playerOf(store([])));
  });

  it('tells a subscriber once for an action, and of a change by the game, until it stops listening', () => {
    const { inventory, player, perform } = play(['potion pack 3']);
    const seen: unknown[] = [];
    const stop = player.subscribe(() => seen.push(player.selected?.quantity));
    perform('use');
    assert.deepEqual(seen, [2]);
    inventory.apply({ op: 'use', id: 'potion' });
    assert.equal(seen.at(-1), 1);
    stop();
    perform('use');
    assert.equal(seen.at(-1), 1);
  });

  it('ends a carry when its view is detached, and gives the cursor to another', () => {
    const { player, views, detach, perform, held } = play(['sword pack', 'dagger chest']);
    perform('lift');
    detach[0]();
    detach[0]();
    assert.deepEqual([player.carried, player.view, held('pack')], [undefined, views[1], ['sword 1']]);
    detach[1]();
    assert.deepEqual([player.selected, player.perform('down')], [undefined, false]);
  });

  it('names what is wrong with its arguments', () => {
    const { inventory, player, views } = play([]);
    assert.throws(() => playerOf({} as any), /needs an Inventory/);
    assert.throws(() => player.attach({ ...views[0], step: undefined } as any), /needs the function "step"/);
    assert.throws(() => player.attach({ ...views[0], container: undefined } as any), /needs a "container"/);
    assert.throws(() => player.attach(listOf(inventory, 'pakc')), /"pakc", which the store does not have/);
    assert.throws(() => player.attach(views[0]), /attached already/);
    const element = { getBoundingClientRect() {} };
    const onScreen = (members) => () => player.attach({ ...listOf(inventory, 'pack'), ...members });
    assert.throws(onScreen({ element: '#canvas' }), /must be an element/);
    assert.throws(onScreen({ element, keyAt() {} }), /needs the function "boxOf"/);
    assert.throws(() => player.perform('jump' as any), /no action "jump"/);
    assert.throws(() => player.moveCursor(listOf(inventory, 'pack'), 0), /not attached/);
  });
});
