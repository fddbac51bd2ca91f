// Shows a catalog in a paged palette, beside a bag.
window.Playground = class Playground {
  static PAGE_LENGTH = 100;
  static COLUMNS = 8;
  static ROWS = 7;

  /** `onChange` is called when the player's action changes the `waiting` list. */
  constructor(palette, bag, onChange) {
    this.grids = [palette, bag];
    this.onChange = onChange;
  }

  /** Saves the bag, with its items and its unplaced items. */
  save() {
    return this.inventory?.save({ only: ['bag'] });
  }

  get isArranged() {
    const save = this.save();
    return !!(save?.items.length || save?.unplaced?.length);
  }

  /** The names of the items that the sheet's latest change has taken out of the bag. */
  get waiting() {
    return this.inventory.unplaced.map(
      ({ type, quantity }) =>
        `${this.inventory.type(type)?.name ?? type}${quantity > 1 ? ` ×${quantity}` : ''}`,
    );
  }

  /** Puts each waiting item wherever in the bag it fits. */
  findRoom() {
    for (const { id } of this.inventory.unplaced) {
      // An item may already have come back inside a bag that was placed earlier in this loop.
      if (!this.inventory.item(id)) this.inventory.apply({ op: 'move', id, container: 'bag' });
    }
  }

  /** Loads a catalog. The bag keeps its items, so that a sheet can be edited and dropped again. */
  open(catalog) {
    const before = this.save();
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
      // Unplaced items try their old positions again, after the placed ones.
      items: [...(before?.items ?? []), ...(before?.unplaced ?? [])],
      unplaced: [],
    });
    let { length } = this.inventory.unplaced;
    this.inventory.subscribe(() => {
      if (length === this.inventory.unplaced.length) return;
      length = this.inventory.unplaced.length;
      this.onChange();
    });
    for (const grid of this.grids) grid.inventory = this.inventory;
  }

  /** Shows one page of the types that match, and returns how many pages there are. */
  show(search, page) {
    const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const wanted = plain(search.trim());
    const found = this.types.filter(({ id, name }) => !wanted || plain(`${id} ${name}`).includes(wanted));
    const { spec, items } = this.layOut(
      found.slice(page * Playground.PAGE_LENGTH, (page + 1) * Playground.PAGE_LENGTH),
    );
    const save = this.save();
    this.inventory.load({
      ...save,
      containers: { ...save.containers, palette: spec },
      items: [...save.items, ...items],
    });
    this.grids[0].label = found.length ? 'Palette' : 'Nothing matches';
    return Math.ceil(found.length / Playground.PAGE_LENGTH);
  }

  /** One of each type, upright and in the sheet's order, on as many rows as they need. */
  layOut(types) {
    const columns = Math.max(Playground.COLUMNS, ...types.map(({ size }) => size[0]));
    const items = [];
    // How far down each column is filled. Each item goes to the highest position where it fits.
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
