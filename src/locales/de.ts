/** German, model-translated. */

import type { Count } from './en.js';
import { defineLocale } from './register.js';

const count = ({ number, of }: Count): string => `${number} von ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `, Zeile ${count(row)}` : '');

defineLocale('de', {
  widget: 'Widget',
  columnName: (number) => `Spalte ${number}`,
  rowName: (number) => `Zeile ${number}`,
  pageName: (number) => `Seite ${number}`,

  moveItem: (name) => `${name} verschieben`,
  collapseItem: (name) => `${name} einklappen`,
  expandItem: (name) => `${name} ausklappen`,
  maximizeItem: (name) => `${name} maximieren`,
  unmaximizeItem: (name) => `${name} verkleinern`,
  itemMenu: (name) => `Optionen für ${name}`,
  removeItem: (name) => `${name} entfernen`,
  resizeItem: (name) => `Größe von ${name} ändern`,
  widthOf: (name) => `Breite von ${name}`,

  moveUp: 'Nach oben',
  moveDown: 'Nach unten',
  moveLeft: 'Nach links',
  moveRight: 'Nach rechts',
  moveToPreviousColumn: 'In die vorige Spalte',
  moveToNextColumn: 'In die nächste Spalte',
  moveToRowAbove: 'In die Zeile darüber',
  moveToRowBelow: 'In die Zeile darunter',
  taller: 'Höher',
  shorter: 'Niedriger',
  automaticHeight: 'Automatische Höhe',
  wider: 'Breiter',
  narrower: 'Schmaler',
  evenOut: 'Spalten angleichen',
  addRow: 'Zeile hinzufügen',
  addRowAbove: 'Zeile darüber einfügen',
  addRowBelow: 'Zeile darunter einfügen',
  addColumn: 'Spalte hinzufügen',
  addColumnBefore: 'Spalte davor einfügen',
  addColumnAfter: 'Spalte danach einfügen',
  select: 'Auswählen',
  deselect: 'Auswahl aufheben',
  remove: 'Entfernen',
  cancel: 'Abbrechen',
  undo: 'Rückgängig',
  dismiss: 'Schließen',

  confirmRemove: (name) => `${name} entfernen?`,
  badWidth: 'Geben Sie eine Breite wie 240px, 30% oder 2fr an.',
  notSaved: 'Ihre Änderungen konnten nicht gespeichert werden.',
  savedLayoutUnreadable:
    'Ihr gespeichertes Layout ist nicht lesbar. Änderungen werden erst gespeichert, wenn Sie das Layout zurücksetzen.',
  layoutTooLarge: 'Das Layout hat seine maximale Größe erreicht.',

  widgetPlace: (position, column, row) => `Spalte ${count(column)}, Position ${count(position)}${inRow(row)}`,
  columnPlace: (position, row) => `Position ${count(position)}${inRow(row)}`,
  place: (position) => `Position ${count(position)}`,

  lifted: (name, place) =>
    `${name} aufgenommen: ${place}. Mit den Pfeiltasten verschieben, mit der Leertaste ablegen, mit Escape abbrechen.`,
  moveCanceled: (name) => `${name} bleibt an der bisherigen Stelle`,
  moved: (name, place) => `${name} verschoben: ${place}`,
  added: (name, place) => `${name} hinzugefügt: ${place}`,
  removed: (name) => `${name} entfernt`,
  collapsed: (name) => `${name} eingeklappt`,
  expanded: (name) => `${name} ausgeklappt`,
  maximized: (name) => `${name} maximiert`,
  unmaximized: (name) => `${name} verkleinert`,
  selected: (name) => `${name} ausgewählt`,
  deselected: (name) => `Auswahl von ${name} aufgehoben`,
  edited: (name) => `${name} aktualisiert`,
  widthsSet: (widths) => `Spaltenbreiten: ${widths.join(', ')}`,
  heightSet: (name, pixels) => `${name} ist ${pixels} Pixel hoch`,
  heightCleared: (name) => `${name} ist so hoch wie der Inhalt`,
  layoutLoaded: 'Layout geladen',
  layoutReset: 'Layout zurückgesetzt',
  undone: (result) => `Rückgängig gemacht: ${result}`,
  redone: (result) => `Wiederholt: ${result}`,
});
