/* global makePictures */

/* global GameInventoryKit */
// Runs in the page. On both sides an item has a picture, a count, a rarity border and a wear bar.
const CELL = 48;
const COLUMNS = 20;
/** Rows drawn beyond each edge of a stash. */
const MARGIN = 2;
const RARITIES = { uncommon: '#5fc27a', rare: '#62a9ff', epic: '#c58cff', legendary: '#ffa93f' };
const stage = document.querySelector('#stage');
stage.style.setProperty('--inventory-cell-size', `${CELL}px`);

async function stock(count) {
  const pictures = await makePictures();
  const types = pictures.map((image, index) => ({
    image,
    rarity: Object.keys(RARITIES)[index % 4],
    maxStack: 99,
  }));
  const items = Array.from({ length: count }, (_, index) => ({
    id: `item${index}`,
    type: `${(index * 7) % types.length}`,
    x: index % COLUMNS,
    y: Math.floor(index / COLUMNS),
    quantity: 2 + (index % 90),
    data: { durability: 100 },
  }));
  return { types, items, rows: count / COLUMNS };
}

function node(parent, css) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = css;
  return element;
}

/** Each takes the stock, and gives what a game would do with its panel. */
const sides = {
  async kit({ types, items, rows }, height) {
    const inventory = new GameInventoryKit.Inventory({
      catalog: { ...types },
      containers: { stash: { columns: COLUMNS, rows } },
    });
    for (const item of items) inventory.apply({ op: 'add', container: 'stash', ...item });
    await GameInventoryKit.preloadImages(inventory);
    let grid;
    const find = (selector) => grid.shadowRoot.querySelector(selector);
    return {
      build(closed = false) {
        grid = document.createElement('game-inventory');
        Object.assign(grid, { inventory, container: 'stash', closed });
        if (height) grid.style.maxHeight = `${height + 26}px`;
        return stage.appendChild(grid).updateComplete;
      },
      bars: () =>
        [...grid.shadowRoot.querySelectorAll('[item-id]')].map((view) =>
          view.shadowRoot.querySelector('[part=durability]'),
        ),
      toggle: (isOpen) => grid.toggle(isOpen),
      wear: (index, durability) =>
        inventory.apply({ op: 'update', id: items[index].id, data: { durability } }),
      scroller: () => find('[part=scroller]'),
      barOf: (index) =>
        find(`[item-id=item${index}]`).shadowRoot.querySelector('[part=durability]').firstElementChild,
    };
  },

  /** Three nodes with inline styles for each item. A stash adds and removes its rows as it scrolls. */
  bare({ types, items, rows }, height) {
    const boxes = new Map();
    let scroller, cells;
    function draw(index) {
      const { type, x, y, quantity, data } = items[index];
      const box = node(
        cells,
        `position:absolute;left:${x * CELL + 1}px;top:${y * CELL + 1}px;width:44px;height:44px;border-radius:3px;` +
          `border:1px solid ${RARITIES[types[type].rarity]};background:#252c39 url(${types[type].image}) center/88% no-repeat`,
      );
      node(box, 'position:absolute;right:3px;bottom:4px;font:bold 9px system-ui;color:#e8ecf2').textContent =
        quantity;
      node(
        box,
        `position:absolute;left:0;bottom:2px;height:2px;background:#62dc96;width:${data.durability}%`,
      );
      boxes.set(index, box);
    }
    function drawRows() {
      const top = Math.floor(scroller.scrollTop / CELL);
      const from = Math.max(0, top - MARGIN) * COLUMNS;
      const to = height ? Math.min(rows, top + height / CELL + MARGIN) * COLUMNS : items.length;
      for (const [index, box] of boxes) if (index < from || index >= to) (box.remove(), boxes.delete(index));
      for (let index = from; index < to; index++) if (!boxes.has(index)) draw(index);
    }
    return {
      build(closed = false) {
        boxes.clear();
        scroller = node(
          stage,
          `overflow:auto;width:${COLUMNS * CELL + 20}px;${height ? `height:${height}px` : ''}`,
        );
        cells = node(scroller, `position:relative;height:${rows * CELL}px;background:#0d1015`);
        scroller.addEventListener('scroll', drawRows);
        drawRows();
        if (closed) scroller.style.display = 'none';
      },
      bars: () => [...boxes.values()].map((box) => box.lastChild),
      toggle(isOpen) {
        scroller.style.display = isOpen ? '' : 'none';
        // The same fade as the kit's.
        scroller.style.animation = isOpen ? 'appear 0.16s ease-out' : '';
      },
      wear: (index, durability) => (boxes.get(index).lastChild.style.width = `${durability}%`),
      scroller: () => scroller,
      barOf: (index) => boxes.get(index).lastChild,
    };
  },
};

async function frames(count, each) {
  for (let frame = 0; frame < count; frame++) {
    await new Promise((done) => requestAnimationFrame(done));
    each?.(frame);
  }
}

let panel;

/** Waits for a few frames after the last item, so that work which a side puts off is counted too. */
async function build(closed) {
  await panel.build(closed);
  await frames(4);
}

window.bench = {
  frames,
  prepare: async (side, count, height) => void (panel = await sides[side](await stock(count), height)),
  clear: () => (stage.replaceChildren(), frames(4)),
  build,
  buildInFrame: () => new Promise((done) => requestAnimationFrame(() => done(build()))),
  buildClosed: () => build(true),
  openFirst: () => window.bench.toggle(true),
  countDrawn: () => panel.bars().filter((bar) => bar?.offsetWidth).length,
  toggle: (isOpen) => (panel.toggle(isOpen), frames(14)),
  wear: (count) =>
    frames(count, (frame) => {
      for (let index = 0; index < 50; index++) panel.wear(index * 4, 99 - frame);
    }),
  scroll: (count) => frames(count, () => (panel.scroller().scrollTop += CELL)),

  /** How full an item's bar is drawn, and whether it is in sight. */
  inspect(index) {
    const bar = panel.barOf(index);
    const { width, top } = bar.getBoundingClientRect();
    return {
      percent: Math.round((100 * width) / bar.parentNode.clientWidth),
      isInSight: top > 0 && top < 760,
    };
  },
};
