// Plays the examples of docs/questions.md on every device.
import { expect } from '@open-wc/testing';
import '../../src/list/index.js';
import { InventoryHarness } from '../../src/testing/index.js';
import { example, listed, show } from '../mechanics/manual.js';
import { pad } from '../support/pad.js';
import {
  cell,
  click,
  clickOn,
  drag,
  hasTouch,
  isProfile,
  keys,
  laidOut,
  menuEntry,
  middle,
  mount,
  part,
  parts,
  play,
  rectOf,
  spoken,
  touch,
  until,
  words,
} from '../support/player.js';

async function recipe(section: string, ...containers: string[]) {
  const { inventory } = await example('questions', section);
  return show(inventory, ...containers);
}

async function tap(position) {
  await touch('start', position);
  await touch('end');
}

async function tapOn(action: string) {
  await until(() => menuEntry(action));
  await laidOut();
  await tap(middle(menuEntry(action)));
}

const withTouch = hasTouch ? it : it.skip;

describe('Really destroy it?', () => {
  const start = (attributes = '') => recipe('Really destroy it?', `pack ${attributes}`);
  const BONE = ['1 bone 1,0'];

  it('by mouse, where a press elsewhere cancels', async () => {
    const { pack, inventory } = await start();
    await drag(cell(pack, 0, 0), [600, 400]);
    expect(words(part('question'))).to.contain('Really destroy it?');
    await click([600, 400]);
    expect([parts('question').length, inventory.items().length]).to.eql([0, 2]);
    await drag(cell(pack, 0, 0), [600, 400]);
    await clickOn(menuEntry('confirm'));
    expect(listed(inventory, 'pack')).to.eql(BONE);
    await drag(cell(pack, 1, 0), [600, 400]);
    expect(inventory.items()).to.eql([]);
  });

  it('by keys, with speech', async () => {
    const { pack, inventory } = await start();
    pack.focus();
    await keys('Delete');
    expect(spoken(pack)).to.equal('Crown. Really destroy it? Destroy');
    await keys('Escape Delete Tab Enter');
    expect(inventory.items()).to.have.length(2);
    await keys('Delete Enter');
    expect([listed(inventory, 'pack'), spoken(pack)]).to.eql([BONE, 'Destroy. Done.']);
  });

  it('by pad', async () => {
    const { inventory } = await start('gamepad=0');
    const press = pad();
    await press('R3 B');
    expect(inventory.items()).to.have.length(2);
    await press('R3 A');
    expect(listed(inventory, 'pack')).to.eql(BONE);
  });

  withTouch('by finger', async () => {
    const { pack, inventory } = await start();
    await tap(cell(pack, 0, 0));
    await tapOn('drop');
    await tapOn('confirm');
    await until(() => inventory.items().length === 1);
  });

  it('in a list', async () => {
    const { inventory } = await example('questions', 'Really destroy it?');
    const { root } = await mount('<inventory-list container="pack"></inventory-list>');
    const list = Object.assign(root.querySelector('inventory-list'), { inventory });
    await list.updateComplete;
    list.focus();
    await keys('Delete');
    await clickOn(menuEntry('confirm'));
    expect(listed(inventory, 'pack')).to.eql(BONE);
  });

  // Gameface has no <dialog>.
  (isProfile || !window.HTMLDialogElement ? it.skip : it)("in the game's own dialog", async () => {
    const { pack, inventory } = await start();
    const { addEventListener } = document;
    let listener;
    document.addEventListener = (type, given) => addEventListener.call(document, type, (listener = given));
    const { dialog } = await example('questions', 'A dialog of your own');
    delete document.addEventListener;
    try {
      pack.focus();
      await keys('Delete');
      expect([dialog.open, parts('question').length]).to.eql([true, 0]);
      inventory.rulesChanged();
      await clickOn(dialog.querySelector('button'));
      expect([dialog.open, listed(inventory, 'pack')]).to.eql([false, BONE]);
    } finally {
      dialog.remove();
      document.removeEventListener('inventory-ask', listener);
    }
  });
});

