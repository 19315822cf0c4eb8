import { expect, test } from 'vitest';
import { LEVEL_NAMES } from '../../src/practice/levels.ts';
import { button, expectAccessible, open, PHONE, perfectKeys, playRounds, sees, site } from '../browser/harness.ts';

test('the whole career can be played on a phone, from the first level to the ending', async () => {
  const page = await open('?page=career', PHONE);
  const onward = () => page.locator('.actions .green').press('Enter');
  for (const [index, name] of LEVEL_NAMES.entries()) {
    await sees(page, new RegExp(`★ ${3 * index} of 39.*One whole round, then 5 hard calls`, 's'));
    if (name === 'liar') expect(await page.locator('.story').innerText()).not.toMatch(/useful|round:/);
    await button(page, 'Take the job').press('Enter');
    await sees(page, 'Round 1 of 6');
    await playRounds(page, perfectKeys(page));
    await sees(page, 'The right call');
    await button(page, 'See your stars').press('Enter');
    await sees(page, /: 3 stars.*Right calls: 5 of 5/s);
    if (name === 'alone') await sees(page, '37%');
    if (name === 'flatterer') await sees(page, 'promoted to Recruiter');
    if (name === 'board') await expectAccessible(page);
    await onward();
  }
  await sees(page, /★ 39 of 39.*Three rules.*seat on the board is yours.*Where it does not/s);
  await expectAccessible(page);
  await button(page, 'All levels').click();
  await sees(page, '★ 39 of 39');
  await page.goto(site.url);
  await sees(page, /Year 1.*Candidate 1 of 8/s);
});
