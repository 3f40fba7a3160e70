import type { RenderContext, WidgetDefinition } from '../core.js';
import { mapOffset } from '../primitives/map-offset.js';
import { followHeading, followReadonly } from './follow.js';
import { lineIcon } from './line-icon.js';
import { stockName } from './stock-name.js';
import { element, updatable, type View } from './view.js';

export const note: WidgetDefinition = {
  type: 'note',
  label: stockName('note'),
  description: stockName('noteExplained'),
  category: stockName('basics'),
  icon: lineIcon('M4 4h16v10l-6 6H4zM20 14h-6v6M8 8.5h8M8 12h4'),
  userData: ['text'],
  ...updatable(noteView),
};

function noteView(root: ShadowRoot, context: RenderContext): View {
  let { messages } = context;
  const field = element('textarea', {
    oninput() {
      followText();
      context.save({ text: field.value });
    },
  });
  // A hidden copy of the text sets the field's height. This also works in browsers without `field-sizing`.
  const box = root.appendChild(element('div', { className: 'note' }, field));

  function followText(): void {
    box.setAttribute('data-text', `${field.value} `);
    // With `auto`, an empty field would run left to right on a right-to-left page too.
    field.dir = field.value ? 'auto' : '';
  }

  function label(): void {
    field.ariaLabel = context.widget.heading || messages.note;
    field.placeholder = field.readOnly ? '' : messages.notePlaceholder;
  }
  followHeading(context, label);
  followReadonly(context, (readonly) => {
    field.readOnly = readonly;
    label();
  });

  return {
    update({ settings: { text }, messages: latest }) {
      messages = latest;
      replaceText(field, typeof text === 'string' ? text : '');
      followText();
      label();
    },
  };
}

/** The selection stays on the same words. */
function replaceText(field: HTMLTextAreaElement, text: string): void {
  const { value, selectionStart, selectionEnd, selectionDirection, scrollTop } = field;
  if (text === value) return;
  field.value = text;
  // Setting a selection takes the focus in Safari. `:focus` would not match while the window is in the background.
  if ((field.getRootNode() as ShadowRoot).activeElement !== field) return;
  const [start, end] = [selectionStart, selectionEnd].map((offset) => mapOffset(value, field.value, offset));
  field.setSelectionRange(start, end, selectionDirection);
  field.scrollTop = scrollTop;
}
