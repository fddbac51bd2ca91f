import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCatalog } from '../../src/catalog/index.js';
import { refusalOf, warningsOf } from './support.js';

/** A sheet of one item, in a code page of single bytes. */
function sheetIn(encoding: string, name: string): Buffer {
  const alphabet = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from(Array.from(`id,name\na,${name}`, (letter) => alphabet.indexOf(letter)));
}

const NAMES = {
  'windows-1250': ['Łuk', 'Stół', 'Miecz ciężki', 'Żelazo', 'Pierścień', 'Mąka', 'Meč', 'Kříž'],
  'iso-8859-2': ['Mąka', 'Kość'],
  'windows-1251': ['Меч', 'Яд', 'Топор'],
  'windows-1253': ['Τόξο'],
  'windows-1254': ['Kılıç'],
  macintosh: ['Épée', 'Schlüssel'],
};

for (const [encoding, names] of Object.entries(NAMES)) {
  test(`${encoding} is refused with advice, and read with the option`, () => {
    for (const name of names) {
      const sheet = sheetIn(encoding, name);
      assert.match(refusalOf(sheet), /^Line 2 .*option encoding/, name);
      assert.equal(readCatalog(sheet, { encoding, onWarning: assert.fail }).a.name, name);
    }
  });
}

test('western text in Windows-1252 is still read', () => {
  const names =
    'Épée|Cœur|Größe|Añejo|¿Qué es?|Mjølnir|Fëanáro|Maçã|Caffè|£5|£GBP|2 m³|¼lb|Þórr|Nº 1|Ääni|Säilä';
  for (const name of names.split('|')) {
    const sheet = Buffer.from(`id,name\na,${name.replace('œ', '\x9c')}`, 'latin1');
    assert.equal(readCatalog(sheet, { onWarning() {} }).a.name, name);
  }
});

test('letters that another code page could have meant give a warning, until the encoding is named', () => {
  const sheet = sheetIn('windows-1250', 'Ręka');
  assert.match(warningsOf(sheet)[0].cause, /line 2 has "Rêka"/);
  assert.deepEqual(warningsOf(sheet, { encoding: 'windows-1252' }), []);
});

test('the option reads several bytes a letter, yields to a byte-order mark, and is checked', () => {
  const sword = Buffer.from('id,name\na,\x8c\x95', 'latin1');
  assert.equal(readCatalog(sword, { encoding: 'shift_jis' }).a.name, '剣');
  assert.match(refusalOf(sword, { encoding: 'utf-8' }), /^Line 2 is not utf-8/);
  assert.equal(readCatalog(Buffer.from('id,name\na,\x80', 'latin1'), { encoding: 'cp1252' }).a.name, '€');
  assert.equal(readCatalog(Buffer.from('\ufeffid,name\na,Łuk'), { encoding: 'cp1250' }).a.name, 'Łuk');
  assert.match(warningsOf(Buffer.from('id,name\na,Łuk'), { encoding: 'cp1250' })[0].cause, /like UTF-8/);
  assert.throws(() => readCatalog('id', { encoding: 'polish' }), /options\.encoding must be/);
});

test('a frame matches however its accents are composed', () => {
  const image = { src: 'a.png', x: 0, y: 0, width: 1, height: 1 };
  for (const [frame, cell] of [
    ['NFD', 'NFC'],
    ['NFC', 'NFD'],
  ]) {
    const atlas = { ['armes/épée.png'.normalize(frame)]: image };
    const sheet = 'id,image\népée,\nb,armes/épée.png\nc,Épée'.normalize(cell);
    assert.deepEqual(Object.values(readCatalog(sheet, { atlas })), Array(3).fill({ image }));
  }
});
