import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  CELL,
  cell,
  cellsOf,
  click,
  clickOn,
  drag,
  grid,
  keys,
  laidOut,
  lift,
  menuEntry,
  middle,
  mount,
  moveTo,
  part,
  parts,
  placeOf,
  play,
  press,
  rectOf,
  release,
  store,
  until,
  viewsOf,
  wheel,
  words,
} from '../../support/player.js';

describe('dragging with the mouse', () => {
  it('lands the grabbed cell on the cell under the pointer', async () => {
    const { bag, inventory, log } = await play(['sword bag 0,0']);
    await drag(cell(bag, 0, 2), cell(bag, 3, 3));
    expect(placeOf(inventory, 'sword')).to.equal('bag 3,1');
    expect(cellsOf(viewsOf('sword')[0], bag)).to.equal('3,1 1x3');
    expect(log()).to.eql(['command', 'change']);
  });

  it('starts from 5 px', async () => {
    const { bag } = await play(['sword bag 0,0']);
    const [x, y] = cell(bag, 0, 0);
    await lift([x, y], [x + 4, y]);
    expect(parts('ghost')).to.have.length(0);
    await moveTo([x + 5, y]);
    expect(parts('ghost')).to.have.length(1);
  });

  it('keeps the ghost at the grab offset, and changes nothing before the drop', async () => {
    const { bag, inventory } = await play(['sword bag 0,0']);
    await lift(cell(bag, 0, 1, 0.25), [700, 500]);
    const { left, top, height } = rectOf(part('ghost'));
    expect(left).to.be.closeTo(700 - CELL / 4, 1);
    expect(top).to.be.closeTo(500 - CELL * 1.25, 1);
    expect(height).to.be.closeTo(3 * CELL, 1);
    expect(placeOf(inventory, 'sword')).to.equal('bag 0,0');
  });

  it('crosses to another grid, which fires each event once', async () => {
    const { bag, chest, inventory, targetsOf } = await play(['sword bag 0,0']);
    await drag(cell(bag, 0, 0), cell(chest, 2, 1));
    expect(placeOf(inventory, 'sword')).to.equal('chest 2,1');
    expect([...targetsOf('command'), ...targetsOf('change')].map((target) => target === chest)).to.eql([
      true,
      true,
    ]);
    expect(viewsOf('sword')).to.have.length(1);
  });

  it('turns around the grabbed cell, by key and by wheel', async () => {
    const { bag, inventory } = await play(['sword bag 0,0']);
    await lift(cell(bag, 0, 0), cell(bag, 4, 2));
    await keys('r');
    expect(cellsOf(part('preview'), bag)).to.equal('2,2 3x1');
    await wheel(120);
    await until(() => cellsOf(part('preview'), bag) === '4,0 1x3');
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('bag 4,0 180');
  });

  it('cancels with Escape', async () => {
    const { bag, inventory, log } = await play(['sword bag 0,0']);
    await lift(cell(bag, 0, 0), cell(bag, 3, 0));
    await keys('Escape');
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('bag 0,0');
    expect([log(), parts('ghost').length, parts('preview').length]).to.eql([[], 0, 0]);
  });

  it('tells the game of a drop outside, but not of one on a frame', async () => {
    const { bag, inventory, details } = await play(['potion bag 0,0 3']);
    await drag(cell(bag, 0, 0), middle(part('label', bag)));
    expect(details('drop')).to.eql([]);
    await drag(cell(bag, 0, 0), [700, 600]);
    expect(details('drop')).to.eql([
      { item: inventory.item('potion'), quantity: 3, clientX: 700, clientY: 600 },
    ]);
  });

  it('neither takes from nor gives to a readonly grid', async () => {
    const inventory = store(['sword bag 0,0', 'potion chest 0,0']);
    const { grids, log } = await mount(grid('bag') + grid('chest', 'readonly'), inventory);
    await drag(cell(grids[0], 0, 0), cell(grids[1], 2, 0));
    await drag(cell(grids[1], 0, 0), cell(grids[0], 2, 0));
    await click(cell(grids[1], 0, 0), 'right');
    expect(log()).to.eql(['select']);
  });

  it('does not cross to a grid of another store', async () => {
    const { grids, inventory, log } = await mount(grid('bag') + grid('chest'), store(['sword bag 0,0']));
    grids[1].inventory = store();
    await laidOut();
    await drag(cell(grids[0], 0, 0), cell(grids[1], 0, 0));
    expect([placeOf(inventory, 'sword'), log()]).to.eql(['bag 0,0', []]);
  });

  it('leaves a locked item, and says why', async () => {
    const { bag, details } = await play(['rock bag 0,0']);
    await drag(cell(bag, 0, 0), cell(bag, 2, 0));
    expect(details('reject').map(({ reason }) => reason)).to.eql(['locked']);
    expect(words(part('toast'))).to.equal('Locked');
  });
});

