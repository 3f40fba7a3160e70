import { english, firstMessages, short } from './first-messages.js';
import { stockNames } from './stock-names.js';

/** A position among the visible items, such as 2 of 3. `number` starts at 1. */
export interface Count {
  number: number;
  of: number;
}

const count = ({ number, of }: Count): string => `${number} of ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `, row ${count(row)}` : '');

/**
 * Every string that the toolkit shows or announces. A message with parameters is a function, so that a
 * translation can choose its own word order.
 *
 * The first paint does not load this file. A lazy module that shows these messages imports it, as a page imports a
 * translation.
 */
export const en = {
  ...firstMessages,
  ...stockNames,

  // What a change has closed, to keep what the user wrote.
  userDataKept: (names: string[]) => `What you wrote is kept among the closed widgets: ${names.join(', ')}`,
  conflictKept: (name: string) =>
    `${name} was also changed elsewhere. The other version is among the closed widgets.`,

  // The names of an item's controls.
  itemMenu: (name: string) => `Options for ${name}`,
  editItem: (name: string) => `Edit ${name}`,
  resizeItem: (name: string) => `Resize ${name}`,
  widthField: short('Width'),

  // Menus and buttons.
  collapse: 'Collapse',
  expand: 'Expand',
  maximize: 'Maximise',
  refresh: 'Refresh',
  edit: 'Edit',
  duplicate: 'Duplicate',
  close: 'Close',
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
  spanMoreLines: 'Span more lines',
  spanFewerLines: 'Span fewer lines',
  useGrid: 'Show as a grid',
  useFreeGrid: 'Show as a free grid',
  useStack: 'Show as a stack',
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
  delete: 'Delete',
  cancel: 'Cancel',
  undo: 'Undo',

  confirmRemove: (name: string) => `Remove ${name}?`,
  confirmClose: (name: string) => `Close ${name}?`,
  badWidth: 'Use a width like 240px, 30% or 2fr.',
  confirmUnsaved: 'Restore unsaved changes?',
  unsavedExplained: (time: string) =>
    `This browser has changes from ${time} that were not saved. Someone else may have made them, so restore them only if they are yours.`,
  restoreUnsaved: 'Restore',
  notMine: 'Not mine',

  // Pages.
  pages: 'Pages',
  addPage: 'Add page',
  pageLabel: 'Page name',
  rename: 'Rename',
  moveToPage: (page: string) => `Move to ${page}`,
  moveToNewPage: 'Move to a new page',
  emptyPage: 'There are no widgets on this page yet.',

  // Connected dashboards.
  moveToDashboard: (dashboard: string) => `Move to ${dashboard}`,
  dashboardName: (number: number) => `Dashboard ${number}`,
  inDashboard: (place: string, dashboard: string) => `${place}, in ${dashboard}`,
  cannotMoveHere: 'Cannot be moved here',
  leavesOnceSaved: (dashboard: string) => `Stays here until ${dashboard} has been saved`,

  // A widget's content and its edit panel.
  contentNotLoaded: 'Not loaded',
  loadFailed: 'This could not be loaded',
  unknownType: (type: string) => `Widgets of the type “${type}” are not available`,
  heading: 'Heading',
  color: 'Colour',
  noColor: 'No colour',
  otherColor: 'Another colour',
  red: 'Red',
  orange: 'Orange',
  yellow: 'Yellow',
  green: 'Green',
  teal: 'Teal',
  blue: 'Blue',
  purple: 'Purple',
  grey: 'Grey',
  save: 'Save',
  required: 'Fill this in.',
  badNumber: (min?: number, max?: number, step?: number) =>
    `Use a number${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` up to ${max}`}${step ? `, in steps of ${step}` : ''}.`,
  badColor: 'Use a colour like #2b6cb0 or teal.',
  badAddress: 'Use a web address like https://example.com.',

  // The gallery.
  gallery: 'Widget gallery',
  searchWidgets: 'Search widgets',
  categories: 'Categories',
  allCategories: 'All',
  add: 'Add',
  addItem: (name: string) => `Add ${name}`,
  alreadyAdded: 'Already added',
  noRoom: (name: string) => `There is no place for ${name} on this page.`,
  addRefused: (name: string) => `Adding ${name} was not allowed.`,
  resultCount: (count: number) => (count === 1 ? '1 widget' : `${count} widgets`),
  noResults: 'No widgets match.',
  previous: 'Previous',
  next: 'Next',
  resultPage: (page: Count) => `Page ${count(page)}`,

  // The toolbox.
  closedWidgets: 'Closed widgets',
  nothingClosed: 'Widgets that you close appear here.',
  restoreItem: (name: string) => `Reopen ${name}`,
  restoreAll: 'Reopen all',
  deleteItem: (name: string) => `Delete ${name} permanently`,
  deletesUserData: 'What you wrote in it will be deleted too.',
  withExcerpt: (name: string, words: string) => `${name} “${words}”`,

  // The outline.
  outline: 'Outline of the dashboard',
  outlineHint: 'Drag a name to move its widget, or use the arrows.',
  moveItemUp: (name: string) => `Move ${name} up`,
  moveItemDown: (name: string) => `Move ${name} down`,

  // The toolbar.
  toolbar: 'Dashboard',
  addWidget: 'Add widget',
  editLayout: 'Rows and columns',
  stopEditing: 'Finish rows and columns',
  arrange: 'Arrange',
  columns: 'Columns',
  columnCount: (count: number) => (count === 1 ? '1 column' : `${count} columns`),
  wideLeft: 'Wide left',
  wideRight: 'Wide right',
  grid: 'Grid',
  presetRefused: 'This row is locked.',
  changeRefused: 'This change was not allowed.',
  redo: 'Redo',
  more: 'More',
  print: 'Print',
  preparingPrint: 'Preparing to print…',
  exportLayout: 'Export layout',
  importLayout: 'Import layout',
  importFailed: (file: string, cause: string) => `${file} could not be imported: ${cause}`,
  notALayout: (file: string) =>
    `${file} is not a dashboard layout. Choose a file that was made with Export layout.`,
  confirmImport: (file: string) => `Import ${file}?`,
  importExplained: 'Its layout will replace yours.',
  importFromElsewhere:
    'This file seems to be from another dashboard: it has no widget in common with this one.',
  importAdds: (names: string[]) => `Will be added: ${names.join(', ')}`,
  importRemoves: (names: string[]) => `Will be removed: ${names.join(', ')}`,
  importChanges: (names: string[]) => `Will be moved or changed: ${names.join(', ')}`,
  unnamedPage: 'Unnamed page',
  resetLayout: 'Reset layout',
  confirmReset: 'Reset the layout?',
  resetExplained:
    'The widgets that you added will be removed, and the others will return to their original places and settings.',
  resetForEveryone: 'This is the layout that everyone starts from. It will be reset for everyone.',
  userDataStays: 'What you wrote is kept. A widget that holds some of it is closed instead of removed.',
  eraseUserData: 'Erase what I wrote',
  saved: 'All changes saved',
  saving: 'Saving…',
  saveFailed: 'Not saved',

  // Drafts. The last four are passed to `draftNotSaved` as `cause`.
  unsavedChanges: 'Unsaved changes',
  publish: 'Publish',
  confirmPublish: 'Publish for everyone?',
  publishExplained: 'Everyone will see what is written in the widgets, including the closed ones.',
  confirmDiscard: 'Discard your changes?',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  draftStarted: 'Editing. Save or cancel when you are done.',
  draftSaved: 'Changes saved',
  draftPublished: 'Changes published',
  draftDiscarded: 'Changes discarded',
  draftUnchanged: 'Editing ended with no changes',
  draftRestored: 'Your unsaved changes are back. Save or cancel them.',
  draftNotSaved: (cause: string) => `Your changes are still here, but were not saved. ${cause}`,
  signedOut: 'Sign in, and then try again.',
  saveForbidden: 'You do not have permission to save this layout.',
  serverAnswered: (status: number) => `The server responded with status ${status}.`,
  storeUnreachable: 'Check your connection, and try again.',

  // The stock widgets.
  notePlaceholder: 'Write something…',
  noLinks: 'No links yet.',
  addLink: 'Add link',
  editLinks: 'Edit links',
  linkName: 'Name',
  done: 'Done',
  frameHeight: 'Height in px',
  address: 'Address',
  openInNewTab: 'Open in a new tab',
  itemCount: 'Number of items',
  showAuthors: 'Show authors',
  showSummaries: 'Show summaries',
  untitled: 'Untitled',
  emptyFeed: 'This feed has no items.',
  notAFeed: 'This address is not an RSS, Atom or JSON feed.',
  feedAnswered: (status: number) => `The feed’s server responded with status ${status}.`,
  feedTooLarge: (megabytes: number) => `The feed is too large. Only its first ${megabytes} MB are read.`,
  feedUnreachable: 'The feed could not be reached.',
  feedBlocked: (host: string) => `This site’s security policy does not allow feeds from ${host}.`,
  feedRefused: (host: string) =>
    `${host} is down, or does not let other sites read this feed (CORS). The owner of this site can set up a proxy for it.`,
  needsSettings: 'Use this widget’s edit button to set it up.',

  // Descriptions of a position, passed to the announcements below as `place`.
  widgetPlace: (position: Count, column: Count, row: Count) =>
    `column ${count(column)}, position ${count(position)}${inRow(row)}`,
  columnPlace: (position: Count, row: Count) => `position ${count(position)}${inRow(row)}`,
  inSection: (place: string, section: string) => `${place}, in ${section}`,
  onTracks: (place: string, first: number, last: Count) =>
    `${place}, ${first === last.number ? 'track' : `tracks ${first} to`} ${count(last)}`,
  atTop: (place: string) => `${place}, at the top`,
  under: (place: string, name: string) => `${place}, under ${name}`,
  place: (position: Count) => `position ${count(position)}`,

  // Announcements.
  lifted: (name: string, place: string) =>
    `${name} lifted from ${place}. Move it with the arrow keys, drop it with Space, or cancel with Escape.`,
  liftedState: 'Lifted',
  moveCanceled: (name: string) => `${name} stays where it was`,
  moved: (name: string, place: string) => `${name} moved to ${place}`,
  movedToPage: (name: string, page: string) => `${name} moved to the page ${page}`,
  added: (name: string, place: string) => `${name} added at ${place}`,
  reopened: (name: string, place: string) => `${name} reopened at ${place}`,
  reopenedSeveral: (names: string[]) => `Reopened: ${names.join(', ')}`,
  withUndoHint: (result: string) => `${result}. To undo, press Control+Z`,
  withFocus: (result: string, control: string) => `${result}. Focus is on ${control}`,
  collapsed: (name: string) => `${name} collapsed`,
  expanded: (name: string) => `${name} expanded`,
  selected: (name: string) => `${name} selected`,
  deselected: (name: string) => `${name} deselected`,
  edited: (name: string) => `${name} updated`,
  refreshed: (name: string) => `${name} refreshed`,
  widthsSet: (widths: string[]) => `Column widths: ${widths.join(', ')}`,
  heightSet: (name: string, pixels: number) => `${name} is ${pixels} pixels tall`,
  heightCleared: (name: string) => `${name} is as tall as its content`,
  colspanSet: (name: string, tracks: Count) => `${name} is ${count(tracks)} tracks wide`,
  rowspanSet: (name: string, lines: number) =>
    lines === 1 ? `${name} spans 1 line` : `${name} spans ${lines} lines`,
  gridSet: (name: string) => `${name} is now a grid`,
  freeGridSet: (name: string) => `${name} is now a free grid`,
  stackSet: (name: string) => `${name} is now a stack`,
  layoutLoaded: 'Layout loaded',
  layoutReset: 'Layout reset',
  undone: (result: string) => `Undone: ${result}`,
  redone: (result: string) => `Redone: ${result}`,

  // The state after an undo or a redo, passed to those two as `result`.
  isBack: (name: string, place: string) => `${name} is back in ${place}`,
  isAt: (name: string, place: string) => `${name} is now in ${place}`,
  isOnPage: (name: string, page: string) => `${name} is now on the page ${page}`,
  isClosed: (name: string) => `${name} is now among the closed widgets`,
  isGone: (name: string) => `${name} is no longer on the dashboard`,
  isCollapsed: (name: string) => `${name} is now collapsed`,
  isExpanded: (name: string) => `${name} is now expanded`,
  isNamed: (name: string) => `The name is now ${name}`,
  hasOldSettings: (name: string) => `${name} has its previous settings`,
  hasNewSettings: (name: string) => `${name} has its new settings`,
  layoutIsBack: 'The previous layout is back',
};

english.all = en;

export type Messages = typeof en;
