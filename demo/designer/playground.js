// A catalog in a palette, a page at a time, beside a bag.
window.Playground = class Playground {
  static PAGE_LENGTH = 100;
  static COLUMNS = 8;
  static ROWS = 7;

  constructor(palette, bag) {
    this.grids = [palette, bag];
  }

  /** What lies in the bag stays, so that a sheet can be edited and dropped again. */
  open(catalog) {
    const before = this.inventory?.toJSON();
    this.inventory = new GameInventoryKit.Inventory({ catalog });
    this.types = this.inventory.types();
    const longest = (axis, least) => this.types.reduce((most, { size }) => Math.max(most, size[axis]), least);
    const bag = {
      columns: Math.min(longest(0, Playground.COLUMNS), 100),
      rows: Math.min(longest(1, Playground.ROWS), 100),
    };
    this.inventory.load({
      ...this.inventory.toJSON(),
      ...before,
      containers: { ...before?.containers, bag },
    });
    for (const grid of this.grids) grid.inventory = this.inventory;
  }

  forget() {
    this.inventory = undefined;
  }

  /** Shows one page of the types that match, and returns how many pages there are. */
  show(search, page) {
    const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const wanted = plain(search.trim());
    const found = this.types.filter(({ id, name }) => !wanted || plain(`${id} ${name}`).includes(wanted));
    const { spec, items } = this.layOut(
      found.slice(page * Playground.PAGE_LENGTH, (page + 1) * Playground.PAGE_LENGTH),
    );
    const save = this.inventory.toJSON();
    const outside = (item) => item.container !== 'palette';
    this.inventory.load({
      ...save,
      containers: { ...save.containers, palette: spec },
      items: [...save.items.filter(outside), ...items],
      unplaced: save.unplaced.filter(outside),
    });
    this.grids[0].label = found.length ? 'Palette' : 'Nothing matches';
    return Math.ceil(found.length / Playground.PAGE_LENGTH);
  }

  /** One of each type, upright and in the sheet's order, on as many rows as they need. */
  layOut(types) {
    const columns = Math.max(Playground.COLUMNS, ...types.map(({ size }) => size[0]));
    const items = [];
    // How far down each column is filled. An item goes where it can lie highest.
    const depths = Array(columns).fill(0);
    for (const {
      id,
      size: [width, height],
    } of types) {
      const tops = depths
        .slice(0, columns - width + 1)
        .map((_, x) => Math.max(...depths.slice(x, x + width)));
      const y = Math.min(...tops);
      const x = tops.indexOf(y);
      depths.fill(y + height, x, x + width);
      items.push({ id: `palette-${items.length}`, type: id, container: 'palette', x, y });
    }
    return { spec: { columns, rows: Math.max(Playground.ROWS, ...depths) }, items };
  }
};
