import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { challengeLink } from '../../src/links/link.ts';
import { levelTry } from '../../src/practice/levels.ts';
import released from '../samples/v3/result-links.json';
import {
  button,
  clipboardOf,
  downloadBy,
  expectAccessible,
  link,
  open,
  PHONE,
  perfectKeys,
  playRounds,
  press,
  queryOf,
  sees,
  site,
  tableOf,
  upload,
} from './harness.ts';

test('a try resumes, says what the next star takes, and earns none when it is played again', async () => {
  const page = await open('?page=career&level=liar&try=maple');
  await playRounds(page, ['h', 'h']);
  await page.goto(`${site.url}?page=career&level=Liar`);
  await button(page, 'Go on with round 2').click();
  await button(page, 'Next round').click();
  await playRounds(page, ['h', 'h', 'h', 'h']);
  await button(page, 'See your stars').click();
  await sees(page, /The liar: 1 star.*Right calls: 3 of 5. The next star takes 4/s);
  await button(page, 'Try again').click();
  await sees(page, 'Round 1 of 6');
  expect(queryOf(page)).toMatch(/^\?page=career&level=liar&try=(?!maple)/);

  await page.goto(site.url + challengeLink(levelTry('liar', 'oak')));
  await playRounds(page, ['h']);
  await page.goto(`${site.url}?page=career&level=liar&try=oak`);
  await sees(page, 'Round 1 of 6');
  await playRounds(page, perfectKeys(page));
  await button(page, 'See your stars').click();
  await sees(page, /no star yet.*had seen these candidates/s);
});

test("a call goes to a friend as a question, and a level's end as a challenge", async () => {
  const page = await open('?page=career&level=liar&try=maple');
  await sees(page, 'Round 1 of 6');
  const keys = perfectKeys(page);
  await playRounds(page, keys);
  await button(page, 'Details').click();
  await button(page, 'Ask a friend').click();
  await sees(page, 'Copied');
  const [question, address] = (await clipboardOf(page)).split('\n');
  expect(question).toMatch(/must hire the best of all.*is the best so far.*Right only 15%.*\?$/);
  const friend = await open(address, PHONE);
  await sees(friend, 'with no going back');
  await expectAccessible(friend);
  await press(friend, keys[5][0]);
  await sees(friend, /ing was right.*Well judged.*Why\?/s);
  await expectAccessible(friend);
  await button(friend, 'Start your career').press('Enter');
  await sees(friend, 'Take the job');

  await button(page, 'See your stars').press('Enter');
  await button(page, 'Share').press('Enter');
  await page.getByLabel('Your name').fill('Sam');
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => clipboardOf(page)).toMatch(/The liar ★★★.*Can you match that/s);
  await friend.goto((await clipboardOf(page)).split('\n').at(-1));
  await sees(friend, /Sam challenges you\s+Sam scored 100/);
  await button(friend, 'Play the same').click();
  await playRounds(friend, ['h']);
  await sees(friend, /You trail/);
});

test.each([
  ['?page=learn&chapter=2', /does not work.*page must be one of firm, play, daily/s],
  ['?page=career&level=boss', /does not work.*alone, oracle/s],
  ['?page=career&level=6', /does not work.*alone, oracle/s],
  ['?page=career&level=coin&try=maple', /does not work.*alone, oracle/s],
  ['?page=career&level=liar&deal=maple', /The liar.*Take the job/s],
])('%s falls back as any unknown address does', async (query, text) => sees(await open(query), text));

test('a result of a try that the career does not have can be watched, and played against', async () => {
  const { link: sent } = released.find((each) => each.link.includes('level=liar&deal='));
  const page = await open(sent);
  await sees(page, 'Sam challenges you');
  await button(page, 'Play the same').click();
  await sees(page, 'Round 1 of 4');
  await playRounds(page, ['h']);
  await sees(page, /Sam got|Sam hired/);
});

test('stars and the puzzle record move with a history file, and are erased with it', async () => {
  const first = await open('?page=history');
  await upload(first, ['career.json', readFileSync('test/samples/v1/career.json')]);
  await sees(first, 'Imported 2 challenges.');
  await expect
    .poll(async () => (await tableOf(first, 'Past challenges')).map((row) => `${row[0]} ${row[2]}`))
    .toEqual(['Career: The board 100', 'Career: On your own 100']);
  const exported = await downloadBy(first, button(first, 'Export'));
  const inOrder = (text) => JSON.parse(text).attempts.sort((a, b) => a.startedAt - b.startedAt);
  const pinned = readFileSync('test/samples/v2/career.json', 'utf8');
  expect({ ...JSON.parse(exported), attempts: inOrder(exported) }).toEqual(JSON.parse(pinned));
  await upload(first, ['again.json', pinned]);
  await sees(first, '2 already here');

  await link(first, 'Career: The board').click();
  await sees(first, /scored 100|100 out of 100|Score 100/);
  await link(first, 'Career').click();
  await sees(first, /★ 6 of 39.*forty years/s);
  await link(first, 'Puzzles').click();
  await sees(first, 'Record 11');
  await link(first, 'History').click();
  await button(first, 'Erase history').click();
  await button(first, 'Yes').click();
  await link(first, 'Puzzles').click();
  await sees(first, 'Record 0');
  await link(first, 'Career').click();
  await sees(first, '★ 0 of 39');
});
