// The grids, sections and stretched rows whose boxes are compared before and after the script runs.

export const widget = (id, attributes = '', content = `<p>Text of ${id}</p>`) =>
  `<wi-widget id="${id}" heading="${id}" ${attributes}>${content}</wi-widget>`;

const LONG = '<p>One</p><p>Two</p><p>Three</p><p>Four</p><p>Five</p>';

/** Each widget is given as its colspan, its attributes, or its attributes and content. Its heading is short. */
const widgets = (id, list) =>
  list
    .map((entry) => [typeof entry === 'number' ? `colspan="${entry}"` : entry].flat())
    .map((entry, index) => widget(`${id}-${index}`, ...entry).replace(/heading=".*?"/, `heading="${index}"`))
    .join('');

const column = (id, attributes, content) =>
  `<wi-column id="${id}" ${attributes}>${Array.isArray(content) ? widgets(id, content) : content}</wi-column>`;

const row = (attributes, ...columns) => `<wi-row ${attributes}>${columns.join('')}</wi-row>`;

const grid = (...parameters) => row('', column(...parameters));

const oneTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

/** These are predicted on a wide screen and on a phone. Above 60 items heights are estimated, so there are two lists. */
const SPANS = [
  grid('tiles', 'grid', [3, 3, 3, 3, 'colspan="8" height="320"', 4, 6, 6, 99]),
  grid('fine', 'grid="24"', [6, 6, 6, 6, 16, 8]),
  grid('five', 'grid="5"', ['', '', '', '', '']),
].join('');

const MIXED = [
  grid('heights', 'grid="3"', [
    ['height="100"', LONG],
    ['', LONG],
    'collapsed',
    'hidden',
    ['height="120px"', LONG],
  ]),
  grid('spans', 'grid', ['colspan="6" rowspan="2"', 6, 6, 3, 3, 3, 'colspan="3" rowspan="3"']),
  grid('justified', 'grid justify', [3, 3, 8]),
  grid(
    'wrappers',
    'grid="2"',
    `<h2 id="title">Title</h2><br><div>${widgets('a', [1])}<div>${widgets('b', [1])}</div></div><p></p>
    ${widgets('c', [1])}<p id="footer">Footer</p>`,
  ),
  grid('off', 'grid="0"', [3, 3]),
  row('', column('beside', 'grid width="2fr"', [3, 3, 3, 3]), column('stack', '', [3, 'rowspan="2"'])),
  grid('none', 'grid', []),
].join('');

const HEIGHTS =
  grid('least', 'grid', ['colspan="12" min-height="200"', 'colspan="12" height="100" min-height="150"']) +
  grid('tall', 'grid', [
    'colspan="6" rowspan="2" height="320"',
    ...Array(2).fill('colspan="6" height="150"'),
  ]);

const LIMITS = [
  grid('widest', 'grid', ['colspan="9" max-colspan="6"', 6]),
  grid('shared', 'grid justify', ['colspan="3" max-colspan="4"', 3]),
  grid('tallest', '', [['max-height="120"', LONG], 'height="300" max-height="150"']),
  grid('shaped', '', [['aspect-ratio="16/9"', LONG], 'aspect-ratio="2" height="100"']),
  grid('optional', 'grid', [6, 'colspan="6" hide-below="600"', 6]),
].join('');

export const GRIDS = {
  'widgets with limits': LIMITS,
  'grids of spans': SPANS,
  'grids of mixed content': MIXED,
  'grids of heights': HEIGHTS,
};

export const WIDE_GRIDS = Object.fromEntries(
  [0, 12].flatMap((from) => [
    [
      `grids of ${from + 1} to ${from + 12} tracks`,
      oneTo(12)
        .map((count) => grid(`g${count}`, `grid="${from + count}"`, ['', 'colspan="0"']))
        .join(''),
    ],
    [
      `spans of ${from + 1} to ${from + 12} tracks`,
      grid(
        'g',
        'grid="24"',
        oneTo(12).map((span) => [`colspan="${from + span}" no-header`, '.']),
      ),
    ],
  ]),
);

