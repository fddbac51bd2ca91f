import { expect } from '@open-wc/testing';
import { Inventory } from '../../src/index.js';
import {
  cell,
  click,
  deepAll,
  errorsOf,
  grid,
  mount,
  moveTo,
  part,
  spoken,
  words,
} from '../support/player.js';

const slot = { columns: 1, rows: 1, layout: 'slots', accepts: ['ring'], equips: true } as const;

/** Wears a ring with the first stats, beside a bag that holds one with the second. */
async function wearing(worn, held, slots = ['left']) {
  const inventory = new Inventory({
    catalog: {
      old: { name: 'Old', kind: 'ring', stats: worn, container: { columns: 1, rows: 1, sockets: true } },
      new: { name: 'New', kind: 'ring', stats: held, container: { columns: 2, rows: 1, sockets: true } },
      ruby: { name: 'Ruby', stats: { str: 0.1, fire: 2 } },
      pouch: { container: { columns: 1, rows: 1 } },
    },
    containers: { bag: { columns: 4, rows: 2 }, left: slot, right: slot },
  }) as Inventory;
  inventory.apply({ op: 'add', id: 'old', type: 'old', container: 'left' });
  inventory.apply({ op: 'add', id: 'new', type: 'new', container: 'bag' });
  const { grids } = await mount(['bag', ...slots].map((id) => grid(id)).join(''), inventory);
  await moveTo(cell(grids[0], 0, 0));
  return { inventory, bag: grids[0] };
}

const rows = () =>
  deepAll('.stat', part('tooltip'))
    .map((row) => `${words(row)} ${row.querySelector('.better,.worse')?.className ?? ''}`.trim())
    .filter((row) => !row.startsWith('Sockets'));

async function compareBy(bag, comparison) {
  bag.comparison = comparison;
  await bag.updateComplete;
}

describe('a comparison', () => {
  it('shows what is lost and what is new, and more weight as worse', async () => {
    const { bag } = await wearing(
      { str: 1, armor: 5, weight: 1, aura: 'Frost' },
      { str: 4, weight: 9, luck: 2 },
    );
    expect(rows()).to.eql([
      'Str 4 +3 better',
      'Weight 9 +8 worse',
      'Luck 2 +2 better',
      'Armor 0 -5 worse',
      'Aura – (Frost)',
    ]);
    bag.moveCursor(0, 0);
    expect(spoken(bag)).to.contain('Armor 0 -5').and.to.contain('Compared with Old');
  });

  it('shows the losses of an item that has no stats', async () => {
    await wearing({ armor: 5 }, {});
    expect(rows()).to.eql(['Armor 0 -5 worse']);
  });

  it('is left out while a free slot would take the item', async () => {
    await wearing({ armor: 5 }, { armor: 1 }, ['left', 'right']);
    expect(rows()).to.eql(['Armor 1']);
  });

  it('counts the gems of both items, as they are set', async () => {
    const { inventory } = await wearing({ str: 0.2 }, { str: 0.1 });
    for (const container of ['old', 'new', 'new']) inventory.apply({ op: 'add', type: 'ruby', container });
    expect(rows()).to.eql(['Str 0.3', 'Fire 4 +2 better']);
  });

  it("follows the game's own rules, in an opened bag too", async () => {
    const { bag, inventory } = await wearing({ noise: 5, weight: 1 }, { noise: 2, weight: 3 });
    await compareBy(bag, {
      lowerIsBetter: ['noise'],
      statsOf: ({ id }, builtIn) => ({ ...builtIn, level: id === 'new' ? 1 : 7 }),
    });
    const expected = ['Noise 2 -3 better', 'Weight 3 +2 better', 'Level 1 -6 worse'];
    expect(rows()).to.eql(expected);
    inventory.apply({ op: 'add', id: 'pouch', type: 'pouch', container: 'bag', x: 3, y: 0 });
    inventory.apply({ op: 'move', id: 'new', container: 'pouch' });
    await click(cell(bag, 3, 0), 'right');
    await moveTo(cell(part('bag'), 0, 0));
    expect(rows()).to.eql(expected);
  });

  it('is with the item that the game names, or with none', async () => {
    const { bag, inventory } = await wearing({ str: 1 }, { str: 4 });
    inventory.apply({ op: 'add', id: 'ruby', type: 'ruby', container: 'bag' });
    await compareBy(bag, { compareWith: () => inventory.item('ruby') });
    expect(words(part('tooltip')))
      .to.contain('Str 4 +3.9')
      .and.to.contain('Compared with Ruby');
    await compareBy(bag, { compareWith: () => undefined });
    expect(words(part('tooltip'))).not.to.contain('Compared');
  });

  it('names a wrong setting, and gives the built-in answer', async () => {
    const { bag } = await wearing({ str: 1 }, { str: 4 });
    const errors = await errorsOf(() =>
      compareBy(bag, {
        lowerIsBetter: 'str',
        statsOf: () => ({ str: NaN }),
        compareWith: () => 'old',
        lower: [],
      }),
    );
    expect(errors).to.have.length(4);
    expect(errors.join()).to.match(
      /no member "lower".*lowerIsBetter must.*statsOf failed.*compareWith failed/,
    );
    expect(rows()).to.eql(['Str 4 +3 better']);
  });
});
