/**
 * Sentences by key, from JSON in i18next's version 4 layout: `{{name}}` is a blank, `key_one` and `key_other` are
 * chosen by `count`, and `<b>…</b>` marks a stretch for the page to dress. docs/words.md has the rest.
 */
import english from './en/language.json';

export interface Catalogue {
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

const voiceOf = (language: Language, translation: Translation) => ({
  language,
  translation,
  numbers: new Intl.NumberFormat(language.formats, { maximumFractionDigits: 3 }),
  lists: new Intl.ListFormat(language.formats),
  plurals: new Intl.PluralRules(language.formats),
  ordinals: new Intl.PluralRules(language.formats, { type: 'ordinal' }),
});

type Voice = ReturnType<typeof voiceOf>;

const ENGLISH_VOICE = voiceOf(ENGLISH, {});
let voice = ENGLISH_VOICE;

/** Only a page calls it, so the command, the library and the server speak English. Keep no sentence in a constant. */
export function speak(language: Language, translation: Translation): void {
  voice = language === ENGLISH ? ENGLISH_VOICE : voiceOf(language, translation);
}

export const spoken = (): Language => voice.language;
export const isRightToLeft = (): boolean => voice.language.direction === 'rtl';

/** For what a program may read, such as the headings of a CSV. */
export function inEnglish<Said>(say: () => Said): Said {
  const own = voice;
  voice = ENGLISH_VOICE;
  try {
    return say();
  } finally {
    voice = own;
  }
}

export const number = (value: number): string => voice.numbers.format(value);
export const listed = (items: string[]): string => voice.lists.format(items);
export const anyOf = (items: string[]): string =>
  new Intl.ListFormat(spoken().formats, { type: 'disjunction' }).format(items);

/** Sentences in a row. A full-width stop brings its own space. */
export const inARow = (sentences: string[]): string =>
  sentences.reduce((row, next) => row + (/(^|[。！？])$/.test(row) ? '' : ' ') + next, '');

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Someone's text that runs the other way is fenced in, so that it and the words around it keep their order. */
export function isolated(text: string): string {
  const runsLeft = RIGHT_TO_LEFT.test(text);
  const isContrary = isRightToLeft() ? !runsLeft && /[\p{L}%]|\d[-, ]\d/u.test(text) : runsLeft;
  return isContrary || /[\u202a-\u202e]/.test(text) ? `\u2068${text}\u2069` : text;
}

function filled(sentence: string, blanks: Blanks, fence: typeof isolated): string {
  return sentence.replace(/\{\{(\w+)\}\}/g, (blank, name: string) => {
    const value = blanks[name] ?? blank;
    if (typeof value === 'number') return number(value);
    return typeof value === 'string' ? fence(value) : listed(value.map(fence));
  });
}

function sentenceIn(catalogue: Catalogue | undefined, key: string, count: unknown, by: Voice): string | undefined {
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
export function wordsOf<Of extends Catalogue>(name: string, catalogue: Of, fence = isolated): Words<KeyIn<Of>> {
  const sentenceAt = (key: string, { count }: Blanks): string =>
    sentenceIn(voice.translation[name], key, count, voice) ?? sentenceIn(catalogue, key, count, ENGLISH_VOICE) ?? key;
  const say = (key: string, blanks: Blanks = {}): string => filled(sentenceAt(key, blanks), blanks, fence);
  const marked = (key: string, blanks: Blanks = {}): Stretch[] =>
    [...sentenceAt(key, blanks).matchAll(/<(\w+)>(.*?)<\/\1>|(?:(?!<\w+>).)+/gs)].map(([whole, tag, inner]) => ({
      text: filled(inner ?? whole, blanks, fence),
      tag,
    }));
  return Object.assign(say, { marked });
}

/** For what also goes to a terminal, a file or a program, where a fence in English would be a stray character. */
export const plainWordsOf = <Of extends Catalogue>(name: string, catalogue: Of): Words<KeyIn<Of>> =>
  wordsOf(name, catalogue, (text) => (isRightToLeft() ? isolated(text) : text));
