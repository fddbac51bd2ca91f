// Generates the reference of the entries that have no DOM. It reads the declarations in dist, which are the types and
// doc comments of the source without its bodies and its `@internal` members.
import { join } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from '../paths.mjs';
import { anchorOf, fenced } from './markdown.mjs';

const ENTRIES = {
  model: [
    'Model',
    'the store, its commands, and the types of items and containers',
    '[the model](../model.md)',
  ],
  mechanics: ['Mechanics', 'ready-made rules, such as shops and crafting', '[mechanics](../mechanics.md)'],
  sync: ['Sync', 'the two ends of a store that a server owns', '[multiplayer](../multiplayer.md)'],
  player: [
    'Player',
    'the cursor, the item in hand and the menu, for a view that you draw',
    '[views](../views.md)',
  ],
};

const isClass = ts.isClassDeclaration;
const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const isPublic = (member) =>
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !(member.name && ts.isPrivateIdentifier(member.name));

const codeOf = (text) =>
  text
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));

function docOf(node) {
  const doc = (ts.isVariableDeclaration(node) ? node.parent.parent : node).jsDoc?.at(-1);
  return (doc?.getText() ?? '')
    .replace(/^\/\*\*|\*\/$/g, '')
    .replace(/^ *\* ?/gm, '')
    .replace(/\{@link ([^}]+)\}/g, '`$1`')
    .replace(/^@param (\w+)/gm, '\n`$1`:')
    .replace(/^@(\w)(\w+)/gm, (_, first, rest) => `\n**${first.toUpperCase()}${rest}**`)
    .trim();
}

/** What a class or an interface says before its members. */
const headOf = (node) => codeOf(node.getText().slice(0, node.members.pos - node.getStart() - 1));

const membersOf = (node) => node.members?.filter(isPublic) ?? [];

function tableOf(members) {
  const cell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const rows = members.map((member) => {
    const signature = codeOf(member.getText()).replace(/\/\*\*.*?\*\/|^readonly |;$/gs, '');
    return `| \`\` ${cell(signature)} \`\` | ${cell(docOf(member))} |`;
  });
  return ['| Member | Meaning |', '| --- | --- |', ...rows].join('\n');
}

export function referencePages() {
  const fileOf = (entry) => join(REPOSITORY, 'dist', entry, 'index.d.ts');
  const program = ts.createProgram(Object.keys(ENTRIES).map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** The kit's own types that these nodes name. */
  function typesNamedIn(nodes) {
    const found = new Set();
    const visit = (node) => {
      if (ts.isClassElement(node) && !isPublic(node)) return;
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const declaration = symbol && resolved(symbol).declarations?.[0];
      if (declaration && (isType(declaration) || isClass(declaration))) found.add(resolved(symbol));
      ts.forEachChild(node, visit);
    };
    nodes.forEach(visit);
    return [...found];
  }

  // Each symbol is described once, on the page of the first entry that exports it, or else that names it.
  const homes = new Map();
  for (const entry of Object.keys(ENTRIES)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    for (const exported of checker.getExportsOfModule(module))
      if (!homes.has(resolved(exported)))
        homes.set(resolved(exported), { entry, name: exported.name, isExported: true });
  }
  for (const [symbol, { entry }] of homes)
    for (const named of typesNamedIn(symbol.declarations))
      if (!homes.has(named) && isType(named.declarations[0])) homes.set(named, { entry, name: named.name });

  const SECTIONS = {
    Classes: (node, home) => home.isExported && isClass(node),
    'Functions and constants': (node, home) => home.isExported && !isClass(node) && !isType(node),
    Types: (node, home) => home.isExported && isType(node),
    'Types that are not exported': (_, home) => !home.isExported,
  };

  /** A page's sections with their symbols. It gives each symbol its anchor, numbered as Markdown numbers twins. */
  function outlineOf(entry) {
    const used = Object.keys(SECTIONS).map(anchorOf);
    return Object.entries(SECTIONS).map(([heading, belongs]) => {
      const symbols = [...homes]
        .filter(([symbol, home]) => home.entry === entry && belongs(symbol.declarations[0], home))
        .sort(([, a], [, b]) => a.name.localeCompare(b.name, 'en'));
      for (const [, home] of symbols) {
        const anchor = anchorOf(home.name);
        const twins = used.filter((other) => other === anchor).length;
        home.anchor = twins ? `${anchor}-${twins}` : anchor;
        used.push(anchor);
      }
      return [heading, symbols];
    });
  }

  function seeAlso(nodes, owner) {
    const links = typesNamedIn(nodes)
      .filter((symbol) => symbol !== owner && homes.has(symbol))
      .map((symbol) => homes.get(symbol))
      .map(({ name, entry, anchor }) => `[${name}](${entry}.md#${anchor})`);
    return links.length ? `See ${links.join(', ')}.` : '';
  }

  const signaturesOf = (nodes) => fenced('ts', nodes.map((node) => codeOf(node.getText())).join('\n'));

  function describeClass(symbol, node) {
    const nameOf = (member) => member.name?.getText() ?? 'constructor';
    const members = membersOf(node).filter((member) => !nameOf(member).startsWith('['));
    return [...new Set(members.map(nameOf))].flatMap((name) => {
      const overloads = members.filter((member) => nameOf(member) === name);
      return [
        `### ${symbol.name}.${name}`,
        ...overloads.map(docOf),
        signaturesOf(overloads),
        seeAlso(overloads, symbol),
      ];
    });
  }

  function describe([symbol, { name }]) {
    const nodes = symbol.declarations;
    const opening = [`### ${name}`, ...nodes.map(docOf)];
    if (isClass(nodes[0]))
      return [...opening, fenced('ts', headOf(nodes[0])), ...describeClass(symbol, nodes[0])];
    const members = nodes.flatMap(membersOf);
    const body = members.length ? [fenced('ts', headOf(nodes[0])), tableOf(members)] : [signaturesOf(nodes)];
    return [...opening, ...body, seeAlso(nodes, symbol)];
  }

  // Every anchor is needed before the first link is written.
  const outlines = Object.keys(ENTRIES).map((entry) => [entry, outlineOf(entry)]);
  return outlines.map(([entry, outline]) => {
    const [title, holds, guide] = ENTRIES[entry];
    const paragraphs = [
      '---\npageClass: api\n---',
      `# ${title} API`,
      `\`game-inventory-kit/${entry}\` has ${holds}. This page is generated from the types and comments of the source. For an introduction, read the guide to ${guide}.`,
      "Where a type has the parameters `T`, `C` and `D`, they are the ids of your item types, the ids of your containers, and the shape of your items' `data`.",
      ...outline.flatMap(([heading, symbols]) =>
        symbols.length ? [`## ${heading}`, ...symbols.flatMap(describe)] : [],
      ),
    ];
    return [`api/${entry}.md`, `${paragraphs.filter(Boolean).join('\n\n')}\n`];
  });
}
