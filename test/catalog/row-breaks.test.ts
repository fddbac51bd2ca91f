import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCatalog } from '../../src/catalog/index.js';
import { refusalOf, warningsOf } from './support.js';

const idsIn = (sheet: string) => Object.keys(readCatalog(sheet, { onWarning: assert.fail }));

test('a line break in a cell with no quotation marks is named, and makes no item', () => {
  for (const sheet of [
    'id,name,description\r\na,A,Sharp\nand old\r\nb,B,Blunt\r\n',
    'id,name,description\r\na,A,Sharp\n\nand old',
    'id,name,description\r\na,A,Sharp\nold, worn\r\n',
    'id,description,name\r\na,Sharp\nand old,A\r\n',
    'id\tname\r\na\tSharp\nand\nold\r\n',
    'id,name\na,Sharp\rand old\n',
  ])
    assert.match(refusalOf(sheet), /^Row 2: A line break cuts this row in two/, JSON.stringify(sheet));
  assert.equal(warningsOf('id,name\na,Sharp\nand old\n')[0].row, 3);
});

test('whole rows may have mixed line endings', () => {
  assert.deepEqual(idsIn('id,name\r\na,A\nb,"B\nB"\r\n# Note\nc,C\r\n'), ['a', 'b', 'c']);
  assert.deepEqual(idsIn('id,name,size\r\na,A\nb\n'), ['a', 'b']);
  assert.deepEqual(idsIn('id,name,size\r\na,A,1x1\n\r\nb\r\n'), ['a', 'b']);
});

test('two cells whose quotation marks pair up are named, and lose no item', () => {
  for (const sheet of [
    'id\tname\na\t"Lucky coin\nb\tNail 6"\n',
    'id\tname\tweight\r\na\t"Lucky\t1\r\nb\tB\t2\r\nc\tThe end"\t3\r\n',
    'id\tname\tweight\na\t"Lucky\nb\tNail 6"\n',
    'id\tname\tdescription\na\t"Big\tIt is 6"\n',
  ])
    assert.match(refusalOf(sheet), /^Row 2: The quotation mark before/, JSON.stringify(sheet));
  assert.equal(warningsOf('id,name\na,"Lucky coin\nb,Nail 6"')[0].row, 2);
});

test('a quoted cell may hold tabs and line breaks', () => {
  assert.deepEqual(idsIn('id\tname\r\na\t"Stats:\nATK\t5"\r\n'), ['a']);
  assert.deepEqual(idsIn('id\tname\na\t"One\n\ttwo"\nb\t"x\ty"\n'), ['a', 'b']);
  assert.deepEqual(idsIn('id,name\na,"Sharp\nold, worn"'), ['a']);
});
