import { expect } from '@open-wc/testing';
import { defaultFormat, defaultStrings, setFormat, setStrings } from '../../src/index.js';
import { cell, click, grid, mount, part, parts, rectOf, store, until, words } from '../support/player.js';

async function showing(type, item = {}, attributes = '') {
  const inventory = store();
  inventory.defineType('thing', type);
  inventory.apply({ op: 'add', id: 'thing', type: 'thing', container: 'chest', ...item });
  const scene = await mount(grid('chest', attributes), inventory);
  await click(cell(scene.grids[0], 0, 0));
  return scene;
}

const inCard = (selector) => part('details').querySelector(selector);

afterEach(() => {
  setFormat({});
  setStrings({});
});

describe('numbers', () => {
  it('are short on the item, and exact on its card', async () => {
    await showing({ maxStack: 'unlimited', stats: { power: 7 * 1.1 } }, { quantity: 1_250_000 });
    expect(words(part('quantity'))).to.equal('1.2M');
    expect(words(part('details'))).to.contain('Power 7.7 Quantity 1250000 Move');
  });

  it('do not round what is small to nothing, nor a count up', async () => {
    await showing({ weight: 0.004 });
    expect(words(part('details'))).to.contain('Weight 0.004');
    const counts = [9999, 10_000, 99_999, 999_999, 1e6, 1.99e9, Number.MAX_SAFE_INTEGER];
    expect(counts.map(defaultFormat.count).join(' ')).to.equal('9999 10k 99k 999k 1M 1.9B 9Q');
  });

  it("go through the game's own format", async () => {
    await showing({ maxStack: 9, weight: 0.5 }, { quantity: 3 });
    setFormat({ number: (value) => `${value}`.replace('.', ',').replace('3', '٣') });
    await until(() => words(part('quantity')) === '٣');
    expect(words(part('details'))).to.contain('Quantity ٣ / 9 Weight 1,5');
    expect(() => setFormat({ count: 'short' as any })).to.throw(/format.count must be a function/);
  });

  it('keep their order right to left', async () => {
    await showing({ maxStack: 10 }, { quantity: 8 }, 'dir="rtl"');
    const text = [...inCard('.stat').lastElementChild.childNodes].find(
      (node) => /8/.test(node.data) && node.nodeType === 3,
    );
    const [first, last] = [0, text.length - 1].map((at) => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().left;
    });
    expect(first).to.be.below(last);
  });
});

describe("the game's words", () => {
  it('are found without their accents, also where the engine cannot part them', async () => {
    const { grids } = await showing({ name: 'Flèche' });
    grids[0].search = 'fleche';
    await grids[0].updateComplete;
    expect(parts('dimmed')).to.have.length(0);
    const { normalize } = String.prototype;
    String.prototype.normalize = String.prototype.toString;
    const folded = defaultFormat.fold('Flèche, Łuk, Größe');
    String.prototype.normalize = normalize;
    expect(folded).to.equal('fleche, luk, grosse');
  });

  it('keep their line breaks', async () => {
    await showing({ description: 'One\nTwo' });
    expect(rectOf(inCard('.description')).height).to.be.above(30);
  });

  for (const [rarity, token] of [
    ['veryRare', 'veryRare'],
    ['редкий', 'редкий'],
    ['Very Rare', 'very-rare'],
  ]) {
    it(`give the rarity ${rarity} the token ${token}`, async () => {
      await showing({ rarity }, {}, `style="--inventory-rarity-${token}:rgb(1,2,3)"`);
      const colours = [
        getComputedStyle(part('frame')).borderTopColor,
        getComputedStyle(inCard('.name')).color,
      ];
      expect(colours).to.eql(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
    });
  }

  it("are not taken for the kit's own keys", async () => {
    setStrings({ ...defaultStrings, weight: 'Gewicht', 'term.item': 'Ding' });
    await showing({ stats: { role: 'tank', weight: 'low', item: 1 } });
    expect(words(part('details'))).to.contain('Role tank Gewicht low Ding 1');
  });

  it('stay whole in a list', async () => {
    const [element] = (await mount('<game-inventory></game-inventory>')).grids;
    element.accepts = ['two handed'];
    expect(element.inventory.container(element.containerId).accepts).to.eql(['two handed']);
  });

  it("head a bag's grid that has no label", async () => {
    await mount(grid('pouch'), store(['pouch bag 0,0']));
    expect([words(part('label')), part('grid').getAttribute('aria-label')]).to.eql(['Pouch', 'Pouch']);
  });
});
