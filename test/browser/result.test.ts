import { expect, test } from 'vitest';
import { review } from '../../src/index.ts';
import { runJson } from '../command.ts';
import { upTo } from '../helpers.ts';
import {
  button,
  expectAccessible,
  link,
  open,
  PHONE,
  playRounds,
  press,
  sees,
  site,
  statusOf,
  tableOf,
} from './harness.ts';

const scoreFor = (moves, ...more) => Math.round(runJson('review', '--seed', 'maple', '--moves', moves, ...more).score);
const ring = (page, score) => page.getByRole('img', { name: `Score: ${score} out of 100` });
const TO_TWELVE = 'p'.repeat(11);

test('a result shows its score and its one move on a phone, and the sums are a tap away', async () => {
  const page = await open('?seed=maple', { ...PHONE, viewport: { width: 390, height: 720 } });
  await playRounds(page, ['sssh']);
  await ring(page, scoreFor(`${TO_TWELVE}h`)).waitFor();
  await sees(page, /One blunder.*I am Sol.*Candidate 12: you hired.*Ask: the answer decides.*57 get “yes”/s);
  const { y, height } = await button(page, 'Try that move again').boundingBox();
  expect(y + height).toBeLessThan((await page.locator('.actions').boundingBox()).y);
  expect(await page.locator('main').innerText()).not.toMatch(/Luck\s+[+−]|Spot on/);
  await button(page, 'Every move').click();
  await sees(page, /Candidate 12: you hired.*Perfect play wins\s+62\.6%/s);
  await expectAccessible(page);
  await button(page, 'Why').first().click();
  await sees(page, /Move 2 of 12.*Candidate 2: you passed.*10 in 100/s);
  await button(page, 'Done').click();
  await button(page, 'Next round').click();
  await playRounds(page, ['h']);
  expect(await page.locator('.reason').innerText()).not.toContain('I am Sol');
});

test('a second try plays on from the move that mattered, and counts for nothing', async () => {
  const page = await open('?seed=maple');
  // A second try is scored from the move at which it begins.
  const [first, second] = [scoreFor(`${TO_TWELVE}h`), 100];
  await playRounds(page, ['sssh']);
  await button(page, 'Try that move again').click();
  expect(await statusOf(page)).toBe('Candidate 12 of 20 is the best so far. 3 asks left.');
  await expectAccessible(page);
  await button(page, 'Leave it').click();
  await button(page, 'Try that move again').click();
  await press(page, 'ah');
  await ring(page, second).waitFor();
  await sees(page, new RegExp(`Today: 1 round\\s+Score ${first}.*Second try`, 's'));
  await button(page, 'First try').click();
  await ring(page, first).waitFor();
  await link(page, 'History').click();
  await expect.poll(async () => (await tableOf(page, 'Past challenges')).map((row) => row[2])).toEqual([`${first}`]);
});

test('free play keeps a tally of fresh rounds, and a good one suggests the career', async () => {
  const page = await open('?seed=oak');
  await playRounds(page, ['h']);
  await sees(page, /Today: 1 round\s+Score 8\b/);
  expect(await page.locator('main').innerText()).not.toContain('Next in your career');
  await button(page, 'Start your career').press('Enter');
  await sees(page, 'Take the job');
  await page.goto(`${site.url}?seed=maple`);
  await playRounds(page, ['ssasah']);
  await sees(page, /Today: 2 rounds\s+Score 54 ↑.*Next in your career: On your own/s);
  await page.reload();
  await sees(page, 'Today: 2 rounds');
  await page.goto(`${site.url}?seed=oak`);
  await playRounds(page, ['h']);
  await sees(page, /Today: 2 rounds.*Replay/s);
});

test('that the solver and the career were seen is stored by the time that each shows', async () => {
  const page = await open('?seed=oak');
  // Someone may leave in the very frame in which the text appears.
  await page.evaluate(() => {
    window.storedAt = {};
    new MutationObserver(() => {
      for (const text of ['I am Sol', 'Take the job']) {
        if (document.body.textContent.includes(text)) window.storedAt[text] ??= Object.values(localStorage).join();
      }
    }).observe(document.body, { childList: true, subtree: true });
  });
  await playRounds(page, ['h']);
  await button(page, 'Start your career').press('Enter');
  await sees(page, 'Take the job');
  expect(await page.evaluate(() => window.storedAt)).toEqual({
    'I am Sol': expect.stringContaining('"hasMetSolver":true'),
    'Take the job': expect.stringContaining('"newcomer":false'),
  });
});

test('History shows your rule, and one press races it', async () => {
  const page = await open('?seed=maple&asks=0&rounds=4');
  await playRounds(page, Array(4).fill('sssh'));
  await link(page, 'History').click();
  await sees(page, /Hire a best so far:.*Solver\s+from 8\s+You\s+from/s);
  await expectAccessible(page);
  await link(page, 'Race this rule').click();
  await sees(page, '100,000 rounds played');
});

test('a last candidate who cannot win has one button, and a round with no decision is not cheered', async () => {
  const seed = upTo(200).find((each) => review({ seed: each }).rounds[0].trueRanks[0] === 1);
  const page = await open(`?seed=${seed}`, PHONE);
  await press(page, 's');
  await sees(page, 'Candidate 20 of 20');
  expect(await page.locator('.actions button').allInnerTexts()).toEqual(['Pass, and see how it went']);
  await press(page, 'p');
  await sees(page, 'Nothing to decide');
  expect(await page.locator('.ring').count()).toBe(0);
});

test('the rules form offers hard calls, and says when the rules have none', async () => {
  const page = await open('?seed=maple&candidates=3&asks=0');
  await button(page, 'Rules').click();
  await page.getByLabel('Hard calls').check();
  await sees(page, 'These rules have no hard call');
  await page.getByLabel('Candidates').fill('20');
  await button(page, 'Play these rules').click();
  await sees(page, 'You take over from a colleague');
  await page.goto(`${site.url}?seed=maple&candidates=3&asks=0&calls=1`);
  await sees(page, /does not work.*no hard call/s);
});
