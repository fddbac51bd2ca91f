// Under the profile, computed styles are two frames old, and an Animation tells little. The results are a browser's.
import { expect } from '@open-wc/testing';
import { cell, cellsOf, grid, laidOut, mount, part, rectOf, store, until } from '../support/player.js';

const SHEET = `<style>
  .gone { display: none }
  @keyframes test-slide { from { transform: translateX(-2000px) } }
  @keyframes test-leave { to { transform: translateX(-2000px) } }
  @keyframes test-pulse { to { color: red } }
</style>`;
const OFF_SCREEN = 'position:fixed;left:0;top:0;transform:translateX(-2000px)';

async function wrapped(attributes) {
  const markup = `<div ${attributes}>${grid('bag', 'hotbar')}</div>${SHEET}`;
  const scene = await mount(markup, store(['potion bag 0,0 5']));
  return { ...scene, bag: scene.grids[0], wrapper: scene.root.firstElementChild as HTMLElement };
}

/** Adds a grid to a wrapper, and returns it before any frame has been drawn. */
async function newGrid(style, inventory) {
  const { root } = await mount('');
  root.innerHTML = `<div style="${style}">${grid('bag')}</div>`;
  const bag = root.querySelector('game-inventory');
  bag.inventory = inventory;
  await bag.updateComplete;
  return bag;
}

describe('a grid that the game has just shown', () => {
  for (const [name, value] of [
    ['class', 'gone'],
    ['hidden', ''],
    ...['display:none', 'visibility:hidden', 'opacity:0', 'height:0;overflow:hidden', OFF_SCREEN].map(
      (css) => ['style', css],
    ),
  ]) {
    it(`takes the cursor and actions at once, after ${name}="${value}"`, async () => {
      const { bag, wrapper } = await wrapped(`${name}="${value}"`);
      wrapper.removeAttribute(name);
      bag.focus();
      bag.moveCursor(3, 2);
      expect(bag.perform('right')).to.equal(true);
      await laidOut();
      expect(cellsOf(part('cursor'), bag)).to.equal('4,2 1x1');
    });
  }

  it('is not one whose wrapper stays hidden while its style changes', async () => {
    const { bag, wrapper } = await wrapped('style="display:none"');
    wrapper.style.left = '1px';
    expect(bag.perform('right')).to.equal(false);
  });
});

describe('a grid that is off screen', () => {
  for (const [how, css, isPlayed] of [
    ['slides in by an animation', 'transform:none;animation:test-slide 60s step-end', true],
    ['slides in by a transition', 'transform:translateX(0);transition:transform 60s step-end', true],
    ['waits for its turn to slide in', 'transform:none;animation:test-slide 1ms 60s backwards', true],
    ['has slid out', 'transform:none;animation:test-leave 1ms forwards', false],
    ['only pulses', 'animation:test-pulse 60s infinite', false],
    ['is paused on its way', 'transform:none;animation:test-slide 60s paused', false],
  ] as const) {
    it(`${isPlayed ? 'plays' : 'does not play'} when it ${how}`, async () => {
      const { bag, wrapper } = await wrapped(`style="${OFF_SCREEN}"`);
      wrapper.style.cssText += `;${css}`;
      await until(() => rectOf(bag).right < 0);
      await laidOut();
      expect(bag.perform('right')).to.equal(isPlayed);
    });
  }
});

describe('a new grid', () => {
  const edge = () => getComputedStyle(part('frame')).borderTopColor;
  function storeWith(rarity) {
    const inventory = store();
    inventory.defineType('relic', { rarity });
    inventory.apply({ op: 'add', type: 'relic', container: 'bag' });
    return inventory;
  }

  for (const token of ['mythic', 'Mythic']) {
    it(`finds the token ${token} of the rarity Mythic`, async () => {
      await newGrid(`--inventory-rarity-${token}:#f0f`, storeWith('Mythic'));
      await until(() => edge() === 'rgb(255, 0, 255)');
    });
  }

  it('gives a rarity with no token the plain border', async () => {
    await newGrid('--inventory-item-border-color:#010203', storeWith('Mythic'));
    await laidOut();
    expect(edge()).to.equal('rgb(1, 2, 3)');
  });

  it('lets the pointer through a shaped item where the page says so', async () => {
    const bag = await newGrid('pointer-events:none', store(['hook bag 0,0']));
    await until(() => document.elementFromPoint(...cell(bag, 0, 0)) !== bag);
  });

  it('shows a card that opens at once outside a wrapper that clips, with its tokens', async () => {
    const style = 'transform:translateX(1px);overflow:hidden;--inventory-card-color:#010203';
    const bag = await newGrid(style, store(['dagger bag 5,0']));
    bag.focus();
    bag.moveCursor(5, 0);
    await until(() => {
      const card = part('details');
      const { right, top } = rectOf(card);
      const hit = card.getRootNode().elementFromPoint(right - 8, top + 8);
      return right > rectOf(bag).right + 8 && card.contains(hit);
    });
    expect(getComputedStyle(part('details')).backgroundColor).to.equal('rgb(1, 2, 3)');
  });
});

describe('an item outside any grid', () => {
  it('finds the token of its rarity', async () => {
    await mount('<inventory-item rarity="Mythic" style="--inventory-rarity-mythic:#f0f"></inventory-item>');
    await until(() => getComputedStyle(part('frame')).borderTopColor === 'rgb(255, 0, 255)');
  });
});
