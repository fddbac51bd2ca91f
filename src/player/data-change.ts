// A game may change the `data` of many items on every frame, such as their durability, so views have fast paths for it.
import type { Change, Item } from '../model/index.js';

export function differsOnlyInData(a: Item, b: Item): boolean {
  const fields = Object.keys(a) as (keyof Item)[];
  return (
    fields.length === Object.keys(b).length && fields.every((key) => key === 'data' || a[key] === b[key])
  );
}

export const isDataChange = (change: Change): boolean =>
  change.kind === 'item' &&
  !!change.before &&
  !!change.after &&
  differsOnlyInData(change.before, change.after);
