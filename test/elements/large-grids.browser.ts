import { expect } from '@open-wc/testing';
import {
  CELL,
  cell,
  cellsOf,
  deepAll,
  grid,
  hasTouch,
  hold,
  keys,
  laidOut,
  lift,
  mount,
  moveTo,
  part,
  parts,
  placeOf,
  rectOf,
  release,
  spoken,
  store,
  touch,
  until,
  viewsOf,
  words,
} from '../support/player.js';

async function stash(attributes = '') {
  const inventory = store(['first:potion stash 0,0 5', 'helmet stash 8,998'], {
    stash: { columns: 10, rows: 1000 },
  });
  inventory.apply({ op: 'add', type: 'dagger', container: 'stash', quantity: 9000 });
  const scene = await mount(
    grid('stash', `style="max-height:300px" ${attributes}`) + grid('chest'),
    inventory,
  );
  await until(() => parts('item').length < 120);
  return { ...scene, tall: scene.grids[0], chest: scene.grids[1], scroller: part('scroller') };
}

describe('a grid of thousands that scrolls', () => {
  it('draws only the rows in sight, on a grid of full size', async () => {
    const { tall, scroller, inventory } = await stash();
    expect([rectOf(tall).height, rectOf(part('grid')).height]).to.eql([300, 1000 * CELL]);
    expect(scroller.scrollWidth).to.equal(rectOf(part('grid')).width);
    scroller.scrollTop = 500 * CELL;
    await until(() => viewsOf(inventory.container('stash').itemAt(9, 506).id).length);
    expect([viewsOf('first').length, parts('item').length < 120]).to.eql([0, true]);
  });

  it('draws each row as it is, in views that other rows have left', async () => {
    const { tall, scroller, inventory } = await stash();
    for (const row of [3, 400, 998, 0]) {
      scroller.scrollTop = row * CELL;
      await until(() => viewsOf(inventory.container('stash').itemAt(row > 900 ? 8 : 0, row).id).length);
      await laidOut();
      const drawn = parts('item').map((view: any) => [
        view.getAttribute('item-id'),
        cellsOf(view, tall).split(' ')[0],
        words(view),
      ]);
      const stored = drawn.map(([id]) => inventory.item(id));
      const names = { dagger: 'Dagger', helmet: 'Helmet', potion: 'Potion 5' };
      expect(drawn).to.eql(stored.map(({ id, x, y, type }) => [id, `${x},${y}`, names[type]]));
    }
  });

  it('draws nothing while it is closed, and catches up when it opens', async () => {
    const { tall, inventory } = await stash();
    const [view] = viewsOf('first');
    tall.hide();
    inventory.apply({ op: 'use', id: 'first' });
    inventory.defineType('potion', { name: 'Tonic', kind: 'consumable', maxStack: 10 });
    await laidOut();
    expect(words(view)).to.equal('Potion 5');
    tall.show();
    await until(() => words(viewsOf('first')[0]) === 'Tonic 4');
  });

  it('spends no node on empty cells, in either direction', async () => {
    const inventory = store(['sword vast 997,997'], { vast: { columns: 1000, rows: 1000 } });
    const { grids } = await mount(
      `<div dir="rtl">${grid('vast', 'style="max-height:300px;max-width:300px"')}</div>`,
      inventory,
    );
    expect(deepAll('*', grids[0]).length).to.be.below(50);
    grids[0].moveCursor(997, 998);
    await until(() => viewsOf('sword').length);
  });

  it('takes the cursor, and a screen reader, to the end', async () => {
    const { tall } = await stash();
    tall.focus();
    await keys('End');
    expect(spoken(tall)).to.equal('Helmet, quantity 1, 2 by 2, column 9, row 999');
    await until(() => viewsOf('helmet').length);
    expect(rectOf(part('cursor')).bottom).to.be.at.most(rectOf(tall).bottom);
  });

  it('scrolls to what a search finds', async () => {
    const { tall } = await stash();
    tall.search = 'helm';
    await until(() => viewsOf('helmet').length);
    expect(parts('item').length - parts('dimmed').length).to.equal(1);
    expect(spoken(tall)).to.contain('1 found');
  });

  it('scrolls while a drag rests near its edge, and the drag outlives its source', async () => {
    const { tall, chest, scroller, inventory } = await stash();
    const { left, bottom } = rectOf(scroller);
    await lift(cell(tall, 0, 0), [Math.round(left + 60), Math.round(bottom - 3)]);
    await until(() => scroller.scrollTop > 8 * CELL);
    await moveTo(cell(chest, 1, 1));
    await release();
    expect([placeOf(inventory, 'first'), cellsOf(viewsOf('first')[0], chest)]).to.eql([
      'chest 1,1',
      '1,1 1x1',
    ]);
  });

  (hasTouch ? it : it.skip)('keeps a touch whose item has scrolled away', async () => {
    const { tall, chest, scroller, inventory } = await stash();
    await hold(cell(tall, 0, 0));
    await touch('move', cell(tall, 3, 3));
    scroller.scrollTop = 300 * CELL;
    await laidOut();
    await touch('move', cell(chest, 1, 1));
    await touch('end');
    await until(() => placeOf(inventory, 'first') === 'chest 1,1');
  });

  it('updates one view, and nothing else, when one quantity changes', async () => {
    const { tall, inventory, scroller } = await stash();
    // In WebKit, the kit first has to replace a native scrollbar that covers cells.
    await until(() => scroller.offsetWidth > rectOf(part('grid')).width || part('thumb'));
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        touched.add(
          (target as any).getAttribute?.('item-id') ??
            (target.getRootNode() as any).host.getAttribute('item-id'),
        );
    });
    for (const { shadowRoot } of [tall, ...parts('item')]) {
      observer.observe(shadowRoot, { subtree: true, attributes: true, childList: true, characterData: true });
    }
    inventory.apply({ op: 'use', id: 'first' });
    await until(() => words(viewsOf('first')[0]) === 'Potion 4');
    expect([...touched]).to.eql(['first']);
  });
});
