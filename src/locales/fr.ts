/** French, model-translated. */

import type { Count } from './en.js';
import { defineLocale } from './register.js';

const count = ({ number, of }: Count): string => `${number} sur ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `, ligne ${count(row)}` : '');

defineLocale('fr', {
  widget: 'Widget',
  columnName: (number) => `Colonne ${number}`,
  rowName: (number) => `Ligne ${number}`,
  pageName: (number) => `Page ${number}`,

  moveItem: (name) => `Déplacer ${name}`,
  collapseItem: (name) => `Réduire ${name}`,
  expandItem: (name) => `Développer ${name}`,
  maximizeItem: (name) => `Agrandir ${name}`,
  unmaximizeItem: (name) => `Restaurer ${name}`,
  itemMenu: (name) => `Options de ${name}`,
  removeItem: (name) => `Retirer ${name}`,
  resizeItem: (name) => `Redimensionner ${name}`,
  widthOf: (name) => `Largeur de ${name}`,

  moveUp: 'Monter',
  moveDown: 'Descendre',
  moveLeft: 'Déplacer à gauche',
  moveRight: 'Déplacer à droite',
  moveToPreviousColumn: 'Vers la colonne précédente',
  moveToNextColumn: 'Vers la colonne suivante',
  moveToRowAbove: 'Vers la ligne du dessus',
  moveToRowBelow: 'Vers la ligne du dessous',
  taller: 'Plus haut',
  shorter: 'Moins haut',
  automaticHeight: 'Hauteur automatique',
  wider: 'Plus large',
  narrower: 'Plus étroite',
  evenOut: 'Égaliser les colonnes',
  addRow: 'Ajouter une ligne',
  addRowAbove: 'Ajouter une ligne au-dessus',
  addRowBelow: 'Ajouter une ligne en dessous',
  addColumn: 'Ajouter une colonne',
  addColumnBefore: 'Ajouter une colonne avant',
  addColumnAfter: 'Ajouter une colonne après',
  select: 'Sélectionner',
  deselect: 'Désélectionner',
  remove: 'Retirer',
  cancel: 'Annuler',
  undo: 'Annuler l’action',
  dismiss: 'Fermer',

  confirmRemove: (name) => `Retirer ${name}\u00a0?`,
  badWidth: 'Indiquez une largeur comme 240px, 30% ou 2fr.',
  notSaved: 'Vos modifications n’ont pas pu être enregistrées.',
  savedLayoutUnreadable:
    'Votre disposition enregistrée est illisible. Les modifications ne seront enregistrées qu’après sa réinitialisation.',
  layoutTooLarge: 'La disposition a atteint sa taille maximale.',

  widgetPlace: (position, column, row) =>
    `colonne ${count(column)}, position ${count(position)}${inRow(row)}`,
  columnPlace: (position, row) => `position ${count(position)}${inRow(row)}`,
  place: (position) => `position ${count(position)}`,

  lifted: (name, place) =>
    `Déplacement de ${name} depuis ${place}. Utilisez les flèches, puis Espace pour déposer ou Échap pour annuler.`,
  moveCanceled: (name) => `${name} reste à sa place`,
  moved: (name, place) => `Nouvelle place de ${name}\u00a0: ${place}`,
  added: (name, place) => `Ajout de ${name}\u00a0: ${place}`,
  removed: (name) => `Élément retiré\u00a0: ${name}`,
  collapsed: (name) => `Widget ${name} réduit`,
  expanded: (name) => `Widget ${name} développé`,
  maximized: (name) => `Widget ${name} agrandi`,
  unmaximized: (name) => `Widget ${name} restauré`,
  selected: (name) => `Sélection de ${name}`,
  deselected: (name) => `Désélection de ${name}`,
  edited: (name) => `Mise à jour de ${name}`,
  widthsSet: (widths) => `Largeurs des colonnes\u00a0: ${widths.join(', ')}`,
  heightSet: (name, pixels) => `${name} mesure ${pixels} pixels de haut`,
  heightCleared: (name) => `${name} prend la hauteur de son contenu`,
  layoutLoaded: 'Disposition chargée',
  layoutReset: 'Disposition réinitialisée',
  undone: (result) => `Action annulée. ${result}`,
  redone: (result) => `Action rétablie. ${result}`,
});
