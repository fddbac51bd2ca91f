import type { DynamicId, Inventory } from '../model/index.js';

/** Options with any type names, for an `await connect()` written as the argument: its `T` is inferred as `DynamicId`. */
export type IfUntyped<T, Options> = [T] extends [DynamicId] ? Options : never;

/** A container's id, or a function that returns the acting player's container. */
export type ContainerOf = string | ((actor: string | undefined) => string | undefined);

export const containerOf = (option: ContainerOf, actor: string | undefined): string | undefined =>
  typeof option === 'function' ? option(actor) : option;

export const isText = (value: unknown): value is string => typeof value === 'string';

export function expect(holds: unknown, path: string, wanted: string): asserts holds {
  if (!holds) throw new TypeError(`${path} must be ${wanted}.`);
}

/** Rejects unknown options. A misspelt `sellRate` would otherwise silently use the default. */
export function rejectUnknownOptions(rest: object): void {
  for (const key in rest) throw new TypeError(`There is no option "${key}".`);
}

export function checkType(inventory: Inventory, type: unknown, path: string): void {
  if (!inventory.type(type as string)) throw new TypeError(`${path} names the unknown type "${type}".`);
}

// The container need not exist yet, because a mirror has a container only while the server lets it see that
// one.
export const checkId = (id: unknown, path: string): void =>
  expect(id && isText(id), path, "a container's id");

export function checkContainerOf(option: unknown, path: string): void {
  if (typeof option !== 'function') checkId(option, path);
}

export function checkIds(ids: readonly string[], path: string): void {
  expect(Array.isArray(ids), path, 'a list of container ids');
  ids.forEach((id, index) => checkId(id, `${path}[${index}]`));
}
