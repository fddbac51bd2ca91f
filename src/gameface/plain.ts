/** The fields of a bound object, or the entries of an array or array-like, without the engine's own. */
export function entriesOf(value: object): [entries: [string, unknown][], isList: boolean] {
  const source = value as Record<string, unknown>;
  const entries: [string, unknown][] = [];
  // Not Object.keys: a bound object may keep its fields as accessors on its prototype.
  for (const key in source) {
    if (key !== '__Type' && typeof source[key] !== 'function') entries.push([key, source[key]]);
  }
  const { length } = source;
  // An object with a `length` field, such as a rope's `{ length: 3 }`, is not a list.
  const isList =
    typeof length === 'number' &&
    (length ? source[0] !== undefined : entries.every(([key]) => key === 'length'));
  return [isList ? Array.from({ length }, (_, index) => [`${index}`, source[index]]) : entries, isList];
}

/** Copies a value from the bridge as plain JSON. */
export function toPlain(value: unknown): unknown {
  if (!value || typeof value !== 'object') return value;
  const [entries, isList] = entriesOf(value);
  const copies = entries.map(([key, entry]) => [key, toPlain(entry)] as const);
  return isList ? copies.map(([, copy]) => copy) : Object.fromEntries(copies);
}
