import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import { playerOf } from '../../src/player/index.js';
import {
  act,
  cell,
  choose,
  click,
  drag,
  entries,
  hint,
  inHand,
  lift,
  OUTSIDE,
  play,
  release,
  shiftClick,
  toast,
} from '../support/headless.js';
import { listed } from '../support/store.js';

function scene(items: string[], verb: object, controls = {}) {
  const shown = play(items, controls);
  const remove = shown.inventory.defineVerb('burn', {
    label: 'Burn',
    on: ['menu', 'discard'],
    when: ({ item }) => item,
    ask: ({ item }) => ({ confirm: `Burn the ${item.type}?` }),
    plan: ({ id, quantity }) => [{ op: 'remove', id, quantity }],
    ...verb,
  });
  const ids = () => shown.inventory.items().map(({ id }) => id);
  return { ...shown, remove, ids, player: playerOf(shown.inventory) };
}

/** Sends potions to the chest at 3 coins each, and carries the price that was shown. The purse holds 10. */
function priced(controls = {}) {
  const price = { each: 3 };
  const verb = {
    on: ['drop', 'transfer', 'menu'],
    defaults: ({ quantity }) => ({ container: 'chest', args: quantity * price.each }),
    label: ({ args }) => `Send for ${args}`,
    ask: ({ item }) => ({ quantity: { min: 1, max: item.quantity, initial: 2 } }),
    plan: ({ id, quantity, args }) =>
      args < quantity * price.each
        ? 'The price has risen'
        : args > 10
          ? 'Too dear'
          : [{ op: 'transfer', id, quantity, container: 'chest' }],
  };
  return { price, ...scene(['potion bag 0,0 8', 'more:potion bag 1,0 5'], verb, controls) };
}

describe('a confirmation', () => {
  const gestures = {
    menu: ({ bag }) => choose(cell(bag, 0, 0), 'burn'),
    use: ({ bag }) => click(cell(bag, 0, 0), 'right'),
    transfer: ({ bag }) => shiftClick(cell(bag, 0, 0)),
    drop: ({ bag, chest }) => drag(cell(bag, 0, 0), cell(chest, 1, 1)),
    discard: ({ bag }) => drag(cell(bag, 0, 0), OUTSIDE),
  };
  for (const [gesture, give] of Object.entries(gestures)) {
    it(`comes before the verb of a ${gesture}`, () => {
      const shown = scene(['potion bag 0,0 3'], {
        on: [gesture],
        ask: (context) => ({ confirm: context.gesture }),
      });
      const { player, ids, details } = shown;
      give(shown);
      assert.deepEqual([player.question?.confirm, ids(), details('command')], [gesture, ['potion'], []]);
      act('cancel');
      assert.deepEqual([player.question, ids()], [undefined, ['potion']]);
      give(shown);
      act('use');
      assert.deepEqual([player.question, ids(), details('drop')], [undefined, [], []]);
    });
  }

  it('is spoken, and lets no other action through', () => {
    const { bag, said, ids, inventory } = scene(['dagger bag 2,1'], {});
    bag.moveCursor(2, 1);
    act('drop');
    assert.equal(said.at(-1), 'Dagger. Burn the dagger? Burn');
    act('sort transfer drop right');
    assert.deepEqual([said.at(-1), listed(inventory, 'bag')], ['Cancel', ['1 dagger 2,1']]);
    act('lift');
    assert.deepEqual([ids(), inHand()], [['dagger'], 'nothing']);
  });

  it('says how many units it is about', () => {
    const { bag, said } = scene(['potion bag 0,0 3'], {});
    bag.moveCursor();
    act('drop');
    assert.equal(said.at(-1), 'Potion, quantity 3. Burn the potion? Burn');
  });

  it('is not asked for what would be refused, and is checked again after the answer', () => {
    const { bag, inventory, player, ids } = scene(['dagger bag 0,0'], {});
    let reason: string | undefined = 'Not here';
    inventory.addRule(() => reason);
    bag.moveCursor();
    act('drop');
    assert.deepEqual([player.question, toast()], [undefined, 'Not here']);
    reason = undefined;
    act('drop');
    reason = 'Too late';
    act('use');
    assert.deepEqual([player.question, toast(), ids()], [undefined, 'Too late', ['dagger']]);
  });

  it('is never asked by apply, and leaves an offer as it was', () => {
    const { inventory, player } = priced();
    const [offer] = inventory.offers('menu', { id: 'potion' });
    assert.equal(structuredClone(offer).label, 'Send for 24');
    assert.equal(inventory.apply({ ...offer.command, quantity: 1, args: 3 }).ok, true);
    assert.equal(player.question, undefined);
  });

  it("is asked for a menu entry of the game's own, whose `run` waits for the answer", () => {
    const run = mock.fn();
    const actions = ({ id }) => [
      { id: 'mine', label: 'Mine', command: { op: 'verb', verb: 'burn', id }, run },
    ];
    const { bag, ids } = scene(['dagger bag 0,0'], {}, { actions });
    choose(cell(bag, 0, 0), 'mine');
    assert.deepEqual([ids(), run.mock.callCount()], [['dagger'], 0]);
    act('use');
    assert.deepEqual([ids(), run.mock.callCount()], [[], 1]);
  });

  it('is asked for a projection', () => {
    const plan = () => [{ op: 'add', id: 'made', type: 'dagger', container: 'bag' }];
    const { inventory, chest, player, ids } = scene([], {
      on: ['use'],
      when: undefined,
      ask: () => ({ confirm: 'Make it?' }),
      plan,
    });
    const stop = inventory.project('chest', () => [{ type: 'dagger', x: 0, y: 0, verb: 'burn' }]);
    click(cell(chest, 0, 0), 'right');
    assert.deepEqual([player.question?.item?.type, ids()], ['dagger', []]);
    player.answer(true);
    click(cell(chest, 0, 0), 'right');
    stop();
    assert.deepEqual([player.question, ids()], [undefined, ['made']]);
  });

  const endings = {
    'its item goes': ({ inventory }) => inventory.apply({ op: 'remove', id: 'dagger' }),
    'its item goes elsewhere': ({ inventory }) =>
      inventory.apply({ op: 'move', id: 'dagger', container: 'hand' }),
    'its target goes': ({ inventory }) => inventory.apply({ op: 'remove', id: 'anvil' }),
    'its panel closes': ({ chest }) => chest.toggle(),
    "the item's panel closes": ({ bag }) => bag.toggle(),
    'the player presses elsewhere': ({ bag }) => click(cell(bag, 4, 3)),
  };
  for (const [ending, end] of Object.entries(endings)) {
    it(`is withdrawn when ${ending}`, () => {
      const shown = scene(['dagger bag 0,0', 'anvil chest 0,0'], { on: ['drop'] });
      drag(cell(shown.bag, 0, 0), cell(shown.chest, 0, 0));
      shown.inventory.apply({ op: 'add', type: 'potion', container: 'bag' });
      assert.notEqual(shown.player.question, undefined);
      end(shown);
      assert.deepEqual([shown.player.question, shown.player.answer(true)], [undefined, false]);
    });
  }
});

