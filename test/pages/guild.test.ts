import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DESKTOP, PORTRAIT, play, scene, type Player } from './player.js';
import { randomPlay, type StoreChange } from './random-play/index.js';

const shows = (player: Player, selector: string, value: number | string): Promise<void> =>
  player.until(selector, `grid.textContent === '${value}'`);
/** Asks the server, so that nothing passes for done which only a mirror has shown. */
const holds = (player: Player, container: string, type: string, count: number): Promise<void> =>
  player.until('body', `guild.server.container('${container}').count('${type}') === ${count}`);

async function answer(player: Player, grid: string, label: string, by: 'click' | 'tap' = 'click') {
  const buttons = `Array.from(grid.shadowRoot.querySelectorAll('[part~=question] [part~=button]'))`;
  const box = `${buttons}.find((button) => button.textContent.includes('${label}'))?.getBoundingClientRect()`;
  await player.until(grid, `${box}?.width`);
  await player.settle();
  const { x, y, width, height } = await player.read<DOMRect>(grid, `${box}.toJSON()`);
  await player[by]({ x: x + width / 2, y: y + height / 2 });
}

scene('guild', 'equips, drinks, sells, buys back, destroys and trades by mouse', async (player) => {
  await player.click(['#warrior-pack', 0, 0], 'right');
  await shows(player, '.warrior .damage', 52);
  await shows(player, '.warrior .armour', 106);
  await holds(player, 'warrior-pack', 'shield', 1);

  await player.press('1', '2');
  await player.sees('#warrior-bar >>> [part=toast]', 'Ready in');
  await holds(player, 'warrior-pack', 'health', 4);
  await holds(player, 'warrior-pack', 'mana', 2);
  await player.until('.warrior .health', `grid.style.width === '60%'`);

  await player.drag(['#warrior-pack', 3, 0], ['#warrior-vendor', 4, 1]);
  await shows(player, '.warrior .gold', 204);
  await player.drag(['#warrior-sold', 0, 0], ['#warrior-pack', 3, 0]);
  await shows(player, '.warrior .gold', 180);

  await player.drag(['#warrior-pack', 2, 0], { x: 12, y: 400 });
  await player.sees('#warrior-pack >>> [part~=question]', 'Really destroy it?');
  await answer(player, '#warrior-pack', 'Destroy');
  await holds(player, 'warrior-pack', 'gloves', 0);

  await player.drag(['#warrior-pack', 1, 0], ['#warrior-offer', 0, 0]);
  await player.click('.warrior .accept');
  await shows(player, '.mage .state', 'Brannoc has accepted');
  await player.drag(['#mage-pack', 0, 0], ['#mage-offer', 0, 0]);
  await shows(player, '.mage .state', '');
  await player.click('.mage .accept');
  await player.click('.warrior .accept');
  await holds(player, 'warrior-pack', 'helm', 1);
  await holds(player, 'mage-pack', 'staff', 1);

  await player.drag(['#warrior-pack', 1, 0], ['#warrior-doll', 2, 1]);
  await holds(player, 'warrior-doll', 'helm', 1);

  // The cooldown is Brannoc's own.
  await player.press('p', '2');
  await holds(player, 'mage-pack', 'mana', 5);
});

it('guild keeps worn gear out of an offer, and explains its vendor', () =>
  play('guild', DESKTOP, async (player) => {
    await player.pointAt(['#warrior-vendor', 0, 1]);
    await player.sees('#warrior-vendor >>> [part~=tooltip]', '140 gold');
    await player.click(['#warrior-vendor', 0, 0]);
    await player.until(
      '#warrior-vendor >>> [part~=details]',
      `Array.from(grid.querySelectorAll('[data-action]'), (entry) => entry.dataset.action).join() === 'buy,move'`,
    );
    await player.press('Escape');
    await player.drag(['#warrior-pack', 2, 0], ['#warrior-sold', 0, 0]);
    await player.sees('#warrior-sold >>> [part=toast]', 'To sell it');
    await player.click(['#warrior-pack', 3, 1]);
    await player.until(
      '#warrior-pack >>> [part~=details]',
      `grid.textContent.split('Cannot be sold').length === 2`,
    );
    await player.press('Escape');

    await player.drag(['#warrior-pack', 0, 0], ['#warrior-offer', 0, 0]);
    await holds(player, 'warrior-offer', 'greataxe', 1);
    await player.click(['#warrior-offer', 0, 0], 'right');
    await holds(player, 'warrior-pack', 'greataxe', 1);
    await holds(player, 'warrior-doll', 'sword', 1);

    // A two-handed weapon that comes out of the offer displaces the shield, like one from the pack.
    await player.drag(['#warrior-pack', 0, 0], ['#warrior-offer', 0, 0]);
    await player.drag(['#warrior-offer', 0, 0], ['#warrior-doll', 1, 4]);
    await holds(player, 'warrior-doll', 'greataxe', 1);
    await holds(player, 'warrior-pack', 'shield', 1);
  }));

