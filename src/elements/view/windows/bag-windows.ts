import { hasFocus, surfacesOf, type Surface } from '../../../input/surface.js';
import type { Item } from '../../../model/index.js';
import { closeCard } from '../../../player/actions/card.js';
import { pointAt } from '../../../player/actions/perform.js';
import { emit } from '../../events.js';
import { ITEM_PARTS } from '../../inventory-item/inventory-item.template.js';
import { across } from '../../shared/cell-lengths.js';
import { defineLayer, type Layer } from '../render-state.js';
import { copyInherited } from '../settings-table.js';
import type { ViewHost } from '../settings.js';
import { rememberPlace } from './placement.js';
import { isBagWindow, raise } from './stack.js';

/** The parts of a bag's element that the page can style through the element that holds it. */
const PARTS =
  'panel,opening,closing,header,label,button,sort,close,scroller,scrollbar,thumb,grid,blocked,pocket,item,lifted,selected,' +
  'marked,equipped,locked,empty,pending,dimmed,resizable,target,projected,cursor,selection,ghost,returning,' +
  'slot,vacant,reserved,pinned,pin,cell-label,placeholder,' +
  'preview,move,merge,swap,verb,refused,displaced,hint,reason,effect,landed,used,meter,details,tooltip,menu,' +
  `question,backdrop,doing,doing-fill,picker,toast,bag,${ITEM_PARTS}`;

/**
 * Shows each opened bag in another element of the host's kind. One bag at a time opens below the host, unless the
 * host is `movable`: then each gets a window of its own.
 */
export class BagWindows {
  private readonly elements = new Map<string, ViewHost>();

  constructor(private readonly surface: Surface & { readonly host: ViewHost }) {}

  /** Opens a bag, or closes it when it is open already. */
  toggle(item: Item, byCursor: boolean): void {
    const { surface, elements } = this;
    const { host, player } = surface;
    const wasOpen = elements.has(item.id);
    for (const id of elements.keys()) if (id === item.id || !host.movable) this.close(id);
    if (wasOpen || !emit(host, 'inventory-open', { item }, true)) return;
    // The page may already have an element for this bag.
    const onPage = surfacesOf(player).find(({ container }) => container?.id === item.id);
    const element = (onPage?.host as ViewHost | undefined) ?? this.create(item);
    const hadFocus = hasFocus(surface);
    element.show();
    if (onPage) raise(onPage);
    if (!byCursor) return closeCard(player);
    const opened = element.currentSurface();
    if (opened?.isShown) pointAt(player, opened, opened.view.step(undefined, 'first'));
    if (hadFocus) element.focus();
  }

  /** Keeps each bag's name and inherited settings up to date, and closes one that has left the container. */
  readonly layer: Layer = defineLayer(['config', 'touched'], ({ config }, before) => {
    const { host } = this.surface;
    this.updateLabels();
    for (const [id, element] of this.elements) {
      const bag = config.inventory.item(id);
      if (bag?.container !== config.containerId || !config.isOpen) {
        this.close(id);
        continue;
      }
      if (config === before.config) continue;
      copyInherited(host, element, host.settingsTable);
      if (config.version !== before.config?.version) element.refresh();
    }
  });

  updateLabels(): void {
    for (const [id, element] of this.elements) {
      const bag = this.surface.player.inventory.item(id);
      if (bag) element.label = this.surface.typeOf(bag).name;
    }
  }

  private create(item: Item): ViewHost {
    const { surface } = this;
    const { host, player } = surface;
    // Only <inventory-list> can show a container that has no cells, and the page may not have registered it.
    const list =
      player.inventory.container(item.id)?.layout === 'list' && document.createElement('inventory-list');
    const element = (
      list && 'currentSurface' in list ? list : document.createElement(host.localName)
    ) as ViewHost;
    copyInherited(host, element, host.settingsTable);
    Object.assign(element, {
      inventory: player.inventory,
      container: item.id,
      closable: true,
      closed: host.movable,
      hud: surface.controls.hud,
      label: surface.typeOf(item).name,
    });
    element.className = host.movable ? 'bag window' : 'bag';
    if (host.movable) {
      const { offsetLeft, offsetTop, offsetWidth } = surface.frame;
      const beside = {
        left: `${offsetLeft + offsetWidth}px`,
        top: `${offsetTop}px`,
        marginLeft: across(0.2),
      };
      Object.assign(element.style, beside);
    }
    element.setAttribute('part', 'bag');
    element.setAttribute('exportparts', PARTS);
    element.addEventListener('inventory-toggle', (event) => {
      // The event would be retargeted, so the page would think that the host had closed.
      event.stopPropagation();
      if (element.closed) this.close(item.id);
    });
    this.elements.set(item.id, element);
    host.renderRoot.appendChild(element);
    // A window is first drawn closed, so that opening it places and raises it like any other.
    if (host.movable) element.refresh();
    return element;
  }

  private close(id: string): void {
    const { surface, elements } = this;
    const element = elements.get(id);
    const hadFocus = element && surface.host.shadowRoot?.activeElement === element;
    elements.delete(id);
    if (hadFocus && surface.isOpen) surface.cells.focus();
    if (element && isBagWindow(element)) rememberPlace(surface.player.inventory, id, element);
    element?.remove();
  }
}
