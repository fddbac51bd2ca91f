/* global GameInventoryKit, GridStack, Muuri */
// Runs in the page. Each contender draws the same labelled one-cell items, set up to do the least work.
const COLUMNS = 40;
const CELL = 32;
const stage = document.querySelector('#stage');

const placeOf = (index) => ({ x: index % COLUMNS, y: Math.floor(index / COLUMNS) });

function div(className, parent, text) {
  const element = parent.appendChild(document.createElement('div'));
  element.className = className;
  if (text) element.textContent = text;
  return element;
}

/** Each `mount` gives: the item elements, the one being dragged, and the cell where it has the first item. */
const contenders = {
  kit: (labels, maxHeight) => showKit(storeOf(labels), maxHeight),

  gridstack(labels) {
    const root = div('grid-stack', stage);
    labels.forEach((label, index) => {
      const item = div('grid-stack-item', root);
      item.setAttribute('gs-x', placeOf(index).x);
      item.setAttribute('gs-y', placeOf(index).y);
      div('grid-stack-item-content face', item, label);
    });
    const first = root.firstChild;
    const grid = GridStack.init(
      { column: COLUMNS, cellHeight: CELL, margin: 1, animate: false, disableResize: true },
      root,
    );
    return {
      items: () => grid.getGridItems(),
      dragged: () => root.querySelector('.ui-draggable-dragging'),
      firstCell: () => first.gridstackNode.y * COLUMNS + first.gridstackNode.x,
    };
  },

  async muuri(labels) {
    const root = div('board', stage);
    for (const label of labels) div('face', div('tile', root), label);
    const grid = new Muuri(root, { dragEnabled: true, layoutDuration: 0, dragRelease: { duration: 0 } });
    const [first] = grid.getItems();
    // Muuri lays out in a worker, whose time is not counted.
    await new Promise((done) => grid.on('layoutEnd', done));
    return {
      items: () => grid.getItems().map((item) => item.getElement()),
      dragged: () => root.querySelector('.muuri-item-dragging'),
      firstCell: () => grid.getItems().indexOf(first),
    };
  },

  /** No library: plain boxes, and one layer that follows the mouse. What the browser costs by itself. */
  bare(labels) {
    const root = div('board', stage);
    root.style.height = `${(labels.length / COLUMNS) * CELL}px`;
    const tiles = labels.map((label, index) => {
      const tile = div('tile', root);
      tile.style.cssText = `left:${placeOf(index).x * CELL}px;top:${placeOf(index).y * CELL}px`;
      div('face', tile, label);
      return tile;
    });
    let [ghost, firstCell] = [undefined, 0];
    addEventListener('mousedown', () => (ghost = div('tile ghost face', stage)));
    addEventListener('mousemove', ({ x, y }) => {
      if (ghost) ghost.style.transform = `translate(${x - CELL / 2}px,${y - CELL / 2}px)`;
    });
    addEventListener('mouseup', ({ x, y }) => {
      firstCell = Math.floor(y / CELL) * COLUMNS + Math.floor(x / CELL);
    });
    return { items: () => tiles, dragged: () => ghost, firstCell: () => firstCell };
  },
};

function storeOf(labels) {
  const inventory = new GameInventoryKit.Inventory({
    catalog: Object.fromEntries(labels.map((name, index) => [`type${index}`, { name }])),
    containers: { stash: { columns: COLUMNS, rows: labels.length / COLUMNS } },
  });
  labels.forEach((_, index) =>
    inventory.apply({
      op: 'add',
      id: `item${index}`,
      type: `type${index}`,
      container: 'stash',
      ...placeOf(index),
    }),
  );
  return inventory;
}

