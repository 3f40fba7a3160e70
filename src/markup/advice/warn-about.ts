import { warnOnce } from '../../platform/warn.js';

export const warnAbout = (element: Element, problem: string, topic?: string): void =>
  warnOnce(element, `<${element.localName}${element.id && ` id="${element.id}"`}> ${problem}`, topic);
