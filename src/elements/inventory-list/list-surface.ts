import type { Inventory } from '../../model/index.js';
import type { ElementControls, ViewHost } from '../view/settings.js';
import { ViewSurface } from '../view/view-surface.js';
import { ListView } from './list-view.js';

/** Joins the `actions` of the view to those of the element, which has the last word on a menu. */
export class ListSurface extends ViewSurface<ListView> {
  constructor(host: ViewHost, inventory: Inventory, containerId: string) {
    super(host, inventory, containerId, () => new ListView());
  }

  protected override readControls(): ElementControls {
    const controls = super.readControls();
    const actions: ElementControls['actions'] = (item, builtIn) => {
      const offered = this.view.actions(item, builtIn);
      return controls.actions?.(item, offered) ?? offered;
    };
    return { ...controls, actions };
  }
}
