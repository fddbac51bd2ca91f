import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import {
  cell,
  click,
  clickOn,
  drag,
  grid,
  hasTouch,
  laidOut,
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
  touch,
  until,
} from '../support/player.js';

const cornerOf = (element) => [rectOf(element).left, rectOf(element).top].map(Math.round);
const shifted = ([x, y], dx, dy): [number, number] => [x + dx, y + dy];

function isOnScreen(element) {
  const { left, top, right, bottom, width } = rectOf(part('panel', element));
  return width > 0 && left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1;
}

/** Waits for windows to be placed, which under the profile takes two rounds of measuring. */
async function placed() {
  await until(() => parts('panel').every((each) => !each.getAnimations().length));
  for (let round = 0; round < 4; round++) await laidOut();
}

async function openBag(outer, x = 0) {
  await click(cell(outer, x, 0), 'right');
  await placed();
  return parts('bag').pop();
}

async function withBag(container, markup) {
  const inventory = store();
  inventory.defineType('sack', { container });
  inventory.apply({ op: 'add', id: 'sack', type: 'sack', container: 'bag' });
  const { grids } = await mount(markup, inventory);
  return openBag(grids[0]);
}

describe('movable', () => {
  it('moves by its header, stays on screen, and rises at a press', async () => {
    const { bag, chest } = await play([], 'movable');
    const [start, grip] = [cornerOf(bag), middle(part('label', bag))];
    await drag(grip, shifted(grip, 200, 60));
    expect(cornerOf(bag)).to.eql(shifted(start as any, 200, 60));
    await laidOut();
    const shared = cell(chest, 0, 3);
    expect(document.elementFromPoint(...shared) === bag).to.be.true;
    await click(middle(part('label', chest)));
    expect(document.elementFromPoint(...shared) === chest).to.be.true;
    await moveTo(middle(part('label', chest)));
    await press();
    await moveTo([600, 0]);
    await release();
    expect(rectOf(part('header', chest)).top).to.be.closeTo(0, 1);
  });

  (hasTouch ? it : it.skip)('moves under a finger', async () => {
    const { bag } = await play([], 'movable');
    const [start, grip] = [cornerOf(bag), middle(part('label', bag))];
    await touch('start', grip);
    await touch('move', shifted(grip, 40, 90));
    await touch('end');
    await until(() => `${cornerOf(bag)}` === `${shifted(start as any, 40, 90)}`);
  });

  it("keeps a bag's window above a neighbour that is pressed", async () => {
    const { bag, chest } = await play(['pouch bag 0,0'], 'movable');
    await click(cell(bag, 0, 0), 'right');
    await until(() => !part('bag').getAnimations().length);
    await click(cell(chest, 3, 3));
    expect(document.elementFromPoint(...cell(part('bag'), 0, 0)) === bag).to.be.true;
  });

  it('opens a bag inside the screen', async () => {
    const { grids } = await mount(
      grid('bag', 'movable style="position:fixed;right:0"'),
      store(['pouch bag 0,0']),
    );
    await click(cell(grids[0], 0, 0), 'right');
    await until(() => Math.abs(rectOf(part('bag')).right - innerWidth) < 1);
    await laidOut();
    expect(rectOf(part('bag')).right).to.be.closeTo(innerWidth, 1);
  });

  it('opens each bag as a window of its own, which stays when it moves', async () => {
    const { grids, inventory } = await mount(
      grid('bag', 'movable'),
      store(['pouch bag 0,0', 'b:pouch bag 1,0', 'potion bag 2,0']),
    );
    const [bag] = grids;
    for (const x of [0, 1]) await click(cell(bag, x, 0), 'right');
    await until(() => parts('bag').every((each) => !each.getAnimations().length));
    await laidOut();
    const [first, second] = parts('bag');
    await drag(middle(part('label', second)), middle(part('meter', bag)));
    const before = [first, second].map(cornerOf);
    const grip = middle(part('label', bag));
    await drag(grip, shifted(grip, -20, 60));
    await laidOut();
    expect([first, second].map(cornerOf)).to.eql(before);
    await drag(cell(bag, 2, 0), cell(second, 0, 0));
    expect(placeOf(inventory, 'potion')).to.equal('b 0,0');
    await clickOn(part('button', first));
    expect(parts('bag')).to.have.length(1);
  });
});

