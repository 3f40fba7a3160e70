/** Never run. `typed-settings.node.test.mjs` compiles it. */
/* eslint-disable @typescript-eslint/no-unused-vars -- Values are here for their types. */

import {
  defineWidget,
  type Json,
  type RenderContext,
  type SettingField,
  type SettingsOf,
  type WidgetDefinition,
} from '../../src/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(isSame: Same<A, B>): void;
declare function untyped(context: RenderContext): void;

// From the fields.
defineWidget({
  type: 'kpi',
  settings: {
    metric: { kind: 'choice', label: 'Metric', options: ['sales', { value: 'visits', label: 'Visits' }, 3] },
    rows: { kind: 'number', label: 'Rows', default: 10 },
    goal: { kind: 'number', label: (messages) => messages.widget },
    wide: { kind: 'boolean', label: 'Wide' },
    title: { kind: 'text', label: 'Title', default: 'Sales' },
  },
  render(_body, context) {
    const { settings, save, slot } = context;
    same<typeof settings.metric, 'sales' | 'visits' | 3>(true);
    same<typeof settings.rows, number>(true);
    same<typeof settings.goal, number | null>(true);
    same<typeof settings.wide, boolean>(true);
    same<typeof settings.title, string>(true);
    same<typeof settings.undeclared, Json>(true);
    save({ metric: 'sales', undeclared: [1] });
    untyped(context);
    // @ts-expect-error: it is not an option.
    save({ metric: 'profit' });
    // @ts-expect-error: content cannot fill this slot.
    slot('settings');
  },
  renderSettings(_container, { change }) {
    change({ rows: 5 });
    // @ts-expect-error: it is a number.
    change({ rows: '5' });
  },
});

// From a type argument.
interface Tasks {
  tasks?: { text: string }[];
}
defineWidget<Tasks>({
  type: 'tasks',
  render(_body, { settings, save }) {
    same<typeof settings, Tasks>(true);
    // @ts-expect-error: there is no such setting.
    save({ task: [] });
  },
});
const tasks: WidgetDefinition<Tasks> = { type: 'tasks', render: (_body, { settings }) => settings.tasks };
defineWidget(tasks);

// Untyped.
const fields: Record<string, SettingField> = {};
const plain: WidgetDefinition = {
  type: 'plain',
  settings: fields,
  render: (_body, context) => untyped(context),
};
defineWidget(plain);
defineWidget({ type: 'any', settings: fields, render: (_body, { save }) => save({ list: [1] }) });
defineWidget({ type: 'bare', render: (_body, { settings, save }) => save({ text: settings.text }) });
defineWidget({
  type: 'annotated',
  settings: { rows: { kind: 'number', label: 'Rows' } },
  render: (_body: HTMLElement, context: RenderContext) => untyped(context),
});

const declared = { size: { kind: 'choice', label: 'Size', options: ['s', 'l'] } } as const;
same<SettingsOf<typeof declared>, { size: 's' | 'l' }>(true);
const sized: WidgetDefinition<SettingsOf<typeof declared>> = {
  type: 'sized',
  settings: declared,
  render() {},
};

document.createElement('wi-dashboard').types = [
  plain,
  tasks,
  sized,
  { type: 'inline', render: (_body, { settings }) => settings.text },
];
