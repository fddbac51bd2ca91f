import { ownEntryOf, typeOf } from './manifest.mjs';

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

const LISTS = { members: 'member', events: 'event', cssParts: 'part', cssProperties: 'token' };

/** The other views have nearly all that the grid has, so their sections hold only the differences. */
function besideGrid(element, grid) {
  const entry = ownEntryOf(element.tagName);
  if (!entry) return element;
  const differences = { ...element };
  const lacking = [];
  for (const [list, word] of Object.entries(LISTS)) {
    const isAsInGrid = ({ name, description }) =>
      grid[list].some((other) => other.name === name && other.description === description);
    differences[list] = element[list].filter((each) => !isAsInGrid(each));
    const names = grid[list]
      .map(({ name }) => name)
      .filter((name) => !element[list].some((own) => own.name === name));
    if (names.length) lacking.push(`the ${word}${names.length > 1 ? 's' : ''} ${names.map(code).join(', ')}`);
  }
  const note =
    `Import ${code(`game-inventory-kit/${entry}`)} to register it. Besides what is listed here, it has all that ` +
    `${code(`<${grid.tagName}>`)} has, except for declared children; ${lacking.join('; ')}.`;
  return { ...differences, description: `${element.description}\n\n${note}` };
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
    ...elements
      .toSorted((a, b) => !a.superclass.package - !b.superclass.package)
      .map((element) =>
        besideGrid(
          element,
          elements.find(({ tagName }) => tagName === 'game-inventory'),
        ),
      )
      .flatMap(section),
  ].join('\n\n');
