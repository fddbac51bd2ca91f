// The fields of an item type that the timed mechanics read. The store keeps them unchecked, as it does any field of
// the game's own, so a game that uses none of these mechanics may mean something else by them.
import type { Inventory, ItemTypeSpec } from '../model/index.js';
import { expect } from './options.js';

/** An item type with the fields of the timed mechanics. Write `satisfies Record<string, TimedTypeSpec>` after a catalog. */
export interface TimedTypeSpec extends ItemTypeSpec {
  /** For `addCooldowns`: the milliseconds after a use until the next. */
  readonly cooldown?: number;
  /** For `addCooldowns`: types with the same group share one cooldown. */
  readonly cooldownGroup?: string;
  /** For `addSpoilage`: the milliseconds for which a fresh unit keeps. */
  readonly spoilsIn?: number;
  /** For `addSpoilage`: the type that a spoiled unit becomes. Default: it is gone. */
  readonly spoilsTo?: string;
  /** For `addStation`: the milliseconds for which one unit burns as fuel. */
  readonly burns?: number;
}

type DurationField = 'cooldown' | 'spoilsIn' | 'burns';

export const DURATION = 'a number of milliseconds from 1 to 1e15';

/** Whether a timer can be this long. */
export const isDuration = (ms: unknown): ms is number => typeof ms === 'number' && ms >= 1 && ms <= 1e15;

/** A type's duration, or 0 if it has none. */
export function durationOf(inventory: Inventory, type: string, field: DurationField): number {
  const ms = inventory.type(type)?.[field];
  return isDuration(ms) ? ms : 0;
}

/** A type's group or other type. A sheet reads a name such as `101` as a number. */
export function nameIn(
  inventory: Inventory,
  type: string,
  field: 'cooldownGroup' | 'spoilsTo',
): string | undefined {
  const name = inventory.type(type)?.[field];
  return typeof name === 'number' || (typeof name === 'string' && name) ? String(name) : undefined;
}

/** Checks a duration in every type. With 0 or null, a type turns off what it inherits. */
export function checkDurations(inventory: Inventory, field: DurationField): void {
  for (const type of inventory.types()) {
    const ms = type[field] ?? 0;
    expect(ms === 0 || isDuration(ms), `catalog.${type.id}.${field}`, DURATION);
  }
}

export function checkNames(inventory: Inventory, field: 'cooldownGroup' | 'spoilsTo'): void {
  for (const type of inventory.types())
    expect(
      (type[field] ?? '') === '' || nameIn(inventory, type.id, field),
      `catalog.${type.id}.${field}`,
      'a name',
    );
}
