import { expect, fixture } from '@open-wc/testing';
import { setStrings } from '../../src/index.js';
import { bordersInTextColor } from '../gameface/current-color.js';
import {
  click,
  clickOn,
  deepAll,
  errorsOf,
  isProfile,
  keys,
  lift,
  middle,
  part,
  parts,
  rectOf,
  until,
  words,
} from '../support/player.js';
import { packStore, playList, settled, swords } from './support.js';

const expectSameSides = (a, b) => {
  for (const side of ['left', 'right']) expect(rectOf(a)[side]).to.be.closeTo(rectOf(b)[side], 1);
};

describe('a list shows', () => {
  afterEach(() => setStrings({}));

  it('a list container that it has made itself', async () => {
    const list: any = await fixture('<inventory-list layout="list" max-weight="5"></inventory-list>');
    list.inventory.defineType('feather', {});
    list.inventory.apply({ op: 'add', type: 'feather', quantity: 50, container: list.containerId });
    await list.updateComplete;
    expect(list.inventory.container(list.containerId)).to.include({ layout: 'list', maxWeight: 5 });
    expect(list.items).to.have.length(50);
  });

  it('its fields in its order, and leaves the store alone', async () => {
    const { inventory, list, own, ids, cells } = await playList(
      'fields="name quantity stats.damage rarity price" order="-price"',
    );
    expect(own('heading').map(words)).to.eql(['Name', 'Quantity', 'Damage', 'Rarity', 'Price']);
    expect(ids()).to.equal('dagger sword potion');
    expect([cells('dagger'), cells('potion')]).to.eql([
      ['Dagger', '1', '4', 'Rare', '90'],
      ['Potion', '3', '–', '–', '5'],
    ]);
    list.fields = [
      'name',
      {
        key: 'total',
        label: 'Worth',
        value: (item, type) => item.quantity * 10 * type.price,
        format: (value) => `${value} g`,
      },
    ];
    list.order = ['total'];
    await list.updateComplete;
    expect([ids(), cells('potion')]).to.eql(['potion sword dagger', ['Potion', '150 g']]);
    inventory.apply({ op: 'add', type: 'potion', container: 'pack', quantity: 4 });
    expect([ids(), cells('potion')]).to.eql(['sword potion dagger', ['Potion', '350 g']]);
    expect(inventory.container('pack').items.map(({ id }) => id)).to.eql(['sword', 'potion', 'dagger']);
    inventory.defineType('dagger', { name: 'Knife', price: 1 });
    expect([ids(), cells('dagger')]).to.eql(['dagger sword potion', ['Knife', '10 g']]);
  });

  it('a grid container too, with each icon inside its row', async () => {
    const { ids, row, list } = await playList('', packStore(['helmet bag', 'sword bag', 'hook bag']), 'bag');
    expect(ids()).to.equal('helmet sword hook');
    for (const id of ['helmet', 'sword', 'hook']) {
      const [icon, line] = [rectOf(part('item', row(id))), rectOf(row(id))];
      expect(icon.top >= line.top && icon.bottom <= line.bottom && icon.left < line.left + 10, id).to.equal(
        true,
      );
    }
    list.container = 'pack';
    await list.updateComplete;
    expect([ids(), words(part('notice'))]).to.eql(['', 'Empty']);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`each heading over its column, ${direction}, in a narrow list that scrolls`, async () => {
      const { own, row } = await playList(
        `dir="${direction}" style="width:300px" fields="name kind price"`,
        packStore(swords(30)),
      );
      const fields = parts('field', row('s1'));
      own('heading').forEach((heading, index) => expectSameSides(heading, fields[index]));
      expect(rectOf(fields[0]).left < rectOf(fields[2]).left).to.equal(direction === 'ltr');
    });
  }

  it('only the rows that match, and keeps the cursor on its item or near it', async () => {
    const { list, ids, cursorId, said } = await playList('order="name"');
    list.focus();
    await keys('ArrowDown');
    list.filter = (_item, type) => type.name !== 'Dagger';
    await list.updateComplete;
    expect([ids(), cursorId()]).to.eql(['potion sword', 'potion']);
    list.search = 'SHARP';
    await list.updateComplete;
    expect([ids(), cursorId(), said.pop()]).to.eql(['sword', 'sword', '1 found']);
    list.search = 'nothing';
    await list.updateComplete;
    expect([list.items, words(part('notice')), parts('details')]).to.eql([[], '0 found', []]);
  });

  it('nodes only for the rows on screen, and moves one row for one change', async () => {
    const inventory = packStore(swords(2000));
    const { list, own, row, ids, cursorId } = await playList('', inventory);
    let reads = 0;
    list.fields = ['name', { key: 'wear', value: ({ data }) => (reads++, data.wear ?? 1) }];
    list.order = 'wear';
    await settled(list);
    const [scroller] = own('scroller');
    scroller.scrollTop = 1000 * rectOf(row('s0')).height;
    await until(() => row('s1000'));
    expect(own('row').length).to.be.within(10, 16);
    await until(() => ids().startsWith('s998 s999 s1000 s1001'));
    expect(rectOf(row('s1000')).top).to.be.closeTo(rectOf(scroller).top, 1);

    reads = 0;
    inventory.apply({ op: 'update', id: 's1500', data: { wear: 0 } });
    expect(reads).to.be.below(5);
    expect(list.items[0].id).to.equal('s1500');
    list.focus();
    await keys('End PageUp');
    expect(cursorId()).to.equal('s1989');
    // The list scrolls after the cursor when its item moves.
    inventory.apply({ op: 'update', id: 's1989', data: { wear: -1 } });
    expect([cursorId(), own('row')[0] === row('s1989')]).to.eql(['s1989', true]);
  });

  it('progress on the icon of its item, and not on the next item to use that row', async () => {
    const inventory = packStore(swords(100));
    inventory.addProgress(({ id }) => {
      const timer = inventory.timer(id, 'cooling');
      return timer && { ...timer, style: 'sweep' };
    });
    const { own, row } = await playList('', inventory);
    inventory.apply({ op: 'start-timer', owner: 's1', key: 'cooling', ms: 9000 });
    inventory.advance(2000);
    await until(() => part('progress', row('s1')) && words(part('progress', row('s1'))) === '7');
    own('scroller')[0].scrollTop = 1000;
    await until(() => !row('s1') && !part('progress'));
    own('scroller')[0].scrollTop = 0;
    await until(() => row('s1') && part('progress', row('s1')));
    expect(parts('progress')).to.have.length(1);
  });

  it('what has changed while it was closed', async () => {
    const { list, inventory, ids, cells } = await playList();
    list.hide();
    inventory.apply({ op: 'use', id: 'potion' });
    inventory.apply({ op: 'remove', id: 'sword' });
    list.show();
    expect([ids(), cells('potion')[1]]).to.eql(['potion dagger', '2']);
  });

  it('one message for an unknown field, and one for a callback that throws', async () => {
    const errors = await errorsOf(async () => {
      const { list, inventory, ids } = await playList('fields="name prise" order="prise"');
      list.filter = (item) => item.data.tags.includes(item.id);
      await list.updateComplete;
      inventory.apply({ op: 'use', id: 'potion' });
      list.fields = ['damage', 'prise', { key: 'odd', value: (item) => item.data.odd.one }];
      await settled(list);
      expect(ids()).to.equal('sword potion dagger');
    });
    expect(errors).to.have.length(4);
    const all = errors.join('\n');
    expect(all).to.match(/no item type has the field "prise"\. Use one of .*price/);
    expect(all).to.match(/filter\(item, type\) threw for the item "sword".* Make it return true or false/);
    expect(all).to.include('Write "stats.damage"').and.include('value() of the field "odd" threw');
  });

  it('the game’s texts as text, in its language', async () => {
    const inventory = packStore();
    inventory.defineType('sword', { name: '<img src=x>', price: 1 });
    const { own, cells, list, said } = await playList('fields="name price"', inventory);
    setStrings({ price: 'Preis', rowPosition: 'Zeile {number} von {count}' });
    expect([own('heading').map(words), cells('sword')[0]]).to.eql([['Name', 'Preis'], '<img src=x>']);
    list.focus();
    expect(said.pop()).to.include('Preis 1, Zeile 1 von 3');
  });

  it('the page’s styles, also in an opened bag', async () => {
    const inventory = packStore(['pouch pack', 'potion pouch', 'dagger pouch']);
    const { root, at, row, list, orders, heading } = await playList('order="name"', inventory);
    root.appendChild(document.createElement('style')).textContent =
      'inventory-list{--inventory-row-height:50px}inventory-list::part(column-weight){width:120px}';
    list.itemParts = ({ id }) => [id === 'pouch' && 'quest'];
    await settled(list);
    expect([rectOf(row('pouch')).height, row('pouch').getAttribute('part')]).to.eql([50, 'row quest']);
    await click(at('pouch'), 'right');
    await until(() => part('bag') && parts('row', part('bag')).length);
    const bag = part('bag') as any;
    await settled(bag);
    expect(rectOf(parts('field', bag)[2]).width).to.equal(120);
    expect(bag.items.map(({ id }) => id)).to.eql(['dagger', 'potion']);
    await clickOn(part('heading', bag));
    expect(bag.items.map(({ id }) => id)).to.eql(['potion', 'dagger']);
    expect([orders.length, heading('Name').getAttribute('aria-sort')]).to.eql([1, 'descending']);
    expect(bordersInTextColor(root)).to.eql([]);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`tiles that flow ${direction}, under the mouse and the keys`, async () => {
      const style = 'width:250px;--inventory-cell-gap:10px;--inventory-cell-aspect:1.25';
      const { list, row, at, cursorId, said } = await playList(
        `tiles dir="${direction}" style="${style}"`,
        packStore(swords(6)),
      );
      const [forward, back] = direction === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
      expect([at('s4')[0] - at('s0')[0], at('s4')[1] - at('s0')[1]]).to.eql([0, 60]);
      expect(at('s1')[0] - at('s0')[0]).to.equal(direction === 'ltr' ? 50 : -50);
      for (const id of ['s0', 's3', 's5']) {
        const { left, top, right, bottom } = rectOf(row(id));
        expect([list.itemAt(left + 2, top + 2).id, list.itemAt(right - 2, bottom - 2).id]).to.eql([id, id]);
      }
      expect(list.itemAt(...middle(part('vacant')))).to.equal(undefined);
      list.focus();
      await keys(`${back} ${forward} ${forward} ${forward} ${forward}`);
      expect(cursorId()).to.equal('s3');
      await keys('ArrowDown');
      expect(cursorId()).to.equal('s5');
      expect(said.pop()).to.include('item 6 of 6');
      list.style.width = '350px';
      await until(() => at('s5')[1] === at('s0')[1] && cursorId() === 's5');
      // Only a browser notices a new direction without `refresh()`.
      if (isProfile) return;
      list.dir = direction === 'ltr' ? 'rtl' : 'ltr';
      await until(() => at('s1')[0] - at('s0')[0] === (direction === 'ltr' ? -50 : 50));
    });
  }

  it('the right row under a tilt', async () => {
    const { list, at } = await playList(
      'style="transform:perspective(700px) rotateY(25deg) scale(0.9)"',
      packStore(swords(500)),
    );
    for (const id of ['s0', 's4', 's9']) expect(list.itemAt(...at(id)).id).to.equal(id);
  });

  // axe itself needs what the profile takes away.
  (isProfile ? it.skip : it)('nothing that axe objects to', async () => {
    await import('axe-core/axe.min.js');
    const { list, root, at } = await playList('multiple');
    const expectNoViolations = async () => {
      await until(() => deepAll('*').every((element) => !element.getAnimations().length));
      const { violations } = await (window as any).axe.run(root);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).to.eql(
        [],
      );
    };
    list.focus();
    await keys('k ArrowUp Enter');
    await expectNoViolations();
    Object.assign(list, { tiles: true, theme: 'fantasy' });
    await settled(list);
    await lift(at('potion'));
    await expectNoViolations();
  });
});
