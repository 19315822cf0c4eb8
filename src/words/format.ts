/** Numbers as the game says them. */
import { withCommas } from '../game/values.ts';

export function ordinal(count: number): string {
  const teen = count % 100 >= 11 && count % 100 <= 13;
  return `${withCommas(count)}${(!teen && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'}`;
}

export const plural = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Never rounds a doubt into a certainty: 0.9999 is not 100%, and 0.0001 is not 0%. */
export function percent(chance: number, digits = 1): string {
  const step = 10 ** -digits;
  const value = chance * 100;
  if (value > 1e-9 && value < step / 2) return `<${step.toFixed(digits)}%`;
  if (value < 100 - 1e-9 && value >= 100 - step / 2) return `>${(100 - step).toFixed(digits)}%`;
  return `${value.toFixed(digits)}%`;
}

/** A chance that someone chose, with all the digits that they gave it. */
export const statedPercent = (chance: number): string => `${Number((chance * 100).toPrecision(12))}%`;

/** Two chances to compare, with enough digits to tell them apart. */
export function percentPair(a: number, b: number): [string, string] {
  const digits = [0, 1, 2, 3].find((count) => percent(a, count) !== percent(b, count)) ?? 0;
  return [percent(a, digits), percent(b, digits)];
}

/** A cost in points of win chance. */
export const points = (cost: number): string => percent(cost, 1).replace('%', '').replace('>99.9', '100.0');

export function signedPoints(change: number): string {
  const size = Math.abs(change * 100).toFixed(1);
  if (Number(size) === 0) return size;
  return `${change < 0 ? '−' : '+'}${size}`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const listed = (items: string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const hiredText = (hired: number | null): string => (hired === null ? 'nobody' : `candidate ${hired}`);

export const fixed = (value: number, digits: number): string => value.toFixed(digits);
