import { MAX_CURSORS, MAX_ORDER, MAX_RESERVED_SEARCH } from '../limits.js';
import { same } from '../reading/item.js';
import { type CellFilter, CellRules } from './cell-rules.js';
import { ListOrder } from './list-order.js';
import type { Footprint } from './shape.js';
import { IdTable } from './table.js';
import type { Container, Item, Place, ResolvedContainerSpec, Rotation } from '../types.js';

/** A rotation of an item, with the shape that it then has. */
export interface Turn {
  readonly rotation: Rotation;
  readonly shape: Footprint;
  /** Set in a container that has `cells`. */
  readonly filter?: CellFilter;
}

/** Whether every cell that a turn covers at this place accepts the item. The place must be inside the container. */
export const isAcceptedAt = ({ shape, filter }: Turn, x: number, y: number): boolean =>
  !filter || filter.rate(shape, x, y) >= 0;

/** The fields of a spec that decide which cells there are, and what each of them takes. */
const floorOf = (spec: ResolvedContainerSpec) => [
  [spec.columns, spec.rows, spec.layout, spec.fill],
  [spec.shape, spec.pockets, spec.cells],
];

/** A search tests bits and pockets, and about this many tests take as long as one step of a command's work. */
const TESTS_PER_STEP = 32;

/** Which cells of one container are taken, and by what. */
export class Grid {
  /** The ids of the items in this grid. The items themselves are in the store. */
  readonly ids = new IdTable<unknown>();
  /** The ids of the stacks that have room, by stack key. */
  readonly openStacks = new IdTable<Set<string>>();
  /** The mass of everything inside, at any depth. */
  mass = 0n;
  /** The work that all searches for a place have done so far. */
  searchWork = 0;
  spec!: ResolvedContainerSpec;
  /** Set if the spec has `cells`. */
  rules?: CellRules;
  /** Set for a list, which keeps this in place of a table of cells. */
  order?: ListOrder;
  /** Caches for the public reading API. See `Store.listing`. */
  view?: Container;
  listing?: readonly Item[];
  draftListing?: readonly Item[];
  touchedBy?: object;

  /** One bit per cell, in fill order: set when taken or outside the shape. Made by the first search for a place. */
  private taken?: Int32Array;
  private owners!: (string | undefined)[];
  /** Per shape, an index before which it fits nowhere. This makes repeated first fit linear. */
  private cursors!: Map<Footprint, number>;

  /** Sets the spec and frees every cell. Call it before using a new grid. */
  reset(spec: ResolvedContainerSpec): this {
    this.spec = spec;
    this.taken = undefined;
    this.owners = [];
    this.cursors = new Map();
    this.rules = spec.cells && new CellRules(spec, (x, y) => this.usable(x, y));
    this.order = spec.layout === 'list' ? new ListOrder() : undefined;
    return this;
  }

  /** Sets the spec. Returns true if that has freed every cell, so that the items must be marked again. */
  setSpec(spec: ResolvedContainerSpec): boolean {
    const keepsCells = this.spec && same(floorOf(this.spec), floorOf(spec));
    if (keepsCells) this.spec = spec;
    else this.reset(spec);
    return !keepsCells;
  }

  /** A scratch grid with the same cells taken. It is not for a list. */
  copy(): Grid {
    const copy = new Grid().reset(this.spec);
    copy.owners = this.owners.slice();
    return copy;
  }

  usable(x: number, y: number): boolean {
    return this.isInShape(x, y) && this.isInOnePocket(x, y, 1, 1);
  }

  /** Whether a rectangle crosses no pocket's wall. */
  isInOnePocket(x: number, y: number, columns: number, rows: number): boolean {
    const { pockets } = this.spec;
    return (
      !pockets ||
      pockets.some(
        (pocket) =>
          x >= pocket.x &&
          y >= pocket.y &&
          x + columns <= pocket.x + pocket.columns &&
          y + rows <= pocket.y + pocket.rows,
      )
    );
  }

  /** Whether a shape would fit here if the grid were empty. */
  holds(shape: Footprint, x: number, y: number): boolean {
    return (
      this.isInOnePocket(x, y, shape.columns, shape.rows) &&
      shape.filled.every((cell) => this.isInShape(x + cell[0], y + cell[1]))
    );
  }

  owner(x: number, y: number): string | undefined {
    if (!this.isInShape(x, y)) return undefined;
    return this.order ? this.order.owner(y) : this.owners[this.index(x, y)];
  }

  isFree(x: number, y: number): boolean {
    return this.usable(x, y) && !this.owner(x, y);
  }

  fits(shape: Footprint, x: number, y: number): boolean {
    if (this.order) return this.isFree(x, y);
    return (
      this.holds(shape, x, y) &&
      shape.filled.every((cell) => !this.owners[this.index(x + cell[0], y + cell[1])])
    );
  }

