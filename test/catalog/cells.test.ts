import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refusalOfColumn, valuesOf, warningsOf } from './support.js';

test('numbers that can be read in one way are', () => {
  const written = [
    '.5',
    '0,5',
    '0,125',
    '1234,567',
    '1,234.5',
    '1.234,5',
    '1,000,000',
    '1 000',
    '1’000.5',
    '1E-03',
  ];
  const meant = [0.5, 0.5, 0.125, 1234.567, 1234.5, 1234.5, 1e6, 1000, 1000.5, 0.001];
  assert.deepEqual(
    written.flatMap((cell) => valuesOf('weight', [cell])),
    meant,
  );
  assert.deepEqual(valuesOf('stats.speed', ['−2', '+3', '-0']), [{ speed: -2 }, { speed: 3 }, { speed: 0 }]);
});

test('the other numbers of a file settle three decimals', () => {
  assert.deepEqual(valuesOf('weight', ['1.125']), [1.125]);
  assert.deepEqual(valuesOf('weight', ['1,125', '0,5']), [1.125, 0.5]);
  assert.deepEqual(valuesOf('weight', ['1,000', '0,500']), [1, 0.5]);
  assert.deepEqual(valuesOf('weight', ['1,000', '2,500.5']), [1000, 2500.5]);
  assert.deepEqual(valuesOf('weight', ['1.125', '0.5'], { delimiter: ';' }), [1.125, 0.5]);
});

test('what they do not settle is ambiguous, until the decimal mark is given', () => {
  for (const cells of [
    ['1,000'],
    ['1,000', '0.5'],
    ['1,000', '0,5'],
    ['1.000', '0,5'],
    ['1,125', '0,5', '0.5'],
  ])
    for (const delimiter of [',', ';'])
      assert.match(
        refusalOfColumn('weight', cells, delimiter),
        /^Row 2 \("item0"\), weight: .* is ambiguous/,
      );
  assert.match(refusalOfColumn('weight', ['1.000'], ';'), /ambiguous/);
  assert.match(refusalOfColumn('price', ['1,200', '30']), /price: "1,200" is ambiguous/);
  assert.deepEqual(valuesOf('weight', ['1,000', '1.000'], { decimal: '.' }), [1000, 1]);
  assert.deepEqual(valuesOf('weight', ['1,000', '1.000'], { decimal: ',' }), [1, 1000]);
});

test('a count has no fraction, and may have no limit', () => {
  assert.deepEqual(valuesOf('maxStack', ['1,000', '1.500', '20.0', 'Unlimited', 'Infinity']), [
    1000,
    1500,
    20,
    'unlimited',
    'unlimited',
  ]);
  assert.match(refusalOfColumn('maxStack', ['1.000']), /ambiguous/);
  assert.match(refusalOfColumn('maxStack', ['-1']), /write unlimited/);
});

test('what is no number says so', () => {
  for (const cell of ['2 kg', '1.2.3.4', '1,23,4', '0x10', '1e999', '-', '1,000,5'])
    assert.match(refusalOfColumn('weight', [cell]), /is not a number/, cell);
  assert.match(refusalOfColumn('weight', ['01. Mai']), /turned into a date/);
});

test('a size that has become a date says so', () => {
  const dates = ['03-Jan', 'Jan-03', '1/3/2026', '2026-01-03', '2026-01-03 00:00:00', '03.01.2026', '1. Mrz'];
  for (const cell of [...dates, '3-janv.', '1月3日', '46025', '1-3', '1/3'])
    assert.match(refusalOfColumn('size', [cell]), /looks like a date.*1x3/, cell);
  assert.match(refusalOfColumn('size', ['large']), /is not a size/);
});

test('sizes, shapes, lists and ranges have their usual spellings', () => {
  assert.deepEqual(valuesOf('size', ['2*3', '[2, 3]', '2 by 3']), Array(3).fill([2, 3]));
  assert.deepEqual(
    valuesOf('shape', ['##/#.', '##\n#.', 'XX X.', '["##","#."]']),
    Array(4).fill(['##', '#.']),
  );
  assert.deepEqual(valuesOf('tags', ['a b; c', 'a b|c|', '["a b", "c"]']), Array(3).fill(['a b', 'c']));
  assert.deepEqual(valuesOf('resizable', ['1x1 to 3x2']), [{ min: [1, 1], max: [3, 2] }]);
  assert.deepEqual(valuesOf('locked', ['WAHR', 'x', 'Faux']), [true, true, false]);
  assert.match(refusalOfColumn('locked', ['maybe']), /neither yes nor no/);
});

test('a name stays text, and a column of the game’s own is what its cells are', () => {
  assert.deepEqual(valuesOf('name', ['42', 'TRUE']), ['42', 'TRUE']);
  assert.deepEqual(valuesOf('sku', ['007', '123']), ['007', '123']);
  assert.deepEqual(valuesOf('sku', ['12345678901234567']), ['12345678901234567']);
  assert.deepEqual(valuesOf('quest', ['TRUE', 'no']), [true, false]);
  assert.deepEqual(valuesOf('price', ['30', 'n/a', '1,2', 'no'], { onWarning() {} }), [
    30,
    'n/a',
    '1,2',
    'no',
  ]);
  assert.deepEqual(valuesOf('stats.crit', ['15%', '$3', '4']), [
    { crit: '15%' },
    { crit: '$3' },
    { crit: 4 },
  ]);
});

test('stackIgnores is a list of keys, and a value of another form is kept with a warning', () => {
  const cells = ['favourite', 'isNew; seen', '["a b"]', 'TRUE', '3'];
  assert.deepEqual(valuesOf('Stack ignores', cells, { onWarning() {} }), [
    ['favourite'],
    ['isNew', 'seen'],
    ['a b'],
    true,
    3,
  ]);
  assert.deepEqual(
    warningsOf('id,STACK_IGNORES\na,favourite\nb,yes').map(({ id }) => id),
    ['b'],
  );
});
