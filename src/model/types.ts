import type { SavedTimer } from './time/types.js';

declare const dynamic: unique symbol;

/** A type name or container id that only exists at run time. Make one with {@link dynamicId}. */
export type DynamicId = string & { readonly [dynamic]: true };

/**
 * Lets a store with literal names take one that the compiler cannot know: the id of a bag item, a container
 * from `add-container`, or a type from `defineType`.
 */
export const dynamicId = (id: string): DynamicId => id as DynamicId;

/** Degrees, clockwise. */
export type Rotation = 0 | 90 | 180 | 270;

/** `[columns, rows]`. */
export type Size = readonly [columns: number, rows: number];

/** Rows of `#` and `.`, or of 1 and 0. Rows may be ragged. */
export type ShapeSpec = readonly (string | readonly number[])[];

/** The cells that an item fills, inside its bounding box. */
export interface Shape {
  readonly columns: number;
  readonly rows: number;
  /** How many cells are filled. */
  readonly area: number;
  has(x: number, y: number): boolean;
}

/** The top-left cell of a turned shape's bounding box, and the turn. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly rotation: Rotation;
}

/** A rectangle of cells. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
}

/** A rectangle of pixels in a sprite sheet. */
export interface AtlasImage {
  readonly src: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The frame lies in the sheet turned 90° clockwise. `width` and `height` are those of the upright frame. */
  readonly rotated?: boolean;
  /** Where the frame lies in its untrimmed source, and that source's size. */
  readonly trim?: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
}

/** What is special about one cell of a container. */
export interface CellSpec {
  readonly x: number;
  readonly y: number;
  /** Type ids, kinds or tags. The cell takes nothing else, and is tried first for these. Default: everything. */
  readonly accepts?: readonly string[];
  /** `sort`, `arrange` and the `transfer` of a whole container leave the cell and its item alone. */
  readonly pinned?: boolean;
  /** Shown and spoken while the cell is empty. */
  readonly label?: string;
}

/** A container as a game writes it. It needs `columns` and `rows`, a `shape`, `pockets`, or `layout: 'list'`. */
export interface ContainerSpec {
  readonly columns?: number;
  readonly rows?: number;
  readonly label?: string;
  /** `#` is usable, `.` is out of bounds. */
  readonly shape?: ShapeSpec;
  /** Only these cells are usable, and no item spans two pockets. */
  readonly pockets?: readonly Area[];
  /** The order in which free places are tried. Default: `'rows'`. */
  readonly fill?: 'rows' | 'columns';
  /** Counts what lies in nested bags too. */
  readonly maxWeight?: number;
  /** Kinds or tags. Default: everything. */
  readonly accepts?: readonly string[];
  /**
   * In `'slots'`, any item takes one cell. A `'list'` has no columns or rows: an item's `x` is 0, and its `y` is an
   * order number. Default: `'grid'`.
   */
  readonly layout?: 'grid' | 'slots' | 'list';
  /** What lies here is equipped. */
  readonly equips?: boolean;
  /** For a bag: its slots are drawn on the item. */
  readonly sockets?: boolean;
  /** The game's own JSON. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** The cells that take only some items, are pinned, or have a label. */
  readonly cells?: readonly CellSpec[];
}

/** A container's fields, with the defaults filled in. */
export interface ResolvedContainerSpec extends ContainerSpec {
  readonly columns: number;
  readonly rows: number;
  readonly shape?: readonly string[];
  readonly fill: 'rows' | 'columns';
  readonly layout: 'grid' | 'slots' | 'list';
  readonly equips: boolean;
}

/** An item type as a catalog writes it. Keys of the game's own, such as a price, are kept. */
export interface ItemTypeSpec {
  /** The type whose fields this one starts from. */
  readonly extends?: string;
  /** Default: the type's id. */
  readonly name?: string;
  /** `'weapon'`, `'consumable'` or any other. Default: `'item'`. */
  readonly kind?: string;
  readonly description?: string;
  readonly image?: string | AtlasImage;
  /** `[columns, rows]`. Default: one cell. */
  readonly size?: readonly number[];
  readonly shape?: ShapeSpec;
  /** Default: 1. `'unlimited'` and `Infinity` resolve to `Number.MAX_SAFE_INTEGER`. */
  readonly maxStack?: number | 'unlimited';
  /** Per unit. Default: 0. */
  readonly weight?: number;
  readonly tags?: readonly string[];
  readonly rarity?: string;
  readonly stats?: Readonly<Record<string, string | number>>;
  /** Default: true. */
  readonly rotatable?: boolean;
  /** Cannot be moved, displaced, split or removed. */
  readonly locked?: boolean;
  /** Each `[columns, rows]`. Items of this type have a `size`. */
  readonly resizable?: { readonly min: readonly number[]; readonly max: readonly number[] };
  /** A used-up stack stays, at 0. */
  readonly keepEmpty?: boolean;
  /** Keys of `data` that do not prevent stacking. The receiving stack keeps its values. */
  readonly stackIgnores?: readonly string[];
  /** Each item of this type is a container too, under the item's id. */
  readonly container?: ContainerSpec;
  readonly [key: string]: unknown;
}

