/** Japanese, model-translated. */

import type { Count } from './en.js';
import { defineLocale } from './register.js';

const count = ({ number, of }: Count): string => `${number}（全${of}）`;
const inRow = (row: Count): string => (row.of > 1 ? `行${count(row)}、` : '');

defineLocale('ja', {
  widget: 'ウィジェット',
  columnName: (number) => `列${number}`,
  rowName: (number) => `行${number}`,
  pageName: (number) => `ページ${number}`,

  moveItem: (name) => `${name}を移動`,
  collapseItem: (name) => `${name}を折りたたむ`,
  expandItem: (name) => `${name}を展開`,
  maximizeItem: (name) => `${name}を最大化`,
  unmaximizeItem: (name) => `${name}を元のサイズに戻す`,
  itemMenu: (name) => `${name}のオプション`,
  removeItem: (name) => `${name}を削除`,
  resizeItem: (name) => `${name}のサイズを変更`,
  widthOf: (name) => `${name}の幅`,

  moveUp: '上へ移動',
  moveDown: '下へ移動',
  moveLeft: '左へ移動',
  moveRight: '右へ移動',
  moveToPreviousColumn: '前の列へ移動',
  moveToNextColumn: '次の列へ移動',
  moveToRowAbove: '上の行へ移動',
  moveToRowBelow: '下の行へ移動',
  taller: '高くする',
  shorter: '低くする',
  automaticHeight: '高さを自動にする',
  wider: '広くする',
  narrower: '狭くする',
  evenOut: '列幅を均等にする',
  addRow: '行を追加',
  addRowAbove: '上に行を追加',
  addRowBelow: '下に行を追加',
  addColumn: '列を追加',
  addColumnBefore: '前に列を追加',
  addColumnAfter: '後ろに列を追加',
  select: '選択',
  deselect: '選択を解除',
  remove: '削除',
  cancel: 'キャンセル',
  undo: '元に戻す',
  dismiss: '閉じる',

  confirmRemove: (name) => `${name}を削除しますか？`,
  badWidth: '240px、30%、2fr のように幅を入力してください。',
  notSaved: '変更を保存できませんでした。',
  savedLayoutUnreadable:
    '保存されたレイアウトを読み込めません。レイアウトをリセットするまで変更は保存されません。',
  layoutTooLarge: 'レイアウトがサイズの上限に達しました。',

  widgetPlace: (position, column, row) => `${inRow(row)}列${count(column)}、位置${count(position)}`,
  columnPlace: (position, row) => `${inRow(row)}位置${count(position)}`,
  place: (position) => `位置${count(position)}`,

  lifted: (name, place) =>
    `${place}の${name}を持ち上げました。矢印キーで移動、スペースキーで確定、Escキーでキャンセルします。`,
  moveCanceled: (name) => `${name}は元の位置のままです`,
  moved: (name, place) => `${name}を${place}に移動しました`,
  added: (name, place) => `${name}を${place}に追加しました`,
  removed: (name) => `${name}を削除しました`,
  collapsed: (name) => `${name}を折りたたみました`,
  expanded: (name) => `${name}を展開しました`,
  maximized: (name) => `${name}を最大化しました`,
  unmaximized: (name) => `${name}を元のサイズに戻しました`,
  selected: (name) => `${name}を選択しました`,
  deselected: (name) => `${name}の選択を解除しました`,
  edited: (name) => `${name}を更新しました`,
  widthsSet: (widths) => `列幅：${widths.join('、')}`,
  heightSet: (name, pixels) => `${name}の高さは${pixels}ピクセルです`,
  heightCleared: (name) => `${name}の高さを内容に合わせました`,
  layoutLoaded: 'レイアウトを読み込みました',
  layoutReset: 'レイアウトをリセットしました',
  undone: (result) => `元に戻しました：${result}`,
  redone: (result) => `やり直しました：${result}`,
});
