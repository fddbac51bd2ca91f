import type { Command, Item } from '../../../model/index.js';
import { declarationOf, type ItemDeclaration } from '../../inventory-item/declaration.js';
import { InventoryItem } from '../../inventory-item/inventory-item.js';
import { applyLook, type ItemOwner, type ItemView } from '../../inventory-item/look.js';
import { report } from '../../shared/report.js';
import {
  DeclaredStore,
  type DeclaringGrid,
  type DeclaredChild,
  type DeclarationHost,
} from '../../inventory-item/declared-store.js';
import { additions, updates } from './declared-commands.js';

const ID_STEM_LENGTH = 40;

/** Keeps a store in step with the item elements written inside one grid. It never moves a node. */
export class DeclaredChildren implements ItemOwner, DeclaringGrid {
  entries = new Map<string, DeclaredChild>();
  home?: DeclarationHost;
  private readonly parsed = new WeakMap<ItemView, ItemDeclaration>();
  private store?: DeclaredStore;
  private hasSynced = false;
  private isStale = false;
  private touched: string[] = [];

  constructor(
    private readonly host: Element,
    private readonly invalidate: () => void,
  ) {}

  childChanged(child: ItemView): void {
    this.parsed.delete(child);
    this.isStale = true;
    this.invalidate();
  }

  /** Call when the container has appeared or grown, so that children that found no room can try again. */
  retry(): void {
    if (this.isStale) this.invalidate();
  }

  attach(home: DeclarationHost): void {
    const store = DeclaredStore.of(home.inventory);
    if (store !== this.store) this.entries.clear();
    this.store = store;
    this.home = home;
    this.hasSynced = false;
    this.isStale = true;
    store.grids.add(this);
  }

  detach(takeBack: boolean): void {
    for (const [id, entry] of this.entries) {
      const item = this.itemHere(id);
      applyLook(entry.now.child, undefined);
      const isFullBag = this.store?.inventory.container(id)?.items.length;
      if (item && takeBack && !isFullBag) this.entries.set(id, { now: entry.now, parked: item });
      this.store?.remember(id, entry.now);
    }
    this.apply(
      [...this.entries].flatMap(([id, { parked }]) =>
        parked && this.itemHere(id) ? { op: 'remove', id } : [],
      ),
    );
    this.store?.grids.delete(this);
    this.home = undefined;
  }

  /** Reads the children, and removes the items whose elements have gone. */
  prune(): void {
    if (!this.isStale || !this.home) return;
    const before = this.entries;
    const children = Array.from(this.host.querySelectorAll('*')).filter(
      (child): child is InventoryItem =>
        child instanceof InventoryItem && child.findOwner() === this && !child.deferHydration,
    );
    const nextId = this.idMaker(children, before);
    this.entries = new Map();
    for (const child of children) {
      const now = this.parsed.get(child) ?? declarationOf(child);
      const id = `${child.itemId || nextId(now)}`;
      if (child.getAttribute('item-id') !== id) child.setAttribute('item-id', id);
      this.parsed.set(child, now);
      if (this.entries.has(id)) {
        report(child, `another child has item-id="${id}".`);
        applyLook(child, undefined);
      } else this.entries.set(id, { ...before.get(id), now });
    }
    const gone = [...before].filter(([id]) => !this.entries.has(id));
    this.apply(gone.flatMap(([id]) => (this.itemHere(id) ? { op: 'remove', id } : [])));
    for (const [id, { now }] of gone) this.store?.remember(id, now);
    this.touched = gone.map(([id]) => id);
  }

