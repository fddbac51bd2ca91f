/* global makePictures */

/* global GameInventoryKit */
// Runs in the page. On both sides a row has a picture, a name in the colour of its rarity, and three numbers.
const ROW = 36;
const ROWS_IN_SIGHT = 20;
/** Rows drawn beyond each edge. */
const MARGIN = 2;
const RARITIES = { uncommon: '#5fc27a', rare: '#62a9ff', epic: '#c58cff', legendary: '#ffa93f' };
const stage = document.querySelector('#stage');

async function stock(count) {
  const pictures = await makePictures();
  const types = pictures.map((image, index) => ({
    image,
    name: `Relic of the ${index + 4}th age`,
    rarity: Object.keys(RARITIES)[index % 4],
    weight: (index + 1) / 4,
    price: 35 * index + 5,
    maxStack: 99,
  }));
  const items = Array.from({ length: count }, (_, index) => ({
    id: `item${index}`,
    type: `${(index * 7) % types.length}`,
    quantity: 2 + (index % 89),
  }));
  return { types, items };
}

function node(parent, css, text) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = css;
  if (text !== undefined) element.textContent = text;
  return element;
}

/** Both order the rows by quantity. */
const sides = {
  async kit({ types, items }) {
    const inventory = new GameInventoryKit.Inventory({
      catalog: { ...types },
      containers: { pack: { layout: 'list' } },
    });
    for (const item of items) inventory.apply({ op: 'add', container: 'pack', ...item });
    await GameInventoryKit.preloadImages(inventory);
    const list = Object.assign(document.createElement('inventory-list'), {
      inventory,
      container: 'pack',
      fields: 'name quantity weight price',
      order: 'quantity',
    });
    list.style.cssText = `width:600px;--inventory-font-size:14px;--inventory-row-height:${ROW}px`;
    await stage.appendChild(list).updateComplete;
    const scroller = list.shadowRoot.querySelector('[part=scroller]');
    scroller.style.height = `${ROW * ROWS_IN_SIGHT}px`;
    return {
      scroller,
      rowOf: (id) => list.shadowRoot.querySelector(`[item-id=${id}]`),
      change: (id, quantity) => inventory.apply({ op: 'update', id, quantity }),
    };
  },

  /** Six nodes with inline styles for each row. Rows are added and removed as the list scrolls. */
  bare({ types, items }) {
    const sorted = [...items].sort((a, b) => a.quantity - b.quantity);
    const rows = new Map();
    const scroller = node(
      stage,
      `overflow:auto;width:574px;height:${ROW * ROWS_IN_SIGHT}px;background:#0d1015`,
    );
    const sheet = node(
      scroller,
      `position:relative;height:${sorted.length * ROW}px;font:14px system-ui;color:#e8ecf2`,
    );
    function draw(index) {
      const { id, type, quantity } = sorted[index];
      const { image, name, rarity, weight, price } = types[type];
      const row = node(
        sheet,
        `position:absolute;top:${index * ROW}px;width:100%;height:${ROW - 1}px;display:flex;align-items:center;border-bottom:1px solid #252c38`,
      );
      row.id = id;
      node(row, `width:38px;height:32px;background:url(${image}) center/28px no-repeat`);
      const clipped = 'overflow:hidden;text-overflow:ellipsis;white-space:nowrap;padding:0 7px';
      node(row, `flex:1;color:${RARITIES[rarity]};${clipped}`, name);
      for (const value of [quantity, weight, price]) node(row, `width:64px;text-align:end;${clipped}`, value);
      rows.set(index, row);
    }
    function drawRows() {
      const top = Math.floor(scroller.scrollTop / ROW);
      const [from, to] = [Math.max(0, top - MARGIN), Math.min(sorted.length, top + ROWS_IN_SIGHT + MARGIN)];
      for (const [index, row] of rows) if (index < from || index >= to) (row.remove(), rows.delete(index));
      for (let index = from; index < to; index++) if (!rows.has(index)) draw(index);
    }
    scroller.addEventListener('scroll', drawRows);
    drawRows();
    return { scroller, rowOf: (id) => document.getElementById(id) };
  },
};

async function frames(count, each) {
  for (let frame = 0; frame < count; frame++) {
    await new Promise((done) => requestAnimationFrame(done));
    each?.(frame);
  }
}

let panel, sorted;

window.bench = {
  frames,
  async prepare(side, count) {
    const stocked = await stock(count);
    sorted = [...stocked.items].sort((a, b) => a.quantity - b.quantity);
    panel = await sides[side](stocked);
    await frames(6);
  },
  scroll: (count, rows) => frames(count, () => (panel.scroller.scrollTop += rows * ROW)),
  /** Each change sends another item from the end of the list to its start. */
  change: (count) => frames(count, () => panel.change(sorted.pop().id, 1)),

  /** Whether the last row in sight is drawn, in its place, with the item that belongs there. */
  showsLastRow() {
    const { scroller, rowOf } = panel;
    const { id, quantity } = sorted[scroller.scrollTop / ROW + ROWS_IN_SIGHT - 1];
    const row = rowOf(id);
    const offset = row?.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
    return scroller.scrollTop > 0 && Math.abs(offset) < 1 && row.textContent.includes(`age${quantity}`);
  },
};
