import { describe } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import type { DisplayItem } from '../../../player/projections.js';
import { applyLook, type ItemView } from '../../inventory-item/look.js';
import { ONE_CELL, statesOf } from '../../view/item-states.js';
import { createView, lookOf, matchesSearch, tagOf } from '../../view/item-views.js';
import { angleOf, percent, pointAtAngle, radiiOf } from '../geometry.js';
import { defineWheelLayer, type WheelLayer, type WheelState } from '../wheel-state.js';
import type { WheelSurface } from '../wheel-surface.js';
import { LIFT } from './wedges.js';

const NEEDS = ['config', 'touched', 'picked', 'carry', 'card'] as const;
type IconsState = Pick<WheelState, (typeof NEEDS)[number]>;

/** An item's element, and the box that places it, since the element itself is placed as in a grid. */
interface Icon {
  readonly holder: HTMLElement;
  readonly view: ItemView;
}

function place({ holder }: Icon, key: number, count: number, isPicked: boolean): void {
  const { middle, box } = radiiOf(count);
  const angle = angleOf(key, count);
  const { x, y } = pointAtAngle(angle, middle);
  const lift = pointAtAngle(angle, isPicked ? LIFT : 0);
  Object.assign(holder.style, {
    left: percent(0.5 + (x - 0.5) / (2 * box)),
    top: percent(0.5 + (y - 0.5) / (2 * box)),
    transform: `translate(${percent(lift.x)},${percent(lift.y)}) scale(${isPicked ? 1.35 : 1.15})`,
  });
}

/** Keeps an element for the item or the projection in each wedge. */
export function icons(layer: HTMLElement, surface: WheelSurface): WheelLayer {
  const { view: wheel, player } = surface;
  const { inventory } = player;
  const drawn = new Map<string, Icon>();

  function iconFor(item: DisplayItem): Icon {
    const old = drawn.get(item.id);
    if (old?.view.localName === tagOf(inventory, item)) return old;
    old?.holder.remove();
    const holder = layer.appendChild(document.createElement('div'));
    const view = holder.appendChild(createView(inventory, item));
    holder.className = 'holder';
    view.className = 'icon';
    view.setAttribute('item-id', item.id);
    drawn.set(item.id, { holder, view });
    return { holder, view };
  }

  function draw(now: IconsState, { view }: Icon, item: DisplayItem, key: number, isForced: boolean): void {
    const { config } = now;
    const states = `${statesOf(now, item)}${matchesSearch(config, item) ? '' : ' dimmed'}`.trim();
    const ownStates = config.itemParts?.(item);
    const { look: old } = view;
    if (!isForced && old?.item === item && old.states === states && old.ownStates === ownStates) return;
    const look = lookOf(config, item, states, undefined, ownStates);
    const facts = describe(item, look.type, wheel.describe(key), states.includes('pending'));
    const label = states.includes('marked') ? `${facts}, ${text('isMarked')}` : facts;
    applyLook(view, { ...look, label, shape: ONE_CELL, rotation: 0 });
    view.style.left = view.style.top = '0px';
    view.requestUpdate();
  }

  return defineWheelLayer(NEEDS, (now, before) => {
    const { config, touched, picked } = now;
    // A closed wheel catches up when it opens.
    if (!config.isOpen && config === before.config) return;
    const isTouched = touched !== before.touched;
    const { cells } = wheel;
    const shown = new Set<string>();
    cells.forEach((_, key) => {
      const item = player.itemAt(surface, key);
      if (!item || shown.has(item.id)) return;
      shown.add(item.id);
      const icon = iconFor(item);
      // An item stays the same object when its type, or what lies in its sockets, changes.
      const isOutdated = isTouched && (!!touched.type || !!touched.holders?.includes(item.id));
      place(icon, key, cells.length, key === picked);
      draw(now, icon, item, key, isOutdated || config !== before.config);
    });
    for (const [id, { holder }] of drawn) {
      if (shown.has(id)) continue;
      holder.remove();
      drawn.delete(id);
    }
  });
}
