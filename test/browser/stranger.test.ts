import { expect, test } from 'vitest';
import { resultLink } from '../../src/links/result-link.ts';
import { challengeWith, gameBy, upTo } from '../helpers.ts';
import { openRoom } from '../server/client.ts';
import { button, downloadBy, expectAccessible, open, press, queryOf, sees, site, tableOf, upload } from './harness.ts';

// Round 1 of this seed has the liar. The leaders are candidates 1, 2, 4 and 12, who is the best of all.
const RULES = 'seed=maple&asks=5&stranger=0.9,0.1';

test('Rules offers strangers and any list, and the coach says how far to believe them', async () => {
  const page = await open('?seed=maple&repeats=1');
  await button(page, 'Rules').click();
  await page.getByLabel('Honest or a liar').check();
  await sees(page, 'Perfect play wins 71.8%');
  await page.getByLabel('Second opinions').uncheck();
  await sees(page, 'Perfect play wins 67.1%');
  await page.getByLabel('Accuracies').fill('0.9');
  await sees(page, 'must be 2 to 4 chances');
  await expectAccessible(page);
  await page.getByLabel('Accuracies').fill('90%, 10%');
  await button(page, 'Play these rules').click();
  expect(queryOf(page)).toBe('?v=2&seed=maple&candidates=20&asks=5&stranger=0.9,0.1&rounds=1');
  await page.getByRole('switch', { name: 'Coach' }).click();
  await press(page, 'ppa');
  await button(page, 'Why').click();
  await sees(page, 'On this record, the stranger is probably honest.');
  await button(page, 'Next').click();
  await sees(page, 'So an answer is 82% likely to be right: take it as it is said.');
});

test('the lab draws the policy by record, and what not knowing costs', async () => {
  const page = await open(`?page=lab&${RULES}`);
  await sees(page, 'costs 5.2 points. Never testing them would cost 1.9 more.');
  await sees(page, 'no strategy to build or race');
  await button(page, 'Table: What to do at someone already beaten').click();
  expect(
    (await tableOf(page, 'Table: What to do at someone already beaten')).map((row) => `${row[0]} ${row[3]}`),
  ).toContain('0 right, 0 wrong Test');
  await expectAccessible(page);
});

test('a room hides the accuracy until the review is due, and the debrief goes by the record', async () => {
  const room = await openRoom(site, { asks: 5, stranger: [0.9, 0.1], rounds: 1, own: false });
  const page = await open(`?room=${room.code}`);
  const replies = [];
  page.on('response', (reply) => reply.url().includes('/api/') && replies.push(reply.text().catch(() => '')));
  await page.getByLabel('Your name').fill('Ana');
  await button(page, 'Join').click();
  for (const [position, key] of [
    ['Candidate 1 of', 'a'],
    ['4 asks left', 'p'],
    ['Candidate 2 of', 'h'],
  ]) {
    await sees(page, position);
    await press(page, key);
  }
  await sees(page, 'You hired candidate 2');
  const sent = (await Promise.all(replies)).join();
  expect(sent).toContain('"stranger":[0.9,0.1]');
  expect(sent.replace(/"stranger":(\[0\.9,0\.1\]|"0\.9,0\.1")/g, '')).not.toMatch(/accuracy|0\.9|0\.1|seed/);
  await room.teacher('PATCH', '', { state: 'closed' });
  await button(page, 'Finish').click();
  await button(page, 'Round 1').click();
  await sees(page, /The stranger was (honest, right 90|a liar, right 10)% of the time/);

  const teacher = await open('?page=collect');
  const challenge = challengeWith({ asks: 5, stranger: [0.9, 0.1], rounds: 4, own: 1 });
  // Each tests once if they can, and then takes a late answer at its word.
  const trusting = ({ candidate, rank, answers, asksLeft }) => {
    if (answers.length > 0) return rank === 1 && answers[0] === 0 ? 'hire' : 'pass';
    return (rank > 1 ? asksLeft === 5 : candidate > 5 && asksLeft > 0) ? 'ask' : 'pass';
  };
  await upload(teacher, [
    'class.txt',
    upTo(12)
      .map((each) => resultLink(gameBy(challenge, trusting, `S${each}`)))
      .join('\n'),
  ]);
  await sees(teacher, '12 graded');
  await button(teacher, 'Slides').click();
  await sees(teacher, /Our hardest move.*(Pass in spite of|Hire on) good news/s);
  await expectAccessible(teacher);
  await button(teacher, 'Marks').click();
  expect(await downloadBy(teacher, button(teacher, 'CSV by decision'))).toMatch(
    /round_won,tests_right,tests_wrong,accuracy\r?\n.*,0,0,0\.[19]\r?\n/,
  );
});
