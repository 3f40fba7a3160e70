// A type that keeps its own state in the layout through `save`, so that it is stored, exported and undone.
import { defineWidget } from '../../dist/cdn/widget-interface.js';
import { element } from './element.js';

/** The function that shows new settings, for each body. */
const views = new WeakMap();

defineWidget({
  type: 'tasks',
  label: 'To-do list',
  description: 'Things to tick off, saved with the page.',
  category: 'Basics',
  icon: new URL('icons/tasks.svg', import.meta.url).href,
  settings: { showProgress: { kind: 'boolean', label: 'Show progress', default: true } },
  userData: ['tasks'],
  render(body, { settings, save }) {
    views.set(body, taskList(body, save));
    views.get(body)(settings);
  },
  // The body stays, so a half-typed task survives a change in another tab.
  update: (body, { settings }) => views.get(body)(settings),
});

/** `tasks` is not a declared setting, so it arrives unchecked from a saved or imported layout. */
const isTask = (task) => typeof task?.text === 'string';

function taskList(body, save) {
  let tasks = [];
  let showsProgress = true;
  const bar = element('progress', { ariaLabel: 'Tasks done' });
  const count = element('span', { className: 'muted' });
  const progress = element('p', {}, bar, count);
  const list = element('ul');
  const field = element('input', { ariaLabel: 'New task', placeholder: 'Add a task…', autocomplete: 'off' });
  const form = element(
    'form',
    {},
    field,
    element('button', { className: 'button', ariaLabel: 'Add task' }, 'Add'),
  );
  body.append(element('div', { className: 'tasks' }, progress, list, form));

  function showProgress() {
    const shown = tasks.filter(isTask);
    const done = shown.filter((task) => task.done === true).length;
    Object.assign(bar, { max: shown.length || 1, value: done });
    count.textContent = `${done} of ${shown.length} done`;
    progress.hidden = !showsProgress || !shown.length;
  }

  function changed() {
    save({ tasks });
    showProgress();
  }

  function row(task) {
    const box = element('input', { type: 'checkbox', checked: task.done === true });
    const drop = element('button', { className: 'quiet-button', ariaLabel: `Delete ${task.text}` }, '×');
    const item = element('li', {}, element('label', {}, box, element('span', {}, task.text)), drop);
    box.addEventListener('change', () => {
      task.done = box.checked;
      changed();
    });
    drop.addEventListener('click', () => {
      (item.nextElementSibling ?? form).querySelector('input').focus();
      item.remove();
      tasks.splice(tasks.indexOf(task), 1);
      changed();
    });
    return item;
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const task = { text: field.value.trim(), done: false };
    if (!task.text) return;
    tasks.push(task);
    list.append(row(task));
    form.reset();
    changed();
  });

  return (settings) => {
    const controls = () => [...list.querySelectorAll('input, button')];
    const focused = controls().indexOf(document.activeElement);
    tasks = Array.isArray(settings.tasks) ? settings.tasks : [];
    showsProgress = settings.showProgress;
    list.replaceChildren(...tasks.filter(isTask).map(row));
    showProgress();
    if (focused >= 0) (controls()[focused] ?? field).focus({ preventScroll: true });
  };
}
