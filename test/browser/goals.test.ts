import { expect, test } from 'vitest';
import { openRoom } from '../server/client.ts';
import { button, expectAccessible, open, PHONE, playRounds, press, queryOf, sees, site, statusOf } from './harness.ts';
import { phrase } from './phrases.ts';
import { openStage, recordNames, sceneAtRest } from './scenes.ts';

test('the stage shows who wins, keeps an answer with its candidate, and reveals a winner who is not the best', async () => {
  const page = await openStage('?seed=maple&goal=top-3', { ...PHONE, reducedMotion: 'no-preference' });
  const drawn = await recordNames(page);
  await press(page, 'p');
  expect((await sceneAtRest(page)).one('speech').words[0]).toMatch(/one of the top 3/);
  await press(page, 'a');
  const asked = await sceneAtRest(page);
  expect(asked.one('banner').words).toEqual(['Top 3 win']);
  await press(page, 'ss');
  const later = await sceneAtRest(page);
  const row = later.all('row').find(({ candidate }) => candidate === 2);
  expect(row.y).toBeGreaterThan(asked.all('row').find(({ candidate }) => candidate === 2).y);
  expect(Math.abs(later.one('kept answer').y - row.y)).toBeLessThan(30);
  await press(page, 'sh');
  await button(page, 'Details').click();
  await sees(page, 'The winners were candidates');
  await sees(page, /You hired the \w+ best/);
  await expect.poll(drawn).toContain('places');
  await expectAccessible(page);
});

test('the rules form sets a goal, and says when there are too few candidates for it', async () => {
  const page = await open('?seed=maple&candidates=4');
  await button(page, 'Rules').click();
  await page.getByLabel('Who wins').selectOption('top-5');
  await sees(page, /must be at least 6/);
  await page.getByLabel('Who wins').selectOption('second');
  await page.getByRole('dialog').getByRole('button', { name: /^Play/ }).click();
  await sees(page, 'Hire exactly the second best');
  expect(queryOf(page)).toMatch(/^\?v=3&.*goal=second/);
});

test('in a room, Skip stops at each contender', async () => {
  const room = await openRoom(site, { goal: 'top-3', rounds: 1 });
  const page = await open(`?room=${room.code}`, PHONE);
  await page.getByLabel('Your name').fill('Ana');
  await button(page, 'Join').click();
  await sees(page, 'Hire one of the top 3');
  for (const candidate of [2, 3]) {
    await press(page, 's');
    await expect.poll(() => statusOf(page)).toContain(`Candidate ${candidate} of 20`);
  }
  await press(page, 'h');
  await button(page, 'Details').click();
  await sees(page, 'The winners were candidates');
});

test('the lab draws the policy for each rank, and every goal', async () => {
  const page = await open('?page=lab&goal=top-3');
  await sees(page, '3rd so far');
  await sees(page, 'Exactly second');
  await expectAccessible(page);
});

test("an exercise's second half begins with the first half's goal", async () => {
  const page = await open('?page=class&for=pace&by=link&seed=maple&goal=top-2&rounds=2');
  await page.getByLabel(await phrase(page, 'rules.twoHalves').then(RegExp)).check();
  expect(await page.getByLabel('The link for students').inputValue()).toContain('then-goal=top-2');
});

test("a link's rules for single rounds are played, can be mended in the form, and can be dropped there", async () => {
  const page = await open('?seed=oak&rounds=3&r2-goal=top3x');
  await button(page, 'Mend the rules').click();
  await page.getByLabel('Round 2: Who wins').fill('top-3');
  await button(page, 'Play these rules').click();
  await playRounds(page, ['h']);
  await button(page, 'Next round').click();
  await sees(page, /Hire one of the top 3.*New rules/s);
  expect(queryOf(page)).toBe('?v=4&seed=oak&candidates=20&asks=3&accuracy=0.85&r2-goal=top-3&rounds=3');
  await button(page, 'Rules').click();
  await button(page, 'Use the same rules').click();
  await button(page, 'Play these rules').click();
  await expect.poll(() => queryOf(page)).toMatch(/^\?v=1&.*accuracy=0.85&rounds=3$/);
});
