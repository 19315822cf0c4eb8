/**
 * Sentences by key, from JSON in i18next's version 4 layout: `{{name}}` is a blank, `key_one` and `key_other` are
 * chosen by `count`, and `<b>…</b>` marks a stretch for the page to dress. docs/words.md has the rest.
 */

export const LANGUAGE = 'en-GB';

export interface Catalogue {
  [key: string]: string | Catalogue;
}

type WithoutForm<Key> = Key extends `${infer Stem}_${string}` ? Stem : Key;

/** The dotted path to each sentence, without its plural form. */
export type KeyIn<Of> = {
  [Key in keyof Of & string]: Of[Key] extends string ? WithoutForm<Key> : `${Key}.${KeyIn<Of[Key]>}`;
}[keyof Of & string];

/** A number is written as the language writes it. A list is joined with its "and". */
export type Blanks = Record<string, string | number | string[]>;

/** A stretch of a sentence, and the tag that it was marked with. */
export interface Stretch {
  text: string;
  tag?: string;
}

export interface Words<Key extends string> {
  (key: Key, blanks?: Blanks): string;
  /** For a sentence with tags. They are found before the blanks are filled, so that a name can never be one. */
  marked(key: Key, blanks?: Blanks): Stretch[];
}

const numbers = new Intl.NumberFormat(LANGUAGE, { maximumFractionDigits: 3 });
const lists = new Intl.ListFormat(LANGUAGE);
const plurals = new Intl.PluralRules(LANGUAGE);
const ordinals = new Intl.PluralRules(LANGUAGE, { type: 'ordinal' });

export const number = (value: number): string => numbers.format(value);
export const listed = (items: string[]): string => lists.format(items);
export const anyOf = (items: string[]): string => new Intl.ListFormat(LANGUAGE, { type: 'disjunction' }).format(items);

/** Someone's text that runs right to left is fenced in, so that it cannot reorder the words around it. */
export const isolated = (text: string): string =>
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u202a-\u202e]/u.test(text)
    ? `\u2068${text}\u2069`
    : text;

function filled(sentence: string, blanks: Blanks, fence: typeof isolated): string {
  return sentence.replace(/\{\{(\w+)\}\}/g, (blank, name: string) => {
    const value = blanks[name] ?? blank;
    if (typeof value === 'number') return number(value);
    return typeof value === 'string' ? fence(value) : listed(value.map(fence));
  });
}

function sentenceAt(catalogue: Catalogue, key: string, { count }: Blanks): string {
  const path = key.split('.');
  const stem = path.pop();
  const group = path.reduce((within, name) => within[name] as Catalogue, catalogue);
  const forms =
    typeof count === 'number'
      ? [count === 0 && '_zero', `_ordinal_${ordinals.select(count)}`, `_${plurals.select(count)}`, '_other']
      : [];
  return (
    [...forms, '']
      .map((form) => form !== false && group[`${stem}${form}`])
      .find((found) => typeof found === 'string') ?? key
  );
}

export function wordsOf<Of extends Catalogue>(catalogue: Of, fence = isolated): Words<KeyIn<Of>> {
  const say = (key: string, blanks: Blanks = {}): string => filled(sentenceAt(catalogue, key, blanks), blanks, fence);
  const marked = (key: string, blanks: Blanks = {}): Stretch[] =>
    [...sentenceAt(catalogue, key, blanks).matchAll(/<(\w+)>(.*?)<\/\1>|(?:(?!<\w+>).)+/gs)].map(
      ([whole, tag, inner]) => ({
        text: filled(inner ?? whole, blanks, fence),
        tag,
      }),
    );
  return Object.assign(say, { marked });
}

/** For what also goes to a terminal, a file or a program, where a fence would be a stray character. */
export const plainWordsOf = <Of extends Catalogue>(catalogue: Of): Words<KeyIn<Of>> =>
  wordsOf(catalogue, (text) => text);
