const hour = new Date().getHours();
const partOfDay = hour >= 5 && hour < 12 ? 'morning' : hour >= 12 && hour < 18 ? 'afternoon' : 'evening';

document.querySelector('#greeting').textContent = `Good ${partOfDay}`;
