import type { InventoryEventMap } from '../elements/index.js';
import type { Reason, Refusal, Result } from '../model/index.js';
import { toSuccess } from '../model/success.js';

type FiredEvents = { [Type in keyof InventoryEventMap]?: InventoryEventMap[Type] };

const TYPES = [
  'inventory-ask',
  'inventory-command',
  'inventory-change',
  'inventory-reject',
  'inventory-carry',
] as const;

export const refusal = (reason: Reason, message: string): Refusal => ({ ok: false, reason, message });

/** The first event of each type that a view fires during `act`. Later ones were caused by listeners. */
export function eventsOf(view: Element, act: () => void): FiredEvents {
  const fired: Partial<Record<string, Event>> = {};
  const record = (event: Event): void => void (fired[event.type] ??= event);
  for (const type of TYPES) view.addEventListener(type, record);
  try {
    act();
  } finally {
    for (const type of TYPES) view.removeEventListener(type, record);
  }
  return fired as FiredEvents;
}

/** Whether the player's action has given a command, even one that waits for an answer or was refused unasked. */
export const gaveCommand = (fired: FiredEvents): boolean =>
  !!(fired['inventory-command'] ?? fired['inventory-ask'] ?? fired['inventory-reject']);

/** Derives the result of the player's action from the events that it fired. */
export function resultOf(fired: FiredEvents): Result {
  const rejection = fired['inventory-reject']?.detail;
  if (rejection) return refusal(rejection.reason, rejection.message);
  if (fired['inventory-command']?.defaultPrevented) {
    return refusal('denied', 'A listener cancelled inventory-command.');
  }
  return toSuccess(fired['inventory-change']?.detail.changes ?? []);
}
