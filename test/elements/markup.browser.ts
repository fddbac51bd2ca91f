import { expect } from '@open-wc/testing';
import {
  cell,
  cellsOf,
  click,
  drag,
  errorsOf,
  laidOut,
  mount,
  part,
  parts,
  placeOf,
  store,
  until,
  viewsOf,
  words,
} from '../support/player.js';

const one = (children, attributes = 'columns="6" rows="4"') =>
  mount(`<game-inventory ${attributes}>${children}</game-inventory>`);
const AXE = '<inventory-weapon item-id="axe" name="Axe" size="1x3"><b>Chop</b></inventory-weapon>';
const TWO = `<game-inventory container="a" columns="4" rows="4">${AXE}</game-inventory><game-inventory container="b" columns="4" rows="4"></game-inventory>`;

describe('declared children', () => {
  it('become items, those with a position first', async () => {
    const { grids, inventory } = await one(`
      <inventory-item item-id="hook" name="Hook" shape="##/#."></inventory-item>
      <inventory-consumable name="Potion" quantity="3" x="0" y="0"></inventory-consumable>`);
    const [hook, potion] = grids[0].children as any;
    expect([cellsOf(potion, grids[0]), cellsOf(hook, grids[0])]).to.eql(['0,0 1x1', '1,0 2x2']);
    expect(inventory.item(potion.getAttribute('item-id'))).to.equal(potion.item);
    expect(potion.itemType).to.include({ kind: 'consumable', maxStack: 99 });
    expect(words(potion)).to.equal('Potion 3');
  });

  it("take a type's and an item's fields as attributes", async () => {
    const { inventory } =
      await one(`<inventory-weapon item-id="w" name="Wand" description="Zaps" weight="2" tags="magic, wood"
      rarity="epic" stats='{"power":3}' data='{"charges":2}' size="1x2" rotation="90" equipped></inventory-weapon>
      <inventory-item item-id="p" name="Pouch" container="2x3" rotatable="false" locked></inventory-item>
      <inventory-item item-id="c" name="Clock" resizable="1x1-3x2"></inventory-item>`);
    const typeOf = (id) => inventory.type(inventory.item(id).type);
    expect(inventory.item('w')).to.deep.include({ rotation: 90, equipped: true, data: { charges: 2 } });
    expect(typeOf('w')).to.deep.include({
      description: 'Zaps',
      weight: 2,
      tags: ['magic', 'wood'],
      rarity: 'epic',
      stats: { power: 3 },
    });
    expect([typeOf('p').locked, typeOf('p').rotatable, inventory.container('p').rows]).to.eql([
      true,
      false,
      3,
    ]);
    expect(typeOf('c').resizable).to.eql({ min: [1, 1], max: [3, 2] });
  });

  it('may name a type of the catalog', async () => {
    const markup =
      '<game-inventory container="bag"><inventory-item item-id="s" type="sword"></inventory-item></game-inventory>';
    const { grids } = await mount(markup, store());
    expect([cellsOf(viewsOf('s')[0], grids[0]), words(viewsOf('s')[0])]).to.eql(['0,0 1x3', 'Sword']);
  });

  it('share a type, and so stack, when tag, name and shape are equal', async () => {
    const potion = '<inventory-consumable name="Potion" quantity="2"></inventory-consumable>';
    const { grids, inventory } = await one(potion + potion);
    await drag(cell(grids[0], 0, 0), cell(grids[0], 1, 0));
    expect([
      inventory.items().map(({ quantity }) => quantity),
      parts('quantity')
        .filter((badge) => badge.offsetParent)
        .map(words),
    ]).to.eql([[4], ['4']]);
  });

  it('apply an attribute only when it changes, so a drag stays', async () => {
    const { grids, inventory } = await one(
      '<inventory-consumable item-id="p" name="Potion" x="0" y="0" quantity="3"></inventory-consumable>',
    );
    const child = grids[0].firstElementChild;
    await drag(cell(grids[0], 0, 0), cell(grids[0], 3, 2));
    await click(cell(grids[0], 3, 2), 'right');
    for (const [name, value] of [
      ['x', '0'],
      ['quantity', '3'],
      ['name', 'Elixir'],
    ])
      child.setAttribute(name, value);
    await until(() => words(child) === 'Elixir 2');
    expect(placeOf(inventory, 'p')).to.match(/ 3,2$/);
    child.setAttribute('x', '1');
    child.setAttribute('quantity', '7');
    expect(grids[0].inventory.item('p')).to.include({ x: 1, y: 2, quantity: 7 });
  });

  it('can trade places in one render', async () => {
    const { grids } = await one(
      '<inventory-item item-id="a" x="0"></inventory-item><inventory-item item-id="b" x="1"></inventory-item>',
    );
    const [a, b] = grids[0].children as any;
    const errors = await errorsOf(async () => {
      [a.x, b.x] = [1, 0];
      await grids[0].updateComplete;
    });
    expect([errors, grids[0].inventory.items().map(({ id }) => id)]).to.eql([[], ['b', 'a']]);
  });

  it('take their item with them, locked or not', async () => {
    const { grids, inventory } = await one('<inventory-item item-id="r" locked></inventory-item>');
    inventory.addRule(() => 'No');
    grids[0].firstElementChild.remove();
    await until(() => !inventory.item('r'));
  });

  it('are hidden, not moved, when dragged away; the other grid draws a copy', async () => {
    const { grids, inventory } = await mount(TWO);
    const child = grids[0].firstElementChild;
    await drag(cell(grids[0], 0, 0), cell(grids[1], 1, 0));
    expect([child.parentNode === grids[0], grids[1].children.length]).to.eql([true, 0]);
    expect(viewsOf('axe').map((view) => [view === child, view.localName, words(view)])).to.eql([
      [false, 'inventory-weapon', 'Chop'],
    ]);
    child.remove();
    await laidOut();
    expect([placeOf(inventory, 'axe'), viewsOf('axe').map(words)]).to.eql(['b 1,0', ['Chop']]);
  });

  const renders = {
    'the same children': [AXE, ''],
    'the child in its new grid': ['', AXE],
    'the child in both grids': [AXE, AXE],
  };
  for (const [name, contents] of Object.entries(renders)) {
    it(`match the model when a framework then renders ${name}`, async () => {
      const { grids, inventory } = await mount(TWO);
      await drag(cell(grids[0], 0, 0), cell(grids[1], 1, 0));
      const errors = await errorsOf(async () => {
        grids.forEach((element, index) => (element.innerHTML = contents[index]));
        await laidOut();
      });
      expect([errors, inventory.items().length, placeOf(inventory, 'axe')]).to.eql([[], 1, 'b 1,0']);
      expect(viewsOf('axe').map((view) => cellsOf(view, grids[1]))).to.eql(['1,0 1x3']);
    });
  }

  it('keep a drag when children with no id are rendered again', async () => {
    const children = '<inventory-item name="Gem"></inventory-item>'.repeat(2);
    const { grids } = await one(children);
    await drag(cell(grids[0], 0, 0), cell(grids[0], 4, 0));
    grids[0].innerHTML = children;
    expect(grids[0].inventory.items().map(({ x }) => x)).to.eql([1, 4]);
  });

  it('follow a child that the page moves to another grid', async () => {
    const { grids } = await mount(TWO);
    grids[1].appendChild(grids[0].firstElementChild);
    expect(placeOf(grids[0].inventory, 'axe')).to.equal('b 0,0');
  });

  it('keep their place when a framework overwrites their style', async () => {
    const { grids } = await one('<inventory-item item-id="a" size="2x1" x="3" y="1"></inventory-item>');
    grids[0].firstElementChild.setAttribute('style', 'color: red');
    await until(() => cellsOf(viewsOf('a')[0], grids[0]) === '3,1 2x1');
  });

  it('follow a change of item-id alone', async () => {
    const { grids, inventory } = await one('<inventory-item item-id="a"></inventory-item>');
    grids[0].firstElementChild.setAttribute('item-id', 'b');
    await until(() => `${inventory.items().map(({ id }) => id)}` === 'b');
  });

  it('wait for a framework that has asked them to', async () => {
    const { grids } = await one(
      '<inventory-item item-id="a" defer-hydration></inventory-item>',
      'defer-hydration',
    );
    const child = grids[0].firstElementChild as any;
    expect(grids[0].containerId).to.be.undefined;
    grids[0].removeAttribute('defer-hydration');
    expect(grids[0].inventory.items()).to.eql([]);
    child.x = 2;
    child.removeAttribute('defer-hydration');
    expect(grids[0].inventory.item('a').x).to.equal(2);
  });

  it("take an attribute's text in a property, as frameworks write it", async () => {
    const { grids } = await one('<inventory-item item-id="a"></inventory-item>');
    Object.assign(grids[0], { readonly: '', gamepad: '1' });
    Object.assign(grids[0].firstElementChild, { locked: '', rotatable: 'false' });
    const { inventory, readonly, gamepad } = grids[0];
    expect(inventory.type(inventory.item('a').type)).to.include({ locked: true, rotatable: false });
    expect([readonly, gamepad]).to.eql([true, 1]);
  });

  it('draw themselves outside any grid', async () => {
    const { root } = await mount('<inventory-consumable name="Potion" quantity="4"></inventory-consumable>');
    expect(words(root)).to.equal('Potion 4');
  });
});

