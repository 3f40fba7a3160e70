import { everyMinute } from './every-minute.js';

const greeting = document.querySelector('#greeting');

everyMinute(() => {
  const hour = new Date().getHours();
  const partOfDay = hour >= 5 && hour < 12 ? 'morning' : hour >= 12 && hour < 18 ? 'afternoon' : 'evening';
  greeting.textContent = `Good ${partOfDay}`;
});
