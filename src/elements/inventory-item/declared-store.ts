import type { Inventory, Item, ItemTypeSpec } from '../../model/index.js';
import { defineDeclared, type Declaration } from './declaration.js';
import type { ItemView } from './look.js';

/** A child, and how far the store has followed it. */
export interface Entry {
  now: Declaration;
  /** What the store was last told. Absent until the item has been added or adopted. */
  told?: Declaration;
  /** The item as it was when the grid left the page, to put back when it returns. */
  parked?: Item;
}

/** Where a grid's children lie, and how to have them drawn. */
export interface DeclarationHost {
  readonly inventory: Inventory;
  readonly containerId: string;
  redrawItems(ids: string[]): void;
}

export interface DeclaringGrid {
  /** By item id, since frameworks replace elements and hand ids from one element to the next. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly home?: DeclarationHost;
}

const stores = new WeakMap<Inventory, DeclaredStore>();

/** What the markup of all grids has declared in one store. */
export class DeclaredStore {
  static of(inventory: Inventory): DeclaredStore {
    const store = stores.get(inventory) ?? new DeclaredStore(inventory);
    stores.set(inventory, store);
    return store;
  }

  readonly grids = new Set<DeclaringGrid>();
  /** Each declared type as it was last defined, with its first child. */
  private readonly types = new Map<string, { spec: string; isValid: boolean; sample: Declaration }>();
  /** Copies of the children that have gone while their items live on. */
  private readonly departed = new Map<string, Declaration>();

  private constructor(readonly inventory: Inventory) {}

  /** Children that share a type add their fields up, and the first to give one wins. */
  defineTypes(): void {
    const merged = new Map<string, [ItemTypeSpec, Declaration]>();
    for (const grid of this.grids) {
      for (const { now } of grid.entries.values()) {
        const [spec, first = now] = merged.get(now.type) ?? [];
        if (now.spec) merged.set(now.type, [{ ...now.spec, ...spec }, first]);
      }
    }
    for (const [type, [fields, first]] of merged) {
      const spec = JSON.stringify(fields);
      if (this.types.get(type)?.spec === spec) continue;
      const entry = { spec, isValid: true, sample: first };
      this.types.set(type, entry);
      entry.isValid = defineDeclared(this.inventory, first, fields);
    }
  }

  /** True when an error about this type has been reported already. */
  hasFailed(type: string): boolean {
    return this.types.get(type)?.isValid === false;
  }

  isDeclaredBeside(asker: DeclaringGrid, id: string): boolean {
    return [...this.grids].some((grid) => grid !== asker && grid.entries.get(id)?.told);
  }

  /** Keeps what is still needed of a child that is leaving. */
  remember(id: string, declaration: Declaration): void {
    const type = this.types.get(declaration.type);
    if (type?.sample.child === declaration.child) type.sample = detached(declaration);
    if (this.inventory.item(id)) this.departed.set(id, detached(declaration));
  }

  forget(id: string): void {
    this.departed.delete(id);
  }

  /** The child that an item takes its looks from: its own, or for a split or a copy, one of its type. */
  originOf({ id, type }: Item): Declaration | undefined {
    let origin = this.departed.get(id);
    for (const grid of this.grids) origin = grid.entries.get(id)?.now ?? origin;
    return origin?.type === type ? origin : this.types.get(type)?.sample;
  }
}

/** A copy that does not keep a removed grid alive. */
function detached(declaration: Declaration): Declaration {
  return { ...declaration, child: bareCopy(declaration.child, declaration.child.localName) };
}

/** A new item element with a copy of another's content. */
export function bareCopy(source: Node | undefined, tag: string): ItemView {
  // `new` is several times quicker than createElement. Gameface has no `get`.
  const View = customElements.get?.(tag);
  const copy = (View ? new View() : document.createElement(tag)) as ItemView;
  for (let node = source?.firstChild; node; node = node.nextSibling) copy.appendChild(node.cloneNode(true));
  return copy;
}
