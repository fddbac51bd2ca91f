// How spreadsheets write numbers, and how people mistype them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCatalog } from '../../src/catalog/index.js';
import { refusalOf, refusalOfColumn, toCsv, valuesOf, warningsOf } from './support.js';

// Zero, 1200 and -30 in each format. All but the last four rows are as LibreOffice 7.4 exports them.
const FORMATS = {
  Accounting: [' $-   ', ' $1,200.00 ', ' $(30.00)'],
  'Accounting with no decimals': [' $- ', ' $1,200 ', ' $(30)'],
  'Comma style': [' -   ', ' 1,200.00 ', ' (30.00)'],
  Currency: ['$0.00 ', '$1,200.00 ', '($30.00)'],
  'German accounting': [' -   € ', ' 1.200,00 € ', '-30,00 € '],
  'German accounting with no decimals': [' - € ', ' 1.200 € ', '-30 € '],
  'German dashes': ['0,-- €', '1.200,-- €', '-30,-- €'],
  'Dutch accounting': [' € -   ', ' € 1.200,00 ', ' € 30,00-'],
  'French accounting': [' -   € ', ' 1\u202f200,00 € ', '-30,00 € '],
  złoty: [' - zł ', ' 1\xa0200 zł ', '-30 zł '],
  francs: ['CHF 0.00', 'CHF 1,200.00', '-CHF 30.00'],
  reais: ['R$ 0,00', 'R$ 1.200,00', '-R$ 30,00'],
  scientific: ['0,00E+00', '1,20E+03', '-3,00E+01'],
  'padding after the sign': ['  $ -   ', '  $   1,200.00 ', '-$      30.00 '],
  'yen in Shift JIS': ['\\0', '\\1,200', '\\-30'],
  'full-width digits': ['０', '１２００．０', '－３０'],
  'direction marks': ['\u200f0.00 ₪', '\u200f1,200.00 ₪', '\u200f\u200e-30.00 ₪'],
};

for (const [format, cells] of Object.entries(FORMATS)) {
  test(`prices are read as numbers in: ${format}`, () => {
    for (const delimiter of ',;\t') assert.deepEqual(valuesOf('price', cells, { delimiter }), [0, 1200, -30]);
  });
}

test('weights and stats may be in an accounting format too', () => {
  assert.deepEqual(valuesOf('weight', [' -   ', ' 2.50 ']), [0, 2.5]);
  assert.deepEqual(valuesOf('stats.luck', [' -   ', '(5)']), [{ luck: 0 }, { luck: -5 }]);
  assert.deepEqual(valuesOf('price', ['₹1,23,456.00']), [123456]);
});

test('what only resembles a format stays text', () => {
  for (const cells of [
    ['(1,2)', '(3,4)'],
    ['30 USD', '20 EUR'],
    ['30 Ft', '60 Ft'],
    ['15%', '5%'],
    ['1,22,333', '4,55,666'],
    ['2026-01-03', '2026-02-01'],
  ])
    assert.deepEqual(valuesOf('own', cells, { onWarning: assert.fail }), cells);
  assert.deepEqual(valuesOf('name', [' - ']), ['-']);
  assert.deepEqual(valuesOf('sku', ['1E+03', 'A12'], { onWarning() {} }), ['1E+03', 'A12']);
  assert.equal(readCatalog('id | price\n a | - \n b | 3', { onWarning() {} }).a.price, '-');
});

test('an error value is named in any language and any column', () => {
  const errors = ['Err:502', 'Fehler:522', '#WERT!', '#NV', '#VALEUR !', '#¡REF!', '#ЗНАЧ!', '#CALC!'];
  for (const cell of errors) {
    for (const heading of ['price', 'name', 'stats.damage'])
      assert.match(refusalOfColumn(heading, ['1', cell]), /^Row 3 .*formula that has failed/, cell);
  }
  assert.deepEqual(valuesOf('name', ['#WINNING!', 'Err:1']), ['#WINNING!', 'Err:1']);
});

