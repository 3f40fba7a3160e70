/** From the outside in. Any other tag follows these. */
const ORDER = ['wi-dashboard', 'wi-page', 'wi-row', 'wi-column', 'wi-widget', 'wi-widget-type'];

const rank = ({ tagName }) => (ORDER.includes(tagName) ? ORDER.indexOf(tagName) : ORDER.length);

const code = (text) => (text ? `\`${text}\`` : '');

/** The source breaks a long list of parameters over several lines. */
const oneLine = (type) => type?.text.replace(/\(\s+/g, '(').replace(/,\s+\)/g, ')');

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

/** A column that is empty all the way down is left out. */
function table(headings, rows) {
  const used = (_, column) => rows.some((row) => row[column]);
  const line = (row) =>
    `| ${headings
      .map((_, column) => cell(row[column]))
      .filter(used)
      .join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

const section = (title, headings, rows = []) => (rows.length ? [`### ${title}`, table(headings, rows)] : []);

function signature({ name, parameters = [] }) {
  const list = parameters.map(
    ({ name, optional, type, default: initial }) =>
      `${name}${optional || initial ? '?' : ''}${type ? `: ${type.text}` : ''}`,
  );
  return `${name}(${list.join(', ')})`;
}

function describe(tag) {
  const members = (kind) => tag.members.filter((member) => member.kind === kind);
  const named = (list) => list?.map(({ name, description }) => [code(name) || '(default)', description]);
  return [
    `## ${code(tag.tagName)}`,
    tag.description,
    `Its class is ${code(tag.name)}.`,
    ...section(
      'Properties and attributes',
      ['Property', 'Attribute', 'Type', 'Default', 'Description'],
      members('field').map((field) => [
        code(field.name) + (field.readonly ? ' (read-only)' : ''),
        code(field.attribute),
        code(oneLine(field.type)),
        code(field.default),
        field.description,
      ]),
    ),
    ...section(
      'Methods',
      ['Method', 'Returns', 'Description'],
      members('method').map((method) => [
        code(signature(method)),
        code(method.return?.type?.text),
        method.description,
      ]),
    ),
    ...section('Events', ['Event', 'Description'], named(tag.events)),
    ...section('Slots', ['Slot', 'Description'], named(tag.slots)),
    ...section('Parts', ['Part', 'Description'], named(tag.cssParts)),
    ...section('States', ['State', 'Description'], named(tag.cssStates)),
    ...section(
      'Custom properties',
      ['Property', 'Default', 'Description'],
      tag.cssProperties?.map((token) => [code(token.name), code(token.default), token.description]),
    ),
  ];
}

/** A member with no comment of its own sets the property of that name, and so is described as that is. */
function describeType({ name, description, definition, base, members }, properties) {
  const heading = `### ${code(name)}`;
  if (definition) return [heading, description, code(definition)];
  const rows = members.map((member) => [
    code(member.name + (member.optional ? '?' : '')),
    code(member.type),
    member.description || properties.find((property) => property.name === member.name)?.description,
  ]);
  return [
    heading,
    base ? `${description} It also has the members of ${code(base)}.` : description,
    table(['Member', 'Type', 'Description'], rows),
  ];
}

/** The text of docs/api.md. */
export function apiReference(tags, types) {
  const sorted = tags.toSorted((a, b) => rank(a) - rank(b));
  const properties = sorted.filter(({ tagName }) => tagName !== 'wi-dashboard').flatMap((tag) => tag.members);
  return [
    '# API reference',
    '`npm run manifest` generates this page and `custom-elements.json` from the JSDoc in the source. To change it, edit that.',
    "The classes and the types named here are exported by `widget-interface`, except `ItemInit`. The type of an event is `WiEventMap['move']`, and so on.",
    [...sorted.map(({ tagName }) => `- [${code(tagName)}](#${tagName})`), '- [Types](#types)'].join('\n'),
    ...sorted.flatMap(describe),
    '## Types',
    'Other pages have [`Layout` and `WidgetEntry`](layout-format.md), [`LayoutStore`](saving.md#your-own-store), [`Messages`](accessibility.md#languages) and [what `defineWidget` takes](widget-types.md#a-type-in-script).',
    ...types.flatMap((type) => describeType(type, properties)),
  ].join('\n\n');
}
