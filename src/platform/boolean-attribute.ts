/** Whether a boolean attribute with this value is on. React 18 and Vue write `false` as the attribute's text. */
export const isOn = (value: string | null): boolean => value !== null && value !== 'false';
