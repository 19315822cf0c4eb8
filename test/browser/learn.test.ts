import { expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { runJson } from '../command.ts';
import { button, downloadBy, expectSound, link, open, PHONE, press, queryOf, sees, tableOf } from './harness.ts';

test('the lesson is offered, and can be played from end to end', async () => {
  const page = await open('', PHONE);
  await link(page, 'New? Take the lesson').click();
  const then = async (text, onward) => {
    await sees(page, text);
    await expectSound(page);
    // What a step teaches must be in view, above the button that leaves it.
    for (const moral of await page.locator('.moral').all()) {
      const { y, height } = await moral.boundingBox();
      expect(y + height).toBeLessThan((await button(page, onward).boundingBox()).y);
    }
    await button(page, onward).click();
  };
  const play = async (goal, keys, outcome, onward) => {
    await sees(page, goal);
    await press(page, keys);
    await then(outcome, onward);
  };
  const guess = async (answer, onward) => {
    await button(page, 'That is my guess').click();
    await then(answer, onward);
  };
  const solved = (flags, digits = 0) => `${(100 * runJson('solve', ...flags.split(' ')).winChance).toFixed(digits)}%`;

  await play('No expert yet', 'ssh', 'You hired', 'Go on');
  await guess(`The best is 4 candidates, at ${solved('--candidates 12 --asks 0', 1)}`, 'Next chapter');
  await play('never errs', 'sah', 'You hired', 'Go on');
  await guess(`It is ${solved('--candidates 12 --asks 2 --accuracy 1')}`, 'Next chapter');
  await guess(/It is 31%.*26 get a “yes”\. 8 of them are the best/s, 'Go on');
  // Each puzzle's moral must be the solver's move.
  await play('late in another round', 'h', /Hiring was right.*overrule the expert/s, 'Next chapter');
  await play('One ask, and only one', 'sah', 'You hired', 'Go on');
  await guess(solved('--asks 1 --accuracy 0.9', 1), 'Next chapter');
  await play('usually wrong', 'h', 'Hiring was right', 'Go on');
  await play('This expert answers surely', 'p', 'Passing was right', 'Go on');
  await play('The hedger again', 'h', 'Hiring was right', 'Next chapter');
  await play('again and again', 'saah', 'You hired', 'Go on');
  await guess(`It is ${solved('--candidates 12 --asks 20 --accuracy 0.75 --repeats')}`, 'Play for real');
  await sees(page, 'Candidate 1 of 20');
  expect(await link(page, 'New? Take the lesson').count()).toBe(0);
});

test('the lab keeps its settings in its link, and its charts download', async () => {
  const page = await open('?page=lab');
  await sees(page, '3 asks left: pass from candidate 1 to 2, ask from candidate 3 to 16');
  await page.getByRole('slider', { name: 'Candidates' }).fill('100');
  await page.getByRole('slider', { name: 'Asks', exact: true }).fill('10');
  await page.getByRole('slider', { name: 'Accuracy' }).fill('90');
  await sees(page, 'more asks stop helping after 6');
  await button(page, 'Set the best thresholds').click();
  // The strategy outlasts a change of rules.
  for (const count of ['101', '100']) await page.getByRole('slider', { name: 'Candidates' }).fill(count);
  await expect.poll(() => queryOf(page)).toMatch(/candidates=100&asks=10&accuracy=0.9&ask-from=8,/);
  await page.reload();
  await sees(page, 'Your strategy wins 70.55%');

  const chart = 'Win chance against the number of asks';
  const rows = recordsIn(await downloadBy(page, button(page, `Download CSV: ${chart}`)));
  expect(Number(rows.find((row) => row.Line === 'Yours' && row.Asks === '10')['Win chance'])).toBe(
    runJson('solve', '--candidates', '100', '--asks', '10', '--accuracy', '0.9').winChance,
  );
  expect(await downloadBy(page, button(page, `Download SVG: ${chart}`))).toMatch(
    /^<svg xmlns.*Yours.*number of asks<\/text>/s,
  );
  await button(page, 'Show Table 2').click();
  expect((await tableOf(page, 'Table 2'))[4].slice(0, 3)).toEqual(['0.90', '0.7055', '38']);
});

test('a race closes in on the exact values, and a long one can be stopped', async () => {
  const page = await open('?page=lab&race=10000');
  await button(page, 'Start the race').click();
  await sees(page, '10,000 rounds played');
  const results = await tableOf(page, 'Race results');
  expect(results.map(([name]) => name)).toEqual(['Yours', 'Optimum', '37% rule', 'Always obey']);
  for (const [, won, , exact] of results)
    expect(Math.abs(Number.parseFloat(won) - Number.parseFloat(exact))).toBeLessThan(1.5);
  await expectSound(page);

  const long = await open('?page=lab&race=1000000&candidates=1000');
  await button(long, 'Start the race').click();
  await sees(long, /[1-9][\d,]* rounds played/);
  await button(long, 'Stop').click();
  await button(long, 'Start the race').waitFor();
  expect(await long.getByRole('progressbar').evaluate((bar) => bar.position)).toBeLessThan(1);
});
