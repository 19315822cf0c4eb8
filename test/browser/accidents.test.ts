/** An accident is not a move, and nothing that a player has done is lost. */
import { expect, test } from 'vitest';
import { play, review } from '../../src/index.ts';
import { rightMoveAt } from '../../src/practice/puzzles.ts';
import { upTo } from '../helpers.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  link,
  newDevice,
  open,
  openOn,
  PHONE,
  playRounds,
  press,
  sees,
  site,
  statusOf,
  upload,
} from './harness.ts';

/** Runs in the page: taps twice, the second time as soon as the first has been drawn, on whatever a finger would hit. */
async function tapTwice(target) {
  const { x, y, width, height } = target.getBoundingClientRect();
  for (const _ of [1, 2]) {
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    hit.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
    hit.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
}

test('a doubled tap passes two who cannot win, but never a contender', async () => {
  const page = await open('?seed=maple&exercise=Week+3', PHONE);
  await page.getByLabel('Your name').fill('Ana');
  await page.keyboard.press('Enter');
  await sees(page, 'Candidate 1 of');
  await press(page, 'p'.repeat(8));
  await sees(page, 'Candidate 9 of');
  await page.locator('.actions.unsettled').waitFor({ state: 'detached' });
  await button(page, 'Pass').evaluate(tapTwice);
  expect(await statusOf(page)).toContain('Candidate 11 of');
  await button(page, 'Pass').evaluate(tapTwice);
  expect(await statusOf(page)).toContain('Candidate 12 of');
  await press(page, 'p');
  await sees(page, 'Candidate 13 of');
});

async function shared(page) {
  await button(page, 'Share').click();
  await button(page, 'Copy$').click();
  return /http\S+/.exec(await clipboardOf(page))[0];
}

async function toSummary(page, rounds) {
  await playRounds(page, rounds);
  await page.locator('.actions .green').click();
}

test('a daily that was watched first is a replay everywhere, and wins nothing', async () => {
  const daily = '?daily=2026-12-01&calls=1';
  const theirs = play({ link: daily, name: 'Sam' }, () => 'pass').link;
  const perfect = review(daily).rounds.map(({ solver }) => solver.decisions.map(({ move }) => move[0]).join(''));
  const device = await newDevice();
  await device.clock.setFixedTime('2026-12-01T12:00');
  await button(await openOn(device, theirs), 'Just watch').click();
  await sees(await openOn(device, '?page=daily'), 'A replay, which does not count');
  const page = await openOn(device, theirs);
  await button(page, 'Play the same').click();
  await toSummary(page, perfect);
  await sees(page, 'a replay wins nothing');
  expect(await page.locator('.winner').count()).toBe(0);
  const own = await shared(page);
  await sees(await openOn(device, '?page=daily'), 'A replay, which does not count');

  const friend = await open(own);
  await sees(friend, 'That was a replay');
  await button(friend, 'Play the same').click();
  await toSummary(friend, [...'hhhhh']);
  await sees(friend, 'a replay wins nothing');
});

test("a nameless friend's result with the same moves is a tie, and History reopens both sides", async () => {
  const page = await open('?seed=maple&rounds=2');
  await toSummary(page, ['sh', 'h']);
  await page.goto(await shared(page));
  await sees(page, 'A dead heat with');
  await link(page, 'History').click();
  await link(page, 'maple').click();
  await sees(page, 'A dead heat with');
});

test("no host is sent a result's name, from the link or from a reload", async () => {
  const page = await open('?seed=maple');
  await playRounds(page, ['h']);
  await button(page, 'Share').click();
  await page.getByLabel('Your name').fill('Zebedee');
  await button(page, 'Copy$').click();
  const [address] = /http\S+/.exec(await clipboardOf(page));
  expect(address).toContain(`${site.url}#?v=1&check=`);
  for (const opened of [
    address,
    address.replace('#', ''),
    address.replace('#', '%23'),
    address.replace('#', '?utm=x#'),
  ]) {
    const friend = await open(opened);
    await sees(friend, 'Zebedee challenges you');
    expect(friend.url()).toBe(address);
  }
});

const rightKey = (number) => rightMoveAt('maple', number)[0];

async function solvePuzzles(page, count) {
  for (const number of upTo(count)) {
    await page.locator('.round').waitFor();
    await press(page, rightKey(number));
    await sees(page, `Streak ${number}`);
    await button(page, 'Next').press('Enter');
  }
}

test('a streak moves with History', async () => {
  const page = await open('?page=puzzles&streak=maple');
  await solvePuzzles(page, 3);
  await link(page, 'History').click();
  const file = await downloadBy(page, button(page, 'Export'));
  const other = await open('?page=history');
  await upload(other, ['history.json', file]);
  await sees(other, 'Imported');
  await link(other, 'Puzzles').click();
  await sees(other, 'Streak 3');
});

test.each([
  ['hears of them', undefined],
  ['has not heard of them', () => addEventListener('storage', (event) => event.stopImmediatePropagation())],
])('an idle tab of Puzzles that %s erases no later answers', async (how, prepare) => {
  const idle = await open('?page=puzzles&streak=maple', { prepare });
  await idle.locator('.round').waitFor();
  await solvePuzzles(await openOn(idle.context(), '?page=puzzles&streak=maple'), 2);
  if (how !== 'hears of them') await press(idle, 'p');
  await sees(idle, 'Streak 2');
  await idle.reload();
  await sees(idle, 'Streak 2');
});

test('a result whose code could not be fetched comes when the connection does', async () => {
  const device = await newDevice({ offline: false });
  await device.route(/\/(ending|result-screen)-/, (route) => route.abort());
  const page = await openOn(device, '?seed=maple');
  await sees(page, 'Candidate 1 of');
  await device.setOffline(true);
  await press(page, 'h');
  await sees(page, 'Waiting for the connection');
  await device.route(/\/(ending|result-screen)-/, (route) => route.continue());
  await device.setOffline(false);
  await page.getByText('The solver hired').first().waitFor({ state: 'attached' });
});

test('Back from the steps of a round is its result, and closing them leaves no entry behind', async () => {
  const page = await open('?page=daily');
  await page.goto(`${site.url}?seed=maple&rounds=2`);
  await toSummary(page, ['sh', 'ash']);
  await page.getByRole('table').getByRole('button').first().click();
  await button(page, 'Details').click();
  for (const leave of [() => page.goBack(), () => page.keyboard.press('Escape')]) {
    await button(page, 'Step through').click();
    await sees(page, /Move \d+ of/);
    await leave();
    await button(page, 'Details').waitFor();
  }
  await page.goBack();
  await sees(page, 'The daily for');
});

test('a level that was left half done is offered first', async () => {
  const page = await open('?page=career&level=liar&try=maple');
  await playRounds(page, ['h']);
  await link(page, 'Career').click();
  await button(page, 'Go on').click();
  expect(page.url()).toContain('level=liar&try=maple');
});

test('a bad expert in Rules is named by the label of its field', async () => {
  const page = await open('?seed=maple&if-best=0.9,0.1&if-not=0.2,0.8');
  await button(page, 'Rules').click();
  await page.getByLabel('About a winner').fill('0.9,0.9');
  await sees(page, 'Check “About a winner”, above');
});
