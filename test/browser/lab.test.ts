import { expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { runJson } from '../command.ts';
import { button, downloadBy, expectAccessible, open, queryOf, sees, tableOf } from './harness.ts';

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
  await sees(page, /The win chance against the time to leap.*Look at 37: 37\.1%/s);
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
  await expectAccessible(page);

  const long = await open('?page=lab&race=1000000&candidates=1000');
  await button(long, 'Start the race').click();
  await sees(long, /[1-9][\d,]* rounds played/);
  await button(long, 'Stop').click();
  await button(long, 'Start the race').waitFor();
  expect(await long.getByRole('progressbar').evaluate((bar) => bar.position)).toBeLessThan(1);
});
