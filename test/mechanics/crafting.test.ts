import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addCrafting, addShop } from '../../src/mechanics/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { labels, offered, put, takeOutput, tally, verb, world } from './world.js';

const recipes = {
  ladder: { needs: { stick: 4 }, gives: { ladder: 1 } },
  lamp: { needs: { ruby: 1, stick: 1 }, gives: { lamp: 1 } },
  letter: { needs: { pebble: 2 }, gives: { letter: 1 } },
  scrap: { needs: { bag: 1, plank: 1 }, gives: { ladder: 1, stick: 2 } },
  melt: { needs: { sword: 1 }, gives: { coin: 150 } },
  sticks: { pattern: ['P', 'P'], key: { P: 'plank' }, gives: { stick: 4 } },
  axe: { pattern: ['PP ', 'PS ', '.S.'], key: { P: 'plank', S: 'stick' }, gives: { axe: 1 } },
};

function workshop(items: string[], containers = {}, options = {}) {
  const inventory = world(items, containers);
  addCrafting(inventory, { recipes, bench: 'bench', output: 'output', ...options });
  return inventory;
}

const craft = (recipe, container = 'pack') => verb('craft', { container, args: { recipe } });
const shown = (inventory) =>
  inventory
    .projections('output')
    .map(({ type, quantity }) => `${quantity} ${type}`)
    .join();

/** Lays out rows of P and S on the bench. */
const laid = (...rows: string[]) =>
  rows.flatMap((row, y) =>
    [...row].flatMap((letter, x) =>
      letter === '.' ? [] : `at${x}${y}:${letter === 'P' ? 'plank' : 'stick'} bench ${x},${y}`,
    ),
  );

describe('crafting by name', () => {
  it('takes from stacks and bags, and gives every product', () => {
    const inventory = workshop(['stick pack 3', 'bag pack', 'more:stick bag 2', 'plank pack']);
    lands(inventory, craft('ladder'));
    assert.deepEqual(tally(inventory, 'pack'), { bag: 1, stick: 1, plank: 1, ladder: 1 });
    const other = workshop(['bag pack', 'plank pack']);
    lands(other, craft('scrap'));
    assert.deepEqual(tally(other, 'pack'), { ladder: 1, stick: 2 });
  });

  it('says what is missing', () => {
    assert.equal(
      refuses(workshop(['stick pack 3']), craft('ladder'), 'denied').message,
      'You need 1 more: Stick',
    );
  });

  it('uses the cells of the ingredients, and spends nothing if the product does not fit', () => {
    const narrow = { pack: grid(2, 1) };
    lands(workshop(['stick pack 2', 'more:stick pack 2'], narrow), craft('ladder'));
    refuses(workshop(['stick pack 5'], narrow), craft('ladder'), 'no-space');
  });

  it('spares a bag that holds something, and a gem that is set', () => {
    const inventory = workshop(['sword pack', 'ruby sword', 'stick pack']);
    refuses(inventory, craft('melt'), 'not-enough');
    refuses(inventory, craft('lamp'), 'denied');
  });

  it('makes no pattern away from the bench', () => {
    refuses(workshop(['plank pack 2']), craft('sticks'), 'denied');
  });

  it('refuses args that name no recipe, without an error', (test) => {
    const { mock } = test.mock.method(console, 'error');
    const inventory = workshop(['stick pack 4', ...laid('P', 'P')]);
    const names = [
      'constructor',
      '__proto__',
      'toString',
      '',
      0,
      null,
      ['ladder'],
      recipes.ladder,
      { toString: 1 },
    ];
    for (const args of [undefined, {}, ...names.map((recipe) => ({ recipe }))]) {
      for (const id of [undefined, 'at00'])
        assert.equal(inventory.apply(verb('craft', { id, container: 'pack', args })).ok, false);
    }
    refuses(inventory, verb('craft', { args: { recipe: 'ladder' } }), 'denied');
    assert.equal(mock.callCount(), 0);
  });

  it("does not use a shop's goods", () => {
    const inventory = workshop(['stick shop 4', 'ruby shop', 'mine:stick pack']);
    addShop(inventory, { containers: ['shop'], currency: 'coin', wallet: 'pack' });
    refuses(inventory, craft('ladder', 'shop'), 'denied');
    refuses(inventory, verb('craft', { id: 'ruby', target: 'mine' }), 'denied');
    refuses(inventory, verb('craft', { id: 'mine', target: 'ruby' }), 'denied');
  });
});

