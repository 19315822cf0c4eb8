import { expect, test } from 'vitest';
import { runJson } from '../command.ts';
import {
  button,
  clipboardOf,
  expectAccessible,
  link,
  newDevice,
  open,
  openOn,
  PHONE,
  playRounds,
  sees,
  site,
  statusOf,
  tableOf,
} from './harness.ts';

const linkFor = (name, seed = 'maple') =>
  runJson('review', '--seed', seed, '--rounds', '2', '--moves', 'ppppppph,h', '--name', name).link;

async function share(page, name) {
  await button(page, 'Summary').click();
  await button(page, 'Share').click();
  await page.getByLabel('Your name').fill(name);
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  await sees(page, 'Copied');
  return (await clipboardOf(page)).split('\n');
}

test('a result goes to a friend, who plays first, compares, and sends one back', async () => {
  const sender = await open(`?seed=${encodeURIComponent('room#2 & co')}&rounds=2`);
  await playRounds(sender, ['ppppppph', 'h']);
  const lines = await share(sender, 'Zoë 李');
  expect(lines.at(-1)).toBe(`${site.url}#${linkFor('Zoë 李', 'room#2 & co')}`);
  await sender.getByRole('img', { name: 'QR code' }).waitFor();
  await expectAccessible(sender);
  const ownLink = await openOn(sender.context(), lines.at(-1));
  await sees(ownLink, /^(?!.*Zoë).*You scored/s);

  const friend = await open(lines.at(-1), PHONE);
  await sees(friend, 'Zoë 李 challenges you');
  await expectAccessible(friend);
  await button(friend, 'Play the same').click();
  expect(await friend.locator('body').textContent()).not.toMatch(/hired|cost/);
  await playRounds(friend, ['pph']);
  expect(await statusOf(friend)).toMatch(/You hired candidate 3.*Zoë 李 hired candidate 8.*The solver hired/);
  await button(friend, 'Details').click();
  await sees(friend, /You (lead|trail).*Zoë 李 hired.*Zoë 李 scored \d+ on this round/s);
  await button(friend, 'Next round').click();
  expect(await friend.locator('body').textContent()).not.toMatch(/hired|cost/);
  await playRounds(friend, ['ph']);
  const reply = (await share(friend, 'Sam')).at(-1);

  await sender.goto(reply);
  const [own, theirs] = [lines.at(-1), reply].map((each) => runJson('review', each));
  const [ahead, behind] = [own, theirs].map(({ score }) => Math.round(score)).sort((a, b) => b - a);
  await sees(sender, `${own.score > theirs.score ? 'You beat Sam' : 'Sam beat you'}, ${ahead} to ${behind}`);
  expect(await sender.getByText('★ Winner').count()).toBe(1);
  const scores = (await tableOf(sender, 'The score and result')).map((row) => Number.parseInt(row[2], 10));
  expect(scores).toEqual(
    theirs.rounds.map(({ player }) => Math.max(0, Math.round(100 - (100 * player.cost) / theirs.winChance))),
  );
  await expectAccessible(sender);
});

test('a daily duel goes to the one with more right calls, whatever the scores', async () => {
  const device = await newDevice();
  await device.clock.setFixedTime(new Date('2027-01-02T12:00:00'));
  const page = await openOn(device, '#?v=3&check=ddpqil8u&calls=1&daily=2027-01-02&moves=0i2u33640h3396s1');
  await button(page, 'Play the same').click();
  await playRounds(page, ['h', 'aph', 'ph', 'as', 'h']);
  await sees(page, 'You lead 5–1');
  await button(page, 'Summary').click();
  await sees(page, /You beat .*, 5 to 1.*5 of 5 calls right\s+56.*1 of 5 calls right\s+79/s);
});

test('watching shows the name as text, and makes later play a replay', async () => {
  const page = await open(linkFor('<img src=x>'));
  await button(page, 'Just watch').click();
  await sees(page, '<img src=x> hired candidate 8');
  expect(await page.locator('img[src=x]').count()).toBe(0);
  await page.goto(`${site.url}?seed=maple`);
  await playRounds(page, ['h']);
  await sees(page, /Replay.*You hired candidate 1 /s);
  await link(page, 'History').click();
  await sees(page, 'score over 0 rounds');
});

test('the share sheet is used where there is one', async () => {
  const device = await newDevice();
  await device.addInitScript(() => {
    navigator.share = async (data) => Object.assign(window, { shared: data });
  });
  const page = await openOn(device, '?seed=maple');
  await playRounds(page, ['h']);
  await button(page, 'Share').click();
  await button(page, 'Share…').click();
  expect(await page.evaluate(() => window.shared.text)).toMatch(
    /scored 8 out of 100\nI missed the best\n.*\nhttp:.*moves=1$/,
  );
});

test('a link opens the same, whatever was done to it on the way', async () => {
  const query = linkFor('Sam');
  const page = await open(query);
  const wrapped = `?url=${encodeURIComponent(`https://other.example/folder/${query}`)}`;
  for (const damaged of [
    `${query}&utm_source=x#_=_`,
    `${query}).`,
    `${query}>`,
    query.replaceAll('&', '&amp;'),
    wrapped,
  ]) {
    await page.goto(site.url + damaged);
    await sees(page, 'Sam challenges you');
    expect(page.url()).toBe(`${site.url}#${query}`);
  }
});

test('the page has its title, description, icon and preview, and refuses inline script', async () => {
  const html = await (await fetch(site.url)).text();
  for (const part of ['<title>', 'name="description"', 'rel="icon"', 'property="og:image"', 'rel="manifest"'])
    expect(html).toContain(part);
  const [, policy] = /http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(html);
  expect(policy.replaceAll('&#39;', "'")).toMatch(/^default-src 'self';(?!.*(unsafe|script-src))/);
  expect(html.indexOf('Content-Security-Policy')).toBeLessThan(html.indexOf('<script'));
});
