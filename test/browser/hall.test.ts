/** What can go wrong in a hall: a server that goes away, a clicker that bounces, and a second computer. */
import { expect, test } from 'vitest';
import { serve } from '../command.ts';
import { openRoom } from '../server/client.ts';
import {
  button,
  clickerKey,
  clicks,
  expectAccessible,
  newDevice,
  open,
  openOn,
  PHONE,
  sees,
  site,
  tableOf,
} from './harness.ts';
import { move, student } from './phones.ts';
import { toSlide } from './screens.ts';

const privateLink = ({ code, teacherKey }, url = site.url) => `${url}?page=teach&room=${code}&key=${teacherKey}`;

async function projecting(room, url = site.url, options = {}) {
  const projector = await open(privateLink(room, url), options);
  await button(projector, 'Project the lesson').click();
  return projector;
}

const hasRunOut = (endsAt) => expect.poll(() => Date.now()).toBeGreaterThan(endsAt);

test('a timer that ran out while the server was away starts again, and a tap made meanwhile counts', async () => {
  const server = await serve();
  const room = await openRoom(server, { together: true });
  const ana = await student(server.url, room.code, 'Ana');
  await sees(ana, 'It begins when');
  await room.open(1, 1);
  const projector = await projecting(room, server.url);
  await sees(projector, '0 of 1 have chosen');
  await sees(ana, 'Candidate 1 of');
  await room.set({ seconds: 8 });
  const { endsAt } = await room.teacher('GET');
  await server.kill();
  await move(ana, 'Hire', 'counts only if it gets through');
  await clicks(projector, 't', 'Reconnecting');
  await hasRunOut(endsAt);
  await serve({ data: server.data, port: server.port });
  await sees(projector, /Pass\s+0\s+Hire\s+1/);
  expect(await projector.locator('dialog .toast').textContent()).toBe('');
});

test('a timer starts again if the projector lost its connection while it ran', async () => {
  const room = await openRoom(site, { together: true });
  await room.join('Ana');
  await room.open(1, 1);
  const projector = await projecting(room);
  await room.set({ seconds: 8 });
  await sees(projector, /seconds? left/);
  await projector.context().setOffline(true);
  const { endsAt } = await room.teacher('GET');
  await hasRunOut(endsAt + 1000);
  await projector.context().setOffline(false);
  await expect.poll(async () => (await room.teacher('GET')).endsAt).toBeGreaterThan(endsAt);
});

test('a pass that was tapped offline, and arrives after the split, is said to be late', async () => {
  const room = await openRoom(site, { together: true });
  const ana = await student(site.url, room.code, 'Ana');
  await sees(ana, 'It begins when');
  await room.open(1, 1);
  await sees(ana, 'Candidate 1 of');
  await ana.context().setOffline(true);
  await move(ana, 'Pass', 'counts only if it gets through');
  await room.open(1, 1, true);
  await ana.context().setOffline(false);
  await sees(ana, 'at candidate 1 arrived too late');
  await ana.reload();
  await sees(ana, 'the room passed for you');
});

test('a doubled press shows the split, and a reason that was shown stays shown in a new tab', async () => {
  const room = await openRoom(site, { together: true, calls: true });
  const ana = await room.join('Ana');
  const device = await newDevice();
  await device.clock.install();
  const projector = await openOn(device, privateLink(room));
  await button(projector, 'Project the lesson').click();
  await clicks(projector, 'PageDown', 'Start round 1');
  await clicks(projector, 'PageDown', '0 of 1 have chosen');
  await sees(projector, new RegExp(`127.0.0.1:\\d+/\\?room with ${room.code.slice(0, 3)} ${room.code.slice(3)}`));
  await ana.play('p');
  await sees(projector, '1 of 1 have chosen');
  await projector.locator('.actions.unsettled').waitFor({ state: 'detached' });
  await device.clock.pauseAt((await projector.evaluate(() => Date.now())) + 2000);
  await projector.keyboard.press('PageDown');
  await expect.poll(async () => (await room.teacher('GET')).upTo.decided).toBe(true);
  await sees(projector, 'Show the reason');
  await device.clock.runFor(350);
  await projector.keyboard.press('PageDown');
  await device.clock.resume();
  await clicks(projector, 'PageUp', '1 of 1 have chosen');
  await clicks(projector, 'PageDown', 'Reopen the choice');
  await clicks(projector, 'PageDown', /wins.*Why\?/s);

  const other = await projecting(room);
  await sees(other, 'Show the reason');
  expect(await button(other, 'Reopen the choice').count()).toBe(0);
});

