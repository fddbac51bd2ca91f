// A typed handler, as C++ and C# have: it takes an object only by its `__Type`, and only with every field.
import assert from 'node:assert/strict';

const fields = (kind: string, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, kind]));

const STRUCTS = {
  InventoryItem: {
    ...fields('string', 'id type container dataJson sizeJson overridesJson'),
    ...fields('int', 'x y rotation quantity'),
    equipped: 'boolean',
  },
  InventoryCommand: {
    ...fields('string', 'op id verb target from container type argsJson ids json'),
    ...fields('int', 'seq quantity x y rotation'),
    items: 'InventoryItem[]',
    removed: 'string[]',
  },
};

/** Returns the native copy, which has nothing that the struct lacks. */
export function readNative(value, kind: string) {
  if (kind.endsWith('[]')) return value.map((each) => readNative(each, kind.slice(0, -2)));
  const struct = STRUCTS[kind];
  if (!struct) {
    assert.ok(kind === 'int' ? value === (value | 0) : typeof value === kind, `${value} is no ${kind}`);
    return value;
  }
  assert.equal(value.__Type, kind);
  assert.deepEqual(Object.keys(value).sort(), ['__Type', ...Object.keys(struct)].sort());
  return Object.fromEntries(Object.keys(struct).map((key) => [key, readNative(value[key], struct[key])]));
}
