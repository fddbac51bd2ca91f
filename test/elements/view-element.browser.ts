// The base of the view elements must not assume a grid, so these tests build the smallest list on it and play that.
import { expect } from '@open-wc/testing';
import { Binding } from '../../src/elements/view/binding.js';
import { flag, settingsTable } from '../../src/elements/view/settings-table.js';
import { ViewController } from '../../src/elements/view/view-controller.js';
import { ViewElement } from '../../src/elements/view/view-element.js';
import { ViewSurface } from '../../src/elements/view/view-surface.js';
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
  middle,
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
  words,
  type Spot,
} from '../support/player.js';

const [WIDTH, HEIGHT, ROW, PITCH] = [200, 200, 30, 40];

/** Not a Lit template: the Gameface profile takes only compiled ones, and tests are not compiled. */
function box(style) {
  const element = document.createElement('div');
  element.style.cssText = style;
  return element;
}

function listView(surface) {
  const rows = () => {
    const sorted = [...(surface.container?.items ?? [])].sort((a, b) => a.id.localeCompare(b.id));
    return surface.controls.lastFirst ? sorted.reverse() : sorted;
  };
  return {
    container: surface.containerId,
    rows,
    itemAt: (row) => rows()[row],
    keyOf: (item) => rows().findIndex(({ id }) => id === item.id),
    step(row, direction) {
      const next = { first: 0, up: row - 1, down: row + 1 }[direction];
      return rows()[next] && next;
    },
    // The room below the last row is a place too, so that something can be dropped there.
    keyAt(_, y) {
      const offset = y - rectOf(surface.cells).top;
      const key = Math.min(Math.floor(offset / PITCH), rows().length);
      return key < rows().length && offset % PITCH >= ROW ? undefined : key;
    },
    boxOf(row) {
      const { left, right, top } = rectOf(surface.cells);
      return { left, right, top: top + row * PITCH, bottom: top + row * PITCH + ROW };
    },
  };
}

class ListController extends ViewController<ViewSurface<any>> {
  reveal() {}

  render({ cursor }) {
    const { view, cells } = this.surface;
    const rows = view.rows();
    while (cells.children.length > rows.length) cells.lastElementChild!.remove();
    rows.forEach(({ id }, index) => {
      const row =
        cells.children[index] ?? cells.appendChild(box(`height:${ROW}px;margin-bottom:${PITCH - ROW}px`));
      row.setAttribute('part', index === cursor ? 'row cursor' : 'row');
      if (row.textContent !== id) row.textContent = id;
    });
  }
}

const LIST_SETTINGS = settingsTable({ lastFirst: flag({ inherited: true }) });

class TestList extends ViewElement {
  // A getter, since a static field compiles to a static block, which Chromium 92 cannot parse.
  static get properties() {
    return LIST_SETTINGS;
  }

  places = box(`width:${WIDTH}px;height:${HEIGHT}px`);

  constructor() {
    super(LIST_SETTINGS);
    this.places.setAttribute('tabindex', '0');
  }

  createBinding() {
    return new Binding(
      this,
      (inventory, id) => new ListController(new ViewSurface(this, inventory, id, listView)),
    );
  }

  renderPlaces() {
    return this.places;
  }
}

async function playList(
  items = ['dagger chest 0,0', 'potion chest 1,0 3', 'sword chest 2,0'],
  attributes = '',
) {
  const page = await mount(
    `<test-list container="chest" ${attributes}></test-list>${grid('bag')}`,
    store([...items, 'helmet bag 0,0']),
  );
  const list = page.root.querySelector('test-list') as any;
  list.inventory = page.inventory;
  await list.updateComplete;
  await laidOut();
  const said: string[] = [];
  page.root.addEventListener('inventory-announce', (event: any) => said.push(event.detail.text));
  const row = (index, down = ROW / 2): Spot => {
    const { left, top } = rectOf(part('scroller', list.shadowRoot));
    return [Math.round(left + WIDTH / 2), Math.round(top + index * PITCH + down)];
  };
  return { ...page, list, bag: page.grids[0], row, said };
}

const rowsOf = (list) => parts('row', list.shadowRoot).map(words);

function expectGhostUnder([x, y]: Spot) {
  const { left, top, right, bottom } = rectOf(part('ghost'));
  expect(x).to.be.within(left, right);
  expect(y).to.be.within(top, bottom);
}

