// A widget type with unsaved state: the visible month. Like all content, it survives a move.
import { defineWidget } from '../../dist/cdn/widget-interface.js';
import { element } from './element.js';
import { everyMinute } from './every-minute.js';

const named = (date, options) => date.toLocaleDateString('en-GB', options);

const monthOf = (date, later = 0) => new Date(date.getFullYear(), date.getMonth() + later);

/** Always six weeks, so that the widget keeps its height from month to month. */
function weeksOf(month, firstDay) {
  const start = 1 - ((month.getDay() - firstDay + 7) % 7);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from(
      { length: 7 },
      (_, day) => new Date(month.getFullYear(), month.getMonth(), start + week * 7 + day),
    ),
  );
}

function monthTable(month, firstDay, ariaLabel) {
  const weeks = weeksOf(month, firstDay);
  const heading = (date) =>
    element(
      'th',
      { scope: 'col', abbr: named(date, { weekday: 'long' }) },
      named(date, { weekday: 'short' }).slice(0, 2),
    );
  const cell = (date) =>
    element(
      'td',
      {
        className: date.getMonth() === month.getMonth() ? '' : 'muted',
        ariaCurrent: date.toDateString() === new Date().toDateString() ? 'date' : null,
      },
      element('span', {}, date.getDate()),
    );
  return element(
    'table',
    { ariaLabel },
    element('thead', {}, element('tr', {}, ...weeks[0].map(heading))),
    element('tbody', {}, ...weeks.map((week) => element('tr', {}, ...week.map(cell)))),
  );
}

defineWidget({
  type: 'calendar',
  label: 'Calendar',
  description: 'A month at a glance.',
  category: 'Time and place',
  icon: new URL('icons/calendar.svg', import.meta.url).href,
  settings: {
    firstDay: {
      kind: 'choice',
      label: 'Weeks start on',
      options: [
        { value: 1, label: 'Monday' },
        { value: 6, label: 'Saturday' },
        { value: 0, label: 'Sunday' },
      ],
    },
  },
  render(body, { settings, signal }) {
    let today = new Date();
    let month = monthOf(today);
    const title = element('b', { ariaLive: 'polite' });
    const days = element('div');
    function show(next) {
      month = next;
      title.textContent = named(month, { month: 'long', year: 'numeric' });
      days.replaceChildren(monthTable(month, settings.firstDay, title.textContent));
    }
    const button = (ariaLabel, sign, months) =>
      element(
        'button',
        { className: 'quiet-button', ariaLabel, onclick: () => show(monthOf(month, months)) },
        sign,
      );
    const bar = element(
      'div',
      { className: 'month' },
      title,
      button('Previous month', '‹', -1),
      button('Next month', '›', 1),
    );
    body.append(element('div', { className: 'calendar' }, bar, days));
    show(month);

    everyMinute(() => {
      const now = new Date();
      if (now.toDateString() === today.toDateString()) return;
      // A month that the user has turned to stays.
      const showsToday = month.getTime() === monthOf(today).getTime();
      today = now;
      show(showsToday ? monthOf(today) : month);
    }, signal);
  },
});
