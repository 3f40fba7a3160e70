// Builds layout.schema.json from the patterns and limits that `parseLayout` itself uses.

/** JSON Schema patterns have no `i` flag, so each unescaped letter is expanded to both cases. */
const anyCase = ({ source }) =>
  source.replace(/\\.|\[[^\]]*\]|[a-z]/g, (token) => {
    if (token.startsWith('\\')) return token;
    if (!token.startsWith('[')) return `[${token}${token.toUpperCase()}]`;
    return token.replace(/[a-z]-[a-z]/g, (range) => range + range.toUpperCase());
  });

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const listOf = (name, description) => ({ description, type: 'array', items: ref(name) });
const orNull = (schema, description) => ({ description, anyOf: [schema, { type: 'null' }] });

/** A key that was added to version 1 later. An older layout may use its name for something else, so no value is refused. */
const laterKey = (schema, description) => ({
  description,
  anyOf: [schema, { type: 'null' }, { description: 'Any other value is kept and ignored.' }],
});

const entry = (properties, ...required) => ({
  type: 'object',
  required: ['id', ...required],
  properties: { id: ref('id'), ...properties },
});

export const layoutSchema = ({ COLOR, WIDTH, MAX_BYTES, MAX_ITEMS, MAX_DEPTH, MAX_TRACKS, MAX_ROWSPAN }) => ({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'widget-interface layout, version 1',
  description:
    'The saved arrangement of a dashboard. Unknown keys are allowed in every object. ' +
    'Four rules are beyond this schema, and parseLayout enforces them too: ' +
    'an id appears once among all entries and removed; ' +
    `there are at most ${MAX_ITEMS} such ids; ` +
    `the JSON text is at most ${MAX_BYTES} bytes of UTF-8; ` +
    `settings and the values of unknown keys nest at most ${MAX_DEPTH} levels deep, ` +
    'and hold no number too large for a double.',
  type: 'object',
  required: ['version'],
  oneOf: ['rows', 'pages'].map((key) => ({ properties: { [key]: true }, required: [key] })),
  properties: {
    version: { const: 1 },
    rows: listOf('row', 'The rows of a dashboard without pages.'),
    pages: listOf('page', 'The pages, in place of rows.'),
    activePage: { description: 'The id of the active page.', ...ref('id') },
    closed: listOf('shelvedWidget', 'Widgets that the user closed, oldest first.'),
    absent: listOf('shelvedWidget', 'Saved widgets that the page does not have at present, oldest first.'),
    removed: listOf('id', "Ids of the markup's items that were deleted permanently."),
    madeFrom: laterKey(
      ref('madeFrom'),
      'In a stored layout: a record of the defaults that it was made from. Keep it unchanged.',
    ),
    sync: laterKey(
      ref('sync'),
      'In a stored layout: whose it is, and which changes it has. Leave it out of a copy for another user.',
    ),
  },
  $defs: {
    id: { type: 'string', minLength: 1 },
    page: entry({ label: orNull({ type: 'string' }), rows: listOf('row') }, 'rows'),
    row: entry(
      {
        heading: laterKey({ type: 'string' }, 'Makes the row a section.'),
        collapsed: laterKey({ type: 'boolean' }, 'Applies while the row has a heading.'),
        columns: listOf('column'),
      },
      'columns',
    ),
    column: entry(
      {
        width: ref('width'),
        grid: laterKey(
          { type: 'integer', minimum: 1, maximum: MAX_TRACKS },
          'The number of tracks, or null for a stack.',
        ),
        free: laterKey({ type: 'boolean' }, 'Makes a grid a free grid.'),
        widgets: listOf('widget'),
      },
      'widgets',
    ),
    widget: entry({
      type: { type: 'string', minLength: 1 },
      heading: orNull({ type: 'string' }),
      color: orNull(ref('color')),
      height: orNull({ type: 'number', exclusiveMinimum: 0 }, 'In px.'),
      colstart: laterKey(
        { type: 'integer', minimum: 1 },
        'The first track, in a free grid. It is shown where it fits.',
      ),
      narrowHeight: laterKey(
        { type: 'number', exclusiveMinimum: 0 },
        "In px. It replaces height while the widget's line is broken, or the columns are stacked.",
      ),
      colspan: laterKey({ type: 'integer', minimum: 1 }, 'Tracks, in a grid. At most all of them are shown.'),
      rowspan: laterKey(
        { type: 'integer', minimum: 1 },
        `Lines, in a grid. At most ${MAX_ROWSPAN} are shown.`,
      ),
      collapsed: { type: 'boolean' },
      settings: { type: 'object' },
    }),
    shelvedWidget: {
      description: 'A widget that is closed or absent, and the position that it returns to.',
      ...ref('widget'),
      type: 'object',
      properties: { column: ref('id'), index: { type: 'integer', minimum: 0 } },
    },
    madeFrom: {
      type: 'object',
      required: ['children'],
      properties: {
        children: {
          description: 'For each container, the ids that the defaults put in it.',
          type: 'object',
          additionalProperties: listOf('id'),
        },
        unnamed: {
          description:
            'For each item that the markup gave no id: its generated id, and hashes of what it shows.',
          type: 'array',
          items: { type: 'array', items: { type: 'string' }, minItems: 2, maxItems: 2 },
        },
      },
    },
    sync: {
      type: 'object',
      required: ['owner'],
      additionalProperties: false,
      properties: {
        owner: {
          description: 'A random id, which survives a reset.',
          type: 'string',
          pattern: '^[a-z0-9]{16}$',
        },
        writes: {
          description: 'For each recent visit, the number of its last change that the layout has.',
          type: 'object',
          additionalProperties: { type: 'integer' },
        },
      },
    },
    width: {
      description: 'As 280px, 33.3%, 2fr or auto. A bare number is px.',
      anyOf: [
        { type: 'string', pattern: anyCase(WIDTH) },
        { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1_000_000 },
      ],
    },
    color: {
      description: 'Hex, a CSS name, or a colour function of plain numbers.',
      type: 'string',
      pattern: anyCase(COLOR),
    },
  },
});
