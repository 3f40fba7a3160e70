// An ESLint rule: imports follow the layers, and form no cycle. Type imports and dynamic imports count too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The folders of `src`, lowest first. A folder may import only those above it in this list. */
export const LAYERS = [
  'primitives',
  'format',
  'model',
  'engine',
  'platform',
  'locales',
  'stores',
  'markup',
  'api',
  'theme',
  'ui',
  'containers',
  'features',
  'elements',
];

/** Folders outside the layers, and all that each may import besides its own files. */
const RESTRICTED = {
  adapters: /^index\.ts$/,
  react: /^(index\.ts$|adapters\/)/,
  vue: /^(index\.ts$|adapters\/)/,
  layout: /^(format|model)\//,
  // The tokens are public, and the others are plain values and functions with no state.
  widgets: /^(core|locales\/stock-names|theme\/tokens|primitives\/map-offset|platform\/read-text)\.ts$/,
};

/** Packages, and the only source paths that may import each. */
const PACKAGES = {
  '@lit/react': /^react\//,
  diff: /^model\/merge-values\//,
  lit: /^(ui|features|elements)\//,
  react: /^react\//,
  'react-dom': /^react\//,
  sortablejs: /^features\/(sorting|pages|outline)\//,
  vue: /^vue\//,
};

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '');

/** Each feature and each element counts as one unit, so two of them cannot import each other through different files. */
const unitOf = (file) => /^(features|elements)\/[^/]+\//.exec(file)?.[0] ?? file;

/** `file` and the results are relative to `src`. A package has no `target`. */
function importsOf(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier, pos }) => ({
    specifier,
    pos,
    target: specifier.startsWith('.') && posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts'),
  }));
}

const graphs = new Map();

/** The files that each source file imports. */
function graphOf(root) {
  if (!graphs.has(root)) {
    const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
    const entryOf = (name) => {
      const file = name.replaceAll('\\', '/');
      return [
        file,
        importsOf(file, readFileSync(resolve(root, name), 'utf8')).flatMap(({ target }) => target || []),
      ];
    };
    graphs.set(root, new Map(files.map(entryOf)));
  }
  return graphs.get(root);
}

/** The shortest chain of imports between two nodes, where `nodeOf` says which node a file belongs to. */
function findPath(graph, from, to, nodeOf) {
  const paths = new Map([[nodeOf(from), [nodeOf(from)]]]);
  const importsOfNode = (node) =>
    graph.get(node) ?? [...graph].flatMap(([file, targets]) => (nodeOf(file) === node ? targets : []));
  for (const [node, path] of paths) {
    if (node === nodeOf(to)) return path;
    for (const next of importsOfNode(node).map(nodeOf))
      if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}

function layerProblem(file, { specifier, target }) {
  if (!target) {
    const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
    return PACKAGES[name]?.test(file) ? undefined : `${file} may not import the package "${name}".`;
  }
  const [from, to] = [folderOf(file), folderOf(target)];
  // The files directly in `src` are the entries, which may import anything.
  if (!from || from === to) return undefined;
  if (RESTRICTED[from])
    return RESTRICTED[from].test(target) ? undefined : `${from}/ may not import ${target}.`;
  if (!LAYERS.includes(from))
    return `${from}/ is not a layer. Add it to LAYERS in scripts/architecture-rule.mjs.`;
  const isLower = LAYERS.includes(to) && LAYERS.indexOf(to) < LAYERS.indexOf(from);
  return isLower ? undefined : `${from}/ may not import ${target}, which is in a higher layer.`;
}

function cycleProblem(graph, file, { target }) {
  const nodeOf = unitOf(file) === unitOf(target || file) ? (name) => name : unitOf;
  const path = target && findPath(graph, target, file, nodeOf);
  return path ? `Import cycle: ${[nodeOf(file), ...path].join(' -> ')}` : undefined;
}

export const architecture = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      const root = resolve(context.cwd, 'src');
      const file = relative(root, context.filename).replaceAll('\\', '/');
      for (const imported of importsOf(file, sourceCode.text)) {
        const message = layerProblem(file, imported) ?? cycleProblem(graphOf(root), file, imported);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(imported.pos), message });
      }
    },
  }),
};