describe('crafting by a drop', () => {
  const drop = (inventory, id, target) =>
    offered(inventory, 'drop', { id, target, container: 'pack', x: 0, y: 0 });

  it("works either way round, and leaves the product in the target's place", () => {
    for (const [id, target, at] of [
      ['ruby', 'stick', [3, 3]],
      ['stick', 'ruby', [2, 2]],
    ] as const) {
      const inventory = workshop(['ruby pack 2,2', 'stick pack 3,3']);
      assert.deepEqual(labels(inventory, 'drop', { id, target }), ['Craft Lamp']);
      lands(inventory, drop(inventory, id, target));
      assert.deepEqual(
        inventory.items().map(({ type, x, y }) => [type, x, y]),
        [['lamp', ...at]],
      );
    }
  });

  it('takes one of each stack', () => {
    const inventory = workshop(['ruby pack 3', 'stick pack 2']);
    lands(inventory, drop(inventory, 'ruby', 'stick'));
    assert.deepEqual(tally(inventory, 'pack'), { ruby: 2, stick: 1, lamp: 1 });
  });

  it('finds another place for a larger product', () => {
    const inventory = workshop(['bag pack 3,3', 'plank pack 3,2']);
    lands(inventory, drop(inventory, 'plank', 'bag'));
    assert.deepEqual(tally(inventory, 'pack'), { ladder: 1, stick: 2 });
  });

  it('takes two of a kind, but never one item twice', () => {
    const inventory = workshop(['pebble pack', 'twin:pebble pack']);
    refuses(inventory, verb('craft', { id: 'pebble', target: 'pebble' }), 'denied');
    lands(inventory, drop(inventory, 'pebble', 'twin'));
    assert.deepEqual(tally(inventory, 'pack'), { letter: 1 });
  });

  it('leaves other drops their meaning, and all of them without combine', () => {
    const items = ['stick pack 2', 'more:stick pack 2', 'ruby pack'];
    assert.equal(drop(workshop(items), 'stick', 'more'), undefined);
    assert.equal(drop(workshop(items, {}, { combine: false }), 'stick', 'ruby'), undefined);
  });

  it('spares a bag that holds something, even the other ingredient', () => {
    for (const items of [
      ['bag pack', 'ruby bag', 'plank pack'],
      ['bag pack', 'plank bag'],
    ]) {
      const inventory = workshop(items);
      assert.equal(refuses(inventory, drop(inventory, 'plank', 'bag'), 'denied').message, 'Empty Bag first');
    }
  });
});