describe('the preview', () => {
  it('marks the stack that will merge', async () => {
    const { bag, inventory } = await play(['a:potion bag 0,0 4', 'b:potion bag 2,0 8']);
    await lift(cell(bag, 0, 0), cell(bag, 2, 0));
    expect(cellsOf(part('merge'), bag)).to.equal('2,0 1x1');
    await release();
    expect([inventory.item('a').quantity, inventory.item('b').quantity]).to.eql([2, 10]);
  });

  it('shows where swapped items will go, in their own grid', async () => {
    const { bag, chest, inventory } = await play(['sword bag 1,0', 'dagger chest 0,0', 'potion chest 0,2']);
    await lift(cell(bag, 1, 0), cell(chest, 0, 0));
    const promised = parts('displaced', bag).map((mark) => `bag ${cellsOf(mark, bag).split(' ')[0]}`);
    expect(cellsOf(part('swap'), chest)).to.equal('0,0 1x3');
    await release();
    expect(promised).to.have.members([placeOf(inventory, 'dagger'), placeOf(inventory, 'potion')]);
  });

  it('gives the reason for a refusal; then the item glides back under a toast', async () => {
    const { bag, chest, inventory, log, details } = await play(['anvil chest 0,0']);
    const glides: string[] = [];
    chest.addEventListener('inventory-carry', ({ detail }) =>
      glides.push(`${detail.step} ${parts('returning').length}`),
    );
    await lift(cell(chest, 0, 0), cell(bag, 1, 1));
    expect(part('preview').getAttribute('part')).to.equal('preview refused');
    expect(words(part('reason'))).to.equal('Too heavy');
    await release();
    expect(words(part('toast'))).to.equal('Too heavy');
    expect([log(), details('reject')[0].reason]).to.eql([['command', 'reject'], 'too-heavy']);
    expect(glides).to.eql(['lift 0', 'cancel 1']);
    await until(() => !part('returning'));
    expect(placeOf(inventory, 'anvil')).to.equal('chest 0,0');
  });

  it('follows a rule that changes mid-drag', async () => {
    const { bag, inventory } = await play(['sword bag 0,0']);
    await lift(cell(bag, 0, 0), cell(bag, 2, 0));
    inventory.addRule(() => 'In combat');
    expect(words(part('reason'))).to.equal('In combat');
  });
});