// The script holds its own copy of the internals, which a class made from the source cannot play with.
('GameInventoryKit' in window ? describe.skip : describe)('a list built on ViewElement', () => {
  before(() => customElements.define('test-list', TestList));

  it('gets an attribute, a default and inheritance from one row of settings', async () => {
    const { list } = await playList([
      'dagger chest 0,0',
      'pouch chest 1,0',
      'potion pouch 0,0',
      'clock pouch 1,0',
    ]);
    expect(list.lastFirst).to.equal(false);
    list.setAttribute('last-first', '');
    await until(() => `${rowsOf(list)}` === 'pouch,dagger');
    list.focus();
    await keys('Enter');
    await until(() => part('bag'));
    expect(rowsOf(part('bag'))).to.eql(['potion', 'clock']);
    expect(words(part('cursor', part('bag').shadowRoot))).to.equal('potion');
    list.lastFirst = 'false';
    await until(() => `${rowsOf(part('bag'))}` === 'clock,potion');
    expect(list.lastFirst).to.equal(false);
  });

  it('shows the card of a row, and none in a gap', async () => {
    const { row, inventory, details } = await playList();
    await moveTo(row(0));
    await until(() => part('tooltip') && words(part('tooltip')).includes('Dagger'));
    await click(row(0, ROW + 5));
    await until(() => !part('tooltip') && !part('details'));
    await click(row(1));
    await until(() => part('details'));
    expect(details('select').map(({ item }) => item.id)).to.eql(['potion']);
    await clickOn(menuEntry('use'));
    expect(inventory.item('potion').quantity).to.equal(2);
    expect(details('use')).to.have.length(1);
    // The keys go on from the row that was clicked, wherever that is by now.
    await click(row(2));
    inventory.apply({ op: 'move', id: 'helmet', container: 'chest' });
    await keys('Escape Space');
    await until(() => part('ghost'));
    expect(words(part('cursor'))).to.equal('sword');
  });

  it('drags to a grid and back, with the ghost under the mouse', async () => {
    const { list, bag, row, inventory, details, targetsOf } = await playList();
    await lift(row(2));
    expectGhostUnder(row(2));
    await moveTo(cell(bag, 4, 1));
    expectGhostUnder(cell(bag, 4, 1));
    expect(rectOf(part('ghost')).height).to.be.closeTo(120, 1);
    await release();
    expect(inventory.item('sword').container).to.equal('bag');
    expect(targetsOf('command')[0] === bag, 'fired where it was dropped').to.equal(true);

    await drag(cell(bag, 0, 0), row(0, ROW + 5));
    expect(placeOf(inventory, 'helmet')).to.equal('bag 0,0');
    await drag(cell(bag, 0, 0), row(0));
    expect(rowsOf(list)).to.eql(['dagger', 'helmet', 'potion']);
    expect(targetsOf('change').pop() === list, 'fired where it was dropped').to.equal(true);
    expect(details('drop')).to.eql([]);
  });

  it('plays by keys, and speaks of no row or column', async () => {
    const { list, inventory, said } = await playList();
    list.focus();
    await keys('ArrowDown');
    expect(words(part('cursor'))).to.equal('potion');
    expect(spoken(list)).to.include('Potion');
    // The cursor stays on its item when another row comes in above it.
    inventory.apply({ op: 'move', id: 'helmet', container: 'chest' });
    expect(words(part('cursor'))).to.equal('potion');
    await keys('m');
    await until(() => menuEntry('use'));
    await keys('Escape ArrowDown Space');
    await until(() => part('ghost'));
    expect(said.join(' '))
      .to.include('Lifted Sword')
      .and.not.match(/column|row|undefined/);
    await keys('Tab Space');
    expect(placeOf(inventory, 'sword')).to.equal('bag 0,0');
    // Its row has gone, so the cursor is on the one above.
    list.focus();
    expect(words(part('cursor', list.shadowRoot))).to.equal('potion');
  });

  it('opens and closes, and takes the actions of a game', async () => {
    const { list, details, inventory } = await playList(undefined, 'closable');
    expect(list.perform('down') && list.lift('dagger') && list.perform('cancel')).to.equal(true);
    expect(list.bindingsOf('use').keys).to.include('Enter');
    await clickOn(part('close'));
    expect(list.hasAttribute('closed')).to.equal(true);
    list.show();
    expect(details('toggle')).to.eql([{ open: false }, { open: true }]);
    expect(inventory.item('dagger').container).to.equal('chest');
  });

  (hasTouch ? it : it.skip)('plays by touch', async () => {
    const { list, bag, row, inventory } = await playList();
    await hold(row(0));
    await touch('move', cell(bag, 4, 2));
    await touch('end');
    expect(placeOf(inventory, 'dagger')).to.equal('bag 4,2');
    await until(() => !part('ghost'));
    await hold(cell(bag, 0, 0));
    await touch('move', row(3));
    await touch('end');
    expect(rowsOf(list)).to.eql(['helmet', 'potion', 'sword']);
    await touch('start', middle(parts('row')[2]));
    await touch('end');
    await until(() => part('details') && words(part('details')).includes('Sword'));
  });
});
