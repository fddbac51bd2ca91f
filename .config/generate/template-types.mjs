import { ownEntryOf, settable, typeOf } from './manifest.mjs';

const union = (entries = []) => entries.map(({ name }) => `'${name}'`).join(' | ') || 'never';

/** An attribute takes what its property takes, and a number as text too. */
const attributeOf = (element) => (attribute) => `
  /** ${attribute.description} */
  '${attribute.name}'?: ${element.name}['${attribute.fieldName}']${typeOf(attribute) === 'number' ? ' | `${number}`' : ''};`;

const tagOf = (element) => {
  const { tagName, name, attributes, events, superclass } = element;
  const inherits = attributes.every(({ inheritedFrom }) => inheritedFrom);
  const owner = inherits ? superclass.name : name;
  return {
    entry: `'${tagName}': {
      element: ${name};
      properties: ${owner}Properties;
      attributes: ${owner}Attributes;
      events: Pick<InventoryEventMap, ${union(events)}>;
    };`,
    declarations: inherits
      ? ''
      : `export type ${name}Properties = Partial<Pick<${name}, ${union(settable(element))}>>;

        export interface ${name}Attributes {${attributes.map(attributeOf(element)).join('')}}\n\n`,
  };
};

/** What each tag takes and fires. Each framework's file spells this in its own template syntax. */
export function templateTypes(elements) {
  const tags = elements.map(tagOf);
  const inRoot = elements.filter(({ tagName }) => !ownEntryOf(tagName));
  const ownImports = elements
    .filter((element) => !inRoot.includes(element))
    .map(({ name, tagName }) => `import type { ${name} } from '../${ownEntryOf(tagName)}/index.js';`);
  return `// Generated from custom-elements.json by \`npm run generate\`.
    import type { InventoryEventMap, ${inRoot.map(({ name }) => name)} } from '../elements/index.js';
    ${ownImports.join('\n')}

    ${tags.map(({ declarations }) => declarations).join('')}
    export interface Tags {${tags.map(({ entry }) => entry).join('')}}`;
}
