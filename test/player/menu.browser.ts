// The menu is the one way to an action that every device has.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  deepAll,
  drag,
  grid,
  keys,
  laidOut,
  menuEntry,
  middle,
  mount,
  part,
  parts,
  placeOf,
  play,
  store,
  until,
  words,
} from '../support/player.js';

const entries = () => deepAll('[data-action]').map((entry) => entry.getAttribute('data-action'));
const chosen = () => deepAll('.entry.chosen').map(words);

describe('a verb in the menu', () => {
  it('replaces Use, so that its refusal cannot be got round', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 3']);
    inventory.defineVerb('drink', { label: 'Drink', on: ['use'], plan: () => 'Cooling down' });
    await click(cell(bag, 0, 0));
    expect(entries()).to.include('drink').and.not.include('use');
    await clickOn(menuEntry('drink'));
    expect([inventory.item('potion').quantity, words(part('toast'))]).to.eql([3, 'Cooling down']);
  });

  it('may have the name of a built-in entry', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 3']);
    for (const name of ['use', 'split'])
      inventory.defineVerb(name, { label: `My ${name}`, on: ['menu'], plan: () => [] });
    bag.focus();
    const seen: string[][] = [];
    for (const key of ['m', 'ArrowDown', 'ArrowDown', 'ArrowDown']) seen.push((await keys(key), chosen()));
    expect(seen).to.eql([['Use'], ['My use'], ['My split'], ['Move']]);
    await keys('Escape x');
    expect(parts('picker')).to.have.length(1);
  });

  it('is one action when it is double-clicked and another entry takes its place', async () => {
    const { bag, inventory } = await play(['dagger bag 0,0']);
    inventory.defineVerb('unload', {
      on: ['menu'],
      when: ({ item }) => !item.data.isEmpty,
      plan: ({ id }) => [{ op: 'update', id, data: { isEmpty: true } }],
    });
    await click(cell(bag, 0, 0));
    const { now } = Date;
    const start = now();
    Date.now = () => start;
    try {
      await clickOn(menuEntry('move'));
      await keys('Escape');
      await click(cell(bag, 0, 0));
      await until(() => !part('details').getAnimations().length);
      const spot = middle(menuEntry('unload'));
      await click(spot);
      await laidOut();
      await click(spot);
    } finally {
      Date.now = now;
    }
    expect([inventory.item('dagger').data, parts('ghost').length]).to.eql([{ isEmpty: true }, 0]);
  });
});

describe('a page that hides the header', () => {
  const HIDDEN = '<style>game-inventory::part(header) { display: none }</style>';

  it('has Sort in the menu', async () => {
    const inventory = store(['dagger bag 3,2', 'potion bag 5,3']);
    const { grids, details } = await mount(HIDDEN + grid('bag'), inventory);
    await click(cell(grids[0], 3, 2));
    await clickOn(menuEntry('sort'));
    expect(details('command').map(({ command }) => command.op)).to.eql(['sort']);
    expect(placeOf(inventory, 'dagger')).to.match(/^bag \d,0/);
  });

  it('can close a bag from its menu, and a panel from that of any item', async () => {
    const [bag] = (await mount(HIDDEN + grid('bag', 'closable'), store(['pouch bag 0,0']))).grids;
    await click(cell(bag, 0, 0));
    await clickOn(menuEntry('open'));
    await until(() => parts('grid').length === 2);
    bag.focus();
    await keys('m');
    expect(chosen()).to.eql(['Close']);
    await keys('Enter');
    await until(() => parts('grid').length === 1);
    await clickOn(menuEntry('close-panel'));
    expect(bag.closed).to.equal(true);
  });
});

describe('Sort', () => {
  it('is shown only while the rules could allow it', async () => {
    const { bag, inventory } = await play(['dagger bag 3,2', 'potion bag 5,3']);
    const isOffered = () => !!part('sort', bag.shadowRoot);
    expect(isOffered()).to.equal(true);
    const removeRule = inventory.addRule(({ command }) => (command.op === 'sort' ? 'Not yours' : undefined));
    await until(() => !isOffered());
    await click(cell(bag, 3, 2));
    expect(entries()).to.include('move').and.not.include('sort');
    removeRule();
    await until(isOffered);
  });
});

describe('Split', () => {
  it('stays on the mouse when Enter confirms the amount', async () => {
    const { bag, chest, inventory } = await play(['potion bag 0,0 6']);
    await click(cell(bag, 0, 0));
    await clickOn(menuEntry('split'));
    await keys('Enter');
    await click(cell(chest, 2, 1));
    expect(inventory.container('chest').itemAt(2, 1)).to.include({ quantity: 3 });
  });

  it('goes on by keys, if the player then presses an arrow', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 6']);
    await click(cell(bag, 0, 0));
    await clickOn(menuEntry('split'));
    await keys('Enter ArrowDown Space');
    expect(inventory.container('bag').itemAt(0, 1)).to.include({ quantity: 3 });
  });
});

describe('a transfer', () => {
  it('sends what the weight allows, as the model does', async () => {
    const inventory = store([], { cart: { columns: 3, rows: 1, maxWeight: 20 } });
    inventory.defineType('ore', { name: 'Ore', weight: 1, maxStack: 10 });
    for (const [x, quantity] of [7, 7, 2].entries())
      inventory.apply({ op: 'add', type: 'ore', container: 'cart', x, y: 0, quantity });
    inventory.apply({ op: 'add', id: 'ore', type: 'ore', container: 'chest', quantity: 10 });
    const [chest] = (await mount(grid('chest') + grid('cart'), inventory)).grids;
    chest.focus();
    await keys('t');
    expect([inventory.container('cart').count('ore'), inventory.item('ore').quantity]).to.eql([20, 6]);
  });
});

describe('a palette', () => {
  it('adds to the very stack that its copy is dropped on', async () => {
    const inventory = store(['potion chest 0,0', 'first:potion bag 0,0 2', 'second:potion bag 2,0 2']);
    const [chest, bag] = (await mount(grid('chest', 'palette') + grid('bag'), inventory)).grids;
    for (const x of [2, 0, 2]) await drag(cell(chest, 0, 0), cell(bag, x, 0));
    expect(['potion', 'first', 'second'].map((id) => inventory.item(id).quantity)).to.eql([1, 3, 4]);
  });
});
