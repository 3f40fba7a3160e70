/** A place among others that a person can see. Both count from 1. */
export interface Count {
  number: number;
  of: number;
}

const count = ({ number, of }: Count): string => `${number} of ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `, row ${count(row)}` : '');

/** Every string that the toolkit shows or announces. Those with parts are functions, so word order is free. */
export const en = {
  // What an item is called when it has no heading or label.
  widget: 'Widget',
  columnName: (number: number) => `Column ${number}`,
  rowName: (number: number) => `Row ${number}`,
  pageName: (number: number) => `Page ${number}`,

  // The names of an item's controls.
  moveItem: (name: string) => `Move ${name}`,
  collapseItem: (name: string) => `Collapse ${name}`,
  expandItem: (name: string) => `Expand ${name}`,
  maximizeItem: (name: string) => `Maximise ${name}`,
  unmaximizeItem: (name: string) => `Restore ${name}`,
  itemMenu: (name: string) => `Options for ${name}`,
  removeItem: (name: string) => `Remove ${name}`,
  resizeItem: (name: string) => `Resize ${name}`,
  widthOf: (name: string) => `Width of ${name}`,

  // Menus and buttons.
  moveUp: 'Move up',
  moveDown: 'Move down',
  moveLeft: 'Move left',
  moveRight: 'Move right',
  moveToPreviousColumn: 'Move to previous column',
  moveToNextColumn: 'Move to next column',
  moveToRowAbove: 'Move to row above',
  moveToRowBelow: 'Move to row below',
  taller: 'Taller',
  shorter: 'Shorter',
  automaticHeight: 'Automatic height',
  wider: 'Wider',
  narrower: 'Narrower',
  evenOut: 'Even out columns',
  addRow: 'Add row',
  addRowAbove: 'Add row above',
  addRowBelow: 'Add row below',
  addColumn: 'Add column',
  addColumnBefore: 'Add column before',
  addColumnAfter: 'Add column after',
  select: 'Select',
  deselect: 'Deselect',
  remove: 'Remove',
  cancel: 'Cancel',
  undo: 'Undo',
  dismiss: 'Dismiss',

  confirmRemove: (name: string) => `Remove ${name}?`,
  badWidth: 'Use a width like 240px, 30% or 2fr.',
  notSaved: 'Your changes could not be saved.',
  savedLayoutUnreadable:
    'Your saved layout cannot be read. Changes will not be saved until you reset the layout.',
  layoutTooLarge: 'The layout has reached its size limit.',

  // Places, as the announcements below take them.
  widgetPlace: (position: Count, column: Count, row: Count) =>
    `column ${count(column)}, position ${count(position)}${inRow(row)}`,
  columnPlace: (position: Count, row: Count) => `position ${count(position)}${inRow(row)}`,
  place: (position: Count) => `position ${count(position)}`,

  // Announcements.
  lifted: (name: string, place: string) =>
    `${name} lifted from ${place}. Move it with the arrow keys, drop it with Space, or cancel with Escape.`,
  moveCanceled: (name: string) => `${name} stays where it was`,
  moved: (name: string, place: string) => `${name} moved to ${place}`,
  added: (name: string, place: string) => `${name} added at ${place}`,
  removed: (name: string) => `${name} removed`,
  collapsed: (name: string) => `${name} collapsed`,
  expanded: (name: string) => `${name} expanded`,
  maximized: (name: string) => `${name} maximised`,
  unmaximized: (name: string) => `${name} restored`,
  selected: (name: string) => `${name} selected`,
  deselected: (name: string) => `${name} deselected`,
  edited: (name: string) => `${name} updated`,
  widthsSet: (widths: string[]) => `Column widths: ${widths.join(', ')}`,
  heightSet: (name: string, pixels: number) => `${name} is ${pixels} pixels tall`,
  heightCleared: (name: string) => `${name} is as tall as its content`,
  layoutLoaded: 'Layout loaded',
  layoutReset: 'Layout reset',
  undone: (result: string) => `Undone: ${result}`,
  redone: (result: string) => `Redone: ${result}`,
};

export type Messages = typeof en;
