import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wordsOf } from '../../src/words/say.ts';
import { importsOf, SOURCES } from '../sources.ts';

const CATALOGUES = readdirSync('src/words/en')
  .filter((name) => name !== 'language.json')
  .map((name) => `src/words/en/${name}`);

function keysIn(group, start = '') {
  return Object.entries(group).flatMap(([name, value]) =>
    typeof value === 'string' ? start + name.replace(/_.*/, '') : keysIn(value, `${start}${name}.`),
  );
}

/** Each file that can say a catalogue's sentences, with the name under which it does. */
function speakersOf(catalogue) {
  const owner = [...SOURCES.keys()].find((path) => importsOf(path).includes(catalogue));
  const lent = new RegExp(`[{,]\\s+t(?: as (\\w+))?[,\\s][^;']*'(?:[./]+words|\\.)/${owner.split('/').at(-1)}'`);
  const borrowers = [...SOURCES].flatMap(([path, source]) => {
    const match = importsOf(path).includes(owner) && lent.exec(source);
    return match ? [{ source, name: match[1] ?? 't' }] : [];
  });
  return [{ source: SOURCES.get(owner), name: 't' }, ...borrowers];
}

const ALL_SOURCE = [...SOURCES.values()].join('\n');
const isNamedInSource = (word) => new RegExp(`['.{ ]${word}[':\`]`).test(ALL_SOURCE);

/** A key is used if it is written out, or if it fits a template whose blanks are filled with words of the source. */
function isUsed(fullKey, source) {
  // The solver's three ways of saying a thing are chosen by chance.
  const key = fullKey.replace(/\.[abc]$/, '');
  if (source.includes(`'${key}'`)) return true;
  return [...source.matchAll(/`((?:[\w.]|\$\{[^`{}]*\})+)`/g)].some(([, template]) => {
    const pattern = template.split(/\$\{.*?\}/s).map((part) => part.replaceAll('.', '\\.'));
    const filled = /\w/.test(pattern.join('')) ? new RegExp(`^${pattern.join('([^.]+)')}$`).exec(key) : null;
    return filled?.slice(1).every(isNamedInSource);
  });
}

test.each(CATALOGUES)('%s lacks no key that is asked for, and has none that is not', (catalogue) => {
  const keys = keysIn(JSON.parse(readFileSync(catalogue, 'utf8')));
  const speakers = speakersOf(catalogue);
  const asked = speakers.flatMap(({ source, name }) =>
    [...source.matchAll(new RegExp(`\\b${name}(?:\\.marked)?\\(\\s*'([^']+)'`, 'g'))].map(([, key]) => key),
  );
  expect(asked.filter((key) => !keys.includes(key))).toEqual([]);

  // The core and the server name their complaints by key, wherever they find them.
  const source = /\/(bad-input|refusals)\.json$/.test(catalogue)
    ? ALL_SOURCE
    : speakers.map((each) => each.source).join('\n');
  expect(keys.filter((key) => !isUsed(key, source))).toEqual([]);
});

const t = wordsOf('made-up', {
  asks_zero: 'No asks',
  asks_one: '{{count}} ask',
  asks_other: '{{count}} asks',
  hello: 'Hello, <b>{{name}}</b>!',
  met: 'You met {{names}}.',
});

test('a count chooses its form, and numbers and lists are written as the language writes them', () => {
  expect([0, 1, 2, 1000].map((count) => t('asks', { count }))).toEqual(['No asks', '1 ask', '2 asks', '1,000 asks']);
  expect(t('met', { names: ['Ana', 'Ben', 'Cy'] })).toBe('You met Ana, Ben and Cy.');
});

test('a name is never a tag, a blank, or a change of direction for the words around it', () => {
  expect(t.marked('hello', { name: '</b><code>{{name}}$&' })).toEqual([
    { text: 'Hello, ' },
    { text: '</b><code>{{name}}$&', tag: 'b' },
    { text: '!' },
  ]);
  expect(t('met', { names: ['שרה'] })).toBe('You met \u2068שרה\u2069.');
});
