// A type with settings, and with a timer that ends when `signal` aborts.
import { defineWidget } from '../../dist/cdn/widget-interface.js';
import { element } from './element.js';
import { everyMinute } from './every-minute.js';

const ZONES = [
  'America/Los_Angeles',
  'America/Chicago',
  'America/New_York',
  'America/Sao_Paulo',
  'Europe/London',
  'Europe/Berlin',
  'Africa/Nairobi',
  'Asia/Dubai',
  'Asia/Kolkata',
  'Asia/Singapore',
  'Asia/Tokyo',
  'Australia/Sydney',
];

const cityOf = (zone) => zone.split('/')[1].replace('_', ' ');

const zoneField = (label, zone) => ({
  kind: 'choice',
  label,
  default: zone,
  options: ZONES.map((value) => ({ value, label: cityOf(value) })),
});

function clock(timeZone, twelveHour) {
  const format = (options) => new Date().toLocaleString('en-GB', { timeZone, ...options });
  const [hour, minute] = format({ timeStyle: 'short' }).split(':').map(Number);
  const face = element('span', { className: hour >= 6 && hour < 18 ? 'face' : 'face night' });
  face.style.setProperty('--hour', `${hour * 30 + minute / 2}deg`);
  face.style.setProperty('--minute', `${minute * 6}deg`);
  const time = format({
    weekday: 'short',
    hour: 'numeric',
    minute: '2-digit',
    hourCycle: twelveHour ? 'h12' : 'h23',
  });
  return element(
    'li',
    {},
    face,
    element('b', {}, cityOf(timeZone)),
    element('span', { className: 'muted' }, time),
  );
}

defineWidget({
  type: 'clocks',
  label: 'World clocks',
  description: 'The time in three cities of your choice.',
  category: 'Time and place',
  icon: new URL('icons/clocks.svg', import.meta.url).href,
  settings: {
    first: zoneField('First city', 'America/New_York'),
    second: zoneField('Second city', 'Europe/London'),
    third: zoneField('Third city', 'Asia/Tokyo'),
    twelveHour: { kind: 'boolean', label: '12-hour clock' },
  },
  render(body, { settings: { first, second, third, twelveHour }, signal }) {
    const list = body.appendChild(element('ul', { className: 'clocks' }));
    const zones = [first, second, third];
    everyMinute(() => list.replaceChildren(...zones.map((zone) => clock(zone, twelveHour))), signal);
  },
});
