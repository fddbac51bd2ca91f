import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createBoard } from '../../../src/model/packing/board.js';
import { firstFit } from '../../../src/model/packing/first-fit.js';
import { pack, type Mask, type PackingPiece } from '../../../src/model/packing/pack.js';
import { search } from '../../../src/model/packing/search.js';
import { BAG_SETS, bags } from './bags.js';
import { block, mask, owners, piece, times } from './layouts.js';
import { seeded } from '../../support/random.js';

const packs = (free: Mask, pieces: PackingPiece[]) => owners(free, pieces, pack(free, pieces));

for (const [name, recipe] of Object.entries(BAG_SETS)) {
  const [count, needed] = recipe.rows > 6 ? [20, 19] : [100, 99];
  test(`packs at least ${needed} of ${count} bags of "${name}"`, () => {
    let packed = 0;
    for (const { columns, rows, shapes } of bags(recipe, count)) {
      const free = block(columns, rows);
      const pieces = shapes.map((shape) => piece(shape));
      const spots = pack(free, pieces);
      if (!spots) continue;
      owners(free, pieces, spots);
      packed++;
    }
    assert.ok(packed >= needed, `packed ${packed}`);
  });
}

/** Tries every place for every piece. */
function canPack(free: Mask, [first, ...rest]: PackingPiece[]): boolean {
  if (!first) return true;
  return first.turns.some(({ columns, rows, cells: filled }) => {
    for (let y = 0; y + rows <= free.rows; y++) {
      for (let x = 0; x + columns <= free.columns; x++) {
        const cells = Array.from(free.cells);
        const fits = Array.from(filled).every(
          (cell, i) => !cell || cells[(y + Math.floor(i / columns)) * free.columns + x + (i % columns)]--,
        );
        if (fits && canPack({ ...free, cells }, rest)) return true;
      }
    }
    return false;
  });
}

test('agrees with brute force on small containers with holes, scattered shapes and fixed turns', () => {
  const roll = seeded(4).below;
  const lines = (columns: number, rows: number, odds: number) =>
    Array.from({ length: rows }, () =>
      Array.from({ length: columns }, () => (roll(odds) ? '#' : '.')).join(''),
    );
  let packable = 0;
  for (let round = 0; round < 120; round++) {
    const free = mask(lines(2 + roll(4), 2 + roll(3), 8));
    const pieces = Array.from({ length: 2 + roll(3) }, () => lines(1 + roll(3), 1 + roll(2), 4))
      .filter((shape) => shape.join().includes('#'))
      .map((shape) => ({ turns: piece(shape).turns.slice(0, roll(3) ? 4 : 1), group: roll(2) }));
    const expected = canPack(free, pieces);
    packable += +expected;
    for (const options of [{}, { tidy: true }, { tidy: true, fill: 'columns' as const }]) {
      const spots = pack(free, pieces, options);
      assert.equal(!!spots, expected, `round ${round}`);
      if (spots) owners(free, pieces, spots);
    }
  }
  assert.ok(packable > 30 && packable < 90, `${packable} were packable: both answers should be common`);
});

test('gives the same answer every time, and leaves its input alone', () => {
  const [{ columns, rows, shapes }] = bags(BAG_SETS['polyominoes, full'], 1, 9);
  const input = () => [block(columns, rows), shapes.map((shape, i) => piece(shape, i >> 1))] as const;
  for (const tidy of [false, true]) {
    const used = input();
    const spots = pack(...used, { tidy });
    owners(...used, spots);
    assert.deepEqual(used, input());
    assert.deepEqual(pack(...input(), { tidy }), spots);
  }
});

test('nests pieces in hollow and disconnected ones', () => {
  packs(block(4, 4), [piece('##/##'), piece('####/#..#/#..#/####')]);
  packs(block(4, 1), times(2, piece('#.#')));
});

test('does not wrap a disconnected piece around the edge', () => {
  assert.equal(pack(mask(['..#', '#..']), [{ turns: [mask(['#.#'])] }]), undefined);
});

test('packs nothing into anything, and nothing more than the cells hold', () => {
  assert.deepEqual(pack(mask(['#.#']), []), []);
  assert.deepEqual(pack(mask(['#.#']), [], { tidy: true }), []);
  assert.equal(pack(block(2, 2), times(5, piece('#'))), undefined);
});

test('searches containers that are more than 32 cells on both sides', () => {
  const [{ columns, rows, shapes }] = bags({ columns: 33, rows: 35, cut: 'polyominoes', fill: 0.95 }, 1);
  const pieces = shapes.map((shape) => piece(shape));
  assert.equal(firstFit(createBoard(block(columns, rows), pieces, false)), undefined);
  packs(block(columns, rows), pieces);
});

test('stops a hopeless search at its limit, whatever the size of the pieces', () => {
  // Opposite corners have one colour on a chessboard, and a domino covers one cell of each.
  const clipped = { columns: 12, rows: 12, cells: [0, ...times(142, 1), 0] };
  const cases: [Mask, PackingPiece[]][] = [
    [clipped, times(71, piece('##'))],
    [block(50, 50), times(5, { turns: [block(20, 20)] })],
  ];
  for (const [free, pieces] of cases) {
    const board = createBoard(free, pieces, false);
    assert.equal(search(board, 50_000), undefined);
    assert.ok(board.steps > 50_000 && board.steps < 60_000, `took ${board.steps} steps`);
    assert.equal(pack(free, pieces), undefined);
  }
});

test('places thousands of distinct shapes, far more than a search could', () => {
  const roll = seeded(2).below;
  const line = () => Array.from({ length: 4 }, () => '#.'[roll(2)]).join('');
  const pieces = Array.from({ length: 2000 }, () => ({ turns: [mask([line(), '####', line(), line()])] }));
  packs(block(200, 200), pieces);
});
