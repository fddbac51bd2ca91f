import type { Inventory } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import { checkId, expect, type IfUntyped, rejectUnknownOptions } from './options.js';
import { readRecipes, type Recipe } from './recipes.js';
import { repair } from './repairs.js';
import { Station, type StationState } from './station.js';
import { StationGroup } from './station-group.js';
import { translator, type Translatable } from './strings.js';
import { checkDurations, DURATION, isDuration } from './timed-fields.js';

export interface StationOptions<T extends string = string> extends Translatable {
  /** The container for the ingredients. It holds the station's timers, and its id names the station. */
  input: string;
  /** The container for the products. Players can only take from it. */
  output: string;
  /** The container for types that have `burns`. It may be the `input`. Default: the station needs no fuel. */
  fuel?: string;
  /** By id, in order of preference. Each has `needs` and a `durationMs`. */
  recipes: Readonly<Record<string, Recipe<T>>>;
}

const groups = new WeakMap<object, StationGroup>();

/**
 * Makes some containers a furnace, or any other machine that works through recipes by itself.
 * @throws TypeError for a bad option, recipe or `burns`, naming it.
 */
export function addStation<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: StationOptions<NoInfer<T>> | IfUntyped<T, StationOptions>,
): () => void;
export function addStation(inventory: Inventory, options: StationOptions): () => void {
  const { input, output, fuel, recipes: given, strings, ...rest } = options;
  rejectUnknownOptions(rest);
  checkId(input, 'input');
  checkId(output, 'output');
  expect(output !== input && output !== fuel, 'output', 'apart from the input and the fuel');
  if (fuel !== undefined) {
    checkId(fuel, 'fuel');
    checkDurations(inventory, 'burns');
  }
  const recipes = readRecipes(inventory, given, (path, wanted) => expect(false, path, wanted));
  for (const { id, layouts, durationMs } of recipes) {
    expect(!layouts, `recipes.${id}.pattern`, 'left out, since a station takes needs');
    expect(isDuration(durationMs), `recipes.${id}.durationMs`, DURATION);
  }
  const group = groups.get(inventory) ?? new StationGroup(inventory);
  groups.set(inventory, group);
  expect(!group.byInput.has(input), 'input', "apart from every other station's");

  const station = new Station(inventory, { input, output, fuel }, recipes, translator(strings));
  const cleanup = group.add(station);
  repair(inventory, () => station.adjustments());
  return combineCleanups(cleanup, warnOfMistypedIds(inventory, 'addStation', station.parts));
}

/**
 * What the station with this `input` is doing. It changes only with a result, so read it in `subscribe`.
 * @throws TypeError if `addStation` has not made such a station on this store or mirror.
 */
export function stationState<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  input: string,
): StationState {
  const station = groups.get(inventory)?.byInput.get(input);
  expect(station, `"${input}"`, 'the input of a station');
  return station.state;
}
