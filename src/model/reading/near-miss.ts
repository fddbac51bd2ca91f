import { MAX_REMEMBERED_KEYS, MAX_WARNINGS } from '../limits.js';

/** Other words for a field, in plain form. None is a name that a game would use for a field of its own. */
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

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** The shorter a name, the more real words lie near it (`side`, `state`, `height`), so the less may differ. */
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
  const isSlip = typed.length < 2 && meant.length < 2 && name.length >= (typed && meant ? 8 : 6);
  return start > 0 && (isSwap || isSlip);
}

const warned = new Map<string, Set<string>>();
let isMuted = false;

/** Warns once of each `mistake`, and of only a few on one `topic`, so that no input can flood the log. */
export function warnOnce(topic: string, mistake: string, message: string): void {
  const mistakes = warned.get(topic) ?? new Set();
  if (isMuted || mistakes.has(mistake) || mistakes.size >= MAX_WARNINGS) return;
  warned.set(topic, mistakes.add(mistake));
  console.warn('%s', message);
}

/** For reading what a player has sent: their slips are not the developer's. */
export function withoutWarnings<V>(work: () => V): V {
  const wasMuted = isMuted;
  isMuted = true;
  try {
    return work();
  } finally {
    isMuted = wasMuted;
  }
}

/** Returns a check that warns of each key that looks like a slip for one of the `names`. */
export function nearMisses(names: readonly string[]): (source: unknown, path: string) => void {
  const meanings = new Map<string, string | undefined>();
  return (source, path) => {
    if (isMuted || typeof source !== 'object') return;
    for (const key in source) {
      if (names.includes(key) || key.length > 32) continue;
      if (meanings.size > MAX_REMEMBERED_KEYS) meanings.clear();
      if (!meanings.has(key)) {
        const typed = plain(key);
        meanings.set(
          key,
          names.find((name) => isNear(typed, plain(name))),
        );
      }
      const name = meanings.get(key);
      // Beside the real field, it is the game's own.
      if (name && !(name in source!))
        warnOnce(name, key, `${path} has ${JSON.stringify(key)}, which is not read. Did you mean "${name}"?`);
    }
  };
}
