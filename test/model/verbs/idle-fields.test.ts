import assert from 'node:assert/strict';
import { it } from 'node:test';
import { grid, lands, setUp } from '../harness.js';

it('warns of each field that belongs to another command', (test) => {
  const { mock } = test.mock.method(console, 'warn', () => {});
  const resize = { op: 'resize-container', container: 'bag', columns: 3, rows: 3 };
  for (const [command, idle] of [
    [resize, { maxWeight: 5 }],
    [resize, { label: 'Sack' }],
    [resize, { accepts: ['gem'] }],
    [resize, { sockets: true }],
    [{ op: 'update', id: 'ore' }, { x: 1 }],
    [{ op: 'resize-item', id: 'missing', size: [1, 1] }, { rotation: 90 }],
    [{ op: 'transfer', id: 'ore', container: 'box' }, { y: 1 }],
    [{ op: 'take', container: 'bag', type: 'ore', quantity: 1 }, { data: { pure: true } }],
    [{ op: 'add', container: 'bag', type: 'ore' }, { newId: 'more' }],
  ] as any[]) {
    const inventory = setUp({ bag: grid(2, 1), box: grid(2, 2) }, ['ore ore bag', { quantity: 5 }]);
    mock.resetCalls();
    inventory.check(command);
    assert.equal(mock.callCount(), 0);
    inventory.check({ ...command, ...idle });
    assert.match(`${mock.calls[0]?.arguments}`, new RegExp(`"${command.op}" ignores "${Object.keys(idle)}"`));
  }
});

it('ignores a groupLabel or a maxTimes of the wrong form, with a warning', (test) => {
  const { mock } = test.mock.method(console, 'warn', () => {});
  const inventory = setUp({ bag: grid(2, 1) });
  inventory.defineVerb('wave', { groupLabel: 'Gestures', plan: () => [] } as any);
  inventory.project('bag', () => [{ type: 'ore', x: 0, y: 0, maxTimes: 'many' }] as any);
  lands(inventory, { op: 'verb', verb: 'wave' });
  assert.equal(inventory.projections('bag')[0].maxTimes, undefined);
  assert.match(
    mock.calls.map((call) => call.arguments).join(),
    /"groupLabel" is ignored.*maxTimes is ignored/,
  );
});