describe('bad markup', () => {
  const faults: [string, string, RegExp][] = [
    [
      '<inventory-item name="Odd" size="big"></inventory-item>',
      '',
      /<inventory-item.*name="Odd">: size="big" must be/,
    ],
    ['<inventory-item shape="abc"></inventory-item>', '', /shape="abc"/],
    [
      '<inventory-consumable quantity="lots"></inventory-consumable>',
      '',
      /<inventory-consumable.*quantity="lots"/,
    ],
    ['<inventory-item rotation="45"></inventory-item>', '', /rotation="45"/],
    ['<inventory-item stats="{oops"></inventory-item>', '', /stats="{oops" must be a JSON object/],
    ['<inventory-item item-id="ok"></inventory-item>', '', /another child has item-id="ok"/],
    ['<inventory-item name="Ladder" size="1x9"></inventory-item>', '', /name="Ladder">: .*Ladder/],
    ['<inventory-item name="Far" x="9" y="9"></inventory-item>', '', /name="Far">: .*Far/],
    ['<inventory-item name="Vast" size="99999x99999"></inventory-item>', '', /name="Vast">: .*size/],
    ['<inventory-item type="nothing"></inventory-item>', '', /nothing/],
    ['', 'columns="0"', /<game-inventory>: columns="0" must be/],
    ['', 'columns="5000" rows="5000"', /<game-inventory>: .*1,?000,?000/],
    ['', 'layout="list"', /layout="list" must be grid or slots/],
  ];
  for (const [child, attributes, message] of faults) {
    it(`gives one error for ${child || attributes}, and the rest draws`, async () => {
      const errors = await errorsOf(async () => {
        const { grids } = await one(
          `<inventory-item item-id="ok" name="Fine"></inventory-item>${child}`,
          attributes,
        );
        grids[0].label = 'Drawn again';
        await laidOut();
      });
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(message);
      expect(viewsOf('ok').map(words)).to.eql(['Fine']);
    });
  }

  it('names an item-id that two grids declare', async () => {
    const errors = await errorsOf(() => mount(`<game-inventory>${AXE}</game-inventory>`.repeat(2)));
    expect([errors.length, viewsOf('axe').length]).to.eql([1, 1]);
  });

  it('reads sizes as people type them', async () => {
    const sizes = ['2 X 3', '2×3', ' 2x3 ', '2*3', '2,3', '2 3'];
    const { grids } = await one(
      sizes.map((size) => `<inventory-item size="${size}"></inventory-item>`).join(''),
      'columns="12" rows="3"',
    );
    expect([...grids[0].children].map((child) => cellsOf(child, grids[0]).split(' ')[1])).to.eql(
      sizes.map(() => '2x3'),
    );
  });

  it('shows the name in place of a broken image', async () => {
    await one('<inventory-item name="Axe" image="data:image/png;base64,AAAA"></inventory-item>');
    await until(() => part('name') && words(part('name')) === 'Axe' && !part('art'));
  });

  it('takes ids and names that objects have as keys', async () => {
    const { grids, inventory } = await one(
      '<inventory-item item-id="__proto__" name="constructor" kind="toString" rarity="valueOf"></inventory-item>',
      'container="constructor" columns="3" rows="1" group="__proto__"',
    );
    await drag(cell(grids[0], 0, 0), cell(grids[0], 2, 0));
    await click(cell(grids[0], 2, 0));
    expect([placeOf(inventory, '__proto__'), words(part('details'))]).to.satisfy(
      ([place, text]) => place === 'constructor 2,0' && text.startsWith('constructor ValueOf'),
    );
  });
});