/** The stylesheet only approximates these. */
export const UNPREDICTABLE = [
  grid('many', 'grid="24"', [...Array(24).fill(1), 'min-width="900"', 5, 7]),
  row(
    '',
    column('side', 'grid="24" width="200px"', ['colspan="6" rowspan="2"', 6, 18, 24]),
    column('rest', '', ['']),
  ),
].join('');

export const ROWS = [
  row('id="open" heading="Today"', column('today', 'grid', [6, 6])),
  row('id="shut" heading="Archive" collapsed', column('archived', '', [''])),
  row('id="plain" heading="" collapsed', column('shown', '', [''])),
  row(
    'id="long" heading="A heading so long that it has to wrap on a phone" no-collapse',
    column('under', '', ['']),
  ),
  row(
    'id="level" stretch',
    column('tall', '', [
      ['', LONG],
      ['', LONG],
    ]),
    column(
      'mixed',
      '',
      `<h3>Title</h3><div>${widgets('mixed', ['', 'collapsed'])}</div>${widgets('more', ['height="100"', ''])}`,
    ),
    column('fixed', '', ['height="100"']),
  ),
  row(
    'stretch',
    column('taller', '', [
      ['', LONG],
      ['', LONG],
    ]),
    column('lines', 'grid="2" width="2fr"', ['', '', 2]),
  ),
].join('');

export const FILLED = {
  stacks:
    row('', column('top', '', ['height="100"'])) +
    row(
      'heading="Live"',
      column('two', '', [['', LONG], 'no-header']),
      column('one', '', ['', 'collapsed']),
    ) +
    row('heading="Archive" collapsed', column('archived', '', [''])) +
    `<div>${row('', column('last', '', ['min-height="120"']))}</div>`,
  'a grid on a page': `<wi-toolbar></wi-toolbar><wi-page label="One">
    ${grid('wall', 'grid', [...Array(4).fill('colspan="3" height="120"'), ['colspan="8"', LONG], 4, 6, 6])}
    </wi-page><wi-page label="Two">${grid('later', 'grid', [6])}</wi-page>`,
};

const FREE_WIDGETS = [
  ...['colstart="1" colspan="8" height="420"', 'colstart="9" colspan="3"', 'colstart="9" colspan="3"'],
  ...['colstart="2" colspan="10" height="150"', 'colspan="4" height="100"', 'colspan="4" height="130"'],
  'colstart="40" colspan="2" height="90"',
];

export const FREE = grid('free', 'grid free', FREE_WIDGETS) + grid('next', 'grid free="false"', [6, 6]);
export const FLAT_FREE = `<wi-toolbar></wi-toolbar>${widgets('w', FREE_WIDGETS)}`;

const TILES = [3, 3, 3, 3, 'colspan="8" height="320"', 4, 6, 6, 99];

/** The attributes and the children of flat dashboards. */
export const FLAT = {
  'a stack': [
    '',
    `<h2 id="title">Title</h2>${widgets('w', ['', 'collapsed', 'hidden', 'height="150"'])}<p id="end">End</p>`,
  ],
  'no widgets': ['', '<wi-toolbar></wi-toolbar>'],
  'a grid': ['grid', widgets('w', TILES)],
  'a grid that is off': ['grid="0"', widgets('w', [3, 3])],
  'a grid under a toolbar': [
    'grid="5"',
    `<wi-toolbar></wi-toolbar>${widgets('w', ['', '', '', '', ''])}<p id="end">End</p>`,
  ],
  'a justified grid': ['grid justify', widgets('w', [3, 3, 8])],
  'row spans': ['grid', widgets('w', ['colspan="6" rowspan="2"', 6, 6, 3, 3, 3, 3])],
  'a filled stack': [
    'fill',
    `<wi-toolbar></wi-toolbar>${widgets('w', [['', LONG], 'height="100"', '', 'collapsed'])}`,
  ],
  'a filled grid': ['fill grid', widgets('w', [['colspan="8"', LONG], 4, 6, 6])],
  'a filled grid under a toolbar': [
    'fill grid',
    `<wi-toolbar></wi-toolbar>${widgets('w', [...Array(4).fill('colspan="3" height="120"'), ['colspan="8"', LONG], 4, 6, 6])}`,
  ],
};

export const FLAT_WITH_TITLE = `<h2 id="title">Title</h2><wi-toolbar></wi-toolbar>${widgets('w', TILES)}<p id="end">End</p>`;