describe('crafting at a bench', () => {
  it('finds a pattern anywhere, mirrored too, and nothing like it', () => {
    for (const [product, ...rows] of [
      ['4 stick', 'P', 'P'],
      ['4 stick', '...', '..P', '..P'],
      ['1 axe', 'PP', 'PS', '.S'],
      ['1 axe', '.PP', '.SP', '.S.'],
      ['', 'PP'],
      ['', 'P', '.', 'P'],
      ['', 'P.', '.P'],
      ['', 'P.S', 'P..'],
      ['', '.S', 'PS', 'PP'],
      [''],
    ])
      assert.equal(shown(workshop(laid(...rows))), product, rows.join('/'));
  });

  it('prefers a pattern as it is drawn to the mirror image of another, and to needs', () => {
    const key = { P: 'plank', S: 'stick' };
    const options = {
      recipes: {
        any: { needs: { plank: 1, stick: 1 }, gives: { pebble: 1 } },
        left: { pattern: ['PS'], key, gives: { axe: 1 } },
        right: { pattern: ['SP'], key, gives: { lamp: 1 } },
      },
    };
    const products = ['PS', 'SP', 'S.P'].map((row) => shown(workshop(laid(row), {}, options)));
    assert.deepEqual(products, ['1 axe', '1 lamp', '1 pebble']);
  });

  it('finds needs in any arrangement, and takes from every stack', () => {
    assert.equal(shown(workshop(laid('S.S', '.S.', '..S'))), '1 ladder');
    for (const rows of [['SSS'], ['SSS', 'SS'], ['SSS', 'SP']])
      assert.equal(shown(workshop(laid(...rows))), '');
    const inventory = workshop(['a:stick bench 2', 'b:stick bench 5']);
    lands(inventory, takeOutput(inventory, { container: 'pack' }, 'transfer'));
    assert.deepEqual([tally(inventory, 'bench'), tally(inventory, 'pack')], [{ stick: 3 }, { ladder: 1 }]);
  });

  it('crafts once for each taking, onto the place or stack under the hand', () => {
    const inventory = workshop(['a:plank bench 0,0 3', 'b:plank bench 0,1 4', 'stick pack 0,0']);
    lands(inventory, takeOutput(inventory, { container: 'pack', x: 2, y: 2 }));
    const made = () => inventory.container('pack')!.itemAt(2, 2)!;
    const onStack = () => takeOutput(inventory, { container: 'pack', x: 2, y: 2, target: made().id });
    lands(inventory, onStack());
    assert.deepEqual([made().quantity, inventory.item('stick')!.quantity], [8, 1]);
    refuses(inventory, onStack(), 'stack-full');
    lands(inventory, takeOutput(inventory, { container: 'pack' }, 'transfer'));
    assert.deepEqual([tally(inventory, 'bench'), tally(inventory, 'pack')], [{ plank: 1 }, { stick: 13 }]);
    assert.equal(shown(inventory), '');
  });

  it('does not copy the data of a stack, or restore an ingredient, by topping it up', () => {
    const inventory = workshop([...laid('P', 'P'), 'stick pack 0,0']);
    lands(inventory, { op: 'update', id: 'stick', data: { blessed: true } });
    refuses(inventory, takeOutput(inventory, { container: 'pack', x: 0, y: 0, target: 'stick' }), 'occupied');
    const grower = workshop(
      ['stick bench 0,0 5'],
      {},
      { recipes: { r: { needs: { stick: 3 }, gives: { stick: 1 } } } },
    );
    lands(grower, takeOutput(grower, { container: 'bench', x: 1, y: 0, target: 'stick' }));
    assert.deepEqual(tally(grower, 'bench'), { stick: 3 });
  });

  it('gives a product of several stacks', () => {
    const inventory = workshop(['sword bench']);
    lands(inventory, takeOutput(inventory, { container: 'pack', x: 1, y: 1 }));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 150 });
  });

  it('spares a sword with a gem', () => {
    const inventory = workshop(['sword bench', 'ruby sword']);
    assert.equal(
      refuses(inventory, takeOutput(inventory, { container: 'pack' }), 'denied').message,
      'Empty Sword first',
    );
  });

  it('refuses a taking once the bench makes something else', () => {
    const inventory = workshop(laid('P', 'P'));
    const command = takeOutput(inventory, { container: 'pack' });
    refuses(inventory, { ...command, args: { recipe: 'axe' } }, 'denied');
    lands(inventory, { op: 'move', id: 'at01', x: 2, y: 2 });
    refuses(inventory, command, 'denied');
  });

  it('stores nothing in the output, and sells nothing from it', () => {
    const inventory = workshop([...laid('P', 'P'), 'lamp pack']);
    addShop(inventory, { containers: ['shop'], currency: 'coin', wallet: 'pack' });
    assert.equal(JSON.stringify(inventory).includes('stick'), false);
    refuses(inventory, { op: 'move', id: 'lamp', container: 'output' }, 'denied');
    for (const container of ['output', 'bench'])
      assert.equal(takeOutput(inventory, { container }, 'transfer'), undefined);
    refuses(inventory, takeOutput(inventory, { container: 'shop' }), 'denied');
  });

  it('leaves nothing behind after its cleanup', () => {
    const inventory = world([...laid('P', 'P'), 'stick pack 4']);
    addCrafting(inventory, { recipes, bench: 'bench', output: 'output' })();
    assert.equal(shown(inventory), '');
    refuses(inventory, craft('ladder'), 'invalid');
    lands(inventory, { op: 'move', id: 'stick', container: 'output' });
  });
});

