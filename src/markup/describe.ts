/** Reads from an element that has no id what it can be recognised by on a later visit. */

import { lettersOf, traitsOf, type Traits } from '../model/unnamed/traits.js';
import { authoredIdOf, type Binding } from './binding.js';

const MAX_TEXT_LENGTH = 200;

export function describe({ element, kind, defaults }: Binding): Traits {
  const language = element.closest('[lang]')?.getAttribute('lang') ?? '';
  if (kind === 'widget') {
    const { type = '', settings } = defaults;
    return traitsOf({
      name: defaults.heading || headingIn(element) || type,
      source: sourceOf(element) ?? (settings ? JSON.stringify(settings) : ''),
      content: lettersOf(element.textContent.trim().slice(0, MAX_TEXT_LENGTH)),
      shape: type,
      language,
    });
  }
  const widgets = element.querySelectorAll('wi-widget');
  // An empty column is known by its row's first widget.
  const keyAt = (index: number): string =>
    widgets.length
      ? keyOf(widgets[index])
      : `beside ${keyOf(element.closest('wi-row')?.querySelector('wi-widget'))}`;
  return traitsOf({
    name: defaults.heading || defaults.label || '',
    source: keyAt(0),
    content: keyAt(widgets.length - 1),
    shape: defaults.width ?? '',
    language,
  });
}

const headingIn = (widget: Element): string | undefined =>
  widget.querySelector('[slot=heading], h1, h2, h3, h4, h5, h6')?.textContent.trim();

function sourceOf(widget: Element & { src?: string | null }): string | undefined {
  // An id with a digit in it is likely to be generated from a position, too.
  const named = [...widget.querySelectorAll('[id]')].find(({ id }) => !/\d/.test(id));
  return widget.src || named?.id || widget.querySelector('iframe')?.src || undefined;
}

const keyOf = (widget: (Element & { heading?: string }) | null | undefined): string =>
  widget ? (authoredIdOf(widget) ?? lettersOf(widget.heading || headingIn(widget) || '')) : '';
