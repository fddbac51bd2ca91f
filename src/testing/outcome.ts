import type { GameInventory, InventoryEventMap } from '../elements/index.js';
import type { Reason, Refusal, Result } from '../model/index.js';

type Heard = { [Type in keyof InventoryEventMap]?: InventoryEventMap[Type] };

const TYPES = ['inventory-command', 'inventory-change', 'inventory-reject', 'inventory-carry'] as const;

export const refusal = (reason: Reason, message: string): Refusal => ({ ok: false, reason, message });

/** The first event of each type that a grid fires during `act`. Later ones are a listener's doing. */
export function eventsOf(grid: GameInventory, act: () => void): Heard {
  const heard: Partial<Record<string, Event>> = {};
  const hear = (event: Event): void => void (heard[event.type] ??= event);
  for (const type of TYPES) grid.addEventListener(type, hear);
  try {
    act();
  } finally {
    for (const type of TYPES) grid.removeEventListener(type, hear);
  }
  return heard as Heard;
}

/** What the events say has become of the player's action. */
export function resultOf(heard: Heard): Result {
  const rejection = heard['inventory-reject']?.detail;
  if (rejection) return refusal(rejection.reason, rejection.message);
  if (heard['inventory-command']?.defaultPrevented) {
    return refusal('denied', 'A listener cancelled inventory-command.');
  }
  return { ok: true, changes: heard['inventory-change']?.detail.changes ?? [] };
}
