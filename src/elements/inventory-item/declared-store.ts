import type { Inventory, Item, ItemTypeSpec } from '../../model/index.js';
import { defineDeclared, type ItemDeclaration } from './declaration.js';
import type { ItemView } from './look.js';

/** A child's current declaration, and how much of it the store has applied. */
export interface DeclaredChild {
  now: ItemDeclaration;
  /** The declaration that was last applied to the store. Absent until the item has been added or adopted. */
  applied?: ItemDeclaration;
  /** The item as it was when the grid left the page, to put back when it returns. */
  parked?: Item;
}

/** The container that a grid's declared children go into, and a way to redraw them. */
export interface DeclarationHost {
  readonly inventory: Inventory;
  readonly containerId: string;
  redrawItems(ids: string[]): void;
}

export interface DeclaringGrid {
  /** Keyed by item id, because frameworks replace elements and move ids from one element to another. */
  readonly entries: ReadonlyMap<string, DeclaredChild>;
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
  /** Each declared type as it was last defined, with the first child that declared it. */
  private readonly types = new Map<string, { spec: string; isValid: boolean; sample: ItemDeclaration }>();
  /** Copies of removed children whose items are still in the store. */
  private readonly departed = new Map<string, ItemDeclaration>();

  private constructor(readonly inventory: Inventory) {}

  /**
   * Defines the declared types. The fields of children that share a type are merged, and the first value
   * wins.
   */
  defineTypes(): void {
    const merged = new Map<string, [ItemTypeSpec, ItemDeclaration]>();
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
    return [...this.grids].some((grid) => grid !== asker && grid.entries.get(id)?.applied);
  }

  /** Keeps a copy of a child that is being removed, if its item or its type still needs one. */
  remember(id: string, declaration: ItemDeclaration): void {
    const type = this.types.get(declaration.type);
    if (type?.sample.child === declaration.child) type.sample = detached(declaration);
    if (this.inventory.item(id)) this.departed.set(id, detached(declaration));
  }

  forget(id: string): void {
    this.departed.delete(id);
  }

  /**
   * The declaration that gives an item its appearance: its own, or for a split or a copy, one of the same
   * type.
   */
  originOf({ id, type }: Item): ItemDeclaration | undefined {
    let origin = this.departed.get(id);
    for (const grid of this.grids) origin = grid.entries.get(id)?.now ?? origin;
    return origin?.type === type ? origin : this.types.get(type)?.sample;
  }
}

/** A copy that does not keep a removed grid alive. */
function detached(declaration: ItemDeclaration): ItemDeclaration {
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
