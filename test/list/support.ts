import '../../src/list/index.js';
import { Inventory } from '../../src/index.js';
import { CATALOG, laidOut, middle, mount, parts, rectOf, words, type Spot } from '../support/player.js';

const PRICES = { sword: 25, dagger: 90, potion: 5, helmet: 40 };

/** A list called `pack` and a grid called `bag`. Items are `'id:type container quantity'`. */
export function packStore(items = ['sword pack', 'potion pack 3', 'dagger pack', 'helmet bag']) {
  const catalog = Object.entries(CATALOG).map(([id, type]) => [id, { ...type, price: PRICES[id] }]);
  const inventory = new Inventory({
    catalog: JSON.parse(JSON.stringify(Object.fromEntries(catalog))),
    containers: {
      pack: { layout: 'list', label: 'Pack' },
      bag: { columns: 6, rows: 4, label: 'Bag' },
    },
  }) as Inventory;
  for (const line of items) {
    const [name, container, quantity = 1] = line.split(' ');
    const [id, type = id] = name.split(':');
    const result = inventory.apply({ op: 'add', id, type, container, quantity: +quantity });
    if (!result.ok) throw new Error(`Could not add "${line}": ${result.message}`);
  }
  return inventory;
}

export const swords = (count) => Array.from({ length: count }, (_, index) => `s${index}:sword pack`);

/** Shows the pack as a list, beside the bag as a grid. */
export async function playList(attributes = '', inventory = packStore(), container = 'pack') {
  const page = await mount(
    `<inventory-list container="${container}" reduced-motion ${attributes}></inventory-list>` +
      '<game-inventory container="bag" reduced-motion></game-inventory>',
    inventory,
  );
  const list = page.root.querySelector('inventory-list') as any;
  const said: string[] = [];
  const orders: unknown[] = [];
  page.root.addEventListener('inventory-announce', ({ detail }) => said.push(detail.text));
  page.root.addEventListener('inventory-order', ({ detail }) => orders.push(detail));
  list.inventory = inventory;
  await settled(list);
  const own = (name) => [...list.shadowRoot.querySelectorAll(`[part~="${name}"]`)] as HTMLElement[];
  const row = (id) => own('row').find((each) => each.getAttribute('item-id') === id);
  return {
    ...page,
    list,
    bag: page.grids[0],
    said,
    orders,
    own,
    row,
    at: (id): Spot => middle(row(id)),
    ids: () =>
      own('row')
        .map((each) => each.getAttribute('item-id'))
        .join(' '),
    cells: (id) => parts('field', row(id)).map(words),
    heading: (label) => own('heading').find((each) => words(each) === label),
    /** The id of the row that the cursor is drawn over. */
    cursorId() {
      const [x, y] = middle(own('cursor')[0]);
      const isUnder = ({ left, top, right, bottom }) => x > left && x < right && y > top && y < bottom;
      return own('row')
        .find((each) => isUnder(rectOf(each)))
        ?.getAttribute('item-id');
    },
  };
}

/** Under the profile, the list gets its sizes late, and what it then draws is measured late again. */
export async function settled(list) {
  await list.updateComplete;
  await laidOut();
  await laidOut();
  await list.updateComplete;
}
