import type { Inventory, Item } from '../../model/index.js';
import type { Comparison } from '../../player/comparison.js';
import { report } from '../shared/report.js';
import type { ViewHost } from './settings.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

const isStats = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((stat) => typeof stat === 'string' || Number.isFinite(stat));

/**
 * Validates an element's `comparison`. A member that is invalid or throws is reported, and the built-in
 * result is used.
 */
export function readComparison(host: ViewHost, inventory: Inventory): Comparison | undefined {
  const { comparison } = host;
  if (!comparison) return;
  if (!isRecord(comparison as unknown)) return void report(host, 'comparison must be an object.');
  const { lowerIsBetter, statsOf, compareWith, ...unknown } = comparison;
  for (const name of Object.keys(unknown))
    report(host, `comparison has no member "${name}". It has lowerIsBetter, statsOf and compareWith.`);
  const isList = Array.isArray(lowerIsBetter);
  if (lowerIsBetter && !isList) report(host, 'comparison.lowerIsBetter must be a list of stat names.');

  const isItemOrNone = (value: unknown): boolean =>
    !value || (isRecord(value) && typeof value.id === 'string' && !!inventory.type(value.type as string));
  const guarded =
    <Value>(
      name: string,
      ask: (item: Item, builtIn: Value) => Value,
      isValid: (value: unknown) => boolean,
      expected: string,
    ) =>
    (item: Item, builtIn: Value): Value => {
      try {
        if (typeof ask !== 'function') throw new TypeError('it must be a function');
        const answer = ask(item, builtIn);
        if (!isValid(answer)) throw new TypeError(`it must return ${expected}`);
        return answer;
      } catch (error) {
        report(host, `comparison.${name} failed: ${(error as Error).message}.`);
        return builtIn;
      }
    };

  return {
    lowerIsBetter: isList ? lowerIsBetter : undefined,
    statsOf: statsOf && guarded('statsOf', statsOf, isStats, 'an object of numbers and texts'),
    compareWith: compareWith && guarded('compareWith', compareWith, isItemOrNone, 'an item or undefined'),
  };
}
