/** Numbers and dates as the game says them. */

import catalogue from './en/format.json';
import { pageLanguage, wordsOf } from './say.ts';

export const t = wordsOf('format', catalogue);

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format takes far longer than using one. */
export function formatted(value: number, options: Intl.NumberFormatOptions): string {
  const locale = pageLanguage().formats;
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { useGrouping: false, ...options });
  formats.set(key, format);
  return format.format(value);
}

export const IN_PERCENT = { style: 'unit', unit: 'percent' } as const;

/** It rounds with `toFixed` first, because Intl rounds the printed decimal and can then differ in the last digit. */
export const fixed = (value: number, digits: number, options: Intl.NumberFormatOptions = {}): string =>
  formatted(Number(value.toFixed(digits)), {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  });

/** With no mark between thousands, as a candidate's number is written. */
export const plainNumber = (count: number): string => fixed(count, 0);

export const ordinal = (count: number): string => t('nth', { count });

/** A chance that someone chose, with all the digits that they gave it. */
export const statedPercent = (chance: number): string =>
  formatted(chance * 100, { ...IN_PERCENT, maximumSignificantDigits: 12 });

/** For a word from the catalogues that starts a sentence or stands alone. */
export const capitalized = (text: string): string =>
  text.charAt(0).toLocaleUpperCase(pageLanguage().formats) + text.slice(1);

const days: Record<string, Intl.DateTimeFormat> = {};

/** "15 Mar 2027", from YYYY-MM-DD. */
export function dateText(date: string): string {
  const locale = pageLanguage().formats;
  days[locale] ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return days[locale].format(new Date(`${date}T00:00Z`));
}
