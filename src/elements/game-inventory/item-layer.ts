import type { Container, Item, ItemType } from '../../model/index.js';
import type { InventoryItem } from '../inventory-item/inventory-item.js';
import { applyLook, type Look } from '../inventory-item/look.js';
import { tagOfKind } from '../kinds.js';
import { describe } from '../shared/item-facts.js';
import type { Board } from './board.js';
import type { DeclaredChildren } from './declared-children.js';
import { bareCopy, DeclaredStore } from './declared-store.js';

/** One element for each item in sight: the page's own child if it has one, or else a view made here. */
export class ItemLayer {
  private readonly views = new Map<string, InventoryItem>();
  private readonly store: DeclaredStore;

  constructor(
    private readonly board: Board,
    private readonly layer: Element,
    private readonly children: DeclaredChildren,
  ) {
    this.store = DeclaredStore.of(board.session.inventory);
  }

  /** An item's type, with the image and texts of the child that declared the item. */
  typeOf(item: Item): ItemType {
    const type = this.store.inventory.type(item.type) as ItemType;
    const looks = this.store.originOf(item)?.looks;
    return looks ? ({ ...type, ...looks } as ItemType) : type;
  }

  matchesSearch(item: Item): boolean {
    const wanted = this.board.host.search?.trim().toLowerCase();
    if (!wanted) return true;
    const { name, kind, rarity, tags, description } = this.typeOf(item);
    return [name, kind, rarity, ...tags, description].join('\n').toLowerCase().includes(wanted);
  }

  /** A view that belongs to no place yet, with a copy of any declared content. */
  createView(item: Item): InventoryItem {
    const view = bareCopy(this.store.originOf(item)?.child, this.tagOf(item));
    view.isDrawn = true;
    return view;
  }

  lookOf(item: Item, states: string, container?: Container): Look {
    const { inventory } = this.store;
    const type = this.typeOf(item);
    const shape = inventory.shapeOf(item, container?.id);
    const rotation = container?.layout === 'slots' ? 0 : item.rotation;
    const label = describe(item, type, shape, inventory.isPending(item.id));
    const renderContent = this.board.host.renderItem;
    return { item, type, container, shape, states, label, rotation, renderContent };
  }

  /** Brings the views of these items up to date, and touches no other. */
  draw(ids: Iterable<string | undefined>, isForced = false): void {
    const { board, views } = this;
    const { session, viewport, containerId } = board;
    const held = [session.carry?.item.id, session.gesture?.item.id];
    const newViews = document.createDocumentFragment();
    for (const id of ids) {
      if (id === undefined) continue;
      const found = session.inventory.item(id);
      const item = found?.container === containerId ? found : undefined;
      const child = this.children.entries.get(id)?.now.child;
      // A touch belongs to the node that it began on, so a held item's view stays when scrolled away.
      const needsView = item && !child && (viewport.shows(item) || held.includes(id));
      let view = views.get(id);
      if (view && (!needsView || view.localName !== this.tagOf(item))) {
        view.remove();
        views.delete(id);
        view = undefined;
      }
      if (!found) this.store.forget(id);
      if (child) this.present(child, item, isForced);
      else if (view) this.present(view, item, isForced);
      else if (needsView) {
        view = this.createView(item);
        view.setAttribute('item-id', id);
        views.set(id, view);
        this.present(view, item, true);
        newViews.appendChild(view);
      }
    }
    if (newViews.firstChild) this.layer.appendChild(newViews);
  }

  drawAll(isForced = false): void {
    const inSight = this.board.container?.itemsIn(this.board.viewport.range) ?? [];
    const ids = [...this.views.keys(), ...this.children.entries.keys(), ...inSight.map(({ id }) => id)];
    this.draw(new Set(ids), isForced);
  }

  clear(): void {
    for (const view of this.views.values()) view.remove();
    this.views.clear();
  }

  updateComplete(): Promise<unknown> {
    const children = [...this.children.entries.values()].map(({ now }) => now.child);
    const waiting = [...this.views.values(), ...children].filter((view) => view.isUpdatePending);
    return Promise.all(waiting.map((view) => view.updateComplete));
  }

  private tagOf(item: Item): string {
    return (
      this.store.originOf(item)?.child.localName ?? tagOfKind(this.store.inventory.type(item.type)?.kind)
    );
  }

  private present(view: InventoryItem, item: Item | undefined, isForced: boolean): void {
    const before = view.look;
    const states = item ? this.statesOf(item) : '';
    // A declared child's own attributes may have changed with the item the same.
    const isSame = before?.item === item && (!item || (before?.states === states && !view.isUpdatePending));
    if (isSame && !isForced) return;
    applyLook(view, item && this.lookOf(item, states, this.board.container));
    if (!view.isUpdatePending) view.requestUpdate();
  }

  private statesOf(item: Item): string {
    const { session, host, container, details } = this.board;
    const { inventory, carry } = session;
    const type = inventory.type(item.type);
    const isEditable = !host.readonly && !host.palette && container?.layout !== 'slots';
    return [
      carry?.item.id === item.id && !carry.part && !carry.resizing && !host.palette && 'lifted',
      details.itemId === item.id && 'selected',
      item.equipped && 'equipped',
      type?.locked && 'locked',
      !item.quantity && 'empty',
      inventory.isPending(item.id) && 'pending',
      !this.matchesSearch(item) && 'dimmed',
      type?.resizable && isEditable && 'resizable',
    ]
      .filter(Boolean)
      .join(' ');
  }
}
