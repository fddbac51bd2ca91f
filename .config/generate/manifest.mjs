import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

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

/** The custom elements manifest, from the JSDoc of each element's class. */
export function analyze() {
  const modules = readdirSync('src/elements')
    .sort()
    .map((folder) => `src/elements/${folder}/${folder}.ts`)
    .filter(existsSync)
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  const manifest = create({ modules, plugins: litPlugin() });

  const definitions = [];
  for (const module of manifest.modules) {
    module.declarations = module.declarations.filter(({ tagName }) => tagName).map(publicPart);
    module.exports = module.exports.filter(({ name }) => module.declarations.some((d) => d.name === name));
    for (const { name, tagName } of module.declarations) {
      const declaration = { name, module: module.path };
      definitions.push({ kind: 'custom-element-definition', name: tagName, declaration });
    }
  }
  manifest.modules.push({
    kind: 'javascript-module',
    path: 'src/index.ts',
    declarations: [],
    exports: definitions,
  });
  return JSON.parse(JSON.stringify(manifest), (key, value) =>
    key === 'path' || key === 'module' ? shipped(value) : value,
  );
}

export const elementsOf = (manifest) => manifest.modules.flatMap(({ declarations }) => declarations);

/** The properties that a template may set. */
export const settable = ({ members }) =>
  members.filter((member) => member.kind === 'field' && !member.static && !member.readonly);

export const typeOf = ({ type }) => type.text.replace(/ \| undefined$/, '').replace(/\s+/g, ' ');