describe('How many?', () => {
  const start = (attributes = '') => recipe('How many?', `pack ${attributes}`, `chest ${attributes}`);
  const sent = (inventory) => inventory.container('chest').count('arrow');
  const slider = () => part('picker').querySelector('[role=slider]');

  it('by mouse', async () => {
    const { pack, inventory } = await start();
    await click(cell(pack, 0, 0));
    await clickOn(menuEntry('send'));
    await laidOut();
    const { left, width } = rectOf(slider());
    await click([Math.round(left + width * 0.23), middle(slider())[1]]);
    await clickOn(menuEntry('more'));
    expect([part('question'), words(menuEntry('confirm'))]).to.eql([part('picker'), 'Send 6']);
    await clickOn(menuEntry('confirm'));
    expect(sent(inventory)).to.equal(6);
  });

  it('by keys and digits, with speech', async () => {
    const { pack, inventory } = await start();
    pack.focus();
    await keys('t');
    expect(spoken(pack)).to.equal('Arrow. How many? Send 20, 20 / 20');
    await keys('1 7 Backspace 2 ArrowLeft');
    expect(spoken(pack)).to.equal('Send 11, 11 / 20');
    await keys('Enter');
    expect(sent(inventory)).to.equal(11);
  });

  it('by pad', async () => {
    const { inventory } = await start('gamepad=0');
    await pad()('RT LB left A');
    expect(sent(inventory)).to.equal(9);
  });

  withTouch('by finger', async () => {
    const { pack, inventory } = await start();
    await tap(cell(pack, 0, 0));
    for (const action of ['send', 'fewer', 'confirm']) await tapOn(action);
    await until(() => sent(inventory) === 19);
  });
});

it('the test harness answers a question', async () => {
  const { root, inventory } = await recipe('How many?', 'pack', 'chest');
  const harness = new InventoryHarness(root);
  expect(await harness.transfer(inventory.items()[0].id)).to.eql({ ok: true, changes: [] });
  expect((await harness.answer(7)).ok).to.equal(true);
  expect(listed(inventory, 'chest')).to.eql(['7 arrow 0,0']);
  expect(await harness.answer(7).catch(({ message }) => message)).to.equal('No question is open.');
});

describe('Which one?', () => {
  const start = (attributes = '') => recipe('Which one?', `garden ${attributes}`);

  it('by mouse, keys and pad', async () => {
    const { garden, inventory } = await start('gamepad=0');
    await click(cell(garden, 1, 1), 'right');
    await clickOn(menuEntry('plant'));
    await clickOn(menuEntry('choice-1'));
    await keys('ArrowLeft m Enter Enter');
    await pad()('up LT A down A');
    expect(listed(inventory, 'garden')).to.eql(['1 leek 0,0', '1 carrot 0,1', '1 leek 1,1']);
  });

  it('marks the clicked cell until the question is answered', async () => {
    const { garden } = await start();
    await click(cell(garden, 1, 1));
    for (const action of ['plant', 'choice-0']) {
      await until(() => part('cursor'));
      await laidOut();
      const [marked, clicked] = [middle(part('cursor')), cell(garden, 1, 1)];
      expect(Math.hypot(marked[0] - clicked[0], marked[1] - clicked[1])).to.be.below(4);
      await clickOn(menuEntry(action));
    }
    await until(() => !part('cursor'));
  });

  withTouch('by finger', async () => {
    const { garden, inventory } = await start();
    await tap(cell(garden, 2, 0));
    for (const action of ['plant', 'choice-0']) await tapOn(action);
    await until(() => listed(inventory, 'garden')[0] === '1 carrot 2,0');
  });
});

describe('a verb from a hotbar, with the focus in the game', () => {
  async function start(verb) {
    const scene = await play(['potion bag 0,0 3'], 'gamepad="0"');
    Object.assign(scene.bag, { hotbar: true, hud: true });
    await scene.bag.updateComplete;
    scene.inventory.defineVerb('sip', {
      label: 'Sip',
      on: ['use'],
      plan: ({ id }) => [{ op: 'use', id }],
      ...verb,
    });
    return { ...scene, left: () => scene.inventory.item('potion').quantity };
  }

  it('is confirmed by Enter', async () => {
    const { left } = await start({ ask: () => ({ confirm: '<b>Sure?</b>' }) });
    await keys('1');
    expect(words(part('question'))).to.contain('<b>Sure?</b>');
    await keys('1 Enter');
    expect(left()).to.equal(2);
  });

  it("shows a bar that follows the store's clock, and moves to another panel when its own closes", async () => {
    const { bag, chest, inventory, left } = await start({ durationMs: 100_000 });
    await keys('1');
    inventory.advance(25_000);
    const fill = part('doing-fill');
    await until(() => Math.abs(rectOf(fill).width / rectOf(fill.parentElement).width - 0.25) < 0.02);
    bag.hide();
    expect([parts('doing').length, words(part('doing'))]).to.eql([1, 'Sip Cancel']);
    inventory.advance(75_000);
    expect([parts('doing').length, left(), spoken(bag) + spoken(chest)]).to.eql([0, 2, 'Sip. Done.']);
  });

  it('is cancelled by Escape, B or its button', async () => {
    const { inventory } = await start({ durationMs: 100_000 });
    inventory.advance(1);
    const press = pad();
    for (const cancel of [() => keys('Escape'), () => press('B'), () => clickOn(menuEntry('stop-verb'))]) {
      await keys('1');
      expect(parts('doing')).to.have.length(1);
      await cancel();
      expect([inventory.doing(), parts('doing').length]).to.eql([undefined, 0]);
    }
  });
});
