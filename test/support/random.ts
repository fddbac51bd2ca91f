/** A whole number from 0 up to, and not including, `count`, which is at most 2^28. */
export type Roll = (count: number) => number;

export interface Random {
  below: Roll;
  pick<V>(list: readonly V[]): V;
}

/**
 * The tests' random numbers: the same for the same seed in every engine. It is Marsaglia's xorshift. The seed is
 * scrambled first, so 1, 2 and 3 are good seeds. It refers to nothing outside itself, so a page can run its text.
 */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x2545f491) | 1;
  const random: Random = {
    below(count) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      return count && (state >>> 4) % count;
    },
    pick(list) {
      return list[random.below(list.length)]!;
    },
  };
  return random;
}