it('names the cause of a bad recipe or option', () => {
  const [gives, needs, key] = [{ axe: 1 }, { plank: 1 }, { P: 'plank' }];
  for (const [recipe, message] of [
    [{ gives, needs: { irno: 1 } }, 'needs names the unknown type "irno".'],
    [{ gives: { ax: 1 }, needs }, 'gives names the unknown type "ax".'],
    [{ gives, pattern: ['P'], key: { P: 'plan' } }, 'key.P names the unknown type "plan".'],
    [{ gives, pattern: ['PQ'], key }, 'key.Q must be a type.'],
    [{ gives, pattern: 'PP', key }, 'pattern must be rows of letters.'],
    [{ gives, pattern: [' .'], key }, 'pattern must be rows of letters.'],
    [{ gives, needs, pattern: ['P'], key }, 'needs must be left out beside a pattern.'],
    [{ gives }, 'needs must be units by type.'],
    [{ gives, needs: ['plank'] }, 'needs must be units by type.'],
    [{ gives: 'axe', needs }, 'gives must be units by type.'],
    [null, 'gives must be units by type.'],
    ...[0, -1, 1.5, '2'].map((plank) => [
      { gives, needs: { plank } },
      'needs.plank must be a whole number from 1.',
    ]),
  ] as any)
    assert.throws(
      () => workshop([], {}, { recipes: { axe: recipe } }),
      new TypeError(`recipes.axe.${message}`),
    );
  for (const [options, message] of [
    [{ benches: [] }, 'There is no option "benches".'],
    [{ recipes: undefined }, 'recipes must be recipes by id.'],
    [{ bench: undefined, output: undefined }, "bench must be a container's id."],
    [{ output: undefined }, "output must be a container's id."],
    [{ output: 'bench' }, 'output must be apart from the bench.'],
  ] as any)
    assert.throws(() => workshop([], {}, options), new TypeError(message));
});

it('spends no bag that holds an unplaced item', () => {
  const inventory = workshop(['bag bench', 'axe bag', 'plank bench']);
  inventory.defineType('axe', { size: [3, 3] });
  for (const command of [
    verb('craft', { id: 'plank', target: 'bag' }),
    takeOutput(inventory, { container: 'pack', x: 0, y: 0 }),
  ])
    assert.equal(refuses(inventory, command, 'denied').message, 'Empty Bag first');
});

const cells = (inventory, container) =>
  inventory.container(container).items.map(({ type, quantity, x, y }) => `${quantity} ${type} ${x},${y}`);

/** Takes the output several times at once. */
function takeMany(inventory, times, fields) {
  const [{ args }] = inventory.projections('output');
  return takeOutput(inventory, { args: { ...args, times }, ...fields });
}

describe('several crafts at once', () => {
  const planks = ['a:plank bench 0,0 5', 'b:plank bench 0,1 6'];

  it('are counted by quantity when crafting by name', () => {
    const inventory = workshop(['ruby pack 5', 'stick pack 4']);
    const many = (quantity) => ({ ...craft('lamp'), quantity });
    assert.equal(refuses(inventory, many(5), 'denied').message, 'You need 1 more: Stick');
    refuses(inventory, { ...many(2), args: { recipe: 'lamp', times: 3 } }, 'denied');
    lands(inventory, many(3));
    assert.deepEqual(tally(inventory, 'pack'), { ruby: 2, stick: 1, lamp: 3 });
  });

  it('are counted by args.times in a drop, within what is in hand', () => {
    const inventory = workshop(['ruby pack 5', 'stick pack 4']);
    const fields = { id: 'ruby', target: 'stick', args: { times: 3 } };
    assert.deepEqual(labels(inventory, 'drop', fields), ['Craft 3 × Lamp']);
    refuses(inventory, verb('craft', { ...fields, quantity: 2 }), 'denied');
    lands(inventory, verb('craft', fields));
    assert.deepEqual(tally(inventory, 'pack'), { ruby: 2, stick: 1, lamp: 3 });
  });

  it('go up to the maxTimes of the output, and spend what as many single crafts do', () => {
    for (const [items, most] of [
      [planks, 5],
      [['a:stick bench 0,0 1', 'b:stick bench 2,0 8', 'c:stick bench 2,2 5'], 3],
      [['ruby bench 0,0 2', 'stick bench 1,1 7'], 2],
    ] as [string[], number][]) {
      const [atOnce, oneByOne] = [workshop(items), workshop(items)];
      assert.equal(atOnce.projections('output')[0].maxTimes, most);
      const tooMany = takeMany(atOnce, most + 1, { container: 'pack' });
      assert.equal(refuses(atOnce, tooMany, 'denied').message, `There is only enough for ${most}`);
      lands(atOnce, takeMany(atOnce, most, { container: 'pack' }));
      for (let count = 0; count < most; count++) lands(oneByOne, takeOutput(oneByOne, { container: 'pack' }));
      for (const id of ['bench', 'pack']) assert.deepEqual(tally(atOnce, id), tally(oneByOne, id));
    }
  });

  it('refuse a count that is none, without an error', (test) => {
    const { mock } = test.mock.method(console, 'error');
    const inventory = workshop(planks);
    for (const times of [0, -1, 1.5, '2', null, [2], true, 1e300])
      refuses(inventory, takeMany(inventory, times, { container: 'pack' }), 'denied');
    assert.equal(mock.callCount(), 0);
  });

  it('fill the cell or stack that is aimed at, and make new stacks of the rest', () => {
    const items = [...planks, 'other:stick pack 0,0 1', 'stick pack 3,3 5'];
    for (const [x, expected] of [
      [3, ['1 stick 0,0', '8 stick 1,0', '1 stick 2,0', '8 stick 3,3']],
      [2, ['1 stick 0,0', '4 stick 1,0', '8 stick 2,3', '5 stick 3,3']],
    ] as const) {
      const inventory = workshop(items);
      lands(inventory, takeMany(inventory, 3, { container: 'pack', x, y: 3 }));
      assert.deepEqual(cells(inventory, 'pack'), expected);
      assert.deepEqual(
        inventory.items().flatMap(({ data }) => Object.keys(data)),
        [],
      );
    }
  });

  it('are refused whole if the rest has no free cell', () => {
    const inventory = workshop([...planks, 'other:stick pack 1', 'stick pack 5'], { pack: grid(2, 1) });
    refuses(inventory, takeOutput(inventory, { container: 'pack', x: 1, y: 0, target: 'stick' }), 'no-space');
    lands(inventory, takeMany(inventory, 2, { container: 'pack' }));
    assert.deepEqual(cells(inventory, 'pack'), ['8 stick 0,0', '6 stick 1,0']);
  });
});

