import { sameJson } from '../../format/json.js';
import type { Settings } from '../../format/layout.js';
import type { Messages } from '../../locales/en.js';
import type { WidgetDefinition } from '../widget-types/definition.js';

/** What a widget's content is made from. If any of it changes, the content is out of date. */
export interface ContentSource {
  src?: string | null;
  type?: string | null;
  definition?: WidgetDefinition;
  settings: Settings;
  messages: Messages;
}

export const isSameSource = (a: ContentSource, b: ContentSource | undefined): boolean =>
  !!b &&
  (a.src || '') === (b.src || '') &&
  a.type === b.type &&
  a.definition === b.definition &&
  (!!a.src || a.messages === b.messages) &&
  sameJson(a.settings, b.settings);
