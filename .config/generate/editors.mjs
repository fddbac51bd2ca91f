import { settable, typeOf } from './manifest.mjs';

/** The words of a type such as `'grid' | 'slots'`. */
function wordsOf(attribute) {
  if (attribute.name === 'rotatable') return ['true', 'false'];
  const type = typeOf(attribute);
  return /^'[\w-]+'( \| '[\w-]+')*$/.test(type) ? type.match(/[\w-]+/g) : undefined;
}

const isFlag = (attribute) => typeOf(attribute) === 'boolean' && !wordsOf(attribute);
const named = (entries = []) => entries.map(({ name, description }) => ({ name, description }));

/** The view elements share most of their tokens. */
const tokensOf = (elements) =>
  elements
    .flatMap(({ cssProperties }) => named(cssProperties))
    .filter(({ name }, index, tokens) => index === tokens.findIndex((token) => token.name === name));

export const vscodeHtmlData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      // VS Code's name for an attribute that takes no value.
      valueSet: isFlag(attribute) ? 'v' : undefined,
      values: wordsOf(attribute)?.map((name) => ({ name })),
    })),
  })),
});

export const vscodeCssData = (elements) => ({ version: 1.1, properties: tokensOf(elements) });

/** For JetBrains editors, which find the file through package.json. */
export const webTypes = (elements, { name, version }) => ({
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.description,
        attributes: element.attributes.map((attribute) => ({
          name: attribute.name,
          description: attribute.description,
          value: isFlag(attribute)
            ? { kind: 'no-value' }
            : { type: wordsOf(attribute)?.map((word) => `'${word}'`) ?? 'string' },
        })),
        js: { properties: named(settable(element)), events: named(element.events) },
      })),
    },
    css: { properties: tokensOf(elements) },
  },
});
