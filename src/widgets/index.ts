/** Defines the stock widgets. They use the public API alone, and plain DOM, so that they carry no copy of Lit. */

import { defineWidget } from '../core.js';
import { feed } from './feed/feed.js';
import { frame, html } from './frames.js';
import { links } from './links.js';
import { note } from './note.js';

for (const definition of [note, links, feed, frame, html]) defineWidget(definition);

export { configureFeeds } from './feed/download.js';
