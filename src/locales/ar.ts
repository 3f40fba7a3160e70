/** Arabic, model-translated. */

import type { Count } from './en.js';
import { defineLocale } from './register.js';

const count = ({ number, of }: Count): string => `${number} من ${of}`;
const inRow = (row: Count): string => (row.of > 1 ? `، الصف ${count(row)}` : '');

defineLocale('ar', {
  widget: 'أداة',
  columnName: (number) => `العمود ${number}`,
  rowName: (number) => `الصف ${number}`,
  pageName: (number) => `الصفحة ${number}`,

  moveItem: (name) => `نقل ${name}`,
  collapseItem: (name) => `طي ${name}`,
  expandItem: (name) => `توسيع ${name}`,
  maximizeItem: (name) => `تكبير ${name}`,
  unmaximizeItem: (name) => `استعادة حجم ${name}`,
  itemMenu: (name) => `خيارات ${name}`,
  removeItem: (name) => `إزالة ${name}`,
  resizeItem: (name) => `تغيير حجم ${name}`,
  widthOf: (name) => `عرض ${name}`,

  moveUp: 'نقل لأعلى',
  moveDown: 'نقل لأسفل',
  moveLeft: 'نقل لليسار',
  moveRight: 'نقل لليمين',
  moveToPreviousColumn: 'نقل إلى العمود السابق',
  moveToNextColumn: 'نقل إلى العمود التالي',
  moveToRowAbove: 'نقل إلى الصف الأعلى',
  moveToRowBelow: 'نقل إلى الصف الأسفل',
  taller: 'زيادة الارتفاع',
  shorter: 'تقليل الارتفاع',
  automaticHeight: 'ارتفاع تلقائي',
  wider: 'زيادة العرض',
  narrower: 'تقليل العرض',
  evenOut: 'مساواة الأعمدة',
  addRow: 'إضافة صف',
  addRowAbove: 'إضافة صف للأعلى',
  addRowBelow: 'إضافة صف للأسفل',
  addColumn: 'إضافة عمود',
  addColumnBefore: 'إضافة عمود قبله',
  addColumnAfter: 'إضافة عمود بعده',
  select: 'تحديد',
  deselect: 'إلغاء التحديد',
  remove: 'إزالة',
  cancel: 'إلغاء',
  undo: 'تراجع',
  dismiss: 'إغلاق',

  confirmRemove: (name) => `هل تريد إزالة ${name}؟`,
  badWidth: 'أدخل عرضًا مثل 240px أو 30% أو 2fr.',
  notSaved: 'تعذّر حفظ التغييرات.',
  savedLayoutUnreadable: 'تتعذّر قراءة التخطيط المحفوظ. لن تُحفظ التغييرات حتى تعيد ضبط التخطيط.',
  layoutTooLarge: 'بلغ التخطيط الحد الأقصى لحجمه.',

  widgetPlace: (position, column, row) => `العمود ${count(column)}، الموضع ${count(position)}${inRow(row)}`,
  columnPlace: (position, row) => `الموضع ${count(position)}${inRow(row)}`,
  place: (position) => `الموضع ${count(position)}`,

  lifted: (name, place) =>
    `تم رفع ${name} من ${place}. استخدم الأسهم للنقل، ومفتاح المسافة للإفلات، ومفتاح Escape للإلغاء.`,
  moveCanceled: (name) => `لم يتغير موضع ${name}`,
  moved: (name, place) => `تم نقل ${name} إلى ${place}`,
  added: (name, place) => `تمت إضافة ${name} في ${place}`,
  removed: (name) => `تمت إزالة ${name}`,
  collapsed: (name) => `تم طي ${name}`,
  expanded: (name) => `تم توسيع ${name}`,
  maximized: (name) => `تم تكبير ${name}`,
  unmaximized: (name) => `تمت استعادة حجم ${name}`,
  selected: (name) => `تم تحديد ${name}`,
  deselected: (name) => `تم إلغاء تحديد ${name}`,
  edited: (name) => `تم تحديث ${name}`,
  widthsSet: (widths) => `عرض الأعمدة: ${widths.join('، ')}`,
  heightSet: (name, pixels) => `ارتفاع ${name} بالبكسل: ${pixels}`,
  heightCleared: (name) => `ارتفاع ${name} يتبع المحتوى`,
  layoutLoaded: 'تم تحميل التخطيط',
  layoutReset: 'تمت إعادة ضبط التخطيط',
  undone: (result) => `تم التراجع: ${result}`,
  redone: (result) => `تمت الإعادة: ${result}`,
});
