/** Spanish, model-translated. */

import type { Count } from './en.js';
import { defineLocale } from './register.js';

const count = ({ number, of }: Count): string => `${number} de ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `, fila ${count(row)}` : '');

defineLocale('es', {
  widget: 'Widget',
  columnName: (number) => `Columna ${number}`,
  rowName: (number) => `Fila ${number}`,
  pageName: (number) => `Página ${number}`,

  moveItem: (name) => `Mover ${name}`,
  collapseItem: (name) => `Contraer ${name}`,
  expandItem: (name) => `Expandir ${name}`,
  maximizeItem: (name) => `Maximizar ${name}`,
  unmaximizeItem: (name) => `Restaurar ${name}`,
  itemMenu: (name) => `Opciones de ${name}`,
  removeItem: (name) => `Quitar ${name}`,
  resizeItem: (name) => `Cambiar el tamaño de ${name}`,
  widthOf: (name) => `Ancho de ${name}`,

  moveUp: 'Subir',
  moveDown: 'Bajar',
  moveLeft: 'Mover a la izquierda',
  moveRight: 'Mover a la derecha',
  moveToPreviousColumn: 'Mover a la columna anterior',
  moveToNextColumn: 'Mover a la columna siguiente',
  moveToRowAbove: 'Mover a la fila de arriba',
  moveToRowBelow: 'Mover a la fila de abajo',
  taller: 'Más alto',
  shorter: 'Más bajo',
  automaticHeight: 'Altura automática',
  wider: 'Más ancha',
  narrower: 'Más estrecha',
  evenOut: 'Igualar las columnas',
  addRow: 'Añadir fila',
  addRowAbove: 'Añadir fila arriba',
  addRowBelow: 'Añadir fila abajo',
  addColumn: 'Añadir columna',
  addColumnBefore: 'Añadir columna antes',
  addColumnAfter: 'Añadir columna después',
  select: 'Seleccionar',
  deselect: 'Deseleccionar',
  remove: 'Quitar',
  cancel: 'Cancelar',
  undo: 'Deshacer',
  dismiss: 'Cerrar',

  confirmRemove: (name) => `¿Quitar ${name}?`,
  badWidth: 'Usa un ancho como 240px, 30% o 2fr.',
  notSaved: 'No se han podido guardar los cambios.',
  savedLayoutUnreadable:
    'No se puede leer el diseño guardado. Los cambios no se guardarán hasta que lo restablezcas.',
  layoutTooLarge: 'El diseño ha alcanzado su tamaño máximo.',

  widgetPlace: (position, column, row) =>
    `columna ${count(column)}, posición ${count(position)}${inRow(row)}`,
  columnPlace: (position, row) => `posición ${count(position)}${inRow(row)}`,
  place: (position) => `posición ${count(position)}`,

  lifted: (name, place) =>
    `Moviendo ${name} desde ${place}. Usa las flechas, y luego Espacio para soltar o Escape para cancelar.`,
  moveCanceled: (name) => `${name} se queda donde estaba`,
  moved: (name, place) => `${name} se ha movido a ${place}`,
  added: (name, place) => `Se ha añadido ${name} en ${place}`,
  removed: (name) => `Se ha quitado ${name}`,
  collapsed: (name) => `Se ha contraído ${name}`,
  expanded: (name) => `Se ha expandido ${name}`,
  maximized: (name) => `Se ha maximizado ${name}`,
  unmaximized: (name) => `Se ha restaurado ${name}`,
  selected: (name) => `Se ha seleccionado ${name}`,
  deselected: (name) => `Se ha deseleccionado ${name}`,
  edited: (name) => `Se ha actualizado ${name}`,
  widthsSet: (widths) => `Anchos de las columnas: ${widths.join(', ')}`,
  heightSet: (name, pixels) => `${name} mide ${pixels} píxeles de alto`,
  heightCleared: (name) => `${name} tiene la altura de su contenido`,
  layoutLoaded: 'Diseño cargado',
  layoutReset: 'Diseño restablecido',
  undone: (result) => `Deshecho: ${result}`,
  redone: (result) => `Rehecho: ${result}`,
});
