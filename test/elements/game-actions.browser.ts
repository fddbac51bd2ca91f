import { expect } from '@open-wc/testing';
import { keys, play } from '../support/player.js';

describe('inventory-action', () => {
  async function listen(taken: string) {
    const { bag } = await play(['potion bag 0,0', 'sword bag 1,0']);
    const heard: string[] = [];
    bag.keys = { 'game:inspect': ['I'] };
    bag.addEventListener('inventory-action', (event) => {
      heard.push(`${event.detail.action} ${event.detail.item?.id}`);
      if (event.detail.action === taken) event.preventDefault();
    });
    await bag.updateComplete;
    bag.focus();
    return heard;
  }

  it("reports the game's own action and the kit's, with the item under the cursor", async () => {
    const heard = await listen('game:inspect');
    await keys('i ArrowRight i');
    expect(heard).to.eql(['game:inspect potion', 'right potion', 'game:inspect sword']);
  });

  it('replaces what the kit would do when it is cancelled', async () => {
    const heard = await listen('right');
    await keys('ArrowRight i');
    expect(heard).to.eql(['right potion', 'game:inspect potion']);
  });

  it('leaves an open menu its keys', async () => {
    const heard = await listen('right');
    await keys('m ArrowRight Escape i');
    expect(heard).to.eql(['menu potion', 'game:inspect potion']);
  });
});
