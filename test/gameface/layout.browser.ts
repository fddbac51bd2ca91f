// What keeps the kit's boxes and borders the same in Gameface as in a browser.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  deepAll,
  grid,
  laidOut,
  menuEntry,
  mount,
  moveTo,
  part,
  parts,
  rectOf,
  store,
  until,
} from '../support/player.js';
import { bordersInTextColor } from './current-color.js';

const image = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'/>";

/** A bag with every piece that an item can have, on rectangles and on a shape. */
async function everyPiece() {
  const inventory = store(['potion bag 0,3 5', 'clock bag 1,3']);
  const types = {
    blade: { image, rarity: 'epic', kind: 'weapon' },
    claw: { image, rarity: 'odd', shape: ['##', '#.'] },
    ring: { image, size: [2, 2], container: { columns: 2, rows: 1, sockets: true } },
  };
  for (const [type, spec] of Object.entries(types)) {
    inventory.defineType(type, spec as never);
    inventory.apply({ op: 'add', id: type, type, container: 'bag', data: { durability: 50 } });
  }
  inventory.apply({ op: 'add', type: 'blade', container: 'ring' });
  const { grids, root } = await mount(grid('bag', 'multiple reduced-motion'), inventory);
  grids[0].marked = ['blade'];
  await laidOut();
  return { root, bag: grids[0] };
}

const placesOf = (elements) =>
  elements.map((element) => {
    const { left, top, width, height } = rectOf(element);
    return `${element.className} ${[left, top, width, height].map(Math.round)}`;
  });

async function openPicker(bag) {
  await click(cell(bag, 0, 3));
  await clickOn(menuEntry('split'));
  await until(() => part('picker'));
  await laidOut();
}

describe('the pieces of an item', () => {
  it('stay where they are under the mouse', async () => {
    const { bag } = await everyPiece();
    const pieces = parts('frame').flatMap((frame) => [...frame.querySelectorAll('*')]);
    const before = placesOf(pieces);
    for (const x of [0, 1, 3]) {
      await moveTo(cell(bag, x, 0));
      expect(parts('frame').filter((frame) => frame.matches(':hover'))).to.have.length(1);
      expect(placesOf(pieces)).to.eql(before);
    }
  });
});

describe('as in Gameface,', () => {
  it('every box can contain its positioned children, and none moves', async () => {
    const { root, bag } = await everyPiece();
    await openPicker(bag);
    const boxes = deepAll('div, span, button', root);
    const before = placesOf(boxes);
    for (const box of boxes) if (getComputedStyle(box).position === 'static') box.style.position = 'relative';
    expect(placesOf(boxes)).to.eql(before);
  });

  it("the picker's slider takes all the spare room, which Yoga would share out otherwise", async () => {
    const { bag } = await everyPiece();
    await openPicker(bag);
    const fewer = part('button', part('picker'));
    const { width } = rectOf(fewer);
    fewer.parentElement.style.width = '900px';
    expect(rectOf(fewer).width).to.be.closeTo(width, 0.1);
  });

  it('no border takes the colour of the text', async () => {
    const { root, bag } = await everyPiece();
    await openPicker(bag);
    expect(bordersInTextColor(root)).to.eql([]);
  });
});
