import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CatalogError, readCatalog } from '../../src/catalog/index.js';
import { Inventory } from '../../src/model/index.js';
import { errorOf, refusalOf, toCsv } from './support.js';

const HEADER = 'id name kind size maxStack weight rotatable tags description stats.damage sellPrice'.split(
  ' ',
);
const ROWS = [
  [
    '007',
    'Épée d’or',
    'weapon',
    '1x3',
    '',
    '3.5',
    'true',
    'melee, sharp',
    'Say "ah";\nthen pay €5',
    '24',
    '1200',
  ],
  ['potion', 'Potion', 'consumable', '', '10', '0.125', 'false', '', '', '', '7.5'],
];
const CATALOG = {
  '007': {
    name: 'Épée d’or',
    kind: 'weapon',
    size: [1, 3],
    weight: 3.5,
    rotatable: true,
    tags: ['melee', 'sharp'],
    description: 'Say "ah";\nthen pay €5',
    stats: { damage: 24 },
    sellPrice: 1200,
  },
  potion: {
    name: 'Potion',
    kind: 'consumable',
    maxStack: 10,
    weight: 0.125,
    rotatable: false,
    sellPrice: 7.5,
  },
};

const SHEET = [HEADER, ...ROWS];
const CLEAN = toCsv(SHEET);
const withCells = (change) => [HEADER, ...ROWS.map((row) => row.map(change))];
const withHeadings = (change) => toCsv([HEADER.map(change), ...ROWS]);
const spaced = (heading, gap) => heading.replace(/[A-Z]/g, (capital) => gap + capital.toLowerCase());
const decimalCommas = withCells((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2'));
const utf16 = (text) => Buffer.from(text, 'utf16le');

const FORMS = {
  text: CLEAN,
  'UTF-8': Buffer.from(CLEAN),
  'UTF-8 with a mark': Buffer.from(`\ufeff${CLEAN}`),
  'text with a mark': `\ufeff${CLEAN}`,
  'an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
  'part of a larger buffer': Buffer.from(`xx${CLEAN}`).subarray(2),
  'Excel’s Unicode text': utf16(`\ufeff${toCsv(SHEET, '\t', '\r\n')}\r\n`),
  'UTF-16, big-endian': utf16(`\ufeff${CLEAN}`).swap16(),
  'UTF-16 with no mark': utf16(CLEAN),
  'UTF-16, big-endian with no mark': utf16(CLEAN).swap16(),
  'Windows-1252': Buffer.from(CLEAN.replace('’', '\x92').replace('€', '\x80'), 'latin1'),
  semicolons: toCsv(SHEET, ';'),
  tabs: toCsv(SHEET, '\t'),
  'a sep= line': `sep=;\r\n${toCsv(SHEET, ';')}`,
  'old Mac line ends': toCsv(SHEET, ',', '\r'),
  'mixed line ends': CLEAN.replace('\n', '\r\n'),
  'decimal commas and semicolons': toCsv(decimalCommas, ';'),
  'decimal commas in quotes': toCsv(decimalCommas),
  'headings in capitals': withHeadings((heading) => spaced(heading, '_').toUpperCase()),
  'headings with spaces': withHeadings(
    (heading) => ` ${spaced(heading, ' ').replace(/\b./g, (c) => c.toUpperCase())} `,
  ),
  'headings with underscores': withHeadings((heading) => spaced(heading, '_').replace('.', '_')),
  'a heading with a unit': withHeadings((heading) => heading.replace('weight', 'Weight (kg)')),
  'a title': toCsv([['Items; by name, then id'], [], ['', 'Name', 'Combat'], ...SHEET]),
  'a title in brackets, and semicolons': toCsv([['[Draft] Items, 2nd pass, final'], ...SHEET], ';'),
  'empty rows': toCsv([[], HEADER, ['', '', ''], ROWS[0], [' '], ROWS[1], ['', ''], []]),
  'empty columns': toCsv(SHEET.map((row) => ['', ...row.slice(0, 3), '', ...row.slice(3), '', ''])),
  'repeated headings': toCsv([HEADER, ROWS[0], HEADER, ROWS[1]]),
  'spaces before quotation marks': CLEAN.replaceAll(',"', ', "'),
  comments: toCsv([['// Exported'], HEADER, ['# Weapons, mostly'], ...ROWS]),
  'padded cells': toCsv(withCells((cell) => ` ${cell}\xa0`)),
  'TRUE and FALSE': toCsv(withCells((cell) => ({ true: 'TRUE', false: 'FALSE' })[cell] ?? cell)),
  'yes and no': toCsv(withCells((cell) => ({ true: 'yes', false: 'No' })[cell] ?? cell)),
  '1 and 0': toCsv(withCells((cell) => ({ true: '1', false: '0' })[cell] ?? cell)),
  '1 X 3': CLEAN.replace('1x3', '1 X 3'),
  '1×3': CLEAN.replace('1x3', '1×3'),
  'a kind with a capital': CLEAN.replace('weapon', 'Weapon'),
  'an id as a formula': CLEAN.replace('007', '="007"'),
  'prices as money': CLEAN.replace('1200', '"$1,200.00"').replace('7.5', '$7.50'),
  'a code fence': `\`\`\`csv\n${CLEAN}\n\`\`\`\n`,
  'rows of cells': SHEET,
};

for (const [form, source] of Object.entries(FORMS)) {
  test(`a sheet gives the same catalog as: ${form}`, () => assert.deepEqual(readCatalog(source), CATALOG));
}

test('the catalog is plain JSON, which a store takes', () => {
  const catalog = readCatalog(
    'id,extends,max stack,container,Container Max Weight\ncoin,,∞\ngold,coin\nbag,,,4x2,9',
  );
  assert.deepEqual(JSON.parse(JSON.stringify(catalog)), catalog);
  const inventory = new Inventory({ catalog });
  assert.equal(inventory.type('gold').maxStack, Number.MAX_SAFE_INTEGER);
  assert.deepEqual(catalog.bag, { container: { columns: 4, rows: 2, maxWeight: 9 } });
});

test('width and height give the size', () => {
  assert.deepEqual(readCatalog('id,Width,Height\na,2,3\nb,2,\nc,,3\nd,,'), {
    a: { size: [2, 3] },
    b: { size: [2, 1] },
    c: { size: [1, 3] },
    d: {},
  });
  assert.match(refusalOf('id,size,width\na,1x3,2'), /^Row 2 \("a"\), width: "2" does not match the size/);
  assert.match(refusalOf('id,width\na,1.5'), /width: "1.5" is not a whole number/);
});

test('fields renames a heading in any spelling, and leaves one out', () => {
  const fields = {
    itemCode: 'id',
    stackSize: 'maxStack',
    DMG: 'stats.Fire damage',
    sku: 'SKU_no',
    notes: null,
  };
  assert.deepEqual(readCatalog('Item Code,STACK_SIZE,dmg,SKU,Notes\na,5,3,x,#REF!', { fields }), {
    a: { maxStack: 5, stats: { 'Fire damage': 3 }, SKU_no: 'x' },
  });
});

test('other headings are the game’s own', () => {
  assert.deepEqual(readCatalog('id,Цена,価格,Container type,stats.HP,constructor\n__proto__,1,2,jar,3,4'), {
    ['__proto__']: { цена: 1, 価格: 2, containerType: 'jar', stats: { HP: 3 }, constructor: 4 },
  });
});

test('tab-separated cells may start with a quotation mark that means nothing', () => {
  assert.deepEqual(readCatalog('id\tname\na\t"Lucky" coin\nb\t6" nail'), {
    a: { name: '"Lucky" coin' },
    b: { name: '6" nail' },
  });
});

test('one TypeError lists every problem, by the spreadsheet’s rows', () => {
  const error = errorOf(() =>
    readCatalog(
      toCsv([
        ['Items'],
        [],
        ['ID', 'Description', 'Size', 'Weight', 'Max Stack', 'Extends', 'Container'],
        ['axe', 'Two\nlines', '03-Jan', '1,000'],
        [],
        ['axe', '', '', '-1', '2.5'],
        ['', 'Nameless'],
        ['club', '', '0x2', '', '', 'mace'],
        ['sack', '', '', '', '5', '', '2x2', 'oops'],
      ]),
    ),
  );
  const expected: [number, string, RegExp][] = [
    [4, 'Size', /"03-Jan" looks like a date/],
    [4, 'Weight', /"1,000" is ambiguous: it could be 1 or 1000/],
    [6, 'Weight', /from 0/],
    [6, 'Max Stack', /whole number/],
    [6, 'ID', /"axe" is used twice: row 4/],
    [7, 'ID', /has no id/],
    [8, 'Size', /from 1/],
    [8, 'Extends', /unknown type "mace"/],
    [9, 'column H', /"oops" has no heading/],
    [9, 'Max Stack', /must be 1 for a container/],
  ];
  assert.deepEqual(
    error.problems.map(({ row, heading }) => [row, heading]),
    expected.map(([row, heading]) => [row, heading]),
  );
  const lines = error.message.split('\n');
  expected.forEach(([row, heading, cause], index) => {
    assert.match(lines[index + 1], new RegExp(`^Row ${row}\\b.*, ${heading}: .*${cause.source}`));
  });
  assert.deepEqual(
    [error.name, error instanceof TypeError, lines[0]],
    ['TypeError', true, 'There are 10 problems.'],
  );
});

const REFUSALS: [string, unknown, RegExp][] = [
  ['an .xlsx file', Buffer.from('PK\x03\x04\x14\0\x06\0', 'latin1'), /\.xlsx.*Save As > CSV/],
  ['an .xlsx file read as text', 'PK\x03\x04\x14\0\ufffd', /\.xlsx.*Save As > CSV/],
  ['an .xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls\).*Save As > CSV/],
  ['an image', Buffer.from('89504e470d0a1a0a', 'hex'), /an image/],
  ['a sign-in page', '<!DOCTYPE html><html>', /web page/],
  ['an empty file', Buffer.from('\ufeff\n'), /empty/],
  ['Windows-1251', Buffer.from('id,name\na,\xd2\xee\xef\xee\xf0', 'latin1'), /Line 2 .*as UTF-8/],
  ['a stray byte', Buffer.concat([Buffer.from('id\népée\n'), Buffer.of(0xe9)]), /Line 3 has a broken/],
  ['text that was decoded wrongly', 'id\n\ufffdp\ufffde', /Line 2 .*bytes/],
  ['no id', 'Items\nName,Item Code\nAxe,a', /^Row 2: No heading is "id".*"Item Code": "id"/],
  [
    'a heading twice',
    'id,Max Stack,max_stack\na,1,2',
    /^Row 1, max_stack: Columns B and C both give maxStack/,
  ],
  ['an open quotation mark', 'id,name\na,A\nb,"B\nc,C', /^Row 3: .*quotation mark/],
  ['a decimal comma with no quotes', 'id,weight\na,0,5', /^Row 2, column C: .*holds a comma/],
  ['a second table', 'id,name\na,A\n\nid,name,size\nb,B,1x2', /^Row 4: Another table starts here[^\n]*$/],
  ['a total', 'id,name,weight\na,A,1\nTotal,,1', /^Row 3: This is a total/],
  ['a rounded id', 'id\n1.23457E+11', /long id .*as text/],
  ['a failed formula', 'id,price\na,#REF!', /price: "#REF!" .*formula/],
  ['a cycle', 'id,extends\na,b\nb,a', /Row 2 .*cycle[^]*Row 3 .*cycle/],
  ['a size that is not the shape’s', 'id,size,shape\na,1x1,##', /size: .*does not match the shape/],
  ['a bag with no rows', 'id,container.columns\na,2', /container.rows is missing/],
  ['a path', 'data/items.csv', /name of a file/],
  ['nothing', undefined, /must be the text or bytes/],
];

for (const [name, source, cause] of REFUSALS)
  test(`${name} is told`, () => assert.match(refusalOf(source), cause));

test('a heading or an option that is nearly right warns once, and the game’s own are silent', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const catalog = readCatalog('id,Wieght,Stack Size,Price,max_stack_bonus\na,1,2,3,4\nb,1,2,3,4', {
    feilds: {},
  } as any);
  new Inventory({ catalog });
  assert.deepEqual(
    warn.mock.calls.map((call) => /Did you mean "(.*)"/.exec(call.arguments.join(' '))?.[1]),
    ['fields', 'weight', 'maxStack'],
  );
});

test('bad options are told', () => {
  assert.throws(() => readCatalog('id', { fields: { a: 1 } } as any), /options\.fields\.a/);
  assert.throws(() => readCatalog('id', { atlas: { frames: {} } } as any), /options\.atlas .*readAtlas/);
  assert.throws(() => readCatalog('id', { decimal: ';' } as any), /options\.decimal/);
});

test('a sheet may have 250,000 items and 64 MB, whatever its empty rows', () => {
  const sheet = `id\n${Array.from({ length: 250_000 }, (_, index) => `i${index}`).join('\n\n')}`;
  assert.equal(Object.keys(readCatalog(sheet)).length, 250_000);
  assert.match(refusalOf(`${sheet}\nmore`), /more than 250,000 rows/);
  assert.match(refusalOf(new Uint8Array(64 * 2 ** 20 + 1)), /more than 64 MB/);
});

test('any sheet is refused with its problems, or loads in a store', () => {
  const heading = fc.constantFrom(
    ...HEADER.slice(1),
    'extends',
    'shape',
    'width',
    'container',
    'container.rows',
    'resizable',
    'stats',
  );
  const cell = fc.constantFrom(
    'a',
    'b',
    '1',
    '2',
    '0',
    '1,5',
    '1x2',
    '##/#.',
    '1x1-2x2',
    '[1]',
    '[{}]',
    'no',
  );
  const row = fc.array(fc.oneof(fc.constant(''), cell), { minLength: 3, maxLength: 3 });
  let loaded = 0;
  fc.assert(
    fc.property(fc.uniqueArray(heading, { minLength: 3, maxLength: 3 }), row, row, (headings, a, b) => {
      let catalog;
      try {
        catalog = readCatalog(
          toCsv([
            ['id', ...headings],
            ['a', ...a],
            ['b', ...b],
          ]),
          { onWarning() {} },
        );
      } catch (error) {
        assert.ok(error instanceof CatalogError, `${error}`);
        assert.ok(
          error.problems.every(({ row, heading }) => row && heading),
          error.message,
        );
        return;
      }
      assert.equal(new Inventory({ catalog }).types().length, 2);
      loaded++;
    }),
    { seed: 16, numRuns: 500 },
  );
  assert.ok(loaded > 50);
});
