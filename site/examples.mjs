// Decides which of the manual's HTML examples can run on a static site, and makes a page of each.
import { createHash } from 'node:crypto';

/** The manual has readers copy this file beside their page. */
export const CHART_JS = 'chart.umd.min.js';

const CANNOT_RUN = [
  // It needs a server.
  /\s(storage-url|base-url|action)=|<(?!script)[\w-]+\s[^>]*\bsrc="(?!data:)|\bfetch\(|HttpLayoutStore/,
  // It needs a framework or a bundler.
  /\s(x|v|hx)-[a-z]+=|\bfrom '[^.]/,
  // It uses storage that example-storage.js does not keep apart.
  /CookieLayoutStore|document\.cookie|indexedDB/,
];

function canRun(code) {
  const hasContent = code.includes('<wi-dashboard') && /<wi-(widget|toolbar)[\s>]/.test(code);
  const scripts = [...code.matchAll(/<script[^>]* src="(?:\.\/)?([^"]+)"/g)].map(([, src]) => src);
  const hasScripts = scripts.every((src) => src.startsWith('dist/') || src === CHART_JS);
  return hasContent && hasScripts && !CANNOT_RUN.some((pattern) => pattern.test(code));
}

/** Most examples leave these out. A module that an example does load still runs only once. */
const TOOLKIT = `<script type="module" src="dist/cdn/widget-interface.js"></script>
<script type="module" src="dist/cdn/widgets.js"></script>`;

/** The page that runs `code`, as `{ name, html }`, or null. `place` tells equal examples apart. */
export function liveExample(code, place) {
  if (!canRun(code)) return null;
  // A changed example gets a new name, and with it empty storage.
  const hash = createHash('sha256')
    .update(place + code)
    .digest('hex')
    .slice(0, 8);
  const html = `<!doctype html>
<html lang="en"${/\dd?vh\b/.test(code) ? ' class="fills-window"' : ''}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Example</title>
<link rel="icon" href="demo/shared/logo.svg">
<link rel="stylesheet" href="example-frame.css">
<script src="example-storage.js"></script>
<script type="module" src="example-frame.js"></script>
${/\.(min|global)\.js/.test(code.replace(CHART_JS, '')) ? '' : TOOLKIT}
<body>
${code}`;
  return { name: `example-${hash}.html`, html };
}
