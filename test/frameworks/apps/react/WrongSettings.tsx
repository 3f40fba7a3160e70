// Each line under a comment must fail to compile.
import { componentWidget, Dashboard, Slot, Widget, type WidgetProps } from 'widget-interface/react';

const settings = { limit: { kind: 'number', label: 'Limit', default: 5 } } as const;
const WantsText = ({ settings }: WidgetProps<{ limit: string }>) => settings.limit;

// @ts-expect-error The field is a number.
componentWidget({ type: 'top', settings, component: WantsText });

componentWidget({
  type: 'top',
  settings,
  component: ({ settings, save }) => {
    // @ts-expect-error There is no such setting.
    void settings.limt;
    // @ts-expect-error The field is a number.
    save({ limit: 'ten' });
    return settings.limit.toFixed();
  },
  // @ts-expect-error The field is a number.
  settingsComponent: ({ change }) => <input onChange={({ target }) => change({ limit: target.value })} />,
});

export const wrongProps = [
  // @ts-expect-error A span is a number.
  <Widget colspan="wide" />,
  // @ts-expect-error A read-only property is no prop.
  <Dashboard canUndo />,
  // @ts-expect-error A move has no such detail.
  <Dashboard onMove={({ detail }) => detail.collapsed} />,
  // @ts-expect-error There is no such slot.
  <Slot name="side" />,
];
