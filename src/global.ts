/** What the classic script gives a page, as `WidgetInterface`. */

export * from './index.js';
export * from './widgets/index.js';
