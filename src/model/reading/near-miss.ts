import { MAX_REMEMBERED_KEYS, MAX_WARNINGS } from '../limits.js';

/** Common synonyms of field names, normalized. A game is unlikely to use any of them for a field of its own. */
const SYNONYMS = new Map([
  ['qty', 'quantity'],
  ['amount', 'quantity'],
  ['count', 'quantity'],
  ['cols', 'columns'],
  ['desc', 'description'],
  ['img', 'image'],
  ['stack', 'maxstack'],
  ['stacksize', 'maxstack'],
  ['maxstacksize', 'maxstack'],
  ['catalogue', 'catalog'],
]);

const normalize = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/**
 * Whether `key` looks like a typo of `name`. Short names must match more closely, because many real words are one
 * letter away from them: `side` from `size`, `state` from `stats`, `height` from `weight`.
 */
function isNear(key: string, name: string): boolean {
  if (key === name || `${key}s` === name || SYNONYMS.get(key) === name) return true;
  const shortest = Math.min(key.length, name.length);
  let start = 0;
  let end = 0;
  while (start < shortest && key[start] === name[start]) start++;
  while (start + end < shortest && key[key.length - 1 - end] === name[name.length - 1 - end]) end++;
  const typed = key.slice(start, key.length - end);
  const meant = name.slice(start, name.length - end);
  const isSwap = typed.length === 2 && typed[1]! + typed[0] === meant;
  const isOneEdit = typed.length < 2 && meant.length < 2 && name.length >= (typed && meant ? 8 : 6);
  return start > 0 && (isSwap || isOneEdit);
}

const warned = new Map<string, Set<string>>();
let isMuted = false;

/** Logs each `mistake` once, and only a few for one `topic`, so that no input can flood the log. */
export function warnOnce(topic: string, mistake: string, message: string): void {
  const mistakes = warned.get(topic) ?? new Set();
  if (isMuted || mistakes.has(mistake) || mistakes.size >= MAX_WARNINGS) return;
  warned.set(topic, mistakes.add(mistake));
  console.warn('%s', message);
}

/** Runs `work` with warnings off. A server reads its clients' input this way. */
export function withoutWarnings<V>(work: () => V): V {
  const wasMuted = isMuted;
  isMuted = true;
  try {
    return work();
  } finally {
    isMuted = wasMuted;
  }
}

/** Returns a function that warns about each key that looks like a typo of one of the `names`. */
export function nearMisses(names: readonly string[]): (source: unknown, path: string) => void {
  const suggestions = new Map<string, string | undefined>();
  return (source, path) => {
    if (isMuted || typeof source !== 'object') return;
    for (const key in source) {
      if (names.includes(key) || key.length > 32) continue;
      if (suggestions.size > MAX_REMEMBERED_KEYS) suggestions.clear();
      if (!suggestions.has(key)) {
        const typed = normalize(key);
        suggestions.set(
          key,
          names.find((name) => isNear(typed, normalize(name))),
        );
      }
      const name = suggestions.get(key);
      // If the real field is there too, the similar key is probably the game's own.
      if (name && !(name in source!))
        warnOnce(name, key, `${path} has ${JSON.stringify(key)}, which is not read. Did you mean "${name}"?`);
    }
  };
}
