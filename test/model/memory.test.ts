import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { grid, lands, picture, setUp } from './harness.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('a store that makes up shapes for ever lets go of the old ones, and still finds the first place', async () => {
  const inventory = setUp({ bag: grid(14, 2) }, 'p plank bag 0 0');
  const visit = (number: number) => {
    inventory.defineType('rune', { shape: [`1${number.toString(2).padStart(12, '0')}1`] });
    lands(inventory, { op: 'add', id: 'r', type: 'rune', container: 'bag', rotation: 0 });
    if (!number) lands(inventory, { op: 'sort', container: 'bag' });
    const shape = inventory.shapeOf({ type: 'rune' });
    lands(inventory, { op: 'remove', id: 'r' });
    return shape;
  };
  const first = new WeakRef(visit(0));
  for (let number = 1; number < 1500; number++) visit(number);
  await nextTask();
  collectGarbage();
  assert.equal(first.deref(), undefined);

  lands(inventory, { op: 'move', id: 'p', x: 0, y: 0, rotation: 0 });
  lands(inventory, { op: 'add', id: 'q', type: 'plank', container: 'bag' });
  assert.equal(picture(inventory, 'bag'), 'ppqq........../..............');
});