describe('a quantity', () => {
  it('is not asked for if the stack has less than the least', () => {
    const ask = () => ({ quantity: { min: 5, max: 9 } });
    const { bag, player, ids } = scene(['potion bag 0,0 3'], { on: ['use'], ask });
    click(cell(bag, 0, 0), 'right');
    assert.deepEqual([player.question, ids()], [undefined, ['potion']]);
    assert.ok(toast());
  });

  it('is previewed at its least, and its label and its defaults follow the answer', () => {
    const { bag, chest, inventory, player, said, details } = priced();
    lift(cell(bag, 0, 0), cell(chest, 0, 0));
    assert.equal(hint(), 'Send for 3');
    release();
    assert.equal(said.at(-1), 'Potion. How many? Send for 6, 2 / 8');
    act('last use');
    assert.deepEqual([player.question?.refusal, said.at(-1)], ['Too dear', 'Send for 24, 8 / 8, Too dear']);
    act('first up up use');
    assert.deepEqual(listed(inventory, 'chest'), ['3 potion 0,0']);
    assert.deepEqual(
      details('command').map(({ command }) => [command.quantity, command.args]),
      [[3, 9]],
    );
  });

  it('is sent at the price that was last shown', () => {
    const { bag, inventory, price } = priced();
    shiftClick(cell(bag, 0, 0));
    price.each = 4;
    act('use');
    assert.deepEqual([toast(), listed(inventory, 'chest')], ['The price has risen', []]);
  });

  it('follows a stack that shrinks', () => {
    const { bag, inventory, player } = priced();
    shiftClick(cell(bag, 0, 0));
    player.pick(8);
    inventory.apply({ op: 'remove', id: 'potion', quantity: 5 });
    const { quantity, value, label } = player.question!;
    assert.deepEqual([quantity?.max, value, label], [3, 3, 'Send for 9']);
  });

  it('leaves nothing in hand under pickup="click"', () => {
    const { bag, chest, player } = priced({ pickup: 'click' });
    click(cell(bag, 0, 0));
    click(cell(chest, 0, 0));
    assert.deepEqual([inHand(), player.question?.value], ['nothing', 2]);
  });

  it('refuses an answer that is none, and stays open', () => {
    const { bag, player } = priced();
    shiftClick(cell(bag, 0, 0));
    for (const value of [0, 9, 1.5, NaN, true, '2', undefined])
      assert.throws(() => player.answer(value as number), /must be a whole number from 1 to 8/);
    assert.equal(player.question?.value, 2);
  });
});

