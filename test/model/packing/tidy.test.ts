import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pack, type Mask, type PackingPiece } from '../../../src/model/packing/pack.js';
import { BAG_SETS, bags } from './bags.js';
import { block, FREE, loot, mask, owners, patches, piece, times } from './layouts.js';
import { seeded } from '../../support/random.js';

/** The tidy layout, with a letter for each group, `.` for a free cell and `x` for a blocked one. */
function sorted(free: Mask, pieces: PackingPiece[], fill?: 'rows' | 'columns'): string[] {
  return owners(free, pieces, pack(free, pieces, { tidy: true, fill })).map((index) =>
    index < 0 ? (index === FREE ? '.' : 'x') : 'abcdefghij'[pieces[index]!.group!]!,
  );
}

const cells = (...lines: string[]) => [...lines.join('')];

test('lays pieces out in order and upright, in the fill direction', () => {
  const pieces = [piece('##/##', 0), piece('#/#', 1), ...times(4, piece('#', 2))];
  assert.deepEqual(sorted(block(5, 4), pieces), cells('aabcc', 'aabcc', '.....', '.....'));
  assert.deepEqual(sorted(block(4, 5), pieces, 'columns'), cells('aa..', 'aa..', 'bc..', 'bc..', 'cc..'));
});

test('flows around blocked cells', () => {
  const free = mask(['#.##', '####', '####']);
  assert.deepEqual(sorted(free, [piece('#/#', 0), piece('##/##', 1)]), cells('axbb', 'a.bb', '....'));
});

test('turns a piece rather than shut a free cell in', () => {
  assert.deepEqual(sorted(block(2, 3), [piece('.#/##', 0)]), cells('aa', 'a.', '..'));
});

test('keeps equal pieces of one group in their order', () => {
  const pieces = [...times(4, piece('#', 0)), ...times(3, piece('.#/##', 1))];
  const spots = pack(block(5, 5), pieces, { tidy: true })!;
  const positions = spots.slice(0, 4).map(({ x, y }) => y * 5 + x);
  assert.deepEqual(
    positions,
    [...positions].sort((a, b) => a - b),
  );
});

test('leaves the free space of mixed bags in one piece, and their groups whole', () => {
  const roll = seeded(1).below;
  let [onePiece, groups, whole] = [0, 0, 0];
  for (let round = 0; round < 28; round++) {
    const pieces = loot(18 + 6 * (round % 7), roll);
    const layout = sorted(block(10, 6), pieces);
    onePiece += +(patches(layout, 10, '.') === 1);
    for (const letter of new Set(layout.filter((cell) => cell !== '.'))) {
      groups++;
      whole += +(patches(layout, 10, letter) === 1);
    }
  }
  assert.ok(onePiece >= 27, `${onePiece} of 28 had their free space in one piece`);
  assert.ok(whole >= 0.95 * groups, `${whole} of ${groups} groups were whole`);
});

test('still packs bags that are too full to be tidy', () => {
  for (const { columns, rows, shapes } of bags(BAG_SETS['polyominoes, full'], 5)) {
    const pieces = shapes.map((shape, index) => piece(shape, index >> 1));
    assert.ok(!sorted(block(columns, rows), pieces).includes('.'));
  }
});

test('sorts 10,000 pieces in a stash 40 wide', () => {
  const pieces = ['##/##', '#/#', '##', '#'].flatMap((shape, group) => times(2500, piece(shape, group)));
  const layout = sorted(block(40, 600), pieces);
  for (const cell of 'abcd.') assert.equal(patches(layout, 40, cell), 1, `patches of ${cell}`);
});
