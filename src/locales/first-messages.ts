/** A label that leaves out the item's name. An override still receives the name. */
export const short =
  (label: string): ((name: string) => string) =>
  () =>
    label;

/** The English messages that are needed before any lazy module has loaded. `en.ts` has the others. */
export const firstMessages = {
  // What an item is called when it has no heading or label.
  widget: 'Widget',
  columnName: (number: number) => `Column ${number}`,
  rowName: (number: number) => `Row ${number}`,
  pageName: (number: number) => `Page ${number}`,
  columnInRow: (column: string, row: string) => `${column} in ${row}`,

  // The names of an item's controls. A widget is closed, and then deleted. Anything else is removed.
  moveItem: (name: string) => `Move ${name}`,
  unmaximizeItem: (name: string) => `Restore ${name}`,
  renameItem: (name: string) => `Rename ${name}`,
  removeItem: (name: string) => `Remove ${name}`,
  closeItem: (name: string) => `Close ${name}`,

  // The controls in the middle of a header or a handle, which has already said the item's name.
  collapseButton: short('Collapse'),
  expandButton: short('Expand'),
  maximizeButton: short('Maximise'),
  refreshButton: short('Refresh'),
  editButton: short('Edit'),
  menuButton: short('Options'),

  // Notices and announcements that need no other code, and so work offline.
  loading: 'Loading',
  notSaved: 'Your changes could not be saved.',
  notLoaded: 'Your saved layout could not be loaded.',
  savedLayoutUnreadable:
    'Your saved layout cannot be read. Changes will not be saved until you reset the layout.',
  baseNotLoaded: 'The shared layout could not be loaded.',
  featureNotLoaded: 'Part of this page could not be loaded. Check your connection.',
  layoutTooLarge: 'The layout has reached its size limit.',
  retry: 'Try again',
  dismiss: 'Dismiss',
  removed: (name: string) => `${name} removed`,
  closed: (name: string) => `${name} closed`,
  deleted: (name: string) => `${name} deleted`,
  maximized: (name: string) => `${name} maximised`,
  unmaximized: (name: string) => `${name} restored`,
};

/** `en.ts` sets `all` as it loads. */
export const english: { all?: object } = {};
