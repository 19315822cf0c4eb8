import { expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { serve } from '../command.ts';
import { openRoom } from '../server/client.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  expectAccessible,
  LAN_HOST,
  open,
  sees,
  site,
  statusOf,
  tableOf,
} from './harness.ts';
import { move, student } from './phones.ts';

test('a teacher and three students, one of whom goes offline and comes back', async () => {
  const teacher = await open('?page=class&for=pace&rounds=2&own=1', { viewport: { width: 1024, height: 768 } });
  await button(teacher, 'Open a room').click();
  await sees(teacher, 'Phones cannot reach this address');
  const code = (await teacher.locator('.room-code').innerText()).toLowerCase();
  await sees(await student(site.url, 'aaa aaa', 'Lost'), 'No room has this code');
  const [omar, namesake, zoe] = [
    await student(site.url, code, 'Omar'),
    await student(site.url, code, 'Omar'),
    await student(site.url, code, '<b>Zoë'),
  ];
  await sees(namesake, 'Someone called Omar has joined already');
  await sees(teacher, /Keep your private link.*3 joined, 0 finished/s);
  expect(await teacher.content()).not.toMatch(/Omar\b|Zoë/);
  await expectAccessible(teacher);
  await button(teacher, 'Players').click();
  await sees(teacher, '<b>Zoë');
  await button(teacher, 'Room').click();

  await move(zoe, 'Ask', '2 asks left');
  await zoe.context().setOffline(true);
  await move(zoe, 'Pass', 'Reconnecting');
  await button(zoe, 'Pass').tap();
  await expectAccessible(zoe);
  await zoe.context().setOffline(false);
  await sees(zoe, /^(?!.*Reconnecting).*Candidate 2 of 20/s);
  await zoe.reload();
  await sees(zoe, /Candidate 2 of 20 .*2 asks left/);

  await button(teacher, 'Pause').click();
  await sees(teacher, 'The room is paused');
  await sees(omar, 'The teacher has paused');
  expect(await button(omar, 'Pass').isDisabled()).toBe(true);
  await button(teacher, 'Resume').click();
  for (const page of [omar, zoe]) {
    await move(page, 'Hire', 'The solver hired');
    await move(page, 'Next round', 'Round 2 of 2');
    await move(page, 'Hire', 'The solver hired');
    await move(page, 'Finish', 'Your teacher has your results');
  }

  await button(teacher, 'Slides').click();
  await sees(teacher, /Rounds won: \d of 4/);
  expect(await teacher.content()).not.toMatch(/Omar\b|Zoë/);

  await button(teacher, 'Room').click();
  await button(teacher, 'Copy my private link').click();
  await sees(teacher, 'Copied');
  const privateLink = await clipboardOf(teacher);
  const laptop = await open(privateLink);
  await sees(laptop, '3 joined');
  for (const page of [teacher, laptop])
    expect(page.url() + (await page.content())).not.toContain(privateLink.split('key=')[1]);
  await laptop.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject();
    document.execCommand = () => false;
  });
  await button(laptop, 'Copy my private link').click();
  expect(await laptop.getByLabel('Text to copy').evaluate((box) => getComputedStyle(box).color)).toBe(
    'rgba(0, 0, 0, 0)',
  );
  await laptop.keyboard.press('Escape');
  await button(laptop, 'Players').click();
  await button(laptop, 'Rename or remove <b>Zoë').click();
  await laptop.getByLabel('Name', { exact: true }).fill('Zoë');
  await button(laptop.getByRole('dialog'), 'Rename$').click();
  await expect
    .poll(async () => (await tableOf(laptop, 'Players')).map(([name]) => name.split(' ')[0]))
    .toEqual(['Omar', 'Omar', 'Zoë']);
  await expectAccessible(laptop);
  await laptop.getByRole('row', { name: 'Round 1 of 2' }).getByRole('button', { name: 'Rename' }).click();
  await button(laptop, 'Remove the player').click();
  await button(laptop, 'Yes').click();
  await expect.poll(() => tableOf(laptop, 'Players')).toHaveLength(2);
  await sees(namesake, 'You are no longer in this room');

  await button(laptop, 'Marks').click();
  expect(recordsIn(await downloadBy(laptop, button(laptop, 'CSV by student')))).toMatchObject([
    { name: 'Omar', rounds: '2', status: 'ok', cost: expect.stringMatching(/^0\.576249/) },
    { name: 'Zoë', rounds: '2', status: 'ok' },
  ]);
  await button(laptop, 'Room').click();
  await button(laptop, 'Delete the room').click();
  await button(laptop, 'Yes').click();
  await sees(teacher, 'the room has been deleted');
});

test('a double tap, a lost reply and a restarted server each leave one move', async () => {
  const server = await serve();
  const room = await openRoom(server, { own: false });
  const page = await student(server.url, room.code, 'Omar');
  const moves = async () => (await room.teacher('GET')).players[0].moves;
  await button(page, 'Pass').evaluate((pass) => [pass.click(), pass.click()]);
  await sees(page, 'Candidate 2 of 20');

  const loseReply = async (route) => {
    await route.fetch({ url: route.request().url().replace(LAN_HOST, '127.0.0.1') });
    await route.abort();
  };
  await page.route('**/moves', loseReply, { times: 1 });
  await move(page, 'Pass', 'Candidate 3 of 20');
  await server.kill();
  await move(page, 'Hire', 'Reconnecting');
  await serve(server);
  await sees(page, 'You hired candidate 3');
  expect(await moves()).toEqual(['pph']);

  // Everyone has the same candidates here, so the review waits.
  expect(await statusOf(page)).toContain('after the room closes');
  await room.teacher('PATCH', '', { state: 'closed' });
  await sees(page, 'The solver hired');
});

test('a review that fails once is fetched again', async () => {
  const server = await serve();
  const page = await student(server.url, (await openRoom(server)).code, 'Sam');
  await page.route('**/reviews/1', (route) => route.fulfill({ status: 503, json: { error: 'Busy.' } }), { times: 1 });
  await move(page, 'Hire', 'Busy.');
  await sees(page, /^(?!.*Busy).*The solver hired/s);
});

test('the address to type stays on one line of the slide', async () => {
  const teacher = await open('?page=class&for=pace', { viewport: { width: 1024, height: 768 } });
  await button(teacher, 'Open a room').click();
  await button(teacher, 'Project the lesson').click();
  const lines = await teacher.locator('dialog .address').evaluate((address) => {
    const range = document.createRange();
    range.selectNodeContents(address);
    return [...range.getClientRects()].map(({ right }) => right <= innerWidth);
  });
  expect(lines).toEqual([true]);
});
