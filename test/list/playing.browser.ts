import { expect } from '@open-wc/testing';
import { connect, serve } from '../../src/sync/index.js';
import { pad } from '../support/pad.js';
import {
  cell,
  click,
  clickOn,
  drag,
  hasTouch,
  hold,
  keys,
  lift,
  menuEntry,
  middle,
  moveTo,
  part,
  placeOf,
  rectOf,
  release,
  touch,
  until,
  words,
  type Spot,
} from '../support/player.js';
import { Wire } from '../sync/wire.js';
import { packStore, playList, settled, swords } from './support.js';

const belowRows = (own): Spot => {
  const { left, bottom } = rectOf(own('scroller')[0]);
  return [Math.round(left + 100), Math.round(bottom - 50)];
};

describe('a list is played', () => {
  it('with the mouse: cards, the menu and the headings', async () => {
    const { at, inventory, ids, heading, orders, list, details } = await playList('order="name"');
    await moveTo(at('dagger'));
    await until(() => part('tooltip') && words(part('tooltip')).includes('Dagger'));
    await click(at('potion'));
    await until(() => menuEntry('use'));
    expect(!menuEntry('sort') && !menuEntry('turn'), 'no entry that a list cannot show').to.equal(true);
    await clickOn(menuEntry('use'));
    expect([inventory.item('potion').quantity, details('use').length]).to.eql([2, 1]);
    await clickOn(heading('Weight'));
    expect(ids()).to.equal('potion dagger sword');
    await clickOn(heading('Weight'));
    expect([ids(), list.order]).to.eql(['sword dagger potion', '-weight name']);
    expect(orders).to.eql([
      { order: 'weight name', by: ['weight', 'name'] },
      { order: '-weight name', by: ['-weight', 'name'] },
    ]);
  });

  it('by dragging to a grid and back, onto a row or under the rows', async () => {
    const { at, bag, own, inventory, ids, row, details } = await playList('order="name"');
    await lift(at('sword'), cell(bag, 4, 1));
    expect(row('sword').getAttribute('part')).to.equal('row lifted');
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('bag 4,1');
    await lift(cell(bag, 0, 0), at('potion'));
    expect(own('preview')[0].getAttribute('part')).to.equal('preview move');
    await release();
    await drag(cell(bag, 4, 2), belowRows(own));
    expect([ids(), details('drop')]).to.eql(['dagger helmet potion sword', []]);
  });

  it('with verbs, on a row and on the whole list', async () => {
    const { at, bag, own, inventory, row } = await playList();
    inventory.defineVerb('oil', {
      on: ['drop'],
      label: () => 'Oil it',
      when: ({ item, target }) => item.type === 'potion' && target?.type === 'sword',
      plan: ({ target }) => [{ op: 'update', id: target.id, data: { oiled: true } }],
    } as never);
    inventory.addRule(({ command }) => (command['id'] === 'helmet' ? 'Too dented' : undefined));
    await lift(at('potion'), at('sword'));
    expect([row('sword').getAttribute('part'), words(part('hint'))]).to.eql(['row target', 'Oil it']);
    expect(middle(own('preview')[0])).to.eql(at('sword'));
    await release();
    expect(inventory.item('sword').data).to.eql({ oiled: true });
    await lift(cell(bag, 0, 0), belowRows(own));
    expect([own('preview')[0].getAttribute('part'), words(part('reason'))]).to.eql([
      'preview refused',
      'Too dented',
    ]);
  });

  it('with keys, and is spoken in a list’s words', async () => {
    const { list, inventory, said, ids, cursorId, own } = await playList(
      'fields="name quantity weight price" multiple',
    );
    list.focus();
    expect(said.pop()).to.equal('Pack. Sword, quantity 1, Weight 4, Price 25, row 1 of 3. Sharp. Damage 10');
    await keys('ArrowUp ArrowRight ArrowRight ArrowRight ArrowRight');
    expect([said.pop(), words(own('cursor')[0])]).to.eql(['Sort by Price', 'Price']);
    await keys('Enter');
    expect([said.pop(), ids()]).to.eql(['Sorted by Price, ascending', 'potion sword dagger']);
    await keys('ArrowDown o');
    expect([ids(), cursorId()]).to.eql(['dagger sword potion', 'potion']);
    await keys('o');
    expect(list.order).to.equal('name -price');
    await keys('Home k End k Space Tab ArrowRight ArrowRight Space');
    expect(['dagger', 'sword'].map((id) => inventory.item(id).container)).to.eql(['bag', 'bag']);
    list.focus();
    await keys('x Enter End');
    expect(said.pop()).to.equal('Pack, end of the list.');
    await keys('Space');
    expect(list.items.map(({ quantity }) => quantity).sort()).to.eql([1, 2]);
    expect(said.filter((each) => each.includes('Pack')).join()).not.to.match(/column|undefined/);
  });

  it('with a pad, which reaches the headings too', async () => {
    const { inventory, ids, list } = await playList('gamepad="0"');
    const press = pad();
    list.moveCursor('sword');
    await press('up A');
    expect(ids()).to.equal('dagger potion sword');
    await press('back');
    expect(ids()).to.equal('sword potion dagger');
    await press('down down X A RB right right A');
    expect([inventory.item('potion').quantity, placeOf(inventory, 'potion')]).to.eql([2, 'bag 2,0']);
  });

  (hasTouch ? it : it.skip)('by touch: a swipe scrolls, a hold drags and a tap sorts', async () => {
    const { at, bag, own, inventory, heading, list, log } = await playList('', packStore(swords(40)));
    await hold(at('s2'));
    await touch('move', cell(bag, 4, 0));
    await touch('end');
    expect([placeOf(inventory, 's2'), own('scroller')[0].scrollTop]).to.eql(['bag 4,0', 0]);
    await until(() => !part('ghost'));
    await touch('start', middle(heading('Weight')));
    await touch('end');
    await until(() => list.order === 'weight');
    const [x, y] = at('s8');
    // Sent together, so that a slow machine cannot make a hold of it.
    await Promise.all([touch('start', [x, y]), touch('move', [x, y - 60])]);
    await touch('move', [x, y - 120]);
    await touch('end');
    await until(() => own('scroller')[0].scrollTop > 0);
    expect(log()).to.eql(['command', 'change']);
  });

  it('with a verb that asks, whose question keeps the keys from the headings', async () => {
    const { list, inventory, cells } = await playList();
    inventory.defineVerb('pour', {
      on: ['use'],
      label: 'Pour',
      when: ({ item }) => item.type === 'potion',
      ask: () => ({ quantity: { min: 1, max: 3, initial: 1 } }),
      plan: ({ item, quantity }) => [{ op: 'remove', id: item.id, quantity }],
    } as never);
    list.focus();
    await keys('ArrowDown Enter');
    await until(() => part('question'));
    await keys('o ArrowRight Enter');
    expect([cells('potion')[1], list.order]).to.eql(['1', undefined]);
  });

  it('inside a grid, for a bag that has no cells', async () => {
    const inventory = packStore([]);
    inventory.defineType('sack', { container: { layout: 'list' } });
    inventory.apply({ op: 'add', id: 'sack', type: 'sack', container: 'bag' });
    inventory.apply({ op: 'add', id: 'dagger', type: 'dagger', container: 'sack' });
    const { bag } = await playList('', inventory);
    bag.focus();
    await keys('Enter');
    await until(() => part('bag') && part('row', part('bag')));
    await keys('o Space Tab Tab ArrowRight Space');
    expect(placeOf(inventory, 'dagger')).to.equal('bag 1,0');
  });

  it('only by looking and ordering when it is readonly', async () => {
    const { list, ids, log } = await playList('readonly');
    list.focus();
    await keys('o Space Delete t');
    expect([ids(), log().filter((name) => name !== 'select')]).to.eql(['dagger potion sword', []]);
  });

  it('with projections, which it orders among its items', async () => {
    const inventory = packStore(['potion bag 3', 'sword pack']);
    const { list, ids, cells, row, cursorId } = await playList('order="name"', inventory);
    inventory.project('pack', () => [
      { type: 'potion', x: 0, y: 1, quantity: inventory.item('potion').quantity, standsFor: 'potion' },
    ]);
    expect([ids(), row('pack@0,1').getAttribute('part')]).to.eql(['pack@0,1 sword', 'row projected']);
    list.focus();
    await keys('Home Enter');
    expect([inventory.item('potion').quantity, cells('pack@0,1')[1], cursorId()]).to.eql([
      2,
      '2',
      'pack@0,1',
    ]);
  });

  it('on a mirror, where a row is pending until the server agrees', async () => {
    const [server, wire] = [packStore(), new Wire()];
    serve(server, wire.server, { containers: ['pack', 'bag'] });
    const { list, bag, own, row, ids } = await playList(
      'order="name"',
      await connect(wire.client, { timeout: Infinity }),
    );
    wire.hold();
    await drag(cell(bag, 0, 0), belowRows(own));
    expect(row('helmet').getAttribute('part')).to.equal('row pending');
    server.apply({ op: 'remove', id: 'dagger' });
    wire.settle();
    await settled(list);
    expect([ids(), row('helmet').getAttribute('part')]).to.eql(['helmet potion sword', 'row']);
  });
});
