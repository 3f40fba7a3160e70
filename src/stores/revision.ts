import { isObject, type Fields } from '../format/json.js';

/**
 * Earlier releases stored a layout with a `revision`, which was for their stores alone. Returns an empty object if the
 * text is not JSON or has no revision.
 */
export function splitRevision(text: string | null): { revision?: Fields; layout?: Fields } {
  if (!text?.includes('"revision"')) return {};
  try {
    const { revision, ...layout } = JSON.parse(text) as Fields;
    return isObject(revision) ? { revision, layout } : {};
  } catch {
    return {};
  }
}