it('guild trades by keys for one player, and by pad for the other', () =>
  play('guild', DESKTOP, async (player) => {
    await player.press('Tab', 'Tab', 'Enter');
    await shows(player, '.warrior .damage', 52);
    await player.press('ArrowRight', 't', 'Tab', 'm');
    await player.sees('#warrior-offer >>> [part~=details]', 'Accept trade');
    await player.press('Enter');
    await shows(player, '.mage .state', 'Brannoc has accepted');

    const pad = await player.plugInPad();
    await pad('Start');
    await player.until('#mage-pack', 'grid === document.activeElement');
    await pad('RB LT A');
    await holds(player, 'mage-pack', 'staff', 1);
    await player.seesHints('Start: Other player');
    await pad('LB Down Right Right Right X');
    await shows(player, '.mage .intellect', 46);
    await holds(player, 'mage-pack', 'tome', 1);
  }));

it('guild buys, and trades gold between its two players, by touch', () =>
  play('guild', PORTRAIT, async (player) => {
    await player.choose(['#warrior-vendor', 1, 1], 'Buy for 70', 'tap');
    await player.dragByFinger(['#warrior-pack', 4, 1], ['#warrior-doll', 3, 4]);
    await shows(player, '.warrior .damage', 25);
    await player.choose(['#warrior-pack', 3, 1], 'Offer', 'tap');
    await answer(player, '#warrior-pack', 'Offer', 'tap');
    await player.tap('.warrior .accept');
    const offered = await player.read<number>(
      'body',
      `guild.server.container('warrior-offer').count('coins')`,
    );
    assert.ok(offered > 0);
    await player.tap('.warrior .switch');
    await player.tap('.mage .accept');
    await shows(player, '.mage .gold', 260 + offered);
  }));

// prettier-ignore
const PRICES = {
  sword: 60, dagger: 24, mace: 140, greataxe: 400, staff: 380, bow: 70, shield: 50, tome: 90, helm: 120, hood: 56, amulet: 110,
  cloak: 40, cuirass: 160, robe: 150, gloves: 20, leggings: 80, boots: 16, ring: 600, health: 12, mana: 12, meat: 4, cheese: 4,
  ale: 4, pelt: 8, emerald: 40,
};

/** The price of all the goods that lie in the containers whose ids match. */
const valueIn = (items: StoreChange['before'], ids: RegExp): number =>
  items
    .filter(({ container, type }) => ids.test(container) && type !== 'coins')
    .reduce((sum, { type, quantity }) => sum + PRICES[type] * quantity, 0);

randomPlay('guild', {
  store: 'guild.server',
  allows({ command, before, after, units }) {
    const [[type, count], ...others] = Object.entries(units);
    if (others.length) return false;
    if (command.op === 'use')
      return count === -1 && ['health', 'mana', 'meat', 'cheese', 'ale'].includes(type);
    if (command.op !== 'verb') return false;
    const item = before.find(({ id }) => id === command.id)!;
    if (command.verb === 'destroy') return type === item.type && count < 0;
    // The vendor sells at the full price, and buys, or sells back, at half.
    const gained = valueIn(after, /pack|doll|offer/) - valueIn(before, /pack|doll|offer/);
    return type === 'coins' && count === -gained * (item.container === 'vendor' ? 1 : 0.5);
  },
  // A phone shows one player at a time.
  reaches: `({ container }) => !document.getElementById(container).offsetWidth &&
    Array.from(document.querySelectorAll('.switch')).some((button) => button.offsetWidth)`,
  buttons: '.action',
  keys: ['1', '3', 'p'],
  pairs: [
    ['greataxe', 'sword'],
    ['staff', 'dagger'],
  ],
});
