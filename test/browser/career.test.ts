import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rulesOf } from '../../src/game/challenge.ts';
import { dealOf } from '../../src/game/deal.ts';
import { LETTER, playRound } from '../../src/game/round.ts';
import { CAREER_SEED, LEVEL_NAMES, levelChallenge } from '../../src/practice/levels.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import { runJson } from '../command.ts';
import { upTo } from '../helpers.ts';
import {
  button,
  downloadBy,
  expectSound,
  link,
  open,
  PHONE,
  playRounds,
  press,
  queryOf,
  sees,
  site,
  tableOf,
  upload,
} from './harness.ts';

/** The keys that play the try in the page's address perfectly. */
function perfectKeys(page) {
  const fields = new URL(page.url()).searchParams;
  const challenge = levelChallenge(fields.get('level'), CAREER_SEED + fields.get('deal'));
  return upTo(challenge.rounds).map((round) => {
    const [solver, deal] = [solverFor(rulesOf(challenge, round)), dealOf({ challenge }, round)];
    const { turns } = playRound(solver.rules, deal, (position) => solverMove(solver, position));
    const isSkipped = ({ position }) => position.rank > 1 && position.candidate < solver.rules.candidates;
    // A skip would pass over a stranger's tests.
    if (solver.rules.expert.stranger) return turns.map(({ move }) => LETTER[move]).join('');
    return turns
      .filter((turn) => !isSkipped(turn))
      .map(({ move }) => (move === 'pass' ? 's' : LETTER[move]))
      .join('');
  });
}

const solved = (flags, digits = 0) => `${(100 * runJson('solve', ...flags.split(' ')).winChance).toFixed(digits)}%`;

/** For a guess, what its answer says. For a position, the key that its moral calls for. */
const WARM_UPS = {
  alone: [() => `The peak is at 7 candidates, with ${solved('--asks 0', 1)}.*37% rule`],
  oracle: [() => `It is ${solved('--asks 2 --accuracy 1')}`],
  fallible: [() => 'It is 31%.*hiring wins 8 in 26', 'h'],
  flatterer: ['p'],
  coin: ['h'],
  liar: ['h'],
  critic: ['h'],
  hedger: ['p', 'h'],
  again: [() => `It is ${solved('--candidates 15 --asks 20 --accuracy 0.75 --repeats')}`],
  long: [() => `candidate 23, with ${solved('--candidates 100 --asks 1 --accuracy 0.95', 1)}`],
  stranger: ['a', 'h'],
  board: [],
};

test('the whole career can be played on a phone, from the first offer to the ending', async () => {
  const page = await open('', PHONE);
  const onward = () => page.locator('.actions .green').press('Enter');
  await link(page, 'New? Start your career').click();
  for (const [index, name] of LEVEL_NAMES.entries()) {
    await sees(page, new RegExp(`★ ${3 * index} of 36.*Level ${index + 1} ·`, 's'));
    await button(page, 'Take the job').press('Enter');
    for (const step of WARM_UPS[name]) {
      if (typeof step === 'string') {
        await sees(page, 'What do you do?');
        await press(page, step);
        await sees(page, /ing was right/);
      } else {
        await button(page, 'That is my guess').press('Enter');
        await sees(page, new RegExp(step(), 's'));
      }
      // What a step teaches must be in view, above the button that leaves it.
      const { y, height } = await page.locator('.moral, .gist').boundingBox();
      expect(y + height).toBeLessThan((await page.locator('.actions').boundingBox()).y);
      if (index < 3 || step !== 'h') await expectSound(page);
      await onward();
    }
    await sees(page, 'Round 1 of');
    await playRounds(page, perfectKeys(page));
    await button(page, 'See your stars').press('Enter');
    await sees(page, ': 3 stars');
    if (name === 'flatterer') await sees(page, 'promoted to Recruiter');
    if (name === 'board') await expectSound(page);
    await onward();
  }
  await sees(page, /Three rules.*seat on the board is yours.*Where it does not/s);
  await expectSound(page);
  await button(page, 'All levels').click();
  await sees(page, '★ 36 of 36');
  await page.goto(site.url);
  await sees(page, 'Candidate 1 of 20');
  expect(await link(page, 'New? Start your career').count()).toBe(0);
});

test('a level resumes, gives no star for poor play, and deals afresh for the next try', async () => {
  const page = await open('?page=career&level=6&deal=maple');
  await playRounds(page, ['h', 'h']);
  await page.goto(`${site.url}?page=career&level=Liar`);
  await button(page, 'Go on with round 2').click();
  await button(page, 'Next round').click();
  await playRounds(page, ['h', 'h']);
  await button(page, 'See your stars').click();
  await sees(
    page,
    /The liar: no star yet.*A score of 65 earns the next star.*seen in 4 of the rounds.*waiting is the better bet/s,
  );
  await button(page, 'Try again').click();
  await sees(page, 'Round 1 of 4');
  expect(queryOf(page)).toMatch(/^\?page=career&level=liar&deal=(?!maple)/);

  await page.goto(`${site.url}?page=career&level=coin&deal=maple`);
  await sees(page, 'Round 1 of 4');
  await playRounds(page, perfectKeys(page));
  await button(page, 'See your stars').click();
  await sees(page, /no star yet.*had seen these candidates/s);
  await page.goto(`${site.url}?page=career&level=boss`);
  await sees(page, /does not work.*alone, oracle/s);
});

test.each([
  [1, 'Look, then leap'],
  [2, 'An expert who is never wrong'],
  [3, 'An expert who is sometimes wrong'],
  [4, 'When asks are scarce'],
  [5, 'The liar'],
  [6, 'Second opinions'],
])('the link to chapter %i opens its level', async (chapter, title) => {
  const page = await open(`?page=learn&chapter=${chapter}`);
  await expect.poll(() => page.locator('.story').innerText()).toContain(title);
});

test('stars and the puzzle record move with a history file, and are erased with it', async () => {
  const first = await open('?page=history');
  await upload(first, ['career.json', readFileSync('test/samples/v1/career.json')]);
  await sees(first, 'Imported 2 challenges.');
  await expect
    .poll(async () => (await tableOf(first, 'Past challenges')).map((row) => `${row[0]} ${row[2]}`))
    .toEqual(['Career: The board 100', 'Career: On your own 100']);
  const exported = await downloadBy(first, button(first, 'Export'));
  const { attempts, puzzles } = JSON.parse(readFileSync('test/samples/v1/career.json', 'utf8'));
  expect(JSON.parse(exported)).toMatchObject({ attempts: expect.arrayContaining(attempts), puzzles });

  await link(first, 'Career: The board').click();
  await sees(first, 'The board: 3 stars');
  await link(first, 'Career').click();
  await sees(first, /★ 6 of 36.*Level 2 ·/s);
  await link(first, 'Puzzles').click();
  await sees(first, 'Record 11');
  await link(first, 'History').click();
  await button(first, 'Erase history').click();
  await button(first, 'Yes').click();
  await link(first, 'Puzzles').click();
  await sees(first, 'Record 0');
  await link(first, 'Career').click();
  await sees(first, '★ 0 of 36');
});