describe('a choice', () => {
  const dye = {
    on: ['use'],
    ask: () => ({
      text: 'Which colour?',
      choose: ['gold', 'red', 'blue'].map((label) => ({ label, args: label })),
    }),
    plan: ({ id, args }) =>
      args === 'gold' ? 'No gold' : [{ op: 'update', id, data: { colour: args.toUpperCase() } }],
  };

  it('starts on the first that would land, and becomes the args', () => {
    const { bag, inventory, player, said } = scene(['dagger bag 0,0'], dye);
    click(cell(bag, 0, 0), 'right');
    assert.equal(said.at(-1), 'Dagger. Which colour? red');
    act('up use');
    assert.deepEqual([player.question?.choose?.[0].disabled, said.at(-1)], ['No gold', 'gold, No gold']);
    act('up use');
    assert.deepEqual(inventory.item('dagger').data, { colour: 'BLUE' });
  });

  it('is made once for several marked items', () => {
    const { bag, inventory, player } = scene(
      ['dagger bag 0,0', 'hook bag 1,0'],
      { ...dye, on: ['use', 'menu'] },
      { multiple: true },
    );
    bag.mark('dagger', 'hook');
    choose(cell(bag, 0, 0), 'burn');
    player.answer(1);
    assert.deepEqual(
      inventory.items().map(({ data }) => data.colour),
      ['RED', 'RED'],
    );
  });
});

describe('several marked items', () => {
  const items = ['dagger bag 0,0', 'hook bag 1,0', 'potion bag 3,0 2'];
  const when = ({ item }) => item.type !== 'potion';

  it("all get the menu's verb that holds for them, after one confirmation", () => {
    const { bag, player, ids, details } = scene(items, { when }, { multiple: true });
    bag.mark('dagger', 'hook', 'potion');
    choose(cell(bag, 0, 0), 'burn');
    assert.equal(player.question?.text, 'Burn the dagger?\nBurn the hook?');
    act('use');
    assert.deepEqual([ids(), details('command').length], [['potion'], 1]);
  });

  it('wait for the answer even if no verb discards them', () => {
    const { bag, details } = scene(items, { when }, { multiple: true });
    bag.mark('dagger', 'potion');
    bag.moveCursor();
    act('drop cancel');
    assert.deepEqual(details('drop'), []);
    act('drop use');
    assert.deepEqual(
      details('drop').map(({ item }) => item.id),
      ['potion'],
    );
  });

  it('are each asked for a quantity, and are sent together or not at all', () => {
    const { bag, inventory, player } = priced({ multiple: true });
    bag.mark('potion', 'more');
    shiftClick(cell(bag, 0, 0));
    player.answer(3);
    assert.deepEqual([player.question?.item?.id, listed(inventory, 'chest')], ['more', []]);
    act('cancel');
    shiftClick(cell(bag, 0, 0));
    player.answer(3);
    player.answer(1);
    assert.deepEqual(listed(inventory, 'bag'), ['5 potion 0,0', '4 potion 1,0']);
  });
});

describe('inventory-ask', () => {
  function withOwnDialog() {
    const shown = priced();
    const asked: any[] = [];
    shown.root.addEventListener(
      'inventory-ask',
      (event) => (event.preventDefault(), asked.push(event.detail)),
    );
    shiftClick(cell(shown.bag, 0, 0));
    return { ...shown, asked };
  }

  it("leaves the question, the keys and the speech to the game's dialog", async () => {
    const { inventory, said, asked } = withOwnDialog();
    const [{ question, command, preview, answer, closed }] = asked;
    assert.deepEqual([question, command.quantity], [{ quantity: { min: 1, max: 8, initial: 2 } }, 2]);
    act('use');
    assert.deepEqual([preview(4), said], [{ label: 'Send for 12', refusal: 'Too dear' }, []]);
    assert.deepEqual([answer(3), answer(3), listed(inventory, 'chest')], [true, false, ['3 potion 0,0']]);
    await closed;
  });

  it('does not let an old answer reach a new question', () => {
    const { bag, asked, player } = withOwnDialog();
    asked[0].cancel();
    shiftClick(cell(bag, 1, 0));
    asked[0].answer(1);
    asked[0].cancel();
    assert.equal(player.question?.item?.id, 'more');
  });

  it('may be answered at once, and fires for Split too', () => {
    const { bag, root } = scene(['potion bag 0,0 8'], {});
    root.addEventListener('inventory-ask', ({ detail }) => detail.answer(detail.question.quantity.max));
    bag.moveCursor();
    act('split');
    assert.equal(inHand(), 'Potion 7');
  });
});

