/**
 * Sentences by key, from JSON in i18next's version 4 layout: `{{name}}` is a blank, `key_one` and `key_other` are
 * chosen by `count`, and `<b>…</b>` marks a stretch for the page to dress. docs/translating.md has the rest.
 */
import english from './en/language.json';

interface Catalogue {
  [key: string]: string | Catalogue;
}

/** A folder of catalogues, as its language.json describes it. */
export interface Language {
  /** The folder's name, which is also the value of `lang` in a link. */
  tag: string;
  /** In the language itself. */
  name: string;
  /** 'ltr' or 'rtl'. */
  direction: string;
  /** The locale whose numbers, dates, lists and plurals it uses. */
  formats: string;
  /** A model translated it, and no native speaker has reviewed it. */
  unreviewed?: boolean;
}

export const ENGLISH: Language = { tag: 'en', ...english };

/** A language's catalogues, by the names of their files. */
export type Translation = Record<string, Catalogue>;

type WithoutForm<Key> = Key extends `${infer Stem}_${string}` ? Stem : Key;

/** The dotted path to each sentence, without its plural form. */
export type KeyIn<Of> = {
  [Key in keyof Of & string]: Of[Key] extends string ? WithoutForm<Key> : `${Key}.${KeyIn<Of[Key]>}`;
}[keyof Of & string];

/** A number is written as the language writes it. A list is joined with its "and". */
export type Blanks = Record<string, string | number | string[]>;

/** A part of a sentence, and the tag that it was marked with. */
export interface Stretch {
  text: string;
  tag?: string;
}

export interface Words<Key extends string> {
  (key: Key, blanks?: Blanks): string;
  /** For a sentence with tags. They are found before the blanks are filled, so that a name can never be one. */
  marked(key: Key, blanks?: Blanks): Stretch[];
}

const localeOf = (language: Language, translation: Translation) => ({
  language,
  translation,
  numbers: new Intl.NumberFormat(language.formats, { maximumFractionDigits: 3 }),
  lists: new Intl.ListFormat(language.formats),
  plurals: new Intl.PluralRules(language.formats),
  ordinals: new Intl.PluralRules(language.formats, { type: 'ordinal' }),
});

type Locale = ReturnType<typeof localeOf>;

const ENGLISH_LOCALE = localeOf(ENGLISH, {});
let locale = ENGLISH_LOCALE;

/**
 * Sets the language of every sentence from now on, so no sentence may be kept in a constant. Only a page calls this:
 * the command, the library and the server speak English.
 */
export function setLanguage(language: Language, translation: Translation): void {
  locale = language === ENGLISH ? ENGLISH_LOCALE : localeOf(language, translation);
}

export const pageLanguage = (): Language => locale.language;
export const isRightToLeft = (): boolean => locale.language.direction === 'rtl';

/** Runs `say` in English, for text that a program may read, such as the headings of a CSV. */
export function inEnglish<Text>(say: () => Text): Text {
  const own = locale;
  locale = ENGLISH_LOCALE;
  try {
    return say();
  } finally {
    locale = own;
  }
}

export const number = (value: number): string => locale.numbers.format(value);
export const listed = (items: string[]): string => locale.lists.format(items);
export const anyOf = (items: string[]): string =>
  new Intl.ListFormat(pageLanguage().formats, { type: 'disjunction' }).format(items);

/** A full-width stop or colon, as in Chinese, needs no space after it. */
export const gapAfter = (text: string): string => (/(^|[。！？：])$/.test(text) ? '' : ' ');

/** Those that are empty or false are left out. */
export const joinSentences = (sentences: (string | false | null | undefined)[]): string =>
  sentences.reduce<string>((row, next) => (next ? row + gapAfter(row) + next : row), '');

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/**
 * Wraps text that runs in the other direction, such as an Arabic name in English, so that it and the words around it
 * keep their order.
 */
function isolated(text: string): string {
  const runsLeft = RIGHT_TO_LEFT.test(text);
  const isContrary = isRightToLeft() ? !runsLeft && /[\p{L}%]|\d[-, ]\d/u.test(text) : runsLeft;
  return isContrary || /[\u202a-\u202e]/.test(text) ? `\u2068${text}\u2069` : text;
}

function filled(sentence: string, blanks: Blanks, isolate: typeof isolated): string {
  return sentence.replace(/\{\{(\w+)\}\}/g, (blank, name: string) => {
    const value = blanks[name] ?? blank;
    if (typeof value === 'number') return number(value);
    return typeof value === 'string' ? isolate(value) : listed(value.map(isolate));
  });
}

function sentenceIn(catalogue: Catalogue | undefined, key: string, count: unknown, by: Locale): string | undefined {
  const path = key.split('.');
  const stem = path.pop();
  const group = path.reduce((within, name) => within?.[name] as Catalogue | undefined, catalogue);
  const forms =
    typeof count === 'number'
      ? [count === 0 && '_zero', `_ordinal_${by.ordinals.select(count)}`, `_${by.plurals.select(count)}`, '_other']
      : [];
  return [...forms, '']
    .map((form) => form !== false && group?.[`${stem}${form}`])
    .find((found): found is string => typeof found === 'string' && found !== '');
}

/** `name` is the catalogue's file, by which its translation is found. What that lacks is said in English. */
export function wordsOf<Of extends Catalogue>(name: string, catalogue: Of, isolate = isolated): Words<KeyIn<Of>> {
  function sentenceAt(usualKey: string, { count, variant = '' }: Blanks): string {
    // A `variant` is added to the key, if there is such a sentence.
    const key =
      variant && sentenceIn(catalogue, usualKey + variant, count, ENGLISH_LOCALE) ? usualKey + variant : usualKey;
    return (
      sentenceIn(locale.translation[name], key, count, locale) ??
      sentenceIn(catalogue, key, count, ENGLISH_LOCALE) ??
      key
    );
  }
  const say = (key: string, blanks: Blanks = {}): string => filled(sentenceAt(key, blanks), blanks, isolate);
  const marked = (key: string, blanks: Blanks = {}): Stretch[] =>
    [...sentenceAt(key, blanks).matchAll(/<(\w+)>(.*?)<\/\1>|(?:(?!<\w+>).)+/gs)].map(([whole, tag, inner]) => ({
      text: filled(inner ?? whole, blanks, isolate),
      tag,
    }));
  return Object.assign(say, { marked });
}

/**
 * Like `wordsOf`, for text that also goes to a terminal or a file. In English it adds no invisible marks of direction.
 */
export const plainWordsOf = <Of extends Catalogue>(name: string, catalogue: Of): Words<KeyIn<Of>> =>
  wordsOf(name, catalogue, (text) => (isRightToLeft() ? isolated(text) : text));
