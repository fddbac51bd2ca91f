import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controllerOf } from '../../src/player/session.js';
import { show } from '../support/headless.js';
import { join, world } from '../sync/table.js';

it("shows a server's refusal of the game's own command on the panel that it names, or else on the first", async () => {
  const { mirror } = await join(world(), 'alice', { rule: () => 'Not now' });
  const { alice, chest } = show(mirror, ['alice', 'chest']);
  for (const [command, panel] of [
    [{ op: 'move', id: 'potions', container: 'chest' }, chest],
    [{ op: 'remove', id: 'gem' }, alice],
  ]) {
    mirror.apply(command);
    const { toast } = controllerOf(mirror).state;
    assert.equal(toast?.text, 'Not now');
    assert.ok(toast.panel === panel);
  }
});
