import { typeOf } from './manifest.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text) => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
const row = (cells) => `| ${cells.map(cell).join(' | ')} |`;

const table = (title, headings, rows) =>
  rows.length ? [`### ${title}\n`, ...[headings, headings.map(() => '-'), ...rows].map(row)].join('\n') : '';

const own = (entries = []) => entries.filter(({ inheritedFrom }) => !inheritedFrom);

const glossary = (title, heading, entries) =>
  table(
    title,
    [heading, 'Meaning'],
    own(entries).map(({ name, description }) => [code(name) || '(default)', description]),
  );

const label = (member, name) =>
  code(name) +
  (member.static ? ' (static)' : '') +
  (member.readonly ? ' (read-only)' : '') +
  (member.privacy === 'protected' ? ' (protected)' : '');

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((p) => `${p.name}${p.optional || p.default ? '?' : ''}: ${typeOf(p)}`);
  return `${name}(${list.join(', ')}): ${result.type.text}`;
}

function section(element) {
  const members = (kind) => own(element.members).filter((member) => member.kind === kind);
  const { name: parent, package: parentPackage } = element.superclass;
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    `Class: ${code(element.name)}.${parentPackage ? '' : ` It has all that ${code(parent)} has.`}`,
    table(
      'Attributes and properties',
      ['Attribute', 'Property', 'Type', 'Meaning'],
      members('field').map((field) => [
        code(field.attribute),
        label(field, field.name),
        code(typeOf(field)),
        field.description,
      ]),
    ),
    table(
      'Methods',
      ['Method', 'Meaning'],
      members('method').map((method) => [label(method, signature(method)), method.description]),
    ),
    glossary('Events', 'Event', element.events),
    glossary('Slots', 'Slot', element.slots),
    glossary('Parts', 'Part', element.cssParts),
    glossary('Tokens', 'Custom property', element.cssProperties),
  ];
}

export const reference = (elements) =>
  [
    '<!-- Generated from custom-elements.json by `npm run generate`. Edit the JSDoc in src/elements. -->',
    '# Element reference',
    'Every event is a `CustomEvent` that bubbles and is composed. The fields named below are in its `detail`.',
    // A subclass comes after the class that it adds to.
    ...elements.toSorted((a, b) => !a.superclass.package - !b.superclass.package).flatMap(section),
  ].join('\n\n');
