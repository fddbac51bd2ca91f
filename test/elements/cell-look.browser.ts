// Gaps, tall cells, slot images, and what a container's `cells` say.
import { expect } from '@open-wc/testing';
import { Inventory } from '../../src/index.js';
import {
  CATALOG,
  click,
  clickOn,
  deepAll,
  drag,
  errorsOf,
  grid,
  keys,
  laidOut,
  lift,
  menuEntry,
  mount,
  moveTo,
  part,
  parts,
  rectOf,
  release,
  spoken,
  store,
  until,
  viewsOf,
  words,
  type Spot,
} from '../support/player.js';

const svg = (width, height) =>
  `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/>`;

/** Cells of 40 by 60 px, 10 px apart: a column starts every 50 px, and a row every 70. */
const SPACED = 'style="--inventory-cell-gap:10px;--inventory-cell-aspect:1.5"';

const originOf = (element) => rectOf(part('grid', element.shadowRoot));

function at(element, x, y): Spot {
  const { left, top } = originOf(element);
  return [Math.round(left + x), Math.round(top + y)];
}

/** Left, top, width and height, in pixels from the corner of a grid. */
function boxIn(element, node) {
  const [{ left, top, width, height }, origin] = [rectOf(node), originOf(element)];
  return [left - origin.left, top - origin.top, width, height].map((px) => Math.round(px) + 0);
}

async function spaced(types, items, attributes = '', spec = {}) {
  const inventory = new Inventory({
    catalog: { ...CATALOG, ...types },
    containers: { bag: { columns: 5, rows: 4, ...spec }, chest: { columns: 4, rows: 4 } },
  } as never) as Inventory;
  for (const [type, x, y, more] of items)
    inventory.apply({ op: 'add', id: type, type, container: 'bag', x, y, ...more });
  const { grids } = await mount(
    grid('bag', `${SPACED} reduced-motion ${attributes}`) + grid('chest'),
    inventory,
  );
  await laidOut();
  const placeOf = (id) => `${inventory.item(id).x},${inventory.item(id).y}`;
  return { inventory, bag: grids[0], chest: grids[1], placeOf };
}

