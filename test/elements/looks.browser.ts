import { expect } from '@open-wc/testing';
import { defaultStrings, InventoryItem, preloadImages, registerKind, setStrings } from '../../src/index.js';
import {
  cell,
  click,
  deepAll,
  drag,
  grid,
  laidOut,
  mount,
  moveTo,
  part,
  parts,
  play,
  rectOf,
  store,
  until,
  viewsOf,
  words,
} from '../support/player.js';

const svg = (width, height, note = '') =>
  `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'><desc>${note}</desc></svg>`;

async function withType(type, place = {}) {
  const inventory = store();
  inventory.defineType('thing', type);
  inventory.apply({ op: 'add', id: 'thing', type: 'thing', container: 'bag', x: 0, y: 0, ...place });
  return mount(grid('bag'), inventory);
}

describe('tokens', () => {
  it('have defaults that any rule of the page overrides', async () => {
    const { root } = await mount(grid('hand'), store());
    root.removeAttribute('style');
    const side = () => rectOf(part('grid')).width;
    expect(side()).to.equal(56);
    root.insertAdjacentHTML('beforeend', '<style>html{--inventory-cell-size:30px}</style>');
    expect(side()).to.equal(30);
  });

  it('make the themes', async () => {
    await mount(
      ['', 'fantasy', 'hologram'].map((theme) => grid('bag', `theme="${theme}"`)).join(''),
      store(),
    );
    const colours = parts('panel').map((panel) => getComputedStyle(panel).backgroundColor);
    expect(new Set(colours).size).to.equal(3);
    expect(colours[2]).to.match(/^rgba/);
  });
});

describe('an item', () => {
  it('turns its art and not its text', async () => {
    await withType({ size: [1, 3], image: svg(10, 30), maxStack: 5 }, { rotation: 90, quantity: 2 });
    const { width, height } = rectOf(part('art'));
    expect(width / height).to.be.closeTo(3, 0.01);
    expect([part('art').style.transform, getComputedStyle(part('quantity')).transform]).to.eql([
      'rotate(90deg)',
      'none',
    ]);
  });

  it('cuts its art from an atlas', async () => {
    await withType({ image: { src: svg(128, 64), x: 32, y: 32, width: 32, height: 32 } });
    await until(() => part('art').style.backgroundSize === '400% 200%');
    expect(part('art').style.backgroundPosition).to.match(/^33\.3+% 100%$/);
  });

  it('shows rarity and durability by size as well as by colour', async () => {
    await withType({ rarity: 'epic' }, { data: { durability: 10, maxDurability: 40 } });
    expect(rectOf(part('pips')).width).to.be.closeTo(19, 0.5);
    expect(
      rectOf(part('durability').firstElementChild).width / rectOf(part('durability')).width,
    ).to.be.closeTo(0.25, 0.01);
  });

  it('fills its wear bar from the right in a page that reads so', async function () {
    if (!window.CSS?.supports?.('selector(:dir(rtl))')) this.skip();
    const { root } = await withType({}, { data: { durability: 25 } });
    root.setAttribute('dir', 'rtl');
    const bar = part('durability');
    await until(() => Math.abs(rectOf(bar.firstElementChild).right - rectOf(bar).right) < 0.5);
    expect(rectOf(bar.firstElementChild).width / rectOf(bar).width).to.be.closeTo(0.25, 0.01);
  });

  it('takes the pointer only on its filled cells', async () => {
    const { bag } = await play(['hook bag 0,0']);
    const hits = [cell(bag, 0, 1), cell(bag, 1, 1)].map(
      (point) => bag.shadowRoot.elementFromPoint(...point).localName,
    );
    expect(hits).to.eql(['inventory-item', 'div']);
  });

  it('flashes when it lands, is used and is refused', async () => {
    const { bag, root } = await play(['potion bag 0,0 2', 'rock bag 5,0']);
    const effects: string[] = [];
    for (const name of ['inventory-change', 'inventory-reject']) {
      root.addEventListener(name, () => effects.push(part('effect').getAttribute('part')));
    }
    await drag(cell(bag, 0, 0), cell(bag, 1, 0));
    await click(cell(bag, 1, 0), 'right');
    await drag(cell(bag, 5, 0), cell(bag, 1, 1));
    expect(effects).to.eql(['effect landed', 'effect used', 'effect refused']);
  });
});

describe("a user's text", () => {
  it('stays text in names and descriptions', async () => {
    const name = '<img src=x onerror="throw 1">{quantity}$&';
    const { grids } = await withType({
      name,
      description: name,
      stats: { [name]: name },
      rarity: 'a);color:red',
    });
    await click(cell(grids[0], 0, 0));
    expect([deepAll('img').length, words(viewsOf('thing')[0])]).to.eql([0, name]);
    expect(viewsOf('thing')[0].getAttribute('aria-label')).to.contain(name);
    expect(part('frame').style.color).to.equal('');
  });

  it('stays one URL in an image', async () => {
    await withType({ image: svg(1, 1, `");opacity:0;x:url("\\\n)`) });
    await laidOut();
    expect([part('art').style.opacity, part('art').style.backgroundImage.endsWith('</svg>")')]).to.eql([
      '',
      true,
    ]);
  });
});

describe("the game's own", () => {
  it('content goes into items, details and tooltips', async () => {
    const { bag } = await play(['sword bag 0,0', 'potion bag 1,0']);
    bag.renderItem = (item, type) => (type.kind === 'weapon' ? `item ${item.id}` : undefined);
    bag.renderTooltip = ({ id }) => `tip ${id}`;
    bag.renderDetails = ({ id }) => Object.assign(document.createElement('p'), { textContent: `more ${id}` });
    await moveTo(cell(bag, 0, 0));
    expect([...parts('item'), part('tooltip')].map(words)).to.eql(['item sword', 'Potion 1', 'tip sword']);
    await click(cell(bag, 0, 0));
    expect(words(part('details'))).to.match(/^more sword Equip/);
  });

  it('element draws a kind', async () => {
    await withType({ kind: 'spell', name: 'Fire' });
    class Spell extends InventoryItem {
      renderContent() {
        return `${this.itemType.name}!`;
      }
    }
    customElements.define('test-spell', Spell);
    registerKind('spell', 'test-spell');
    await until(() => words(viewsOf('thing')[0]) === 'Fire!');
  });

  it('strings replace every text', async () => {
    const { bag } = await play(['dagger bag 0,0'], 'closable');
    const marked = Object.fromEntries(Object.keys(defaultStrings).map((key) => [key, '§']));
    await click(cell(bag, 0, 0));
    setStrings({ ...marked, damage: '§' });
    await bag.updateComplete;
    const shown = words(bag).replace(/Bag|Dagger/g, '');
    setStrings({});
    expect(shown).to.contain('§').and.not.match(/[a-z]/i);
  });

  it('images can be loaded ahead, and failures are named', async () => {
    const inventory = store();
    inventory.defineType('good', { image: svg(2, 2) });
    inventory.defineType('bad', { image: 'data:,nothing' });
    expect(await preloadImages(inventory)).to.eql(['data:,nothing']);
  });
});
