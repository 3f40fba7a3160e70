/** Every string that the toolkit shows or announces. Those with parts are functions, so word order is free. */
export const en = {
  // What an item is called when it has no heading or label.
  widget: 'Widget',
  columnName: (number: number) => `Column ${number}`,
  rowName: (number: number) => `Row ${number}`,
  pageName: (number: number) => `Page ${number}`,

  // The names of an item's buttons.
  moveItem: (name: string) => `Move ${name}`,
  collapseItem: (name: string) => `Collapse ${name}`,
  expandItem: (name: string) => `Expand ${name}`,
  removeItem: (name: string) => `Remove ${name}`,

  confirmRemove: (name: string) => `Remove ${name}?`,
  remove: 'Remove',
  cancel: 'Cancel',
};

export type Messages = typeof en;
