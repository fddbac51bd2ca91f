// Gives an example something to play with: a panel for each container, and items where it has none.
import { create } from './dom.js';
import { Inventory, storesMade } from './kit.js';

const PANELS = 'game-inventory, inventory-list, inventory-wheel';
const art = (name) => `../../demo/shared/art/${name}.svg`;
const SAMPLES = {
  sword: { name: 'Iron sword', kind: 'weapon', size: [1, 3], image: art('sword'), weight: 3, price: 25 },
  dagger: { name: 'Dagger', kind: 'weapon', size: [1, 2], image: art('dagger'), weight: 1, price: 10 },
  apple: { name: 'Apple', kind: 'consumable', maxStack: 5, image: art('apple'), weight: 0.2, price: 1 },
};

const created = [];
const panelsOnPage = () => [...document.querySelectorAll(PANELS)];

/** An example may create a panel to show a setting, and never put it on the page. */
export function noteCreatedPanels() {
  document.createElement = (...args) => {
    const element = Document.prototype.createElement.apply(document, args);
    if (element.matches(PANELS)) created.push(element);
    return element;
  };
}

export function showCreatedPanels(parent) {
  delete document.createElement;
  parent.append(...created.filter((panel) => !panel.parentNode));
}

export const hasPanels = () => panelsOnPage().length > 0;

/** Binds each empty panel to sample items. Panels that shared a store still share one. */
export function addSamples() {
  const panels = panelsOnPage();
  if (panels.some((panel) => panel.inventory.items().length)) return false;
  for (const shared of new Set(panels.map((panel) => panel.inventory))) {
    const group = panels.filter((panel) => panel.inventory === shared);
    const specOf = (panel) => {
      const { columns, rows, layout, label, accepts, equips, maxWeight } =
        shared.container(panel.containerId) ?? {};
      const spec = layout === 'list' ? { layout } : { columns: columns ?? 6, rows: rows ?? 3, layout };
      return { ...spec, label, accepts, equips, maxWeight };
    };
    const ids = group.map((panel, index) => panel.container || `panel-${index + 1}`);
    const containers = Object.fromEntries(group.map((panel, index) => [ids[index], specOf(panel)]));
    const inventory = new Inventory({ catalog: SAMPLES, containers });
    for (const [type, { maxStack }] of Object.entries(SAMPLES))
      inventory.apply({ op: 'add', type, container: ids[0], quantity: maxStack ? 3 : 1 });
    inventory.clearHistory();
    group.forEach((panel, index) => Object.assign(panel, { inventory, container: ids[index] }));
  }
  return panels.length > 0;
}

/** Shows each container that no panel of the example shows, including those that come later. */
export function showContainers(parent) {
  storesMade.forEach(({ inventory, isMirror }, index) => {
    const row = create('div', { className: 'frame-row' });
    const caption = `${isMirror ? "A client's mirror" : 'Store'} (${index + 1} of ${storesMade.length})`;
    if (storesMade.length > 1) row.dataset.caption = caption;
    parent.append(row);

    function update() {
      for (const panel of [...row.children]) if (!inventory.container(panel.container)) panel.remove();
      const shown = panelsOnPage().filter((panel) => panel.inventory === inventory);
      for (const { id, layout, label } of inventory.containers()) {
        if (shown.some((panel) => (panel.container || panel.containerId) === id)) continue;
        const tag = layout === 'list' ? 'inventory-list' : 'game-inventory';
        row.append(create(tag, { inventory, container: id, ...(!label && { label: id }) }));
      }
    }
    update();
    inventory.subscribe(update);
  });
}
