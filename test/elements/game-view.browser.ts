// Views that a game draws on a canvas of its own, on the public API alone.
import { expect } from '@open-wc/testing';
import { playerOf } from '../../src/player/index.js';
import { pad } from '../support/pad.js';
import {
  cell,
  click,
  clickOn,
  drag,
  grid,
  hasTouch,
  hold,
  keys,
  laidOut,
  lift,
  menuEntry,
  mount,
  moveTo,
  part,
  placeOf,
  rectOf,
  release,
  store,
  touch,
  until,
  words,
  type Spot,
} from '../support/player.js';

const SIDE = 30;
const detachers: (() => void)[] = [];

/** One canvas, with the bag at its left, a view of the chest further right, and the game's world below them. */
async function playCanvas(items: string[], own = {}) {
  const inventory: any = store(items);
  const page = await mount(`<canvas width="500" height="400"></canvas>${grid('hand')}`, inventory);
  const canvas = page.root.querySelector('canvas')!;
  const player = playerOf(inventory);
  const calls: unknown[][] = [];

  function viewOf(container: string, offset: number, members = {}): any {
    const { columns, rows } = inventory.container(container);
    const inside = (x, y) => (x >= 0 && y >= 0 && x < columns && y < rows ? { x, y } : undefined);
    const box = (x, y, wide, high) => {
      const { left, top } = rectOf(canvas);
      return new DOMRect(left + offset + x * SIDE, top + y * SIDE, wide * SIDE, high * SIDE);
    };
    return {
      container,
      element: canvas,
      itemAt: ({ x, y }) => inventory.container(container).itemAt(x, y),
      keyOf: ({ x, y }) => ({ x, y }),
      cellOf: (key) => key,
      step({ x, y } = { x: 0, y: 0 }, direction) {
        const [across, down] = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] }[direction] ?? [
          -x,
          -y,
        ];
        return inside(x + across, y + down);
      },
      keyAt(x, y) {
        const { left, top } = box(0, 0, 1, 1);
        return inside(Math.floor((x - left) / SIDE), Math.floor((y - top) / SIDE));
      },
      boxOf: ({ x, y }) => box(x, y, 1, 1),
      bounds: () => box(0, 0, columns, rows),
      onDrop: (item, quantity, at) => calls.push(['drop', item.id, quantity, at]),
      ...members,
    };
  }
  const attach = (view) => detachers[detachers.push(player.attach(view)) - 1];
  const [bag, chest] = [viewOf('bag', 0, own), viewOf('chest', 300, own)];
  [bag, chest].forEach(attach);
  await laidOut();
  const at = (view, x, y): Spot => {
    const { left, top } = view.boxOf({ x, y });
    return [Math.round(left + SIDE / 2), Math.round(top + SIDE / 2)];
  };
  return { ...page, inventory, canvas, player, bag, chest, at, world: at(bag, 2, 11), calls, viewOf, attach };
}

/** One verb for each kind of question. */
function defineQuestions(inventory): void {
  inventory.defineVerb('store', {
    on: ['drop'],
    when: ({ container }) => container === 'chest',
    ask: ({ item }) => ({ quantity: { min: 1, max: item.quantity, initial: 1 } }),
    plan: ({ id, quantity, container }) => [{ op: 'transfer', id, quantity, container }],
  });
  inventory.defineVerb('destroy', {
    on: ['discard'],
    ask: () => ({ confirm: 'Destroy it?' }),
    plan: ({ id }) => [{ op: 'remove', id }],
  });
  inventory.defineVerb('dye', {
    label: 'Dye',
    on: ['use'],
    ask: () => ({ choose: ['red', 'blue'].map((dye) => ({ label: dye, args: { dye } })) }),
    plan: ({ id, args }) => [{ op: 'update', id, data: args }],
  });
}

