import { expect, test } from 'vitest';
import { orBadInput } from '../../src/game/bad-input.ts';
import { checkMoves } from '../../src/game/moves.ts';
import { nameKey, parseName } from '../../src/game/values.ts';
import { complaintText } from '../../src/words/bad-input.ts';
import { challengeWith, complaintOf, rulesWith } from '../helpers.ts';

test('the defaults of link format 1', () => {
  const rules = { candidates: 20, asks: 3, repeats: false, expert: { ifBest: [0.85, 0.15], ifNot: [0.15, 0.85] } };
  expect(challengeWith()).toEqual({ seed: 'maple', rounds: [{ rules, kind: 'whole' }] });
});

test.each([
  ...['0.85', '0,85', '85', '85%', ' 85 % ', '.85', '８５', '٨٥٪', '٠٫٨٥', '۸۵'].map((text) => [text, 0.85]),
  ['1', 1],
  ['100', 1],
  ['1%', 0.01],
  ['0', 0],
  ['57.7', 0.577],
])('accuracy %s', (accuracy, chance) => {
  expect(rulesWith({ accuracy }).expert.ifBest[0]).toBe(chance);
});

test.each(['1000', '1,000', '1.000', '1\u202f000', '١٬٠٠٠'])('%s candidates are a thousand', (candidates) => {
  expect(rulesWith({ candidates }).candidates).toBe(1000);
});

test.each(['0.7,0.3', '0,7;0,3', '0,7, 0,3', '70%; 30%', '0.7、0.3', '٠٫٧؛٠٫٣'])('the list %s', (list) => {
  expect(rulesWith({ 'if-best': list, 'if-not': '0.5,0.5' }).expert.ifBest).toEqual([0.7, 0.3]);
});

test.each([
  ...['', 'abc', '20.00', '0.020', '1', '1001', '2.5', '-3', '1e2', '0x10', '2\n0'].map((candidates) => [
    { candidates },
    'candidates',
  ]),
  ...['', '101', '-0.1', '1.5', 'NaN', 'Infinity', '0.8.5'].map((accuracy) => [{ accuracy }, 'accuracy']),
  [{ asks: 101 }, 'asks'],
  [{ rounds: 0 }, 'rounds'],
  [{ seed: '  ' }, 'seed'],
  [{ seed: 'x'.repeat(101) }, 'seed'],
  [{ repeats: 'maybe' }, 'repeats'],
  [{ 'if-best': '0.5,0.5' }, 'if-not'],
  [{ 'if-best': '0.5,0.4', 'if-not': '0.5,0.5' }, 'if-best'],
  [{ 'if-best': '1', 'if-not': '1' }, 'if-best'],
  [{ 'if-best': '0.5,0.5', 'if-not': '0.5,0.25,0.25' }, 'if-not'],
  [{ 'if-best': '0.5,0.5', 'if-not': '0.5,0.5', accuracy: 0.9 }, 'accuracy'],
  [{ 'then-asks': 'x' }, 'then-asks'],
  [{ 'then-asks': 1, rounds: 1 }, 'rounds'],
  [{ daily: '2027-02-30' }, 'daily'],
  [{ daily: '2027-03-15', asks: 9 }, 'asks'],
  [{ candidates: 1000, asks: 100, repeats: 1 }, 'asks'],
])('%o is refused in one line that names %s', (fields, field) => {
  const problem = orBadInput(() => challengeWith(fields));
  expect(problem.field).toBe(field);
  expect(complaintText(problem)).toContain(field);
  expect(complaintText(problem)).not.toContain('\n');
});

test('oversized rules say how many asks would fit', () => {
  expect(complaintOf(() => rulesWith({ candidates: 1000, asks: 100, repeats: 1 }))).toContain(
    'lower asks to 64 or fewer',
  );
  expect(rulesWith({ candidates: 1000, asks: 64, repeats: 1 }).asks).toBe(64);
});

test.each([
  ['aah', 'each candidate allows one ask'],
  ['apapapah', 'no asks are left'],
  ['pp', 'unfinished at candidate 3'],
  ['hp', 'must stop where round 1 ends'],
  ['pxh', 'the letters p, a and h'],
  ['h,h', 'as many rounds'],
])('moves %s: %s', (moves, message) => {
  expect(
    complaintOf(() => checkMoves({ challenge: challengeWith(), name: '', moves: moves.split(',') }, { whole: true })),
  ).toContain(message);
});

test.each(['٢٠', '۲۰', '２０', '२०', '๒๐', '𝟤𝟢', '\u200f٢٠'])('%s is twenty', (asks) => {
  expect(rulesWith({ asks }).asks).toBe(20);
});

test.each(['\u200b', '\u3164', '\u2800 \u2800', '\u202e', '\u2060\ufe0f', '\u0301'])(
  'the name %j is refused',
  (name) => {
    expect(orBadInput(() => parseName(name))).toMatchObject({ field: 'name' });
  },
);

test.each(['李', 'שרה', 'علی\u200cرضا', '👩\u200d🔬', '7'])('the name %s is kept', (name) => {
  expect(parseName(name)).toBe(name);
});

test('names that read the same have one key', () => {
  expect(new Set(['Zoë Li', 'ZOE\u0308  li', 'Zo\u200bë Li', ' Ｚoë Li'].map(nameKey)).size).toBe(1);
  expect(nameKey('Zoe Li')).not.toBe(nameKey('Zoë Li'));
});
