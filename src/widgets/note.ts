import type { WidgetDefinition } from '../core.js';
import { followName, followReadonly } from './follow.js';
import { lineIcon } from './line-icon.js';
import { element, styledRoot } from './view.js';

export const note: WidgetDefinition = {
  type: 'note',
  label: (messages) => messages.note,
  description: (messages) => messages.noteExplained,
  category: (messages) => messages.basics,
  icon: lineIcon('M4 4h16v10l-6 6H4zM20 14h-6v6M8 8.5h8M8 12h4'),
  render(body, context) {
    const { settings, messages, save } = context;
    const field = element('textarea', {
      dir: 'auto',
      value: typeof settings.text === 'string' ? settings.text : '',
      oninput() {
        mirror();
        save({ text: field.value });
      },
    });
    // An unseen copy of the text gives the field its height, where `field-sizing` is missing too.
    const box = element('div', { className: 'note' }, field);
    const mirror = (): void => box.setAttribute('data-text', `${field.value} `);
    mirror();
    followName(context, messages.note, (name) => (field.ariaLabel = name));
    followReadonly(context, (readonly) => {
      field.readOnly = readonly;
      field.placeholder = readonly ? '' : messages.notePlaceholder;
    });
    styledRoot(body).append(box);
  },
};
