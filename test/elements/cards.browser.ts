import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  grid,
  keys,
  menuEntry,
  mount,
  moveTo,
  part,
  parts,
  play,
  rectOf,
  store,
  until,
  words,
} from '../support/player.js';

describe('the tooltip', () => {
  it('compares stats with what is equipped, with a sign and not only a colour', async () => {
    const { bag } = await play(['dagger bag 0,0', 'sword hand 0,0']);
    await moveTo(cell(bag, 0, 0));
    expect(words(part('tooltip'))).to.equal('Dagger Rare Damage 4 -6 Weight 1 Compared with Sword');
    await moveTo(cell(bag, 3, 3));
    expect(parts('tooltip')).to.have.length(0);
  });

  for (const corner of [
    'left:0;top:0',
    'right:0;top:0',
    'right:0;bottom:0',
    'left:0;bottom:0;transform:scale(.8)',
  ]) {
    it(`stays on screen and off its item, as the details do, at ${corner}`, async () => {
      const { grids } = await mount(
        `<div style="position:fixed;${corner}">${grid('hand')}</div>`,
        store(['sword hand 0,0']),
      );
      const [x, y] = cell(grids[0], 0, 0);
      for (const [name, open] of Object.entries({ tooltip: moveTo, details: click })) {
        await open([x, y]);
        await until(() => part(name).getAnimations().length === 0);
        const { left, top, right, bottom } = rectOf(part(name));
        expect(left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight, name).to.be.true;
        expect(x > left && x < right && y > top && y < bottom, name).to.be.false;
      }
    });
  }
});

describe('the details', () => {
  it('do not cover a neighbouring grid', async () => {
    const { bag, chest } = await play(['sword bag 5,0']);
    await click(cell(bag, 5, 0));
    expect(rectOf(part('details')).top).to.be.above(rectOf(chest).bottom);
  });

  it('go next to the item when there is no room around the panel', async () => {
    const { grids } = await mount(
      grid('wide'),
      store(['sword wide 12,5'], { wide: { columns: 26, rows: 15 } }),
    );
    await click(cell(grids[0], 12, 5));
    expect(rectOf(part('details')).left - cell(grids[0], 13, 5, 0)[0]).to.be.within(0, 10);
  });

  it('follow the item, and close when it goes', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 2']);
    await click(cell(bag, 0, 0));
    inventory.apply({ op: 'use', id: 'potion' });
    expect(words(part('details'))).to.contain('Quantity 1 / 10');
    inventory.apply({ op: 'use', id: 'potion' });
    expect(parts('details')).to.have.length(0);
  });
});

describe('the menu', () => {
  const entries = () => [...part('menu').children].map(words);

  it('lists what applies to the item', async () => {
    const { bag } = await play(['sword bag 0,0', 'potion bag 4,0 2', 'rock bag 5,0'], 'droppable');
    const menus = [];
    for (const x of [0, 4]) menus.push((await click(cell(bag, x, 0)), entries().join()));
    expect(menus).to.eql(['Equip,Move,Send,Turn,Drop', 'Use,Move,Send,Split,Drop']);
    await click(cell(bag, 5, 0));
    expect(parts('menu')).to.have.length(0);
    await keys('ArrowRight m');
    expect(entries(), 'keys cannot reach the button in the header').to.eql(['Sort']);
  });

  it('disables what a rule forbids, with the reason, and follows when the rules change', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 2']);
    let isFull = true;
    inventory.addRule(({ command }) => (command.op === 'use' && isFull ? 'Health is full' : undefined));
    await click(cell(bag, 0, 0));
    expect([words(menuEntry('use')), menuEntry('use').getAttribute('aria-disabled')]).to.eql([
      'Use Health is full',
      'true',
    ]);
    await clickOn(menuEntry('use'));
    isFull = false;
    inventory.rulesChanged();
    await clickOn(menuEntry('use'));
    expect(inventory.item('potion').quantity).to.equal(1);
  });

  it("takes the game's own entries", async () => {
    const { bag, inventory } = await play(['sword bag 0,0']);
    let sold = 0;
    bag.actions = ({ id }, builtIn) => [
      { id: 'sell', label: 'Sell', command: { op: 'remove', id }, run: () => sold++ },
      builtIn[0],
    ];
    await click(cell(bag, 0, 0));
    expect(entries()).to.eql(['Sell', 'Equip']);
    await keys('m Enter');
    expect([sold, inventory.items()]).to.eql([1, []]);
  });
});