/** An item type with what it extends and the defaults filled in. It is itself a valid {@link ItemTypeSpec}. */
export interface ItemType extends ItemTypeSpec {
  readonly id: string;
  readonly name: string;
  readonly kind: string;
  readonly description: string;
  /** The unturned bounding box, also when the type has a `shape`. */
  readonly size: Size;
  readonly shape?: readonly string[];
  readonly maxStack: number;
  readonly weight: number;
  readonly tags: readonly string[];
  readonly stats: Readonly<Record<string, string | number>>;
  readonly rotatable: boolean;
  readonly locked: boolean;
  readonly resizable?: { readonly min: Size; readonly max: Size };
  readonly keepEmpty: boolean;
  readonly container?: ResolvedContainerSpec;
}

/** Fields of one item that replace its type's. */
export type Overrides = Pick<
  ItemTypeSpec,
  'name' | 'description' | 'image' | 'rarity' | 'stats' | 'weight' | 'size' | 'shape'
>;

/** The `data` of an item whose game has not typed it. */
export type ItemData = Record<string, unknown>;

/** A stack in a container. Items are frozen: a change makes a new one. */
export interface Item<T extends string = string, C extends string = string, D = ItemData> extends Place {
  readonly id: string;
  readonly type: T | DynamicId;
  readonly container: C | DynamicId;
  readonly quantity: number;
  readonly equipped: boolean;
  /** The game's own JSON. An item that was given none has `{}`. */
  readonly data: Readonly<Partial<D>>;
  /** The unturned size of an item whose type is `resizable`. */
  readonly size?: Size;
  /** How it differs from its type. `inventory.typeOf(item)` has the two together. */
  readonly overrides?: Overrides;
}

/** A live view of a container: it always shows the store as it is now. */
export interface Container<
  T extends string = string,
  C extends string = string,
  D = ItemData,
> extends ResolvedContainerSpec {
  readonly id: C | DynamicId;
  /** The game's own JSON. A container that was given none has `{}`. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly cells: readonly CellSpec[];
  /** What lies directly in it, by `y` and then `x`. The same array until one of them changes. */
  readonly items: readonly Item<T, C, D>[];
  /** The weight of all that it holds, nested bags included. */
  readonly weight: number;
  /** Whether the cell is inside the container, its `shape` and its `pockets`. */
  usable(x: number, y: number): boolean;
  itemAt(x: number, y: number): Item<T, C, D> | undefined;
  /** The items that fill at least one cell of the area. */
  itemsIn(area: Area): Item<T, C, D>[];
  /**
   * The units of a type in it and in its bags, except those in a bag's `sockets`. `'#plank'` counts every type with
   * that kind or tag.
   */
  count(type: T | DynamicId | `#${string}`): number;
  /** The sum of each numeric stat of its items, and of what is set in their `sockets`. A stack counts once. */
  statTotals(): Record<string, number>;
  /** The first free place for a new item: on reserved cells first, then unturned. Weight is not considered. */
  findPlace(type: T | DynamicId): Place | undefined;
  /** Every free place for a new item in one rotation. */
  findPlaces(type: T | DynamicId, rotation?: Rotation): Place[];
  /** How many more units `add` would take, rules aside. */
  spaceFor(type: T | DynamicId): number;
}

/** Which top-level containers a save has. Default: all. */
export interface SaveOptions {
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

/** What `toJSON` returns and `load` reads. */
export interface Save {
  format: 'game-inventory-kit';
  version: number;
  /** The number in the next generated id. */
  nextId?: number;
  containers: Record<string, ContainerSpec>;
  /** Containers that the game declares and a command has removed. */
  removed?: string[];
  items: Item[];
  unplaced?: Item[];
  timers?: SavedTimer[];
}
