// A container that an option names may arrive later, with a player or a room, so a missing one is no error. But if
// the store has one that is spelt almost the same, the id is probably mistyped.
import type { Inventory } from '../model/index.js';
import { isMirror } from './is-mirror.js';
import { isText } from './options.js';

/** From this length on, an id may differ by a wrong letter. Shorter ones are often other words, as `bag` and `bar`. */
const SHORTEST_WITH_WRONG_LETTER = 4;

const normalize = (id: string): string => id.toLowerCase().replace(/[\s_-]/g, '');

/** The numbers and the last letter that tell apart containers of one series, such as `chest2` or `stall-b`. */
const serialOf = (id: string): string => `${id.match(/\d+|[^a-z][a-z]$|[A-Z]$/g)}`;

/** Whether two ids differ only in case and separators, and in one letter that is added, wrong or swapped. */
function isNearMiss(given: string, known: string): boolean {
  const [a, b] = [normalize(given), normalize(known)];
  if (a === b) return true;
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const [typed, meant] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  const isSwap = typed.length === 2 && typed[1]! + typed[0] === meant;
  const isAdded = typed.length + meant.length === 1;
  // Another first letter makes another word, as in `pack` and `sack`.
  const isWrong =
    typed.length === 1 && meant.length === 1 && start > 0 && shortest >= SHORTEST_WITH_WRONG_LETTER;
  return (isSwap || isAdded || isWrong) && serialOf(given) === serialOf(known);
}

/** Each id among some options, with its path. Options that are functions or absent give none. */
function idsIn(value: unknown, path: string): [path: string, id: string][] {
  if (isText(value)) return [[path, value]];
  if (Array.isArray(value)) return value.flatMap((each, index) => idsIn(each, `${path}[${index}]`));
  if (!value || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, each]) => idsIn(each, path ? `${path}.${key}` : key));
}

/**
 * Warns once of each id in `options` that is no container, if a container with a similar id exists or arrives
 * before it does. Returns its cleanup.
 */
export function warnOfMistypedIds(inventory: Inventory, mechanic: string, options: object): () => void {
  // A mirror sees only some containers. Its server runs the same check.
  const named = isMirror(inventory) ? [] : idsIn(options, '');
  let missing = named.filter(([, id]) => !inventory.container(id));
  if (!missing.length) return () => {};

  function compareWith(candidates: readonly string[]): void {
    missing = missing.filter(([path, id]) => {
      if (inventory.container(id)) return false;
      const meant = candidates.find((candidate) => isNearMiss(id, candidate));
      if (!meant) return true;
      const problem = `${path} is ${JSON.stringify(id)}, but the store has no such container`;
      console.warn('%s', `${mechanic}: ${problem}. Did you mean ${JSON.stringify(meant)}?`);
      return false;
    });
    if (!missing.length) stop();
  }

  /** Waits for the running script to end, since its next line may add the container. */
  const compareSoon = (candidates: readonly string[]): void =>
    void Promise.resolve(candidates).then(compareWith);

  const unsubscribe = inventory.subscribe(({ changes }) => {
    const arrived = changes.flatMap((change) =>
      change.kind === 'container' && !change.from ? change.id : [],
    );
    if (!arrived.length) return;
    missing = missing.filter(([, id]) => !arrived.includes(id));
    compareSoon(arrived);
  });

  function stop(): void {
    missing = [];
    unsubscribe();
  }

  compareSoon(inventory.containers().map(({ id }) => id));
  return stop;
}
