// Finds the property names that the script bundle may shorten. A name qualifies when a class or an interface
// of the kit declares it, and nothing outside this one copy of the kit can ever meet it.
import ts from 'typescript';

/** Their interfaces describe messages and a game's own objects, which no public signature mentions. */
const SPEAKS_TO_OTHERS = /\/src\/(sync|gameface)\//;

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isPrivate = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
const isClassMember = (node) =>
  ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
const isMember = (node) => node.name && (isClassMember(node) || ts.isTypeElement(node));

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/**
 * The members of all that the entry exports, and of every type that they mention. Even the private members
 * of those classes keep their names, so that a field of a game's subclass cannot collide with a short one.
 */
function publicNames(checker, entry) {
  const names = new Set();
  const symbols = new Set(checker.getExportsOfModule(checker.getSymbolAtLocation(entry)));
  const follow = (node) => {
    if (isMember(node) || ts.isObjectLiteralElement(node)) names.add(node.name?.text);
    if (isPrivate(node) || ts.isBlock(node)) return;
    if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node) || ts.isExpressionWithTypeArguments(node))
      symbols.add(checker.getSymbolAtLocation(node.typeName ?? node.exprName ?? node.expression));
    // A type that is inferred is written nowhere.
    if (node.initializer && !node.type) symbols.add(checker.getTypeAtLocation(node).symbol);
    ts.forEachChild(node, follow);
  };
  for (const symbol of symbols) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    target?.declarations?.filter(isOurs).forEach(follow);
  }
  return names;
}

/** Whether a key of an object literal is data: no declared type has it, so it may be listed or looked up. */
function isFreeKey(checker, node) {
  if (!node.name?.text || !ts.isObjectLiteralExpression(node.parent)) return false;
  const wanted = checker.getContextualType(node.parent);
  return !(wanted?.isUnion() ? wanted.types : [wanted]).some((type) =>
    type?.getProperty(node.name.text)?.declarations?.some(isMember),
  );
}

export function internalNames(entryFile) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram([entryFile], ts.parseJsonConfigFileContent(config, ts.sys, '.').options);
  const checker = program.getTypeChecker();
  const kept = publicNames(checker, program.getSourceFile(entryFile));
  const declared = new Set();
  for (const file of program.getSourceFiles()) {
    walk(file, (node) => {
      // The DOM's, ECMAScript's and Lit's.
      if (!isOurs(file)) return isMember(node) && kept.add(node.name.text);
      if (isMember(node)) {
        const isShared = SPEAKS_TO_OTHERS.test(`/${file.fileName}`) && !isClassMember(node);
        (isShared ? kept : declared).add(node.name.text);
      }
      if (isFreeKey(checker, node)) kept.add(node.name.text);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      // Read from a record, or from `any`.
      if (
        ts.isPropertyAccessExpression(node) &&
        !checker.getSymbolAtLocation(node)?.declarations?.some((each) => each.name)
      )
        kept.add(node.name.text);
    });
  }
  // The shortest gain nothing, and may be those that Lit's own build has made.
  return [...declared].filter((name) => name?.length > 2 && !kept.has(name));
}
