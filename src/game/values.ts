/** Single values from text. Each parser returns a valid value, or throws a BadInput that names its field. */
import { BadInput, refuse } from './bad-input.ts';

const MAX_SEED_LENGTH = 100;
const MAX_NAME_LENGTH = 80;

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode gives every script's digits in a run from 0 to 9. */
function digitValue(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (isDigit(codePoint - before - 1)) before++;
  return String(before % 10);
}

const OTHER_MARKS: Record<string, string> = { '٫': '.', '٬': ',', '،': ',', '٪': '%', '؛': ';', '、': ',', '。': '.' };

/** With ASCII digits, marks and spaces, whatever keyboard typed it, and without the marks that set direction. */
export const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[^\P{Nd}0-9]/gu, digitValue)
    .replace(/[٫٬،٪؛、。]/g, (mark) => OTHER_MARKS[mark])
    .replace(/\p{Bidi_Control}/gu, '')
    .trim();

/** Thousands may be marked off as any language does it. */
export function parseWhole(field: string, text: string, min: number, max: number): number {
  const digits = plain(text);
  const value = /^(\d+|[1-9]\d{0,2}([,. ])\d{3}(\2\d{3})*)$/.test(digits)
    ? Number(digits.replace(/\D/g, ''))
    : Number.NaN;
  if (value >= min && value <= max) return value;
  return refuse(field, 'whole', text, { min, max });
}

function readChance(text: string): number | null {
  const match = text.length <= 60 && /^(\d+(?:[.,]\d+)?|[.,]\d+)(?:e(-\d{1,3}))? ?(%?)$/i.exec(plain(text));
  if (!match) return null;
  const digits = match[1].replace(',', '.');
  const exponent = Number(match[2] ?? 0);
  const written = Number(`${digits}e${exponent}`);
  // A bare 1.5 is more likely a slip than 1.5%, so bare percentages start at 2.
  const chance = match[3] || written >= 2 ? Number(`${digits}e${exponent - 2}`) : written;
  return chance <= 1 ? chance : null;
}

export function parseChance(field: string, text: string): number {
  return readChance(text) ?? refuse(field, 'chance', text);
}

/** It gives undefined for a half, so that such rules are the very same as rules with no trend. */
export function parseTrend(field: string, text: string): number | undefined {
  const trend = readChance(text) ?? 0;
  if (trend < 0.2 || trend > 0.8) refuse(field, 'trend', text);
  return trend === 0.5 ? undefined : trend;
}

/** The ways to read a list, the usual one first. Where commas are decimal, a semicolon or a space sets off the items. */
function readingsOf(list: string): number[][] {
  const separators = list.includes(';') ? [';'] : [',', ...(/^0,\d+(, 0,\d+)+$/.test(list) ? [', '] : [])];
  return separators
    .map((separator) => list.split(separator, 9).map(readChance))
    .filter((chances): chances is number[] => chances.length >= 2 && !chances.includes(null));
}

export function parseChances(field: string, text: string): number[] {
  const sumsToOne = (chances: number[]): boolean => Math.abs(chances.reduce((sum, chance) => sum + chance) - 1) <= 1e-9;
  const readings = readingsOf(plain(text.slice(0, 600)));
  return readings.find((chances) => chances.length <= 8 && sumsToOne(chances)) ?? refuse(field, 'chances', text);
}

/** In a list with only commas, 0,9 could be 0.9, or nought and 9%. */
export function parseAccuracies(field: string, text: string): number[] {
  const list = plain(text.slice(0, 300));
  const isAmbiguous = !list.includes(';') && /(?:^|,) ?0,(?:[2-9]|\d\d+)(?:,|$)/.test(list);
  const accuracies = readingsOf(list)[isAmbiguous ? 1 : 0];
  return accuracies && accuracies.length <= 4 ? accuracies : refuse(field, 'accuracies', text);
}

export function parseSwitch(field: string, text: string): boolean {
  const word = plain(text).toLowerCase();
  if (['1', 'true', 'yes', 'on'].includes(word)) return true;
  if (['0', 'false', 'no', 'off'].includes(word)) return false;
  return refuse(field, 'switch', text);
}

/** Half of a surrogate pair cannot be put in a link. */
const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, '\ufffd');

/**
 * Makes texts equal that differ only in case or Unicode form. It goes through upper case so that ß equals SS, and does
 * so twice because once is not always stable.
 */
export function folded(text: string): string {
  const once = (part: string): string => part.normalize('NFKC').toUpperCase().toLowerCase().normalize('NFKC');
  return once(once(wellFormed(text))).trim();
}

export function parseSeed(text: string): string {
  const seed = folded(text);
  if (seed !== '' && [...seed].length <= MAX_SEED_LENGTH) return seed;
  return refuse('seed', 'text', text, { max: MAX_SEED_LENGTH });
}

/** A name or a title: one line, which may be empty. Marks that would reverse the text around it are dropped. */
export function parseLabel(field: string, text: string): string {
  const label = wellFormed(text)
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim();
  return [...label].length <= MAX_NAME_LENGTH ? label : refuse(field, 'shortText', text, { max: MAX_NAME_LENGTH });
}

/** What takes no room, or only looks like a space. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800\u{1d159}]/gu;

/** Equal for names that read the same. */
export const nameKey = (name: string): string => folded(name.replace(INVISIBLE, '')).replace(/\s+/g, ' ');

/** A name that a teacher will need, so it must have something to see. */
export function parseName(text: string): string {
  const name = parseLabel('name', text);
  if (name === '') refuse('name', 'text', text, { max: MAX_NAME_LENGTH });
  if (/[^\s\p{M}]/u.test(name.replace(INVISIBLE, ''))) return name;
  throw new BadInput('name', 'invisibleName');
}