async function showKit(inventory, maxHeight) {
  const grid = document.createElement('game-inventory');
  Object.assign(grid, { inventory, container: 'stash' });
  if (maxHeight) grid.style.maxHeight = `${maxHeight}px`;
  await stage.appendChild(grid).updateComplete;
  return {
    grid,
    inventory,
    items: () => [...grid.shadowRoot.querySelectorAll('[part~=item]')],
    dragged: () => grid.shadowRoot.querySelector('[part~=ghost]'),
    firstCell: () => inventory.item('item0').y * COLUMNS + inventory.item('item0').x,
  };
}

const nextFrame = () => new Promise((done) => requestAnimationFrame(done));

async function frames(count) {
  while (count--) await nextFrame();
}

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

const nodesIn = (node) =>
  [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].reduce((sum, each) => sum + nodesIn(each), 1);

const labelsOf = (count, prefix) => Array.from({ length: count }, (_, index) => prefix + index);

let shown;

window.bench = {
  frames,
  fillStore: (count) => void storeOf(labelsOf(count, '')),

  async mount(name, count, prefix, maxHeight) {
    shown = await contenders[name](labelsOf(count, prefix), maxHeight);
    // A few frames, so that work which a contender puts off is counted too.
    await frames(4);
  },

  /** How many items lie on the cell that their label names, and the middle of the first. */
  inspect(prefix) {
    const items = shown.items();
    const labelOf = (item) => (item.shadowRoot?.querySelector('[part~=name]') ?? item).textContent;
    const origin = middleOf(items.find((item) => labelOf(item) === `${prefix}0`));
    const inPlace = items.filter((item) => {
      const { x, y } = placeOf(+labelOf(item).slice(prefix.length));
      const [left, top] = middleOf(item);
      return Math.hypot(left - origin[0] - x * CELL, top - origin[1] - y * CELL) < 1 && top < innerHeight;
    });
    return { inPlace: inPlace.length, origin, nodes: nodesIn(stage) };
  },

  /** Each holds for one item of the last row, which the drag does not reach, so every move asks them all. */
  defineVerbs(count) {
    for (let index = 0; index < count; index++) {
      const type = `type${999 - index}`;
      const when = ({ item, target }) => item?.type === 'type0' && target?.type === type;
      shown.inventory.defineVerb(`verb${index}`, { on: ['drop'], when, plan: () => [] });
    }
  },

  /** Each looks through the changes for an item that the drag does not move. */
  addReactions(count) {
    for (let index = 0; index < count; index++) {
      const type = `type${999 - index}`;
      shown.inventory.addReaction(({ changes }) =>
        changes.some(({ after }) => after?.type === type) ? 'Not this one' : undefined,
      );
    }
  },

  draggedAt: () => shown.dragged() && middleOf(shown.dragged()),
  firstCell: () => shown.firstCell(),

  /** Changes one quantity, and counts the item views that render and the changes outside them. */
  async changeQuantity() {
    const { grid, inventory } = shown;
    inventory.defineType('type500', { name: '500', maxStack: 9 });
    await frames(2);
    const views = new Set();
    let elsewhere = 0;
    const observer = new MutationObserver((records) => {
      for (const { target } of records) {
        const view = [target, target.getRootNode().host].find((node) => node?.matches?.('[item-id]'));
        if (view) views.add(view);
        else elsewhere++;
      }
    });
    const everything = { subtree: true, attributes: true, childList: true, characterData: true };
    for (const root of [document, ...[grid, ...shown.items()].map((each) => each.shadowRoot)])
      observer.observe(root, everything);
    const { prototype } = GameInventoryKit.InventoryItem;
    const { render } = prototype;
    prototype.render = function () {
      views.add(this);
      return render.call(this);
    };
    inventory.apply({ op: 'update', id: 'item500', quantity: 7 });
    await frames(4);
    observer.disconnect();
    prototype.render = render;
    const badge = [...views][0]?.shadowRoot.querySelector('[part~=quantity]')?.textContent;
    return { views: views.size, elsewhere, badge };
  },

  async remount(times) {
    const { inventory } = shown;
    while (times--) {
      shown.grid.remove();
      shown = await showKit(inventory);
      await nextFrame();
    }
    await frames(4);
  },
};
