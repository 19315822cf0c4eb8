/** Every folder of src/words is held against the English. What one lacks is listed, and is no failure. */
import { afterEach, describe, expect, test } from 'vitest';
import { languageAt, translatedTags } from '../../scripts/languages.js';
import { PLAYABLE_CANDIDATES } from '../../src/game/fields.ts';
import { languageFor } from '../../src/words/choose.ts';
import { percent } from '../../src/words/figures.ts';
import { dateText } from '../../src/words/format.ts';
import { castFor } from '../../src/words/names.ts';
import { ENGLISH, inEnglish, joinSentences, setLanguage, wordsOf } from '../../src/words/say.ts';
import { sentencesOf, stemOf } from '../catalogues.ts';

/** These are kept whole. A language that someone else adds may be partial. */
const WHOLE = ['ar', 'es', 'pt-BR', 'zh-Hans'];
const STAYS_ENGLISH = /^(command|server|bad-input\.options)\.|^bad-input\.(moves\.notAMove|expected\.option)$/;

function byStem(sentences) {
  const stems = new Map();
  for (const [key, text] of sentences)
    stems.set(stemOf(key), { ...stems.get(stemOf(key)), [key.slice(stemOf(key).length)]: text });
  return stems;
}
const english = byStem(sentencesOf('en'));
const found = (texts, pattern) => [...new Set([texts].flat().flatMap((text) => text.match(pattern) ?? []))].sort();
const [BLANK, TAG] = [/\{\{.*?\}\}/g, /<\/?\w+>/g];

/** The forms that a count up to a thousand can call for, each with the counts that do. */
function formsIn(locale, type) {
  const [rules, forms] = [new Intl.PluralRules(locale, { type }), {}];
  for (let count = 0; count <= 1000; count++) {
    const form = `${type === 'ordinal' ? '_ordinal' : ''}_${rules.select(count)}`;
    forms[form] = [...(forms[form] ?? []), count];
  }
  return forms;
}

afterEach(() => setLanguage(ENGLISH, {}));

describe.each(translatedTags())('%s', (tag) => {
  const { language, translation } = languageAt(tag);
  const own = byStem(sentencesOf(tag));
  const shared = [...own].filter(([stem]) => english.has(stem));
  const [cardinal, ordinal] = ['cardinal', 'ordinal'].map((type) => formsIn(language.formats, type));

  test('has only keys that the English has, and that may be translated', () => {
    expect([...own.keys()].filter((stem) => !english.has(stem) || STAYS_ENGLISH.test(stem))).toEqual([]);
    const missing = [...english.keys()].filter((stem) => !own.has(stem) && !STAYS_ENGLISH.test(stem));
    if (WHOLE.includes(tag)) expect(missing).toEqual([]);
    else {
      for (const file of new Set(missing.map((stem) => stem.split('.')[0]))) {
        const keys = missing.filter((stem) => stem.startsWith(`${file}.`));
        console.info(`${tag}/${file}.json lacks ${keys.length}: ${keys.slice(0, 5).join(', ')}`);
      }
    }
  });

  test('starts and ends no sentence with a space', () => {
    expect([...own].filter(([, forms]) => Object.values(forms).some((text) => text !== text.trim()))).toEqual([]);
  });

  test('keeps the blanks and the tags of each sentence', () => {
    const faults = shared.flatMap(([stem, forms]) => {
      const source = english.get(stem);
      const allowed = [...found(Object.values(source), BLANK), ...('' in source ? [] : ['{{count}}'])];
      return Object.entries(forms).flatMap(([form, text]) => {
        const model = source[form] ?? source._other ?? source._ordinal_other ?? source[''];
        // A form for one number alone, such as "a single ask", need not show the number.
        const isOneNumber = form === '_zero' || ({ ...cardinal, ...ordinal }[form]?.length ?? 0) === 1;
        const needed = found(model, BLANK).filter((blank) => !(blank === '{{count}}' && isOneNumber));
        const blanks = found(text, BLANK);
        return [
          ...needed.filter((blank) => !blanks.includes(blank)).map((blank) => `lacks ${blank}`),
          ...blanks.filter((blank) => !allowed.includes(blank)).map((blank) => `cannot have ${blank}`),
          ...(`${found(text, TAG)}` === `${found(model, TAG)}` ? [] : [`needs the tags [${found(model, TAG)}]`]),
        ].map((fault) => `${stem}${form} ${fault}`);
      });
    });
    expect(faults).toEqual([]);
  });

  test('has the plural forms that the language needs', () => {
    const faults = shared.flatMap(([stem, forms]) => {
      const source = english.get(stem);
      const isOrdinal = '_ordinal_other' in source;
      const usual = '' in source ? [''] : Object.keys(isOrdinal ? ordinal : cardinal);
      // Nought has a form of its own where the English has one, and otherwise may share the plural.
      const needed = [...usual.filter((form) => form !== '_zero'), ...('_zero' in source ? ['_zero'] : [])];
      const allowed = '' in source ? usual : [...usual, '_zero', '_many'];
      return [
        ...needed.filter((form) => !(form in forms)).map((form) => `${stem}${form} is missing`),
        ...Object.keys(forms)
          .filter((form) => !allowed.includes(form))
          .map((form) => `${stem}${form} is never used`),
      ];
    });
    expect(faults).toEqual([]);
  });

  test('gives every candidate of the longest line a name of their own', () => {
    setLanguage(language, translation);
    const cast = castFor('maple', PLAYABLE_CANDIDATES.max);
    const names = Array.from({ length: cast.size }, (_, index) => cast.nameOf(index + 1));
    expect(new Set(names).size).toBe(cast.size);
  });
});

