import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { RULE_FIELDS } from '../../src/game/fields.ts';
import { wordsOf } from '../../src/words/say.ts';
import { sentencesOf, stemOf } from '../catalogues.ts';
import { scratchFolder } from '../command.ts';
import { SOURCES } from '../sources.ts';

const DECOY = 'neverSaid';
const CATALOGUES = readdirSync('src/words/en')
  .map((file) => file.replace('.json', ''))
  .filter((name) => name !== 'language');

const withDecoys = (group) => ({
  ...Object.fromEntries(Object.entries(group).map(([name, value]) => [name, value.trim ? value : withDecoys(value)])),
  [DECOY]: 'A message that nothing says',
});

/**
 * The type checker knows every key that a call can ask for. In a copy of the source no call accepts any key, so each
 * complaint names the catalogue and the keys of one call.
 */
function callsInSource() {
  const root = scratchFolder();
  for (const path of ['src', 'package.json']) cpSync(path, join(root, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const edit = (path, change) => writeFileSync(join(root, path), change(readFileSync(path, 'utf8')));
  for (const name of CATALOGUES) {
    edit(`src/words/en/${name}.json`, (text) => JSON.stringify({ ...withDecoys(JSON.parse(text)), [`@${name}`]: '' }));
  }
  edit('src/words/say.ts', (text) => text.replaceAll('Words<KeyIn<Of>>', `Words<Extract<keyof Of, \`@\${string}\`>>`));
  edit('tsconfig.json', (text) => JSON.stringify({ ...JSON.parse(text), include: ['src'] }));
  const tsc = ['node_modules/typescript/bin/tsc', '-p', root, '--noErrorTruncation', '--pretty', 'false'];
  const complaints = spawnSync(process.execPath, tsc, { encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout;
  return [...complaints.matchAll(/Argument of type '(.*)' is not assignable to parameter of type '"@(.*)"'/g)].map(
    ([, type, name]) => ({ name, keys: [...type.matchAll(/"(.*?)"/g)].map(([, key]) => `${name}.${key}`) }),
  );
}

test('every message can be said, and a decoy in each catalogue cannot', () => {
  const decoys = CATALOGUES.map((name) => `${name}.${DECOY}`);
  const keys = [...new Set([...sentencesOf('en').keys(), ...decoys].map(stemOf))];
  // Some calls take any key of a catalogue or a group, decoys too. Their keys have to be written out in the source.
  const source = [...SOURCES].flatMap(([path, text]) => (path === 'src/game/bad-input.ts' ? [] : text)).join('\n');
  const isWrittenOut = (key) => new RegExp(`['.]${key.split('.').at(-1)}'`).test(source);
  const sayable = callsInSource().flatMap((call) => {
    if (call.keys.length === 0) return keys.filter((key) => key.startsWith(`${call.name}.`) && isWrittenOut(key));
    return call.keys.some((key) => key.includes(DECOY)) ? call.keys.filter(isWrittenOut) : call.keys;
  });
  expect(keys.filter((key) => !sayable.includes(key.replace(/(ForGoal|Alone|InFirm)$/, '')))).toEqual(decoys);
});

test('a call that lists its blanks gives all that its message has', () => {
  const sentences = [...sentencesOf('en')];
  const calls = [...SOURCES.values()].flatMap((text) => [
    ...text.matchAll(/\b(?:t|marked|\w+Words)\(\s*'([\w.-]+)',\s*\{([^{}]*)\}/g),
  ]);
  const lacking = calls.filter(([, key, given]) => {
    const messages = sentences.filter(([path]) => stemOf(path).replace(/^.*?\./, '') === key);
    const isFilled = ([, text]) =>
      [...text.matchAll(/\{\{(\w+)/g)].every(([, blank]) => new RegExp(`(^|,)\\s*${blank}\\s*([,:]|$)`).test(given));
    return messages.length > 0 && !given.includes('...') && !messages.some(isFilled);
  });
  expect(calls.length).toBeGreaterThan(200);
  expect(lacking.map(([call]) => call)).toEqual([]);
});

test.each(RULE_FIELDS)('the rule %s has a label for the form, and a name for what is wrong with it', (name) => {
  expect([...sentencesOf('en').keys()]).toEqual(
    expect.arrayContaining([`rules.field.${name}`, `bad-input.field.${name}`]),
  );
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
