/* Builds the packer's input from text, and reads its output back, without using any of its code. */
import assert from 'node:assert/strict';
import type { Mask, PackingPiece, Spot } from '../../../src/model/packing/pack.js';
import { turned } from './bags.js';
import type { Roll } from '../../support/random.js';

export const FREE = -1;
const BLOCKED = -2;

export function mask(lines: readonly string[]): Mask {
  const cells = Array.from(lines.join(''), (cell) => +(cell === '#'));
  return { columns: lines[0]!.length, rows: lines.length, cells };
}

export function block(columns: number, rows: number): Mask {
  return { columns, rows, cells: new Uint8Array(columns * rows).fill(1) };
}

/** A piece in all four rotations, from lines or from text such as `'##/#.'`. */
export function piece(shape: string | string[], group?: number): PackingPiece {
  let lines = typeof shape === 'string' ? shape.split('/') : shape;
  const turns = [mask(lines)];
  while (turns.length < 4) turns.push(mask((lines = turned(lines))));
  return { turns, group };
}

export function times<T>(count: number, value: T): T[] {
  return Array<T>(count).fill(value);
}

/** For each cell, the index of the piece on it, or less than 0. Fails unless the layout is a legal one. */
export function owners(free: Mask, pieces: readonly PackingPiece[], spots: Spot[] | undefined): number[] {
  assert.ok(spots, 'no packing was found');
  assert.equal(spots.length, pieces.length);
  const cells = Array.from(free.cells, (usable): number => (usable ? FREE : BLOCKED));
  spots.forEach(({ x, y, turn }, index) => {
    const { columns, rows, cells: filled } = pieces[index]!.turns[turn]!;
    assert.ok(x >= 0 && y >= 0 && x + columns <= free.columns && y + rows <= free.rows, 'a piece sticks out');
    for (let i = 0; i < filled.length; i++) {
      if (!filled[i]) continue;
      const cell = (y + Math.floor(i / columns)) * free.columns + x + (i % columns);
      assert.ok(cells[cell] === FREE, 'a piece lies on a cell that is not free');
      cells[cell] = index;
    }
  });
  return cells;
}

/** How many separate patches of `value` a grid has. */
export function patches<T>(cells: readonly T[], columns: number, value: T): number {
  const left = new Set(cells.flatMap((cell, index) => (cell === value ? [index] : [])));
  let count = 0;
  for (const first of left) {
    count++;
    const patch = [first];
    for (const cell of patch) {
      if (!left.delete(cell)) continue;
      patch.push(cell - columns, cell + columns);
      if (cell % columns) patch.push(cell - 1);
      if ((cell + 1) % columns) patch.push(cell + 1);
    }
  }
  return count;
}

const LOOT = ['##/##/##', '####/####', '###/#..', '##/##', '#/#/#', '##/#.', '#/#', '##', '#', '#'];

/** What a player might carry: several each of a few types, in order of group, up to `area` cells. */
export function loot(area: number, roll: Roll): PackingPiece[] {
  const types = Array.from({ length: 4 + roll(5) }, (_, group) => piece(LOOT[roll(LOOT.length)]!, group));
  const pieces = [];
  for (let tries = area; tries > 0; tries--) {
    const type = types[roll(types.length)]!;
    const size = Array.from(type.turns[0]!.cells).filter(Boolean).length;
    if (size > area) continue;
    area -= size;
    pieces.push(type);
  }
  return pieces.sort((a, b) => a.group! - b.group!);
}