const t = wordsOf('sample', {
  asks_one: '{{count}} ask',
  asks_other: '{{count}} asks',
  hello: 'Hello, {{name}}!',
  bye: 'Bye',
});
const made = (tag, direction = 'ltr') => ({ tag, name: tag, direction, formats: tag });

test('what is missing or empty is said in English, by the English plurals', () => {
  setLanguage(made('ja'), { sample: { hello: '{{name}}さん', bye: '' } });
  expect([t('hello', { name: 'Ren' }), t('bye'), t('asks', { count: 1 })]).toEqual(['Renさん', 'Bye', '1 ask']);
  expect([inEnglish(() => t('hello', { name: 'Ren' })), t('hello', { name: 'Ren' })]).toEqual([
    'Hello, Ren!',
    'Renさん',
  ]);
});

test('numbers and dates follow the language', () => {
  setLanguage(made('pt-BR'), {});
  expect([percent(0.6264), dateText('2027-03-15'), t('asks', { count: 1200 })]).toEqual([
    '62,6%',
    '15 de mar. de 2027',
    '1.200 asks',
  ]);
  setLanguage(ENGLISH, {});
  expect([percent(0.6264), dateText('2027-03-15')]).toEqual(['62.6%', '15 Mar 2027']);
});

test('from right to left, what is fenced in is the text that runs the other way', () => {
  setLanguage(made('ar', 'rtl'), { sample: { hello: 'أهلا {{name}}' } });
  const hellos = ['Ana (2)', '2027-03-15', '85%', 'نور'].map((name) => t('hello', { name }));
  expect(hellos).toEqual([
    'أهلا \u2068Ana (2)\u2069',
    'أهلا \u20682027-03-15\u2069',
    'أهلا \u206885%\u2069',
    'أهلا نور',
  ]);
});

test('sentences have a space between them, but not after a full-width stop', () => {
  expect([joinSentences(['Yes.', 'No.']), joinSentences(['是。', '否。'])]).toEqual(['Yes. No.', '是。否。']);
});

test.each([
  [['es-MX', 'en'], 'es'],
  [['en-US', 'es'], 'en'],
  [['fr', 'PT'], 'pt-BR'],
  [['pt-PT'], 'pt-BR'],
  [['zh'], 'zh-Hans'],
  [['zh-CN'], 'zh-Hans'],
  [['zh-TW', 'ar-EG'], 'ar'],
  [['', 'zh-!', 'xx'], undefined],
])('the wishes %j get %s', (wishes, tag) => {
  expect(languageFor(wishes, [ENGLISH, ...WHOLE.map((each) => made(each))])?.tag).toBe(tag);
});
