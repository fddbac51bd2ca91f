import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { settingsIn } from './settings.mjs';

const VIEW_ELEMENT = 'src/elements/view/view-element.ts';

const parse = (path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

const shipped = (path) => path.replace(/^\/?src\//, 'dist/').replace(/\.ts$/, '.js');

/** Lit's own hooks carry no description, while a hook that is meant for subclasses does. */
const isPublic = ({ privacy, description }) => privacy !== 'private' && !!description;

function publicPart(element) {
  const members = element.members.filter(isPublic);
  const attributes = element.attributes.filter(({ fieldName }) =>
    members.some(({ name }) => name === fieldName),
  );
  return { ...element, description: element.description.replaceAll('\n', ' '), members, attributes };
}

/** The settings in the tables that lie beside a module, in files whose names end in `settings.ts`. */
function settingsBeside(path) {
  const files = readdirSync(dirname(path)).filter((file) => file.endsWith('settings.ts'));
  return settingsIn(files.sort().map((file) => parse(`${dirname(path)}/${file}`)));
}

/** `ViewElement` is not exported, so a view element is described as if it declared all of that itself. */
function withViewElement(element, path, base) {
  if (element.superclass?.name !== base.name) return element;
  const sources = [settingsBeside(VIEW_ELEMENT), settingsBeside(path), base, element];
  const flattened = { ...element, superclass: base.superclass };
  for (const list of ['members', 'attributes', 'events', 'cssParts', 'cssProperties']) {
    // An entry replaces any earlier one of the same name.
    const entries = sources.flatMap((source) => source[list] ?? []).map((entry) => [entry.name, entry]);
    flattened[list] = [...new Map(entries).values()];
  }
  return flattened;
}

/** `<inventory-list>` is registered by src/list, and so on. A tag with no such entry belongs to the root entry. */
export function ownEntryOf(tagName) {
  const entry = tagName.replace(/^inventory-/, '');
  return existsSync(`src/${entry}/index.ts`) ? entry : undefined;
}

/** The custom elements manifest, from the JSDoc of each element's class and of its settings. */
export function analyze() {
  const modules = readdirSync('src/elements')
    .sort()
    .map((folder) => `src/elements/${folder}/${folder}.ts`)
    .filter(existsSync)
    .map(parse);
  const manifest = create({ modules, plugins: litPlugin() });
  const [base] = elementsOf(create({ modules: [parse(VIEW_ELEMENT)], plugins: litPlugin() }));

  const definitions = new Map([['src/index.ts', []]]);
  for (const module of manifest.modules) {
    module.declarations = module.declarations
      .filter(({ tagName }) => tagName)
      .map((element) => publicPart(withViewElement(element, module.path, base)));
    module.exports = module.exports.filter(({ name }) => module.declarations.some((d) => d.name === name));
    for (const { name, tagName } of module.declarations) {
      const declaration = { name, module: module.path };
      const entry = ownEntryOf(tagName);
      const path = entry ? `src/${entry}/index.ts` : 'src/index.ts';
      const definition = { kind: 'custom-element-definition', name: tagName, declaration };
      definitions.set(path, [...(definitions.get(path) ?? []), definition]);
    }
  }
  for (const [path, exports] of definitions)
    manifest.modules.push({ kind: 'javascript-module', path, declarations: [], exports });
  return JSON.parse(JSON.stringify(manifest), (key, value) =>
    key === 'path' || key === 'module' ? shipped(value) : value,
  );
}

export const elementsOf = (manifest) => manifest.modules.flatMap(({ declarations }) => declarations);

/** The properties that a template may set. */
export const settable = ({ members }) =>
  members.filter((member) => member.kind === 'field' && !member.static && !member.readonly);

export const typeOf = ({ type }) => type.text.replace(/ \| undefined$/, '').replace(/\s+/g, ' ');