  /** Adds the items of new children, and applies the attributes that have changed. */
  place(): void {
    const { home, store } = this;
    const container = home && store?.inventory.container(home.containerId);
    if (!this.isStale || !store || !container || container.layout === 'list') return;
    this.isStale = false;
    this.hasSynced = true;
    const { inventory } = store;
    const changed = [...this.entries].filter(([, { now, applied }]) => now !== applied);
    store.defineTypes();

    const arrivals: [DeclaredChild, Command[]][] = [];
    const edits: [DeclaredChild, Command[]][] = [];
    for (const [id, entry] of changed) {
      const { now, applied, parked } = entry;
      const item = inventory.item(id);
      if (!item) {
        // An item that was used up comes back only when its `quantity` attribute changes.
        const isWanted = !applied || applied.quantity !== now.quantity;
        if (isWanted) arrivals.push([entry, additions(inventory, id, home.containerId, now, parked)]);
        else entry.applied = now;
      } else if (applied || item.container === home.containerId || !store.isDeclaredBeside(this, id)) {
        edits.push([entry, updates(inventory, item, home.containerId, now, applied ?? now)]);
      } else report(now.child, `a child of another grid has item-id="${id}".`);
    }
    const isPlaced = ([{ now, parked }]: [DeclaredChild, unknown]): number => +(!!parked || 'x' in now.place);
    this.applyWithFallback(edits);
    this.applyWithFallback(arrivals.sort((a, b) => isPlaced(b) - isPlaced(a)));
    const ids = [...this.touched, ...changed.map(([id]) => id)];
    for (const grid of store.grids) grid.home?.redrawItems(ids);
  }

  /**
   * Applies all commands as one batch. If that fails, it goes child by child, so that one bad child blocks no
   * other.
   */
  private applyWithFallback(work: [DeclaredChild, Command[]][]): void {
    // All removals come first, so that two children can swap places.
    const all = work.flatMap(([, commands]) => commands);
    const batchSucceeded = !this.apply([...all.filter(isRemoval), ...all.filter((each) => !isRemoval(each))]);
    for (const [entry, commands] of work) {
      const fault = !batchSucceeded && this.apply(commands);
      if (fault && !this.store?.hasFailed(entry.now.type)) report(entry.now.child, fault);
      // An item whose declared place is taken goes to any free place. With no room at all, it is retried
      // later.
      const isAdded =
        !fault ||
        !commands.some(({ op }) => op === 'add') ||
        commands.some(isRemoval) ||
        !this.apply(commands.map(anywhere));
      if (isAdded) Object.assign(entry, { applied: entry.now, parked: undefined });
      else this.isStale = true;
    }
  }

  /**
   * Applies commands with `force`, because rules and locks do not bind markup. Returns a refusal's message.
   */
  private apply(commands: Command[]): string | undefined {
    const result = commands.length
      ? this.store?.inventory.apply({ op: 'batch', commands }, { force: true })
      : undefined;
    return result?.ok === false ? result.message : undefined;
  }

  private itemHere(id: string): Item | undefined {
    const item = this.store?.inventory.item(id);
    return item?.container === this.home?.containerId ? item : undefined;
  }

  /**
   * Generates ids for children that have none. The same markup gives the same ids, so a re-render finds the
   * same items.
   */
  private idMaker(
    children: InventoryItem[],
    before: Map<string, DeclaredChild>,
  ): (child: ItemDeclaration) => string {
    const named = new Set(children.map(({ itemId }) => itemId));
    const isTaken = (id: string): boolean =>
      named.has(id) || (this.hasSynced && !before.has(id) && !!this.store?.inventory.item(id));
    const counts = new Map<string, number>();
    return ({ spec, type }) => {
      const stem = `${this.home?.containerId}/${(spec?.name ?? type).slice(0, ID_STEM_LENGTH)}-`;
      let count = (counts.get(stem) ?? 0) + 1;
      while (isTaken(stem + count)) count++;
      counts.set(stem, count);
      return stem + count;
    };
  }
}

const isRemoval = ({ op }: Command): boolean => op === 'remove';

const anywhere = (command: Command): Command =>
  command.op === 'add' ? { ...command, x: undefined, y: undefined } : command;