describe('remainders', () => {
  it('stay on the bench, so the product may take the last free cells', () => {
    const inventory = workshop(['bag bench', 'plank bench'], { pack: grid(2, 1) });
    lands(inventory, takeOutput(inventory, { container: 'pack', x: 0, y: 0 }));
    assert.deepEqual([tally(inventory, 'bench'), tally(inventory, 'pack')], [{ stick: 2 }, { ladder: 1 }]);
  });

  it('join the product as far as the bench is full', () => {
    const options = { recipes: { brew: { needs: { potion: 1 }, gives: { ruby: 1, lamp: 1 } } } };
    const inventory = workshop(['potion bench 4'], { bench: grid(2, 1) }, options);
    lands(inventory, takeMany(inventory, 3, { container: 'pack' }));
    assert.deepEqual(tally(inventory, 'bench'), { potion: 1, lamp: 1 });
    assert.deepEqual(tally(inventory, 'pack'), { ruby: 3, lamp: 2 });
  });
});

describe('a special ingredient', () => {
  for (const special of [
    { data: { enchanted: true } },
    { overrides: { name: 'Heart' } },
    { equipped: true },
  ]) {
    it(`with ${Object.keys(special)} is spent only when no plain one is left`, () => {
      const inventory = workshop(['stick pack 4', 'bag pack']);
      lands(inventory, { op: 'add', type: 'ruby', id: 'special', container: 'pack', ...special });
      put(inventory, 'ruby bag 2');
      lands(inventory, { ...craft('lamp'), quantity: 2 });
      assert.deepEqual([!!inventory.item('special'), tally(inventory, 'pack').ruby], [true, 1]);
      lands(inventory, craft('lamp'));
      assert.equal(inventory.item('special'), undefined);
    });
  }
});

it('offers nothing for a used-up stack', () => {
  const recipes = {
    loose: { needs: { flask: 1, stick: 1 }, gives: { lamp: 1 } },
    drawn: { pattern: ['F'], key: { F: 'flask' }, gives: { ruby: 1 } },
  };
  for (const items of [['flask bench 0'], ['flask bench 0', 'stick bench']])
    assert.deepEqual(workshop(items, {}, { recipes }).projections('output'), []);
  const inventory = workshop(['flask pack 0', 'stick pack'], {}, { recipes });
  assert.deepEqual(labels(inventory, 'drop', { id: 'stick', target: 'flask' }), []);
});

it('warns once of a quantity that counts no crafts', (test) => {
  const { mock } = test.mock.method(console, 'warn', () => {});
  const inventory = workshop(['ruby pack 5', 'stick pack 4']);
  lands(inventory, verb('craft', { id: 'ruby', target: 'stick', quantity: 3 }));
  assert.match(mock.calls.map((call) => call.arguments).join('|'), /^[^|]*args\.times[^|]*$/);
});
