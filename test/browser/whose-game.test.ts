/** Students share devices, and change them. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openRoom } from '../server/client.ts';
import { button, expectAccessible, link, newDevice, open, openOn, PHONE, press, sees, site } from './harness.ts';

const EXERCISE = '?exercise=Week+3&seed=maple&rounds=2&own=1';

async function enterAs(page, name, label) {
  await page.getByLabel('Your name').fill(name);
  await button(page, `${label}$`).click();
}

const playsAs = (page, name, candidate) =>
  sees(page, new RegExp(`Playing as ${name}\\s.*Candidate ${candidate} of`, 's'));

/** A room answers each move before it takes the next. */
async function passFrom(page, name, candidate) {
  await playsAs(page, name, candidate);
  await press(page, 'p');
  await playsAs(page, name, candidate + 1);
}

test.each([
  ['an exercise', 'Start', async () => EXERCISE],
  ['a room', 'Join', async () => `?room=${(await openRoom(site)).code}`],
])('two students share a device in %s, and each keeps their own game', async (_, label, addressOf) => {
  const address = await addressOf();
  const first = await open(address, PHONE);
  await enterAs(first, 'Ana', label);
  await passFrom(first, 'Ana', 1);

  const second = await openOn(first.context(), address);
  await sees(second, 'Go on as Ana');
  expect(await button(second, 'Hire').count()).toBe(0);
  await expectAccessible(second);
  await enterAs(second, 'ana', label);
  await sees(second, 'ana has a game on this device already');
  await expectAccessible(second);
  await enterAs(second, 'Ben', label);
  for (const candidate of [1, 2, 3]) await passFrom(second, 'Ben', candidate);

  await first.reload();
  await passFrom(first, 'Ana', 2);
  await button(second, 'Not you').click();
  await button(second, 'Go on as Ana').click();
  await playsAs(second, 'Ana', 3);
  await button(second, 'Not you').click();
  await button(second, 'Go on as Ben').click();
  await playsAs(second, 'Ben', 4);
});

test('a name form that is open in one tab does not take up the game begun in another', async () => {
  const ana = await open(EXERCISE);
  const ben = await openOn(ana.context(), EXERCISE);
  await enterAs(ana, 'Ana', 'Start');
  await passFrom(ana, 'Ana', 1);
  await enterAs(ben, 'Ben', 'Start');
  await playsAs(ben, 'Ben', 1);
});

test('a second name typed with the room code is a second player', async () => {
  const room = await openRoom(site);
  const device = await newDevice();
  for (const name of ['Ana', 'Ben']) {
    const page = await openOn(device, '?room');
    await page.getByLabel('Room code').fill(room.code);
    await enterAs(page, name, 'Join');
    await passFrom(page, name, 1);
  }
  expect((await room.teacher('GET')).players).toMatchObject([
    { name: 'Ana', moves: ['p'] },
    { name: 'Ben', moves: ['p'] },
  ]);
});

test('a seat goes to another device by its code, which the teacher can give too', async () => {
  const room = await openRoom(site);
  const phone = await open(`?room=${room.code}`, PHONE);
  await enterAs(phone, 'Ana', 'Join');
  await passFrom(phone, 'Ana', 1);
  await button(phone, 'Change device').click();
  const seatCode = await phone.locator('dialog .figure').innerText();
  await expectAccessible(phone);

  const teacher = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`);
  await button(teacher, 'Players').click();
  await button(teacher, 'Seat code of Ana').click();
  expect(await teacher.locator('dialog .figure').innerText()).toBe(seatCode);

  const laptop = await open(`?room=${room.code}`);
  await button(laptop, 'Began on another device').click();
  await laptop.getByLabel('Seat code').fill('AAAA AAAA');
  await button(laptop, 'Go on').click();
  await sees(laptop, 'No seat in this room has this code');
  await laptop.getByLabel('Seat code').fill(seatCode.toLowerCase());
  await button(laptop, 'Go on').click();
  await passFrom(laptop, 'Ana', 2);
  await sees(phone, 'Your seat has moved');
  expect((await room.teacher('GET')).players).toMatchObject([{ name: 'Ana', moves: ['pp'] }]);
});

test("the stored keys of a shared device open as each student's game", async () => {
  const page = await open('?page=daily');
  const stored = JSON.parse(readFileSync('test/samples/v1/shared-device.json', 'utf8'));
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  const join = await openOn(page.context(), '?room');
  await join.getByLabel('Room code').fill('BCDFGH');
  await sees(join, /Go on as Ben.*Go on as Ana.*Go on with an earlier game/s);
});

test('History shows nothing of a game whose reviews wait for its end', async () => {
  const page = await open(`${EXERCISE}&reviews=end`);
  await enterAs(page, 'Ana', 'Start');
  await playsAs(page, 'Ana', 1);
  await press(page, 'h');
  await sees(page, 'after the last round');
  await link(page, 'History').click();
  await sees(page, /score over 0 rounds.*Week 3, Ana/s);
});
