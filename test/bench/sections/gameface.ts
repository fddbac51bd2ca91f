// What a bound grid adds to a `synchronizeModels()` that brings no change, as a game may call on every frame.
import type { Browser } from 'puppeteer-core';
import { median, ms, table, times } from '../report.js';
import { onStage } from '../stage.js';

const ITEMS = 500;
const CALLS = 300;
const ROUNDS = 7;

const LISTS = {
  'By id': 'Object.fromEntries(entries.map((entry) => [entry.id, entry]))',
  'An array': 'entries',
};

/** The stand-in searches the page on each call, so this is more than the kit's part in a game. */
const setUp = (list: string): string => `(async () => {
  const entries = Array.from({ length: ${ITEMS} }, (_, index) => ({
    id: 'item-' + index, typeId: index % 2, name: 'Item ' + index, image: '', quantity: 3, equipped: false,
  }));
  window.engine = GameInventoryKit.createStandInEngine();
  engine.createJSModel('Items', { inventorySpace: ${ITEMS}, list: ${list} });
  const grid = document.getElementById('stage').appendChild(document.createElement('game-inventory'));
  grid.columns = 25;
  GameInventoryKit.bindModel(grid, 'Items');
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  if (grid.inventory.items().length !== ${ITEMS}) throw new Error('The grid did not fill.');
})()`;

export async function gameface(browser: Browser): Promise<string> {
  const rows = [];
  for (const [name, list] of Object.entries(LISTS)) {
    const [synchronize, stringify] = await onStage(browser, 'kit', 'model.js', async ({ page, cpu }) => {
      await page.evaluate(setUp(list));
      // In a task of the page's own, which is what the browser's counter adds up.
      const each = async (work: string) =>
        (await cpu(() =>
          page.evaluate(`new Promise((done) => setTimeout(() => {
            for (let call = 0; call < ${CALLS}; call++) { ${work} }
            setTimeout(done);
          }))`),
        )) / CALLS;
      const rounds: number[][] = [];
      while (rounds.length < ROUNDS) {
        rounds.push([
          await each('engine.updateWholeModel(Items); engine.synchronizeModels();'),
          await each('window.text = JSON.stringify(Items);'),
        ]);
      }
      return [0, 1].map((column) => median(rounds.map((round) => round[column]!)));
    });
    rows.push([name, ms(synchronize!), ms(stringify!), times(synchronize! / stringify!)]);
  }
  return table(
    [`A list of ${ITEMS}`, 'Unchanged `synchronizeModels()`', '`JSON.stringify`', 'Ratio'],
    ...rows,
  );
}
