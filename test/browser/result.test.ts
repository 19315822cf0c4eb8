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
import { openStage, sceneAtRest } from './scenes.ts';
import { wordsOnScreen } from './words-on-screen.ts';

const scoreFor = (moves, ...more) => Math.round(runJson('review', '--seed', 'maple', '--moves', moves, ...more).score);
const ring = (page, score) => page.getByRole('img', { name: `Score: ${score} out of 100` });
const TO_TWELVE = 'p'.repeat(11);

const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 720 } };

test.each([
  ['?seed=maple', 'sssh', 'Ask before you hire.'],
  ['?seed=oak', 'h', 'Look before you leap.'],
  ['?seed=elm&goal=top-3', 'sssh', 'Ask before you hire.'],
  ['?seed=fir&asks=5&stranger=0.9,0.1', 'pppppph', 'Test a stranger before you trust them.'],
  ['?seed=maple', 'ssasah', 'Every move right'],
])("a newcomer's result of %s by %s has at most 50 words, and fits a phone", async (address, moves, gist) => {
  const page = await openStage(address, SMALL_PHONE);
  await playRounds(page, [moves]);
  await sees(page, gist);
  await expect.poll(async () => (await sceneAtRest(page)).key).toBe('hires');
  const words = await page.evaluate(wordsOnScreen);
  expect(words).toEqual(expect.arrayContaining(['Far', 'hired', 'Sol', 'Why?', 'Next']));
  expect(words.length, words.join(' ')).toBeLessThanOrEqual(50);
  expect(await page.locator('.result').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test('a result has a rule, bars and a place in the line, and the sums are a tap away', async () => {
  const page = await open('?seed=maple', SMALL_PHONE);
  await playRounds(page, ['sssh']);
  await sees(page, /Ask before you hire\..*Pass\s+34%.*Ask\s+wins 80%.*Hire \(you\)\s+60%.*Candidate 12.*Ask from 3/s);
  expect(await statusOf(page)).toMatch(/You hired candidate 12.*The solver hired candidate 12/);
  expect(await page.locator('main').innerText()).not.toMatch(/Luck\s+[+−]|Spot on/);
  await button(page, 'Details').click();
  await ring(page, scoreFor(`${TO_TWELVE}h`)).waitFor();
  await sees(page, /One blunder.*Candidate 12: you hired.*Perfect play wins\s+62\.6%/s);
  await expectAccessible(page);
  await button(page.locator('.notes'), 'Why').first().click();
  await sees(page, /With 2 of 20 seen, 10 in 100/);
});

test('Why? goes a step at a time, with a hundred figures at each, and gives the focus back', async () => {
  const page = await open('?seed=maple', SMALL_PHONE);
  await playRounds(page, ['h']);
  await button(page, 'Why').press('Enter');
  const dialog = page.getByRole('dialog');
  const steps = [/5 in 100/, /hiring now wins 5%/, /still to come 95 times/, /passing wins 63%.*Hires the best ×63/s];
  for (const [index, step] of [...steps, /So pass: 63% beats 5%/].entries()) {
    await sees(page, step);
    await sees(page, `${index + 1} of 5`);
    expect(await dialog.locator('.groups svg').count()).toBe(100);
    expect(await dialog.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    await page.keyboard.press('Enter');
  }
  await dialog.waitFor({ state: 'detached' });
  expect(await page.locator(':focus').innerText()).toBe('Why?');
});

test('a second try plays on from the move that mattered, and counts for nothing', async () => {
  const page = await open('?seed=maple');
  // A second try is scored from the move at which it begins.
  const [first, second] = [scoreFor(`${TO_TWELVE}h`), 100];
  await playRounds(page, ['sssh']);
  await button(page, 'Details').click();
  await button(page, 'Try that move again').click();
  expect(await statusOf(page)).toBe('Candidate 12 of 20 is the best so far. 3 asks left.');
  await expectAccessible(page);
  await button(page, 'Leave it').click();
  await button(page, 'Try that move again').click();
  await press(page, 'ah');
  await button(page, 'Details').click();
  await ring(page, second).waitFor();
  await sees(page, new RegExp(`Today's score\\s+${first}.*Second try`, 's'));
  await button(page, 'First try').click();
  await button(page, 'Details').click();
  await ring(page, first).waitFor();
  await link(page, 'History').click();
  await expect.poll(async () => (await tableOf(page, 'Past challenges')).map((row) => row[2])).toEqual([`${first}`]);
});

test('free play keeps a tally of fresh rounds, and a good one suggests the career', async () => {
  const page = await open('?seed=oak');
  await playRounds(page, ['h']);
  await sees(page, /Today's score\s+8\b/);
  expect(await page.locator('main').innerText()).not.toContain('Next in your career');
  await page.goto(`${site.url}?seed=maple`);
  await playRounds(page, ['ssasah']);
  await sees(page, /Today's score\s+54 ↑.*Next in your career: On your own/s);
  await page.reload();
  await sees(page, /Today's score\s+54/);
  await page.goto(`${site.url}?seed=oak`);
  await playRounds(page, ['h']);
  await sees(page, /Today's score\s+54.*Replay/s);
});

test('that the solver was met is stored by the time that she shows', async () => {
  const page = await open('?seed=oak');
  // Someone may leave in the very frame in which the text appears.
  await page.evaluate(() => {
    window.storedAt = {};
    new MutationObserver(() => {
      for (const text of ['The solver hired']) {
        if (document.body.textContent.includes(text)) window.storedAt[text] ??= Object.values(localStorage).join();
      }
    }).observe(document.body, { childList: true, subtree: true });
  });
  await playRounds(page, ['h']);
  await sees(page, 'The solver hired');
  expect(await page.evaluate(() => window.storedAt)).toEqual({
    'The solver hired': expect.stringContaining('"hasMetSolver":true'),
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

test('a last candidate who cannot win is passed with no tap, and a round with no decision is not cheered', async () => {
  const seed = upTo(200).find((each) => review({ seed: each }).rounds[0].trueRanks[0] === 1);
  const page = await open(`?seed=${seed}`, PHONE);
  await press(page, 's');
  await sees(page, 'Nothing to decide');
  await button(page, 'Details').click();
  await sees(page, 'The sums');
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