describe('gaps and tall cells', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`place the slots, the items and the cursor (${direction})`, async () => {
      const { bag } = await spaced(
        { plank: { size: [1, 3] } },
        [['plank', 1, 1, { rotation: 90 }]],
        `dir=${direction}`,
      );
      expect(boxIn(bag, part('grid', bag.shadowRoot))).to.eql([0, 0, 240, 270]);
      expect(boxIn(bag, viewsOf('plank')[0])).to.eql([50, 70, 140, 60]);
      await until(() => parts('slot').length === 20);
      expect(boxIn(bag, parts('slot')[19])).to.eql([200, 210, 40, 60]);
      bag.moveCursor(4, 2);
      expect(boxIn(bag, part('cursor'))).to.eql([200, 140, 40, 60]);
    });
  }

  it('resize the items when a gap comes later, also while the panel is closed', async () => {
    const { grids } = await mount(grid('bag', 'reduced-motion'), store(['potion bag 1,1']));
    const [bag] = grids;
    const isSized = (expected) => until(() => `${boxIn(bag, part('item'))}` === expected);
    // Under the profile, the kit learns only now that there is no gap.
    const startFlush = async () => (await isSized('40,40,40,40'), await laidOut(), bag.refresh());
    await startFlush();
    bag.style.setProperty('--inventory-cell-gap', '10px');
    await isSized('50,50,40,40');
    bag.style.setProperty('--inventory-cell-gap', '0px');
    await startFlush();
    bag.hide();
    await until(() => part('panel').matches('.closed'));
    bag.style.setProperty('--inventory-cell-gap', '6px');
    bag.show();
    await isSized('46,46,40,40');
  });

  it('place declared children, and take a bare 0 where the browser can', async () => {
    const { grids } = await mount(
      `<game-inventory columns="3" rows="3" ${SPACED}>
        <inventory-item name="Box" size="2x2" x="1" y="1"></inventory-item>
      </game-inventory>`,
    );
    expect(boxIn(grids[0], grids[0].firstElementChild)).to.eql([50, 70, 90, 130]);
    await until(() => parts('slot').length === 9);
    grids[0].style.setProperty('--inventory-cell-gap', 'registerProperty' in CSS ? '0' : '0px');
    expect(boxIn(grids[0], grids[0].firstElementChild)).to.eql([40, 60, 80, 120]);
    await until(() => !part('slot'));
  });

  it('send a drop in a gap to the nearest cell', async () => {
    const { bag, placeOf } = await spaced({ pebble: {} }, [['pebble', 0, 0]]);
    await drag(at(bag, 20, 30), at(bag, 143, 137));
    expect(placeOf('pebble')).to.equal('2,2');
    await drag(at(bag, 120, 170), at(bag, 147, 133));
    expect(placeOf('pebble')).to.equal('3,1');
  });

  it('cover the gaps inside a shape, and none of those around it', async () => {
    const { bag } = await spaced({ claw: { shape: ['##.', '###'] } }, [['claw', 0, 0]]);
    const isCovered = ([x, y]) =>
      bag.shadowRoot.elementFromPoint(...at(bag, x, y)).localName === 'inventory-item';
    const [inside, around] = [
      [
        [45, 30],
        [20, 65],
        [45, 65],
        [95, 100],
      ],
      [
        [95, 30],
        [93, 63],
        [120, 65],
        [20, 135],
      ],
    ];
    expect([inside.map(isCovered), around.map(isCovered)]).to.eql([
      Array(4).fill(true),
      Array(4).fill(false),
    ]);
  });

  it('give the ghost the cells of the grid under it, and keep the point that was grabbed', async () => {
    const { bag, chest } = await spaced({ plank: { size: [2, 1] } }, [['plank', 0, 0]]);
    await lift(at(bag, 45, 10), at(bag, 147, 80));
    await until(() => `${boxIn(bag, viewsOf('plank')[0])}` === '0,0,90,60' && part('ghost'));
    await until(() => `${boxIn(bag, part('ghost').firstElementChild)}` === '102,70,90,60');
    expect(boxIn(bag, part('preview')).slice(1)).to.eql([70, 90, 60]);
    await keys('r');
    expect(boxIn(bag, part('ghost').firstElementChild).slice(2)).to.eql([40, 130]);
    await moveTo(at(chest, 60, 60));
    await until(() => `${boxIn(chest, part('ghost').firstElementChild).slice(2)}` === '40,80');
    await release();
  });

  it('resize an item by its handle', async () => {
    const note = { resizable: { min: [1, 1], max: [3, 3] } };
    const { bag, inventory } = await spaced({ note }, [['note', 0, 0]]);
    await drag(at(bag, 29, 49), at(bag, 120, 100));
    expect(inventory.item('note').size).to.eql([3, 2]);
  });

  it('keep the proportions of atlas art and of sockets', async () => {
    const image = { src: svg(128, 64), x: 0, y: 0, width: 32, height: 64 };
    const ring = { image: undefined, container: { columns: 1, rows: 1, sockets: true } };
    const { bag } = await spaced({ flag: { image, size: [1, 2] }, ring }, [
      ['flag', 0, 0, { rotation: 90 }],
      ['ring', 0, 1],
    ]);
    for (const aspect of ['1.5', '0.5']) {
      bag.style.setProperty('--inventory-cell-aspect', aspect);
      const [art, socket] = [rectOf(part('art')), rectOf(part('socket'))];
      expect(art.width).to.be.closeTo(0.88 * Math.min(90, 80 * +aspect), 0.1);
      expect(art.width / art.height).to.be.closeTo(2, 0.01);
      expect(socket.width).to.be.closeTo(socket.height, 0.1);
    }
  });

  it('draw only what is in sight of a large grid, and scroll to the cursor', async () => {
    const { bag } = await spaced({ pebble: {} }, [['pebble', 70, 90]], '', { columns: 100, rows: 100 });
    bag.style.cssText += ';max-width:300px;max-height:300px';
    await laidOut();
    await laidOut();
    bag.moveCursor(70, 90);
    await until(() => viewsOf('pebble').length && parts('slot').length < 150);
    const [item, seen] = [rectOf(viewsOf('pebble')[0]), rectOf(part('scroller', bag.shadowRoot))];
    expect(item.right <= seen.right + 1 && item.right > seen.right - 20).to.equal(true);
    expect(item.bottom <= seen.bottom + 1 && item.bottom > seen.bottom - 20).to.equal(true);
    expect(parts('slot').map((slot) => `${boxIn(bag, slot)}`)).to.include('3500,6300,40,60');
    await laidOut();
    expect(bag.cellAt(item.left - 4, item.top - 6)).to.eql({ x: 70, y: 89 });
  });

  it('reach an opened bag, as do the slot image and contentStyles', async () => {
    const { bag, inventory } = await spaced({ sack: { container: { columns: 2, rows: 1 } }, pebble: {} }, [
      ['sack', 0, 0],
    ]);
    inventory.apply({ op: 'add', id: 'pebble', type: 'pebble', container: 'sack', x: 1, y: 0 });
    bag.style.setProperty('--inventory-slot-image', `url("${svg(8, 8)}")`);
    Object.assign(bag, { renderItem: () => document.createElement('em'), contentStyles: 'em{order:7}' });
    await click(at(bag, 20, 30));
    await clickOn(menuEntry('open'));
    await until(() => part('bag') && parts('slot', part('bag').shadowRoot).length === 2);
    expect(boxIn(part('bag'), viewsOf('pebble')[0])).to.eql([50, 0, 40, 60]);
    expect(getComputedStyle(part('slot', part('bag').shadowRoot)).backgroundImage).to.match(/^url/);
    expect(getComputedStyle(deepAll('em', viewsOf('pebble')[0])[0]).order).to.equal('7');
  });
});

