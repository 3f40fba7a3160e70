// Which browser test files each suite runs.

const EVERY_FILE = ['test/**/*.test.ts', '!test/{frameworks,package,bench}/**'];

/** What can differ between engines. CI runs only these in Firefox and WebKit. */
const ENGINE_SPECIFIC = {
  input: [
    'test/connect/moving.test.ts',
    'test/drag/{cancelling,dropping,starting,touch}.test.ts',
    'test/editing/splitters.test.ts',
    'test/free-grid/{dragging,resizing}.test.ts',
    'test/gallery/drag-in.test.ts',
    'test/gestures/{double-clicks,presses,scrollbars}.test.ts',
    'test/grid/{dragging,resizing}.test.ts',
    'test/outline/dragging.test.ts',
    'test/pages/tab-sorting.test.ts',
  ],
  focus: ['test/accessibility/{focus,keyboard-move,maximize,menu}.test.ts', 'test/widgets/user-data.test.ts'],
  layout: [
    'test/elements/{look,widths}.test.ts',
    'test/free-grid/{layout,loading}.test.ts',
    'test/gestures/zoom.test.ts',
    'test/grid/{heights,layout}.test.ts',
    'test/real-pages/{layers,reveal}.test.ts',
    'test/toolbar/one-line.test.ts',
  ],
  movingNodes: [
    'test/drag/{content,scroll-positions}.test.ts',
    'test/elements/{closed,content,dormancy}.test.ts',
    'test/flat/markup.test.ts',
  ],
  storage: ['test/stores/{browser-stores,waiting}.test.ts', 'test/toolbar/files.test.ts'],
};

/** What can differ between the two kinds of markup. CI runs only these in the `flat` suite. */
const MARKUP_SPECIFIC = [
  'test/{dom,elements,loading,pages}/*.test.ts',
  'test/accessibility/{focus,keyboard-move,maximize}.test.ts',
  'test/connect/moving.test.ts',
  'test/drafts/draft.test.ts',
  'test/drag/{content,dropping,locks,meanwhile}.test.ts',
  'test/editing/handles.test.ts',
  'test/{free-grid,grid}/layout.test.ts',
  'test/model/model.test.ts',
  'test/stores/{base-layout,releases,sync}.test.ts',
  'test/user-data/keeping.test.ts',
];

/** These would only repeat themselves in the `flat` suite: they have flat markup already, or show no layout. */
const SAME_IN_FLAT = [
  'test/{flat,harness,locales,widgets}/**',
  'test/content/text.test.ts',
  'test/layout/parse.test.ts',
  'test/real-pages/{charts,wide-content}.test.ts',
  'test/stores/{http,http-servers}.test.ts',
];

/** These test no behaviour of the browser, so one engine is enough. */
const SAME_IN_EVERY_ENGINE = ['test/layout/{parse,properties}.test.ts', 'test/*/random-runs.test.ts'];

/** The `quick` suite leaves these out: random runs, and long gestures over whole pages. */
const SLOW = [
  'test/{animation,gestures,model,outline,real-pages}/**',
  'test/*/{autoscroll,properties,random-runs}.test.ts',
];

/** `subset` is `quick`, `specific` or nothing. */
export function filesFor({ engine, markup, subset }) {
  const leftOut = [
    ...(markup === 'flat' ? SAME_IN_FLAT : []),
    ...(engine === 'chromium' ? [] : SAME_IN_EVERY_ENGINE),
    ...(subset === 'quick' ? SLOW : []),
  ];
  const specific = markup === 'flat' ? MARKUP_SPECIFIC : Object.values(ENGINE_SPECIFIC).flat();
  const included = subset === 'specific' ? specific : EVERY_FILE;
  return [...included, ...leftOut.map((files) => `!${files}`)];
}