test('a typo or a date among numbers is named', () => {
  const typos = ['1O', 'l2', 'O.5', '1..5', '12,', '1 2', '--3', '12q', '1?200', '####'];
  const dates = [
    '03-Jan',
    'Jan-03',
    '01. Mär',
    'Mär 26',
    '01-mars',
    '01-III',
    '3/1/2026',
    '01/03/26',
    '1月3日',
  ];
  for (const heading of ['stats.damage', 'price']) {
    for (const cell of [...typos, ...dates]) {
      const cause = typos.includes(cell) ? 'is not a number' : 'looks like a date';
      assert.match(refusalOfColumn(heading, ['12', cell, '14']), new RegExp(`^Row 3 .*${cause}`), cell);
    }
  }
  assert.match(refusalOfColumn('stats.damage', ['14-20', '03-Jan']), /^Row 3 .*date/);
  assert.match(refusalOf({ a: { price: 12 }, b: { price: '1O' } }), /^"b", price: "1O"/);
});

test('a typo is named in a formatted column too, and the good cells raise no warning', () => {
  for (const [good, typo] of [
    ['30 zł', '1O zł'],
    ['30 €', '1..5 €'],
    ['$30', '$1O'],
    ['30,50', '1O,00'],
  ]) {
    const sheet = `id;price\na;${good}\nb;${good}\nc;${typo}`;
    assert.match(refusalOf(sheet, { onWarning: assert.fail }), /^Row 4 .*is not a number/, typo);
  }
});

test('other text among numbers is kept, with a warning that names its row', () => {
  for (const cell of ['twelve', '12kg', 'n/a', '-', '15%', '012', '1e3']) {
    const sheet = toCsv([
      ['id', 'price'],
      ...['12', cell, '14', '9'].map((price, row) => [`i${row}`, price]),
    ]);
    const warnings = warningsOf(sheet).map(({ row, id, heading }) => [row, id, heading]);
    assert.deepEqual(warnings, [[3, 'i1', 'price']], cell);
  }
  assert.deepEqual(valuesOf('price', ['$30', 'free', '$1,200'], { onWarning() {} }), [30, 'free', 1200]);
  assert.match(warningsOf('id,stats.damage\na,03-Jan')[0].cause, /date/);
});

test('dice, ranges and the like stand among stats in silence', () => {
  const cells = ['2d6', '1d8+2', '10-15', '1/3', '10/15/20', '15%', '+3', 'x2', '5+', '$3'];
  const stats = valuesOf('stats.damage', ['12', ...cells], { onWarning: assert.fail });
  assert.deepEqual(
    stats.map(({ damage }) => damage),
    [12, ...cells],
  );
});

test('allowText keeps a mixed column as it is', () => {
  const options = { allowText: ['MODEL'], onWarning: assert.fail };
  assert.deepEqual(valuesOf('Model', ['12', '1O', 'n/a', '14'], options), [12, '1O', 'n/a', 14]);
});

test('with no onWarning, the console gets one message', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  valuesOf('price', [...Array(9).fill('1'), ...Array(8).fill('n/a')]);
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[1], /Row 11 [^]*8 warnings in all/);
});

test('another column’s fractions settle a thousands mark', () => {
  assert.equal(readCatalog('id,price,weight\na,"1,200",3.5\nb,30,12.25').a.price, 1200);
  assert.equal(readCatalog('id;price;weight\na;1.200;3,5').a.price, 1200);
  assert.equal(readCatalog('id,price,weight\na,7.5,"1,200"').a.weight, 1200);
  assert.deepEqual(valuesOf('price', ['1.200', '1.000.000']), [1200, 1e6]);
  assert.equal(
    readCatalog('id,drops,weight\na,"101,102",3.5\nb,7\nc,"1,2,3"', { onWarning() {} }).a.drops,
    '101,102',
  );
  // A list or a version shows no decimal mark.
  assert.match(refusalOf('id,slots,weight\na,"1,2",1.125'), /ambiguous/);
  assert.match(refusalOf('id;stats.speed;weight\na;3.5;1,125'), /ambiguous/);
  assert.match(refusalOf('id;version;weight\na;1.2;1,125'), /ambiguous/);
});

test('items with equal cells share no list', () => {
  const { a, b } = readCatalog('id,size,tags\na,1x2,old\nb,1x2,old');
  assert.ok(a.size !== b.size && a.tags !== b.tags);
});
