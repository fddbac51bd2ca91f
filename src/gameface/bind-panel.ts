import type { GameInventory } from '../elements/index.js';
import { type EventOptions, listen, withEngine } from './engine.js';

/**
 * Lets the game open and close a grid, and tells the game what the player selects, uses and equips there.
 * The events name the grid by its `id` attribute. Returns a function that unbinds it.
 */
export function bindPanel(grid: GameInventory, options: EventOptions = {}): () => void {
  const { name = 'inventory' } = options;
  return withEngine(options, (engine) => [
    listen(engine, `${name}:panel`, (panel: string, open?: boolean) => {
      if (!panel || panel === grid.id) grid.toggle(open);
    }),
    ...(['select', 'use', 'equip', 'toggle'] as const).map((action) => {
      const forward = (event: Event): void => {
        const { item, open } = (event as CustomEvent).detail;
        const values = !item ? [grid.id, open] : action === 'equip' ? [item.id, item.equipped] : [item.id];
        engine.trigger(`${name}:${action}`, ...values);
      };
      grid.addEventListener(`inventory-${action}`, forward);
      return () => grid.removeEventListener(`inventory-${action}`, forward);
    }),
  ]);
}