describe('a window stays within reach', () => {
  async function onSmallScreen(check) {
    await setViewport({ width: 700, height: 500 });
    try {
      await until(() => innerWidth < 800);
      await check();
    } finally {
      await setViewport({ width: 1200, height: 800 });
      await until(() => innerWidth > 800);
    }
  }

  it('when the screen shrinks, whoever has placed it and whether it was open', async () => {
    const far = 'movable style="position:fixed;left:900px;top:450px"';
    const { grids } = await mount(
      grid('bag', 'movable') + grid('chest', far) + grid('hand', 'movable'),
      store(['pouch bag 0,0']),
    );
    const [bag, chest, hand] = grids;
    const pouch = await openBag(bag);
    await drag(middle(part('label', pouch)), [1150, 60]);
    await drag(middle(part('label', hand)), [600, 780]);
    await drag(middle(part('label', bag)), [1180, 780]);
    expect([bag, hand].every(isOnScreen)).to.be.true;
    hand.hide();
    await onSmallScreen(async () => {
      await until(() => [bag, chest, pouch].every(isOnScreen));
      hand.show();
      await until(() => isOnScreen(hand));
    });
  });

  it('but one that the page has put off screen, or further down, stays there', async () => {
    const markup =
      grid('bag', 'movable style="position:fixed;left:-400px"') +
      grid('chest', 'movable style="margin-top:600px"');
    const { grids } = await mount(markup, store());
    const before = grids.map(cornerOf);
    await onSmallScreen(async () => {
      await placed();
      expect(grids.map(cornerOf)).to.eql(before);
    });
  });

  for (const [what, container, attributes] of [
    ['tall', { columns: 4, rows: 30 }, 'movable'],
    ['wide', { columns: 40, rows: 2 }, 'movable'],
    ['tall and scaled', { columns: 4, rows: 30 }, 'movable style="transform:scale(1.2)"'],
    ['tall, under a fixed grid', { columns: 4, rows: 30 }, 'style="position:fixed"'],
  ] as const) {
    it(`to its last cell, when the bag is ${what}`, async () => {
      const sack: any = await withBag(container, grid('bag', attributes));
      await until(() => isOnScreen(sack));
      await laidOut();
      const last = { x: container.columns - 1, y: container.rows - 1 };
      sack.moveCursor(last.x, last.y);
      await until(() => sack.cellAt(...cell(sack, last.x, last.y)));
      expect(isOnScreen(sack)).to.be.true;
    });
  }

  it('inside a box that clips it', async () => {
    const sack = await withBag(
      { columns: 3, rows: 2 },
      `<div class="clip" style="width:300px;overflow:hidden">${grid('bag', 'movable')}</div>`,
    );
    await until(() => rectOf(sack).right < rectOf(document.querySelector('.clip')).right + 1);
  });
});

describe('windows stack', () => {
  const topAt = (spot) => document.elementFromPoint(...(spot as [number, number]));

  it('with the one that opens on top, and none wholly hidden', async () => {
    const fixed = 'movable style="position:fixed;left:100px;top:100px"';
    const { grids } = await mount(grid('bag', `${fixed} closed`) + grid('chest', fixed), store());
    const [bag, chest] = grids;
    await click(middle(part('label', chest)));
    bag.show();
    await placed();
    expect(topAt(cell(chest, 2, 2)) === bag).to.be.true;
    expect(topAt(shifted(cornerOf(chest) as any, 16, 16)) === chest).to.be.true;
  });

  it('under what the page keeps above them, however often they are raised', async () => {
    const { bag, chest, root } = await play(['pouch bag 0,0'], 'movable');
    const pouch = await openBag(bag);
    for (let turn = 0; turn < 20; turn++) [bag, chest][turn % 2].moveCursor(0, 0);
    const pause = root.appendChild(document.createElement('div'));
    pause.style.cssText = 'position:fixed;left:0;top:0;width:100%;height:100%;z-index:10';
    expect([pouch, bag, chest].map((each) => topAt(cell(each, 0, 0)) === pause)).to.eql([true, true, true]);
  });

  it("so that each bag's header shows", async () => {
    const { grids } = await mount(
      grid('bag', 'movable style="position:fixed;left:700px"'),
      store(['pouch bag 0,0', 'b:pouch bag 1,0', 'c:pouch bag 2,0']),
    );
    for (const x of [0, 1, 0, 2]) await openBag(grids[0], x);
    const bags = parts('bag');
    expect(bags).to.have.length(2);
    for (const each of bags) {
      const spot = shifted(cornerOf(each) as any, 16, 16);
      expect(grids[0].shadowRoot.elementFromPoint(...spot) === each).to.be.true;
    }
  });

  it('and a bag opens where it was left', async () => {
    const { bag } = await play(['pouch bag 0,0'], 'movable');
    const pouch = await openBag(bag);
    await drag(middle(part('label', pouch)), [700, 500]);
    await laidOut();
    const left = cornerOf(pouch);
    await clickOn(part('close', pouch));
    expect(cornerOf(await openBag(bag))).to.eql(left);
  });
});

it('a scrollbar covers no cells of a stash', async () => {
  const inventory = store([], { stash: { columns: 6, rows: 30 } });
  await mount(
    grid('stash', 'style="max-height:300px"') +
      grid('stash', 'style="max-height:300px;max-width:266px;--inventory-padding:12px"'),
    inventory,
  );
  await until(() => parts('scroller').every(({ scrollWidth, clientWidth }) => scrollWidth === clientWidth));
  expect(parts('scroller').map(({ scrollHeight, clientHeight }) => scrollHeight > clientHeight)).to.eql([
    true,
    true,
  ]);
});
