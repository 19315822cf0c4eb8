import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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

test('a try of whole rounds resumes, gives no star for poor play, and leads to a try with hard calls', async () => {
  const page = await open('?page=career&level=6&deal=maple');
  await playRounds(page, ['h', 'h']);
  await page.goto(`${site.url}?page=career&level=Liar`);
  await button(page, 'Go on with round 2').click();
  await button(page, 'Next round').click();
  await playRounds(page, ['h', 'h']);
  await button(page, 'See your stars').click();
  await sees(page, /The liar: no star yet.*A score of 65 earns the next star.*seen in 4 of the rounds/s);
  await button(page, 'Try again').click();
  await sees(page, 'Round 1 of 6');
  expect(queryOf(page)).toMatch(/^\?page=career&level=liar&try=/);

  await page.goto(`${site.url}?page=career&level=coin&deal=maple`);
  await sees(page, 'Round 1 of 4');
  await playRounds(page, perfectKeys(page));
  await button(page, 'See your stars').click();
  await sees(page, /no star yet.*had seen these candidates/s);
  await page.goto(`${site.url}?page=career&level=boss`);
  await sees(page, /does not work.*alone, oracle/s);
});

test("a call goes to a friend as a question, and a level's end as a challenge", async () => {
  const page = await open('?page=career&level=liar&try=maple');
  await sees(page, 'Round 1 of 6');
  const keys = perfectKeys(page);
  await playRounds(page, keys);
  await button(page, 'Ask a friend').click();
  await sees(page, 'Copied');
  const [question, address] = (await clipboardOf(page)).split('\n');
  expect(question).toMatch(/must hire the best of all.*is the best so far.*Right only 15%.*\?$/);
  const friend = await open(address, PHONE);
  await sees(friend, 'with no going back');
  await expectAccessible(friend);
  await press(friend, keys[5][0]);
  await sees(friend, /ing was right.*in 100.*The best was candidate/s);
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
  [1, 'On your own'],
  [2, 'Never wrong'],
  [3, 'Mostly right'],
  [4, 'The long line'],
  [5, 'The liar'],
  [6, 'Second opinions'],
])('the link to chapter %i opens its level', async (chapter, title) => {
  const page = await open(`?page=learn&chapter=${chapter}`);
  await expect.poll(() => page.locator('.story').innerText()).toContain(title);
});

test.each(['level=coin', 'level=5', 'level=coin&part=warm-up'])(
  '?page=career&%s still opens the coin',
  async (query) => {
    await sees(await open(`?page=career&${query}`), /Heads or tails.*Take the job/s);
  },
);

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
