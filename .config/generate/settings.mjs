// Reads the tables of settings, such as src/elements/view/settings.ts, for the manifest.
import { ts } from '@custom-elements-manifest/analyzer';

const kebabCase = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** A row such as `label: attribute<string>({ reflect: true })`, as a field of the manifest. */
function fieldOf({ name: { text: name }, initializer: call, jsDoc }) {
  const kind = call.expression?.getText();
  if (!['flag', 'attribute', 'property'].includes(kind))
    throw new Error(`The setting "${name}" must be a call of flag, attribute or property.`);
  if (!jsDoc) throw new Error(`The setting "${name}" needs a doc comment.`);
  if (kind !== 'flag' && !call.typeArguments) throw new Error(`The setting "${name}" needs a type argument.`);
  const option = (key) => call.arguments[0]?.properties.find(({ name }) => name.text === key)?.initializer;
  const initial = option('initial')?.body.getText();
  return {
    kind: 'field',
    name,
    privacy: 'public',
    type: {
      text: kind === 'flag' ? 'boolean' : call.typeArguments[0].getText() + (initial ? '' : ' | undefined'),
    },
    description: jsDoc.at(-1).comment,
    default: initial,
    attribute: kind === 'property' ? undefined : kebabCase(name),
    reflects: option('reflect')?.getText() === 'true' || undefined,
  };
}

/** The fields and attributes of every `settingsTable({ … })` in some parsed source files. */
export function settingsIn(sources) {
  const members = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'settingsTable')
      members.push(...node.arguments[0].properties.map(fieldOf));
    else ts.forEachChild(node, visit);
  };
  sources.forEach(visit);
  const attributes = members
    .filter(({ attribute }) => attribute)
    .map(({ attribute, type, description, name }) => ({
      name: attribute,
      type,
      description,
      fieldName: name,
    }));
  return { members, attributes };
}
