/** The chances, costs and times of reviews and reports. A round in play needs none of them. */
import { fixed, formatted, IN_PERCENT, t } from './format.ts';
import { pageLanguage } from './say.ts';

export const upToDigits = (value: number, digits: number): string => fixed(value, digits, { minimumFractionDigits: 0 });

/** "10k", where there is little room. */
export const shortCount = (count: number): string => formatted(count, { notation: 'compact' });

/** Numbers from a link, such as 0.9,0.1, as they would be typed: with decimal commas, that is 0,9;0,1. */
export const asTyped = (list: string): string =>
  /^[\d.,]*\.[\d.,]*$/.test(list) && fixed(0.5, 1).includes(',')
    ? list.replaceAll(',', ';').replaceAll('.', ',')
    : list;

/**
 * Formats a chance in hundredths. It never rounds a doubt into a certainty: 0.9999 is not 100%, and 0.0001 is not 0%.
 */
function hundredths(chance: number, digits: number, options: Intl.NumberFormatOptions, canBeCertain: boolean): string {
  const [value, step] = [chance * 100, 10 ** -digits];
  if (value > 1e-9 && value < step / 2) return t('under', { limit: fixed(step, digits, options) });
  const isNearlyCertain = canBeCertain && value < 100 - 1e-9 && value >= 100 - step / 2;
  return isNearlyCertain ? t('over', { limit: fixed(100 - step, digits, options) }) : fixed(value, digits, options);
}

export const percent = (chance: number, digits = 1): string => hundredths(chance, digits, IN_PERCENT, true);

/** A cost in points of win chance. */
export const costText = (cost: number): string => hundredths(cost, 1, {}, false);

export function changeText(change: number): string {
  const size = fixed(Math.abs(change * 100), 1);
  return size === fixed(0, 1) ? size : t(change < 0 ? 'minus' : 'plus', { size });
}

/** "15 Mar 2027, 09:30", by this device's clock. */
export const momentText = (time: number): string =>
  new Intl.DateTimeFormat(pageLanguage().formats, { dateStyle: 'medium', timeStyle: 'short' }).format(time);

/** "in 6 hours", or in the last hour "in 20 minutes". */
export function waitText(milliseconds: number): string {
  const [minutes, format] = [Math.ceil(milliseconds / 60_000), new Intl.RelativeTimeFormat(pageLanguage().formats)];
  return minutes < 60 ? format.format(minutes, 'minute') : format.format(Math.round(minutes / 60), 'hour');
}
