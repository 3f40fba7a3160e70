// The card of card.js, as a React component.
import { createElement as h } from 'react';
import { BUTTONS, heading } from './card.js';

export function Card({ id, children }) {
  const button = (name) => h('button', { type: 'button', 'aria-label': `${name} ${heading(id)}` });
  return h(
    'section',
    { className: 'card', 'data-widget': id },
    h('header', { className: 'header' }, button('Move'), h('h2', null, heading(id)), ...BUTTONS.map(button)),
    h(
      'div',
      { className: 'body' },
      children ?? h('p', null, 'Sales of ', h('b', null, id), ' are up this week.'),
    ),
  );
}