describe('a faulty ask', () => {
  const faults: [() => unknown, RegExp][] = [
    [() => assert.fail('Oops'), /failed in its ask.*Oops/s],
    [() => 'Sure?', /question must be an object/],
    [async () => ({ confirm: 'Sure?' }), /question must be an object/],
    [() => ({}), /exactly one of confirm, quantity and choose/],
    [() => ({ confirm: true }), /question.confirm must be text/],
    [() => ({ quantity: { min: 0, max: 3 } }), /quantity.min must be a whole number from 1/],
    [() => ({ quantity: { min: 3, max: 2 } }), /max must not be less than min/],
    [() => ({ choose: [] }), /at least one choice/],
    [() => ({ choose: [{ args: 1 }] }), /choose\[0\].label is missing/],
  ];

  it('names its fault once, is previewed as refused, and changes nothing', (t) => {
    const error = t.mock.method(console, 'error', () => {});
    for (const [ask, message] of faults) {
      error.mock.resetCalls();
      const { bag, chest, ids, player } = scene(['dagger bag 0,0'], { ask, on: ['drop'] });
      lift(cell(bag, 0, 0), cell(chest, 0, 0));
      assert.equal(hint(), 'The verb "burn" failed.');
      release();
      assert.deepEqual([ids(), player.question, error.mock.callCount()], [['dagger'], undefined, 1]);
      assert.match(error.mock.calls[0].arguments.join(' '), message);
    }
  });

  it('cannot change the store', (t) => {
    t.mock.method(console, 'error', () => {});
    const ask = ({ inventory, id }) => void inventory.apply({ op: 'remove', id });
    const { bag, ids } = scene(['dagger bag 0,0'], { ask });
    drag(cell(bag, 0, 0), OUTSIDE);
    assert.deepEqual(ids(), ['dagger']);
  });
});

describe('the gesture discard', () => {
  it('is Drop in the menu, even where the panel has none, and takes only the units in hand', () => {
    const { bag, inventory } = scene(['potion bag 0,0 8'], { on: ['discard'], ask: undefined });
    bag.moveCursor();
    act('split use drop');
    assert.deepEqual(listed(inventory, 'bag'), ['4 potion 0,0']);
    assert.equal(choose(cell(bag, 0, 0), 'drop'), 'Burn');
    assert.deepEqual(listed(inventory, 'bag'), []);
  });

  it('is listed once if its verb is in the menu anyway', () => {
    const { bag } = scene(['dagger bag 0,0'], {}, { droppable: true });
    click(cell(bag, 0, 0));
    assert.deepEqual(
      entries().filter((id) => id === 'burn' || id === 'drop'),
      ['burn'],
    );
  });
});

describe('the menu of an empty cell', () => {
  const fill = {
    on: ['cell'],
    when: ({ container }) => container === 'bag',
    ask: () => ({
      choose: [
        { label: 'Dagger', args: 'dagger' },
        { label: 'Potion', args: 'potion' },
      ],
    }),
    plan: ({ container, x, y, args }) => [{ op: 'add', type: args, container, x, y }],
  };

  it('gives its verb the cell', () => {
    const { bag, inventory, player, said } = scene([], fill);
    bag.moveCursor(2, 1);
    act('menu');
    assert.deepEqual(
      [player.menu?.entries[0].id, player.question, said.at(-1)],
      ['burn', undefined, 'Actions. Burn'],
    );
    act('use down use');
    assert.deepEqual(listed(inventory, 'bag'), ['1 potion 2,1']);
  });

  it('opens only where a verb holds, and closes on a second click or when the cell is filled', () => {
    const { bag, chest, inventory, player } = scene([], fill);
    const isOpenAfter = (spot) => (click(spot), !!player.menu);
    const spots = [cell(chest, 0, 0), cell(bag, 0, 0), cell(bag, 0, 0), cell(bag, 1, 0)];
    assert.deepEqual(spots.map(isOpenAfter), [false, true, false, true]);
    inventory.apply({ op: 'add', type: 'dagger', container: 'bag', x: 1, y: 0 });
    assert.equal(player.menu, undefined);
  });
});

it('fires inventory-use for a use inside a verb, with the item as it was', () => {
  const { bag, details } = scene(['potion bag 0,0 1'], {
    ask: undefined,
    plan: ({ id }) => [{ op: 'use', id }],
  });
  choose(cell(bag, 0, 0), 'burn');
  assert.deepEqual(
    details('use').map(({ item }) => [item.id, item.quantity]),
    [['potion', 1]],
  );
});
