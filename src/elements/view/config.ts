import type { ProgressSource } from '../inventory-item/look.js';
import { rarityToken } from '../shared/rarity.js';
import type { ElementSurface } from './element-surface.js';
import type { ViewConfig } from './render-state.js';

/** Reads an element's settings and its container as they are now. */
export function configOf(surface: ElementSurface, version: number, progress: ProgressSource): ViewConfig {
  const { host, player, containerId, container, isOpen, title } = surface;
  const tokens = new Map<string | undefined, string | undefined>();
  const redraw = (): void => host.refresh();
  return {
    ...surface.refreshControls(),
    inventory: player.inventory,
    panel: surface,
    containerId,
    container,
    isOpen,
    title,
    version,
    progress,
    comparison: surface.comparison,
    projected: () => (container ? player.projected.in(containerId) : []),
    tokenOf: (rarity) =>
      (tokens.has(rarity) ? tokens : tokens.set(rarity, rarityToken(rarity, host, redraw))).get(rarity),
  };
}