describe('contentStyles', () => {
  it('reach items, the ghost and cards, follow a change, and stay off the page', async () => {
    // A transformed ancestor sends the cards to a stand-in, where there is no top layer.
    const { grids, root } = await mount(
      `<em></em><p style="transform:scale(1)">${grid('bag')}</p>`,
      store(['potion bag 0,0']),
    );
    const [bag] = grids;
    const content = () => Object.assign(document.createElement('em'), { textContent: 'x' });
    Object.assign(bag, { renderItem: content, renderDetails: content, contentStyles: 'em{order:1}' });
    const orders = () =>
      `${deepAll('em')
        .map((node) => getComputedStyle(node).order)
        .sort()}`;
    await click(at(bag, 20, 20));
    await until(() => orders() === '0,1,1');
    bag.contentStyles = 'em{order:2}/*</style><b>*/';
    await until(() => orders() === '0,2,2');
    await lift(at(bag, 20, 20), at(bag, 60, 60));
    await until(() => part('ghost') && orders() === '0,2,2');
    await release();
    bag.contentStyles = undefined;
    await until(() => !/[12]/.test(orders()));
    expect(deepAll('b', root)).to.eql([]);
  });
});

describe("a container's cells", () => {
  const cells = [
    { x: 0, y: 0, label: '<b>Fuel', accepts: ['coal', 'dry wood'] },
    { x: 1, y: 0, accepts: ['coal'] },
    { x: 2, y: 0, pinned: true },
  ];
  async function furnace() {
    const inventory: Inventory = new Inventory({
      catalog: { coal: { name: 'Coal', image: svg(8, 8) } },
      containers: { furnace: { columns: 4, rows: 1, layout: 'slots', cells } },
    }) as never;
    const style =
      '<style>game-inventory::part(accepts-dry-wood vacant){--inventory-slot-image:linear-gradient(red,red)}</style>';
    const { grids } = await mount(style + grid('furnace'), inventory);
    return { inventory, element: grids[0] };
  }

  it('show their label, their type and their own image only while they are empty', async () => {
    const { inventory } = await furnace();
    const hasImage = () => getComputedStyle(part('accepts-dry-wood')).backgroundImage.includes('255, 0, 0');
    expect([parts('cell-label').map(words), parts('placeholder').length, hasImage()]).to.eql([
      ['<b>Fuel'],
      1,
      true,
    ]);
    inventory.apply({ op: 'add', type: 'coal', container: 'furnace', quantity: 2 });
    expect([parts('cell-label'), parts('placeholder'), hasImage()]).to.eql([[], [], false]);
    expect(parts('reserved')).to.have.length(2);
  });

  it('are spoken', async () => {
    const { element } = await furnace();
    for (const [x, said] of [
      '<b>Fuel. Empty, column 1',
      'Reserved for Coal. Empty',
      'row 1. Pinned',
    ].entries()) {
      element.moveCursor(x, 0);
      await until(() => spoken(element).includes(said), said);
    }
  });

  it('are drawn again after update-container', async () => {
    const { inventory, element } = await furnace();
    expect(boxIn(element, part('pin'))).to.eql([80, 0, 40, 40]);
    const container = 'furnace';
    inventory.apply({
      op: 'update-container',
      container,
      cells: [{ x: 3, y: 0, pinned: true, label: 'Ash' }],
    });
    expect([parts('pin').map((pin) => boxIn(element, pin)[0]), parts('cell-label').map(words)]).to.eql([
      [120],
      ['Ash'],
    ]);
    inventory.apply({ op: 'update-container', container, cells: null, shape: ['###.'], label: 'Kiln' });
    expect([parts('slot'), parts('pin'), parts('blocked').length, words(part('label'))]).to.eql([
      [],
      [],
      1,
      'Kiln',
    ]);
  });
});

it('a grid that is given a list container says what to use, and changes nothing', async () => {
  const inventory: Inventory = new Inventory({ containers: { pack: { layout: 'list' } } }) as never;
  const errors = await errorsOf(() =>
    mount(
      '<game-inventory container="pack"><inventory-item name="Rope"></inventory-item></game-inventory>',
      inventory,
    ),
  );
  expect(errors).to.have.length(1);
  expect(errors[0]).to.include('"pack" is a list container').and.include('<inventory-list>');
  expect([inventory.items(), rectOf(part('panel')).width]).to.eql([[], 0]);
});
