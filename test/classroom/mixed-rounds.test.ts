/** Hand-ins whose rounds each have their own rules or kind: a daily's hard calls, and a try at a level. */
import { expect, test } from 'vitest';
import { decisionCsv, studentSheet } from '../../src/classroom/report/sheets.ts';
import { dailyCalls } from '../../src/game/daily.ts';
import { ruleFields } from '../../src/game/rules.ts';
import { finish } from '../../src/game/work.ts';
import { review } from '../../src/index.ts';
import { linkToPlay } from '../../src/links/career-link.ts';
import { resultLink } from '../../src/links/result-link.ts';
import { levelTry } from '../../src/practice/levels.ts';
import { scoreOf } from '../../src/solver/score.ts';
import { WORDING } from '../../src/words/hand-ins.ts';
import { challengeWith, gameBy } from '../helpers.ts';
import { recordsIn, rowsIn, statusesOf } from './files.ts';

const DAILY = dailyCalls('2027-03-15');
const LEVEL = levelTry('board', 'maple');

const linkOf = (challenge, name) => `https://school.example/${resultLink(gameBy(challenge, () => 'hire', name))}`;
const rowsOf = (...links) => rowsIn(links.join('\n'), 'chat.txt');

test.each([
  ['a daily', DAILY],
  ['a try at a level', LEVEL],
])('%s is marked as `review` marks it, and a typed link with its seed is another exercise', async (_, challenge) => {
  const typed = challengeWith({
    seed: challenge.seed,
    rounds: challenge.rounds.length,
    calls: 1,
    ...ruleFields(challenge.rounds[0].rules),
  });
  const [ana, ben] = [linkOf(challenge, 'Ana'), linkOf(challenge, 'Ben')];
  const rows = await rowsOf(ana, ben, linkOf(typed, 'Cy'));
  expect(statusesOf(rows)).toEqual(['Ana ok', 'Ben ok', 'Cy different challenge']);
  expect(scoreOf(rows[0].rounds)).toBe(Math.round(review(ana).score));
});

test("among another exercise's hand-ins, a level's result is not called damaged, and the note links to its try", async () => {
  const [, , row] = await rowsOf(linkOf(DAILY, 'Ana'), linkOf(DAILY, 'Ben'), linkOf(LEVEL, 'Cy'));
  expect(row).toMatchObject({ status: 'different challenge', notes: [{ link: linkToPlay(LEVEL) }] });
});

test("in both exports, each of a daily's calls is a part of its own", async () => {
  const rows = await rowsOf(linkOf(DAILY, 'Ana'));
  expect(studentSheet(rows, DAILY, WORDING).columns).toEqual(expect.arrayContaining(['part1_wins', 'part5_cost']));
  const csv = finish(decisionCsv(rows)).join('');
  expect(recordsIn(csv).map(({ part }) => part)).toEqual(['1', '2', '3', '4', '5']);
});
