/** A SCORM package, in a stand-in that behaves as Moodle does. */
import { expect, test } from 'vitest';
import { packaged, runJson } from '../command.ts';
import { button, newDevice, PHONE, playRounds, press, sees } from './harness.ts';
import { moodleWith } from './moodle.ts';

const ZIP = packaged('exercise.zip', '?seed=maple&rounds=1&exercise=Week+3&own=1', '--mark', 'score');
const MOVES = 'pppah';
const MARK = Math.round(runJson('review', '--seed', 'maple/s101', '--moves', MOVES).score);
const COMPLETED = { 'cmi.core.lesson_status': 'completed', 'cmi.core.score.raw': MARK };

const resultOn = async (page) => runJson('review', await page.getByLabel('Your result link').inputValue());

/** Returns with the last move still to make. */
async function nearlyDone(moodle, device) {
  const visit = await moodle.enter(device);
  await sees(visit.page, 'Candidate 1 of');
  await press(visit.page, MOVES.slice(0, -1));
  await expect.poll(() => moodle.tracks['cmi.suspend_data']).toMatch(/-3a$/);
  return visit;
}

async function lastMove(page) {
  await press(page, 'h');
  await button(page, 'Finish').click();
}

function expectWhole({ tracks }) {
  expect(tracks).toMatchObject({ ...COMPLETED, 'cmi.interactions.0.id': 'result-1' });
  expect(tracks['cmi.suspend_data']).toMatch(/-3ah$/);
  expect(tracks['cmi.interactions.0.student_response']).toMatch(/^bsf-.*name=s101/);
}

test('a preview writes nothing, and is no rehearsal, even after a real visit', async () => {
  const [moodle, device] = [await moodleWith(ZIP), await newDevice()];
  await (await moodle.enter(device, 'browse')).exit();
  const entered = await moodle.enter(device);
  await expect.poll(() => moodle.tracks['cmi.core.lesson_status']).toBe('incomplete');
  await entered.exit();
  const writes = moodle.writes.length;

  const { page, exit } = await moodle.enter(device, 'browse');
  await sees(page, 'This is a preview');
  await playRounds(page, [MOVES]);
  await button(page, 'Finish').click();
  await sees(page, 'That was a preview');
  expect((await resultOn(page)).link).not.toContain('seed=maple');
  await exit();
  await sees((await moodle.enter(device)).page, 'Candidate 1 of');
  expect(moodle.writes.filter(([name]) => name.includes('status'))).toEqual([['cmi.core.lesson_status', 'incomplete']]);
  expect([moodle.grade(), moodle.writes.slice(writes).filter(([name]) => name !== 'cmi.core.exit')]).toEqual([
    null,
    [],
  ]);
});

test('a mark that was lost in silence is never said to be in, and Done sends it again', async () => {
  const moodle = await moodleWith(ZIP);
  const { page } = await nearlyDone(moodle, await newDevice());
  moodle.server = 'down';
  await lastMove(page);
  await sees(page, /cannot see whether it arrived/);
  expect([moodle.grade(), Math.round((await resultOn(page)).score)]).toEqual([null, MARK]);
  moodle.server = 'up';
  await button(page, 'Done').click();
  await expect.poll(moodle.grade).toBe(MARK);
  expect(moodle.tracks['cmi.interactions.0.student_response']).toMatch(/^bsf-.*name=s101/);
});

test('a lost mark is sent at the next visit, unless the teacher has removed the attempt', async () => {
  const [moodle, device] = [await moodleWith(ZIP), await newDevice()];
  const first = await nearlyDone(moodle, device);
  moodle.server = 'down';
  await lastMove(first.page);
  // This is the form in which a released copy is kept.
  expect(
    await first.page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes('course'))),
  ).toEqual([['best-so-far:course:tr0pfih8-m5ds7m0r', '{"v":1,"record":"bsf1-tr0pfih8-3b71b0jf-3ah"}']]);
  await first.exit();
  moodle.server = 'up';
  const second = await moodle.enter(device);
  await sees(second.page, `Your mark: ${MARK} out of 100`);
  expectWhole(moodle);
  await second.tab.close();

  moodle.tracks = {};
  await sees((await moodle.enter(device)).page, 'Candidate 1 of');
});

test('with no connection the student is told, and the mark goes when it is back', async () => {
  const [moodle, device] = [await moodleWith(ZIP), await newDevice()];
  const { page } = await nearlyDone(moodle, device);
  await device.setOffline(true);
  await lastMove(page);
  await sees(page, /You are offline.*Copy this result before you leave/s);
  expect(moodle.grade()).toBeNull();
  await device.setOffline(false);
  await sees(page, 'It has been sent');
  expectWhole(moodle);
});

test('a refused mark is told, and can be sent again', async () => {
  const moodle = await moodleWith(ZIP);
  const { page } = await nearlyDone(moodle, await newDevice());
  moodle.server = 'expired';
  await lastMove(page);
  await button(page, 'Send it again').click();
  await sees(page, /did not take your mark.*Copy this result/s);
  moodle.server = 'up';
  await button(page, '(Send it again|Done)').click();
  await sees(page, 'You can leave this page');
  expectWhole(moodle);
});

test.each([
  ['a laptop', { viewport: { width: 1366, height: 768 } }],
  ['a short laptop', { viewport: { width: 1366, height: 630 } }],
  ['a phone', PHONE],
])('on %s the whole game is in sight, and keys work with no click', async (_, options) => {
  const { tab, page } = await (await moodleWith(ZIP)).enter(await newDevice(options));
  await sees(page, 'Candidate 1 of');
  for (const part of [page.locator('header'), button(page, 'Hire')]) {
    const { y, height } = await part.boundingBox();
    expect([y >= 60, y + height <= tab.viewportSize().height]).toEqual([true, true]);
  }
  await press(page, 'p');
  await sees(page, 'Candidate 2 of');
});

test('a second tab says so, and neither playing in it nor leaving it changes the mark', async () => {
  const [moodle, device] = [await moodleWith(ZIP), await newDevice()];
  const first = await nearlyDone(moodle, device);
  const second = await moodle.enter(device);
  await sees(second.page, 'open in another tab');
  await first.tab.bringToFront();
  await lastMove(first.page);
  const writes = [...moodle.writes];
  await press(second.page, 'pph');
  await second.exit();
  await sees((await moodle.enter(device)).page, 'lists this exercise as completed');
  expect(moodle.writes).toEqual(writes);
  expectWhole(moodle);
});

test('a tab that slept through the opening of another stops when that one plays', async () => {
  const [moodle, device] = [await moodleWith(ZIP), await newDevice()];
  await device.addInitScript(() => Object.assign(BroadcastChannel.prototype, { postMessage() {} }));
  const [first, second] = [await nearlyDone(moodle, device), await moodle.enter(device)];
  await sees(second.page, 'The expert says');
  await lastMove(second.page);
  await sees(first.page, 'open in another tab');
  expectWhole(moodle);
});

test('where finishing unloads the page, the student sees the result first', async () => {
  const moodle = await moodleWith(ZIP, { unloadsAtFinish: true });
  const { tab, page } = await nearlyDone(moodle, await newDevice());
  await lastMove(page);
  await sees(page, `Your mark: ${MARK} out of 100`);
  expectWhole(moodle);
  await button(page, 'Done').click();
  await expect.poll(() => tab.locator('iframe').count()).toBe(0);
  expectWhole(moodle);
});
