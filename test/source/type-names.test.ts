// Each type name has one declaration in src, so that a search for the name finds the right type.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

/** An interface beside a class of the same name is no second type: TypeScript merges the two. */
const mergesWithClass = ({ name, parent }: ts.InterfaceDeclaration): boolean =>
  !!ts.forEachChild(parent, (other) => ts.isClassDeclaration(other) && other.name?.text === name.text);

/** Skips `declare global` and `declare module`, whose names belong to the DOM or to another package. */
function typeNamesIn(source: string): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isModuleDeclaration(node)) return;
    const isType =
      (ts.isInterfaceDeclaration(node) && !mergesWithClass(node)) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node);
    if (isType && node.name) names.push(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
  return names;
}

test('no type name is declared twice in src', () => {
  const filesByName = new Map<string, string[]>();
  for (const file of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    for (const name of typeNamesIn(readFileSync(join('src', file), 'utf8')))
      filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
  }
  assert.ok(filesByName.has('Inventory'), 'the source files were found');
  const duplicates = [...filesByName].filter(([, files]) => files.length > 1);
  assert.deepEqual(Object.fromEntries(duplicates), {});
});
