import { type EventOptions, listen, withEngine } from './engine.js';

/**
 * Lets the game open and close a grid, a list or a wheel, and tells the game what the player selects, uses and equips there.
 * The events name the panel by its `id` attribute. Returns a function that unbinds it.
 */
export function bindPanel(
  panel: HTMLElement & { toggle(open?: boolean): void },
  options: EventOptions = {},
): () => void {
  const { name = 'inventory' } = options;
  return withEngine(options, (engine) => [
    listen(engine, `${name}:panel`, (id: string, open?: boolean) => {
      if (!id || id === panel.id) panel.toggle(open);
    }),
    ...(['select', 'use', 'equip', 'toggle'] as const).map((action) => {
      const forward = (event: Event): void => {
        const { item, open } = (event as CustomEvent).detail;
        const values = !item ? [panel.id, open] : action === 'equip' ? [item.id, item.equipped] : [item.id];
        engine.trigger(`${name}:${action}`, ...values);
      };
      panel.addEventListener(`inventory-${action}`, forward);
      return () => panel.removeEventListener(`inventory-${action}`, forward);
    }),
  ]);
}