// The script holds its own copy of the player.
('GameInventoryKit' in window ? describe.skip : describe)('a view on the game’s own element', () => {
  afterEach(() => detachers.splice(0).forEach((detach) => detach()));

  it('drags by the cell that was grabbed, between its views, to a grid and back, and into the world', async () => {
    const { inventory, player, bag, chest, at, world, grids, calls, canvas, targetsOf } = await playCanvas([
      'sword bag 0,0',
    ]);
    await lift(at(bag, 0, 2), at(chest, 1, 3));
    expect(player.carried!.over).to.deep.include({ view: chest, key: { x: 1, y: 3 } });
    expect(player.carried!.over!.landing).to.include({ x: 1, y: 1 });
    expect(rectOf(part('ghost')).bottom).to.be.closeTo(at(chest, 1, 3)[1] + SIDE / 2, SIDE / 2);
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('chest 1,1');
    expect(targetsOf('change')[0] === canvas, 'fired on the canvas').to.equal(true);
    await drag(at(chest, 1, 1), cell(grids[0], 0, 0));
    expect(inventory.item('sword').equipped).to.equal(true);
    await drag(cell(grids[0], 0, 0), at(bag, 4, 0));
    expect(placeOf(inventory, 'sword')).to.equal('bag 4,0');
    await drag(at(bag, 4, 0), world);
    expect(calls).to.eql([['drop', 'sword', 1, { x: world[0], y: world[1] }]]);
  });

  it('shows the tooltip and the menu, and leaves presses on the world to the game', async () => {
    const { inventory, player, bag, at, world, canvas } = await playCanvas(['potion bag 0,0 3']);
    expect(part('details'), 'no card until the player asks').to.equal(undefined);
    const taken: boolean[] = [];
    canvas.addEventListener('mousedown', (event) => taken.push(event.defaultPrevented));
    await moveTo(at(bag, 0, 0));
    await until(() => part('tooltip'));
    expect(player.hovered!.id).to.equal('potion');
    await click(at(bag, 0, 0));
    await clickOn(menuEntry('use'));
    expect(inventory.item('potion').quantity).to.equal(2);
    canvas.blur();
    await click(world);
    await until(() => !part('details'));
    expect(taken).to.eql([true, false]);
    expect(player.cursorShown).to.equal(false);
  });

  it('gives each key to one view, tabs through them, and speaks', async () => {
    const said: string[] = [];
    const { inventory, player, chest, canvas, grids } = await playCanvas(['dagger bag 1,0'], {
      onAnnounce: (text) => said.push(text),
    });
    canvas.focus();
    await keys('ArrowRight');
    expect(said.pop()).to.include('Dagger');
    await keys('Space Tab ArrowDown Space');
    expect(placeOf(inventory, 'dagger')).to.equal('chest 0,1');
    await keys('Shift+Tab');
    expect(player.view!.container).to.equal('bag');
    await keys('Tab');
    expect(player.view).to.equal(chest);
    grids[0].focus();
    expect(player.view).to.equal(undefined);
  });

  it('leaves the keys and the pad to the game while it is a HUD', async () => {
    const { player, bag, at, canvas, inventory } = await playCanvas(['potion bag 0,0 3'], { hud: true });
    canvas.focus();
    await click(at(bag, 0, 0), 'right');
    await keys('Enter');
    await pad()('X');
    expect(inventory.item('potion').quantity).to.equal(2);
    expect(document.activeElement === canvas, 'the canvas keeps the focus').to.equal(true);
    player.moveCursor(bag, { x: 0, y: 0 });
    await keys('Enter Escape Enter');
    expect(inventory.item('potion').quantity).to.equal(1);
  });

  it('plays by pad, and asks how many to split off', async () => {
    const { inventory, player, canvas } = await playCanvas(['potion bag 0,0 4']);
    await pad()('A right A');
    expect(placeOf(inventory, 'potion')).to.equal('bag 1,0');
    canvas.focus();
    await keys('x');
    await until(() => part('picker'));
    await keys('Enter');
    expect(player.carried!.quantity).to.equal(2);
  });

  it('asks a verb’s question beside its item, and takes the answer from the mouse', async () => {
    const { inventory, player, bag, chest, at, world } = await playCanvas([
      'potion bag 1,1 4',
      'dagger bag 0,0',
    ]);
    defineQuestions(inventory);
    await drag(at(bag, 1, 1), at(chest, 0, 1));
    await until(() => part('picker'));
    await laidOut();
    const [card, place] = [rectOf(part('question')), chest.boxOf({ x: 0, y: 1 })];
    const gap = Math.max(card.left - place.right, place.left - card.right, card.top - place.bottom);
    expect(gap, 'beside the place of the drop').to.be.within(0, SIDE);
    await clickOn(menuEntry('more'));
    await clickOn(menuEntry('confirm'));
    expect(inventory.container('chest').count('potion')).to.equal(2);

    await drag(at(bag, 0, 0), world);
    await until(() => part('question') && words(part('question')).includes('Destroy it?'));
    await click(world);
    await until(() => !part('question'));
    expect([player.question, player.carried, placeOf(inventory, 'dagger')]).to.eql([
      undefined,
      undefined,
      'bag 0,0',
    ]);
  });

  it('asks by keys and pad, lets the game ask instead, and withdraws the question with its view', async () => {
    const said: string[] = [];
    const { inventory, player, canvas } = await playCanvas(['potion bag 0,0 4'], {
      onAnnounce: (text) => said.push(text),
    });
    defineQuestions(inventory);
    canvas.focus();
    await keys('Enter');
    await until(() => part('question'));
    expect(said.pop()).to.equal('Potion. Which one? red');
    await pad()('down A');
    expect(inventory.item('potion').data).to.eql({ dye: 'blue' });

    let asked;
    const askInstead = (event) => ((asked = event.detail), event.preventDefault());
    canvas.addEventListener('inventory-ask', askInstead, { once: true });
    await keys('Enter');
    expect(part('question')).to.equal(undefined);
    asked.answer(0);
    expect(inventory.item('potion').data).to.eql({ dye: 'red' });

    await keys('Delete');
    await until(() => part('question'));
    detachers.shift()!();
    await keys('Enter');
    expect([player.question, part('question')]).to.eql([undefined, undefined]);
    expect(inventory.item('potion').quantity).to.equal(4);
  });

  it('opens a bag as a view on top, and leaves nothing behind', async () => {
    const page = await playCanvas(['pouch bag 5,0', 'dagger pouch 0,0', 'potion bag 0,0']);
    const { bag, at, viewOf, attach, canvas, root, player } = page;
    bag.onOpen = ({ id }) => attach(viewOf(id, 0));
    await click(at(bag, 5, 0), 'right');
    await click(at(bag, 0, 0));
    await until(() => part('details') && words(part('details')).includes('Dagger'));
    expect(player.view!.container).to.equal('pouch');
    detachers.splice(0).forEach((detach) => detach());
    expect(canvas.getAttributeNames()).to.eql(['width', 'height']);
    expect(root.children.length).to.equal(2);
    expect(part('details')).to.equal(undefined);
  });

  (hasTouch ? it : it.skip)('plays by touch', async () => {
    const { inventory, bag, chest, at } = await playCanvas(['dagger bag 0,0']);
    await hold(at(bag, 0, 0));
    await touch('move', at(chest, 2, 2));
    await touch('end');
    expect(placeOf(inventory, 'dagger')).to.equal('chest 2,2');
    await touch('start', at(chest, 2, 2));
    await touch('end');
    await until(() => part('details'));
  });
});
