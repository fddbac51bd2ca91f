export const times = <V>(length: number, make: (index: number) => V): V[] =>
  Array.from({ length }, (_, index) => make(index));

interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(cache: Cache<K, V>, key: K, make: () => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known!;
  const made = make();
  cache.set(key, made);
  return made;
}
