const numbers = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat('en', options).format;
const dates = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });

export const count = numbers({ maximumFractionDigits: 0 });
export const money = numbers({ style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
export const percent = numbers({ style: 'percent' });
export const rate = numbers({ style: 'percent', minimumFractionDigits: 2 });
export const growth = numbers({ style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' });
export const shortDate = (date: Date) => dates.format(date);
export const dateRange = (from: Date, to: Date) => dates.formatRange(from, to);
