// The menu is the one way to an action that every device has.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  deepAll,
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