test('the projector and a phone ask to stay awake', async () => {
  const prepare = () => {
    const request = async (kind) => Object.assign(window, { awake: kind }) && { release: () => delete window.awake };
    Object.defineProperty(navigator, 'wakeLock', { value: { request } });
  };
  const room = await openRoom(site, { together: true });
  const [projector, phone] = [
    await projecting(room, site.url, { prepare }),
    await open(`?room=${room.code}`, { ...PHONE, prepare }),
  ];
  await phone.getByLabel('Your name').fill('Ana');
  await button(phone, 'Join').tap();
  const locks = () => Promise.all([projector, phone].map((page) => page.evaluate(() => window.awake)));
  await expect.poll(locks).toEqual(['screen', 'screen']);
  await projector.keyboard.press('Escape');
  await room.set({ state: 'closed' });
  await expect.poll(locks).toEqual([undefined, undefined]);
});

test('a lesson that someone has not finished asks before it ends, and all agree on their mark', async () => {
  const room = await openRoom(site, { rounds: 2, calls: true });
  const ana = await student(site.url, room.code, 'Ana');
  await move(ana, 'Hire', 'The solver');
  await (await room.join('Ben')).play('hh');
  const projector = await projecting(room);
  await clicks(projector, 'PageDown', 'Let them start');
  await clicks(projector, 'PageDown', '2 joined, 1 finished');
  await clicks(projector, 'PageDown', 'Some are still playing');
  await clickerKey(projector);
  await toSlide('teach.lesson.askToClose')(projector);
  await sees(projector, /2 of 2.*1 student has finished fewer/s);
  await expectAccessible(projector);
  expect((await room.teacher('GET')).state).toBe('open');
  await clicks(projector, 'PageDown', 'Marks and exports');
  await projector.getByLabel('Show names').check();
  await expect
    .poll(async () => (await tableOf(projector, 'Marks by student')).map((row) => row.at(-1)))
    .toEqual(['5', '10']);
  await move(ana, 'Finish', 'finished 1 of 2 rounds, Ana. Your mark is for that share');
});

test("another computer has the room's name, date and marking", async () => {
  const room = await openRoom(site);
  await (await room.join('Ana')).play('h');
  const first = await open(privateLink(room));
  await button(first, 'Rename').click();
  await first.getByLabel("The class's name").fill('Monday group');
  await first.keyboard.press('Enter');
  await button(first, 'Marks').click();
  await first.getByRole('radio', { name: /^The score/ }).check();
  await first.getByLabel('Full marks', { exact: true }).fill('2.5');
  await expect
    .poll(() => room.teacher('GET'))
    .toMatchObject({ name: 'Monday group', marking: { by: 'score', outOf: '2.5' } });

  const second = await open(privateLink(room));
  await sees(second, 'Monday group');
  await button(second, 'Marks').click();
  expect(await second.getByLabel('Full marks', { exact: true }).inputValue()).toBe('2.5');
  expect(await second.getByRole('radio', { name: /^The score/ }).isChecked()).toBe(true);
  await second.goto(`${site.url}?page=class`);
  await sees(second, new RegExp(`Monday group\\s+Room ${room.code} · .*${new Date().getFullYear()}`));
});

test('a private link with its end cut off is said to be incomplete', async () => {
  await sees(await open(privateLink(await openRoom(site)).slice(0, -5)), 'This private link is incomplete');
});

test("Escape puts a rehearsal's slides away, also from its phone", async () => {
  const page = await open('?page=rehearse');
  for (const focus of [() => {}, () => page.frameLocator('iframe').getByText('It begins when').click()]) {
    await sees(page, 'Join on your phone');
    await focus();
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    await button(page, 'Project the lesson').click();
  }
});
