// The public names of a built package, as a list of [where, tree]. A tree maps each name to the names inside it:
// members, fields, the texts of a union such as 'no-space', a function's parameters (0) and its result ().
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const MESSAGES = ['Hello', 'Request', 'ServerMessage'];
const ELEMENT_NAMES = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const leaves = (names) => Object.fromEntries(names.map((name) => [name, {}]));

function elementNames(root) {
  const elements = readJson(root, 'custom-elements.json').modules.flatMap(({ declarations }) => declarations);
  return elements.flatMap((element) =>
    ELEMENT_NAMES.map((kind) => [
      `<${element.tagName}> ${kind}`,
      leaves((element[kind] ?? []).map(({ name }) => name)),
    ]),
  );
}

/** Reads the declarations of the package in `root`. */
function readTypes(root) {
  const entries = Object.entries(readJson(root, 'package.json').exports);
  const files = new Map(entries.flatMap(([entry, { types }]) => (types ? [[entry, join(root, types)]] : [])));
  files.set('messages', join(root, 'dist/sync/protocol.d.ts'));
  const program = ts.createProgram([...files.values()], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();

  /** Each export's type, by a name such as `./model type Item`. A class is both a value and a type. */
  const exported = new Map();
  for (const [entry, file] of files) {
    for (const alias of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      if (entry === 'messages' && !MESSAGES.includes(alias.name)) continue;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (symbol.flags & ts.SymbolFlags.Value)
        exported.set(`${entry} ${alias.name}`, { symbol, type: checker.getTypeOfSymbol(symbol) });
      if (symbol.flags & ts.SymbolFlags.Type)
        exported.set(`${entry} type ${alias.name}`, {
          symbol,
          type: checker.getDeclaredTypeOfSymbol(symbol),
        });
    }
  }

  const isOwn = ({ declarations }) =>
    !declarations?.length ||
    declarations.some((node) => node.getSourceFile().fileName.startsWith(join(root, 'dist')));
  const isPrivate = ({ valueDeclaration }) =>
    valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private;

  /** In a union of commands or messages, `add.` tells the fields of one from those of another. */
  function prefixOf(type) {
    const tag = ['op', 'kind', 'type']
      .map((name) => type.getProperty(name))
      .map((field) => field && checker.getTypeOfSymbol(field))
      .find((each) => each?.isStringLiteral());
    return tag ? `${tag.value}.` : '';
  }

  /** What lies one step inside a type, as [name, type]. `takes` filters the members. */
  function inside(type, takes) {
    if (type.isUnion()) return type.types.flatMap((each) => inside(each, takes));
    if (type.isStringLiteral()) return [[`'${type.value}'`]];
    const isObject = (each) => each.flags & ts.TypeFlags.Object;
    if (!(type.isIntersection() ? type.types.every(isObject) : isObject(type))) return [];
    // An array, a promise or an event stands for what it holds.
    if (type.objectFlags & ts.ObjectFlags.Reference && !(type.symbol && isOwn(type.symbol)))
      return checker.getTypeArguments(type).map((held) => ['<>', held]);
    const members = type
      .getProperties()
      .filter((member) => takes(member) && !isPrivate(member) && !/^(__@|prototype$)/.test(member.name))
      .map((member) => [prefixOf(type) + member.name, checker.getTypeOfSymbol(member)]);
    const calls = [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((signature) => [
      ...signature.parameters.map((parameter, index) => [`(${index})`, checker.getTypeOfSymbol(parameter)]),
      ['()', signature.getReturnType()],
    ]);
    return [...members, ...calls];
  }

  return { entries: entries.map(([entry]) => entry), exported, inside, isOwn, checker };
}

const typesNamed = (steps, name) => steps.flatMap(([each, type]) => (each === name && type ? [type] : []));

export function namesOf(root) {
  const { entries, exported, inside, isOwn, checker } = readTypes(root);
  const symbols = new Set(Array.from(exported.values(), ({ symbol }) => symbol));
  // An exported type has a tree of its own.
  const isExported = (type) => symbols.has(type.aliasSymbol) || symbols.has(type.symbol);

  function treeOf(types, outer) {
    const steps = types.flatMap((type) => inside(type, isOwn));
    const isNew = (type) =>
      !outer.includes(type) && ![type, checker.getNonNullableType(type)].some(isExported);
    const deeper = (name) =>
      typesNamed(steps, name)
        .filter(isNew)
        .flatMap((type) => (type.isUnion() ? type.types : [type]))
        .filter(isNew);
    const branches = [...new Set(steps.map(([name]) => name))].map((name) => [
      name,
      treeOf(deeper(name), [...outer, ...types]),
    ]);
    // A position that leads to no name says nothing.
    return Object.fromEntries(
      branches.filter(([name, tree]) => !/^[(<]/.test(name) || Object.keys(tree).length),
    );
  }

  const described = new Set();
  const exports = Array.from(exported, ([where, { type }]) => {
    const tree = described.has(type) ? {} : treeOf([type], []);
    described.add(type);
    return [where, tree];
  });
  return [['entries', leaves(entries)], ...exports, ...elementNames(root)];
}

/** Those of the `names` that the package in `root` lacks. */
export function missingFrom(root, names) {
  const { entries, exported, inside } = readTypes(root);
  const lists = new Map([['entries', leaves(entries)], ...elementNames(root)]);

  function missingIn(types, tree, where) {
    const steps = Object.keys(tree).length ? types.flatMap((type) => inside(type, () => true)) : [];
    return Object.entries(tree).flatMap(([name, branch]) =>
      steps.some(([each]) => each === name)
        ? missingIn(typesNamed(steps, name), branch, `${where} ${name}`)
        : [`${where} ${name}`],
    );
  }

  return names.flatMap(([where, tree]) => {
    if (exported.has(where)) return missingIn([exported.get(where).type], tree, where);
    if (!lists.has(where)) return [where];
    return Object.keys(tree)
      .filter((name) => !(name in lists.get(where)))
      .map((name) => `${where} ${name}`);
  });
}