  /** Marks cells as belonging to an item or, without an id, as free. */
  mark(shape: Footprint, x: number, y: number, id?: string): void {
    if (this.order) return this.order.mark(y, id);
    for (const cell of shape.filled) {
      const index = this.index(x + cell[0], y + cell[1]);
      this.owners[index] = id;
      this.flip(index);
    }
    if (id) return;
    this.cursors.forEach((cursor, other) => {
      const firstToReach = this.index(x - other.columns + 1, y - other.rows + 1);
      if (firstToReach < cursor) this.cursors.set(other, Math.max(firstToReach, 0));
    });
  }

  /** A free place on reserved cells, or else the first free place, in the first turn that has one. */
  find(turns: readonly Turn[]): Place | undefined {
    const reserved = this.rules && this.findReserved(turns);
    if (reserved) return reserved;
    for (const turn of turns) {
      const place = this.places(turn, 1)[0];
      if (place) return place;
    }
    return undefined;
  }

  /** The first free place that lies wholly on cells reserved for the item, or else one that covers the most. */
  findReserved(turns: readonly Turn[]): Place | undefined {
    let best: Place | undefined;
    let mostCovered = 0;
    let tests = 0;
    search: for (const { shape, rotation, filter } of turns) {
      for (const cell of filter?.reserved ?? []) {
        tests++;
        if (this.owner(cell.x, cell.y)) continue;
        for (const offset of shape.filled) {
          const [x, y] = [cell.x - offset[0], cell.y - offset[1]];
          const covered = this.fits(shape, x, y) ? filter!.rate(shape, x, y) : 0;
          if (covered > mostCovered) [best, mostCovered] = [{ x, y, rotation }, covered];
          if (covered === shape.area || (tests += shape.area) > MAX_RESERVED_SEARCH) break search;
        }
      }
    }
    this.searchWork += tests / TESTS_PER_STEP;
    return best;
  }

  /** Free places in fill order. Tests 32 at once: a bit survives if each of the shape's cells is free. */
  places(turn: Turn, most: number): Place[] {
    const { shape, rotation, filter } = turn;
    if (this.order) return [{ x: 0, y: this.order.next, rotation }];
    const taken = this.taken ?? this.mapTaken();
    const { columns, rows, fill, pockets } = this.spec;
    const lastX = columns - shape.columns;
    const lastY = rows - shape.rows;
    const end = lastX < 0 || lastY < 0 ? 0 : this.index(lastX, lastY) + 1;
    const found: Place[] = [];
    let cursor = end;
    let tests = 0;
    for (let start = this.cursors.get(shape) ?? 0; start < end && found.length < most; start += 32) {
      let free = -1;
      for (const cell of shape.filled) {
        const bit = start + this.index(cell[0], cell[1]);
        free &= ~((taken[bit >> 5]! >>> bit) | ((taken[(bit >> 5) + 1]! << 1) << ~bit));
        tests++;
        if (!free) break;
      }
      for (; free && found.length < most; free &= free - 1) {
        const index = start + 31 - Math.clz32(free & -free);
        const x = fill === 'rows' ? index % columns : (index / rows) | 0;
        const y = fill === 'rows' ? (index / columns) | 0 : index % rows;
        tests += pockets?.length ?? 1;
        if (x > lastX || y > lastY || !this.isInOnePocket(x, y, shape.columns, shape.rows)) continue;
        // The cursor is shared by all types of this shape, so it stops at a place that only some may take.
        cursor = Math.min(cursor, index);
        if (filter) tests += shape.area;
        if (isAcceptedAt(turn, x, y)) found.push({ x, y, rotation });
      }
    }
    this.searchWork += tests / TESTS_PER_STEP;
    if (this.cursors.size > MAX_CURSORS) this.cursors.clear();
    this.cursors.set(shape, cursor);
    return found;
  }

  private isInShape(x: number, y: number): boolean {
    const { columns, rows, shape } = this.spec;
    if (this.order) return x === 0 && Number.isInteger(y) && y >= 0 && y <= MAX_ORDER;
    return x >>> 0 === x && y >>> 0 === y && x < columns && y < rows && shape?.[y]![x] !== '.';
  }

  private mapTaken(): Int32Array {
    const { columns, rows, shape } = this.spec;
    this.taken = new Int32Array(((columns * rows) >> 5) + 2);
    this.searchWork += (shape ? columns * rows : this.taken.length + this.owners.length) / TESTS_PER_STEP;
    this.owners.forEach((id, index) => id && this.flip(index));
    shape?.forEach((row, y) => [...row].forEach((mark, x) => mark === '.' && this.flip(this.index(x, y))));
    return this.taken;
  }

  private index(x: number, y: number): number {
    const { columns, rows, fill } = this.spec;
    return fill === 'rows' ? y * columns + x : x * rows + y;
  }

  private flip(index: number): void {
    if (this.taken) this.taken[index >> 5]! ^= 1 << index;
  }
}