describe('clicking', () => {
  it('opens details, which a click elsewhere closes', async () => {
    const { bag, details } = await play(['sword bag 0,0']);
    await click(cell(bag, 0, 1));
    expect(words(part('details'))).to.contain('Sword Sharp. Damage 10 Weight 4');
    expect(details('select').map(({ item }) => item.id)).to.eql(['sword']);
    await click([1100, 700]);
    expect(parts('details')).to.have.length(0);
  });

  it('uses a consumable with the right button', async () => {
    const { bag, log, details } = await play(['potion bag 0,0 2']);
    await click(cell(bag, 0, 0), 'right');
    expect(log()).to.eql(['command', 'change', 'use']);
    expect(words(part('quantity'))).to.equal('1');
    await click(cell(bag, 0, 0), 'right');
    expect(details('use').map(({ item }) => item.quantity)).to.eql([2, 1]);
    expect(viewsOf('potion')).to.have.length(0);
  });

  it('equips into a shown slot, swaps there, and unequips into storage', async () => {
    const { bag, hand, inventory, details } = await play(['sword bag 0,0', 'dagger bag 3,0']);
    await click(cell(bag, 0, 0), 'right');
    await click(cell(bag, 3, 0), 'right');
    expect([placeOf(inventory, 'dagger'), inventory.item('sword').container]).to.eql(['hand 0,0', 'bag']);
    await click(cell(hand, 0, 0), 'right');
    expect(inventory.item('dagger').container).to.equal('bag');
    expect(details('equip').map(({ item }) => `${item.id} ${item.equipped}`)).to.eql([
      'sword true',
      'dagger true',
      'dagger false',
    ]);
  });

  it('marks a weapon in place when no slot is shown', async () => {
    const { bag, hand, inventory } = await play(['sword bag 0,0']);
    hand.hide();
    await click(cell(bag, 0, 0), 'right');
    expect(inventory.item('sword')).to.include({ container: 'bag', equipped: true });
    expect(words(part('badge'))).to.equal('E');
  });

  it('sends an item to the other container with Shift, topping up stacks first', async () => {
    const { bag, inventory } = await play(['a:potion bag 0,0 5', 'b:potion chest 0,0 8']);
    await sendKeys({ down: 'Shift' });
    await click(cell(bag, 0, 0));
    await sendKeys({ up: 'Shift' });
    expect(inventory.container('chest').items.map(({ quantity }) => quantity)).to.eql([10, 3]);
  });

  it('splits with the amount picker, and carries the part until the next click', async () => {
    const { bag, chest, inventory } = await play(['potion bag 0,0 8']);
    await click(cell(bag, 0, 0));
    await clickOn(menuEntry('split'));
    const button = (label) => part('picker').querySelector(`[aria-label="${label}"]`);
    await clickOn(button('Fewer'));
    await clickOn(button('Split'));
    await click(cell(chest, 1, 1));
    expect(inventory.items().map(({ container, quantity }) => `${container} ${quantity}`)).to.eql([
      'bag 5',
      'chest 3',
    ]);
  });

  it('sorts from the header', async () => {
    const { bag, inventory } = await play(['a:potion bag 5,3 2', 'b:potion bag 2,2 3']);
    await clickOn(part('button', bag));
    expect(inventory.items().map(({ x, y, quantity }) => [x, y, quantity])).to.eql([[0, 0, 5]]);
  });
});

describe('resizing and the palette', () => {
  it('resizes by the handle, within the limits', async () => {
    const { bag, inventory } = await play(['clock bag 1,1']);
    await lift(middle(part('handle')), cell(bag, 5, 3));
    expect(cellsOf(part('preview'), bag)).to.equal('1,1 3x2');
    await release();
    expect(inventory.item('clock')).to.deep.include({ x: 1, y: 1, size: [3, 2] });
  });

  it('hands out copies and takes items back', async () => {
    const { grids, inventory } = await mount(
      grid('bag') + grid('chest', 'palette'),
      store(['hook chest 0,0']),
    );
    const [bag, palette] = grids;
    await drag(cell(palette, 0, 0), cell(bag, 0, 0));
    await drag(cell(palette, 0, 0), cell(bag, 3, 0));
    expect(inventory.items().map(({ container }) => container)).to.eql(['bag', 'bag', 'chest']);
    await drag(cell(bag, 0, 0), cell(palette, 3, 3));
    expect(inventory.items().map(({ container, x }) => `${container} ${x}`)).to.eql(['bag 3', 'chest 0']);
  });

  it('leaves the input of a button inside an item to that button', async () => {
    const { root, log } = await mount(
      '<game-inventory><inventory-item name="Radio" size="2x1"><button>Play</button></inventory-item></game-inventory>',
    );
    let clicks = 0;
    root.querySelector('button').addEventListener('click', () => clicks++);
    await moveTo(middle(root.querySelector('button')));
    await press();
    await release();
    expect([clicks, log()]).to.eql([1, []]);
  });
});
