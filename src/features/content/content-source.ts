import { sameJson } from '../../format/json.js';
import type { Settings } from '../../format/layout.js';
import type { Messages } from '../../locales/en.js';
import type { Params, WidgetDefinition } from '../widget-types/definition.js';
import { checkedSettings } from '../widget-types/settings.js';

/** What a widget's content is made from. If any of it changes, the content is out of date. */
export interface ContentSource {
  /** With the parameters filled in. */
  src?: string | null;
  type?: string | null;
  definition?: WidgetDefinition;
  settings: Settings;
  params: Params;
  messages: Messages;
}

/** Leaves out the parameters, which only some content uses. Of a definition, only `render` makes other content. */
export const isSameSource = (a: ContentSource, b: ContentSource): boolean =>
  (a.src || '') === (b.src || '') &&
  a.type === b.type &&
  a.definition?.render === b.definition?.render &&
  (!!a.src || a.messages === b.messages) &&
  sameJson(a.settings, b.settings) &&
  // New fields may bring new defaults.
  (a.definition === b.definition || !a.definition?.update || sameJson(settingsFor(a), settingsFor(b)));

/** The settings as a type gets them. */
export const settingsFor = ({ definition, settings }: ContentSource): Settings =>
  checkedSettings(definition?.settings, structuredClone(settings));
