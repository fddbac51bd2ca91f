/**
 * @typedef {(count: number) => number} Roll A whole number from 0 up to, and not including, `count`. It is always
 * below 2^28.
 * @typedef {{ below: Roll, pick<V>(list: readonly V[]): V }} Random
 */

/**
 * The tests' random numbers: the same for the same seed in every engine. It is Marsaglia's xorshift. The seed is
 * scrambled first, so 1, 2 and 3 are good seeds. It refers to nothing outside itself, so a page can run its text.
 * It is plain JavaScript, since the cluster's tests run without a compiler.
 * @param {number} seed
 * @returns {Random}
 */
export function seeded(seed) {
  let state = Math.imul(seed, 0x2545f491) | 1;
  const random = {
    below(count) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      return count && (state >>> 4) % count;
    },
    pick(list) {
      return list[random.below(list.length)];
    },
  };
  return random;
}
