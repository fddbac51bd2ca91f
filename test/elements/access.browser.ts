import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import {
  canEmulateMedia,
  canForceColors,
  cell,
  click,
  deepAll,
  isProfile,
  keys,
  lift,
  moveTo,
  part,
  play,
  spoken,
  until,
  viewsOf,
} from '../support/player.js';

const ITEMS = [
  'sword bag 0,0',
  'potion bag 1,0 4',
  'hook bag 2,0',
  'pouch bag 5,0',
  'dagger hand 0,0',
  'anvil chest 0,0',
];

describe('a screen reader', () => {
  it('gets the name, quantity, size and position of each item', async () => {
    await play(ITEMS);
    expect(['potion', 'dagger'].map((id) => viewsOf(id)[0].getAttribute('aria-label'))).to.eql([
      'Potion, quantity 4, 1 by 1, column 2, row 1',
      'Dagger, quantity 1, 1 by 1, column 1, row 1, Rare, Equipped',
    ]);
  });

  it('finds a grid with a size, no node for an empty cell, and no menu that nobody has opened', async () => {
    const { bag } = await play(ITEMS);
    bag.focus();
    const roles = deepAll('[role]', bag).map((each) => each.getAttribute('role'));
    expect(roles.filter((role) => /grid|row|menu|application/.test(role))).to.eql([
      'grid',
      'row',
      'gridcell',
    ]);
    expect(['col', 'row'].map((axis) => part('grid', bag).getAttribute(`aria-${axis}count`))).to.eql([
      '6',
      '4',
    ]);
  });

  it('hears what is there after an undo, the menu and the amount picker', async () => {
    const { bag } = await play(['potion bag 0,0 4']);
    bag.focus();
    const heard = [];
    for (const key of ['Space ArrowRight Space Control+z', 'Control+y', 'm Escape', 'x Escape'])
      heard.push((await keys(key), spoken(bag)));
    expect(heard).to.eql([
      'Undone. Placed Potion in Bag, column 1, row 1.',
      'Redone. Placed Potion in Bag, column 2, row 1.',
      'Potion, quantity 4, 1 by 1, column 2, row 1',
      'Potion, quantity 4, 1 by 1, column 2, row 1',
    ]);
  });

  it('hears each step of a carry', async () => {
    const { bag, chest } = await play(['sword bag 0,0', 'anvil chest 0,0']);
    bag.focus();
    const heard = [spoken(bag)];
    for (const key of ['Space', 'r', 'Tab', 'ArrowDown']) heard.push((await keys(key), spoken(bag)));
    await keys('Space');
    expect([...heard, spoken(chest)]).to.eql([
      'Bag. Sword, quantity 1, 1 by 3, column 1, row 1. Sharp. Damage 10, Weight 4',
      'Lifted Sword. Bag, column 1, row 1.',
      'Turned, 3 by 1. Bag, column 1, row 1.',
      'Chest, column 1, row 1. Too heavy',
      'Chest, column 1, row 2.',
      'Placed Sword in Chest, column 1, row 2.',
    ]);
  });
});

// axe itself needs what the profile takes away.
(isProfile ? describe.skip : describe)('axe finds nothing', () => {
  before(() => import('axe-core/axe.min.js'));
  const byKeys =
    (sequence) =>
    ({ bag }) => (bag.focus(), keys(sequence));
  const states = {
    'at rest': () => {},
    'with a tooltip': ({ bag }) => moveTo(cell(bag, 0, 0)),
    'in the menu': byKeys('m ArrowUp'),
    'in the amount picker': byKeys('ArrowRight x'),
    'in a keyboard carry': byKeys('Space ArrowRight'),
    'in a refused drag': ({ bag, chest }) => lift(cell(chest, 0, 0), cell(bag, 4, 3)),
    'under a toast': byKeys('r'),
    'with an open bag': ({ bag }) => click(cell(bag, 5, 0), 'right'),
    'in a search': ({ bag }) => (bag.search = 'sword'),
  };
  for (const theme of ['', 'fantasy', 'hologram']) {
    for (const [name, reach] of Object.entries(states).slice(0, theme ? 3 : undefined)) {
      it(`${name}${theme && ` in ${theme}`}`, async () => {
        const scene = await play(ITEMS, `theme="${theme}" hotbar`);
        await reach(scene);
        await until(() => deepAll('*').every((element) => !element.getAnimations().length));
        const { violations } = await (window as any).axe.run(scene.root);
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        ).to.eql([]);
      });
    }
  }
});

(canEmulateMedia ? describe : describe.skip)("the player's settings", () => {
  const emulate = (name, value) => executeServerCommand('media', [{ name, value }]);
  afterEach(() => executeServerCommand('media', []));

  it('stop all motion', async () => {
    const { bag } = await play(ITEMS);
    bag.hide();
    expect(part('panel').getAnimations()).to.have.length(1);
    await emulate('prefers-reduced-motion', 'reduce');
    bag.show();
    expect(part('panel').getAnimations()).to.have.length(0);
  });

  (canForceColors ? it : it.skip)('force their colours, and the cells and cursor stay visible', async () => {
    await emulate('forced-colors', 'active');
    const { bag } = await play(ITEMS);
    bag.focus();
    const { backgroundImage, backgroundColor } = getComputedStyle(part('grid'));
    expect([backgroundImage.includes('gradient'), backgroundColor]).to.eql([true, 'rgb(255, 255, 255)']);
    expect(getComputedStyle(part('cursor')).borderTopColor).to.not.equal(backgroundColor);
  });
});
