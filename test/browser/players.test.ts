/** What players really do: double taps, reloads, two tabs, broken storage, phone calls. */
import { expect, test } from 'vitest';
import {
  button,
  LAN_HOST,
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
} from './harness.ts';

const stored = (page, key) => page.evaluate((name) => localStorage.getItem(`best-so-far:${name}`), key);

test('a held key is one move', async () => {
  const page = await open('?seed=maple');
  for (let repeat = 0; repeat < 6; repeat++) await page.keyboard.down('p');
  expect(await statusOf(page)).toMatch(/^Candidate 2 /);
  await button(page, 'Pass').focus();
  for (let repeat = 0; repeat < 6; repeat++) await page.keyboard.down('Enter');
  expect(await statusOf(page)).toMatch(/^Candidate 3 /);
  // The page is lent to a later test, whose first press of a key that was still down would be taken for a repeat.
  for (const key of ['p', 'Enter']) await page.keyboard.up(key);
});

test('a doubled tap stops at a contender, and stray ones after the last do not start the next round', async () => {
  const page = await open('?seed=maple&rounds=2', PHONE);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  // The paused clock would otherwise put the taps a minute in the past.
  await page.evaluate(() => Object.defineProperty(Event.prototype, 'timeStamp', { get: () => performance.now() }));
  const doubleTap = async (name) => {
    const { x, y, width, height } = await button(page, name).boundingBox();
    for (const _ of [1, 2]) await page.touchscreen.tap(x + width / 2, y + height / 2);
  };
  await doubleTap('Pass');
  expect(await statusOf(page)).toMatch(/^Candidate 2 of 20 is the best so far/);
  await page.keyboard.press('p');
  await page.clock.runFor(1000);
  await doubleTap('Hire');
  expect(await statusOf(page)).toMatch(/^You hired candidate 3/);
  for (const _ of [1, 2, 3]) {
    await page.clock.runFor(300);
    await doubleTap('Next round');
  }
  expect(await statusOf(page)).toMatch(/^You hired candidate 3/);
  await page.clock.resume();
  await button(page, 'Next round').tap();
  await sees(page, 'Round 2 of 2');
});

test('Ctrl+P, Ctrl+S and typing "hash" into a field make no move', async () => {
  const page = await open('?seed=maple');
  await press(page, ['Control+p', 'Control+s', 'Meta+a', 'Alt+h']);
  await button(page, 'Rules').click();
  await page.getByLabel('Seed').pressSequentially('hash');
  await button(page, 'Close').click();
  expect(await statusOf(page)).toBe('Candidate 1 of 20 is the best so far. 3 asks left.');
});

test('after a reload, or a dropped page, the ask is still spent', async () => {
  const page = await open('?seed=maple');
  await press(page, 'ssa');
  const position = await statusOf(page);
  await page.reload();
  expect(await statusOf(page)).toBe(position);
  await page.close();
  for (const address of ['?seed=maple', ''])
    expect(await statusOf(await openOn(page.context(), address))).toBe(position);
});

test('two tabs on one challenge lose no round, and give no move back', async () => {
  const first = await open('?seed=maple&rounds=2');
  const second = await openOn(first.context(), '?seed=maple&rounds=2');
  await press(first, 'pa');
  await sees(second, /Candidate 2 .*2 asks left/);
  await press(second, 'h');
  await sees(first, 'You hired candidate 2');
  await button(first, 'Next round').click();
  await press(first, 'p');
  await sees(second, 'Candidate 2 of 20');
  expect(JSON.parse(await stored(second, 'games:maple')).attempts).toMatchObject([{ moves: ['pah', 'p'] }]);
});

test('a tab that missed a move catches up, and makes none from where it was', async () => {
  const device = await newDevice();
  await device.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  const [awake, asleep] = [await openOn(device, '?seed=maple'), await openOn(device, '?seed=maple')];
  for (const tab of [awake, asleep]) await sees(tab, 'Candidate 1 of');
  await press(awake, 'pa');
  await expect.poll(() => stored(asleep, 'games:maple')).toContain('"pa"');
  await press(asleep, 'h');
  expect(await statusOf(asleep)).toBe(await statusOf(awake));
});

function blockStorage() {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Denied', 'SecurityError');
    },
  });
}

function fillStorage() {
  for (let size = 2 ** 22, count = 0; size >= 1; count++) {
    try {
      localStorage.setItem(`other ${count}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

test.each([
  ['blocks storage', blockStorage],
  ['storage is full', fillStorage],
])('it plays on, and says that it cannot save: %s', async (cause, script) => {
  const device = await newDevice();
  await device.addInitScript(script);
  const page = await openOn(device, '?seed=maple&rounds=2');
  await playRounds(page, ['pph', 'ah']);
  await sees(page, new RegExp(`${cause}.*cannot save`));
  await link(page, 'History').click();
  await sees(page, 'score over 2 rounds');
});

test.each(['{"v":1,"attem', '{"v":2,"attempts":[]}', '{"v":1,"attempts":7,"muted":"x"}', 'null'])(
  'stored nonsense is not written over: %s',
  async (nonsense) => {
    const localStorage = ['games:maple', 'settings'].map((key) => ({ name: `best-so-far:${key}`, value: nonsense }));
    const page = await open('?seed=maple', { storageState: { origins: [{ origin: site.url, localStorage }] } });
    await page.getByRole('switch', { name: 'Sound' }).click();
    await playRounds(page, ['pph']);
    await sees(page, /cannot be read.*cannot save/);
    expect([await stored(page, 'games:maple'), await stored(page, 'settings')]).toEqual([nonsense, nonsense]);
  },
);

function watchAudio() {
  window.audio = { contexts: [], played: 0 };
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      window.audio.contexts.push(this);
    }
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...times) {
    if (this.buffer.length > 1) window.audio.played++;
    start.apply(this, times);
  };
}

test('sound waits for a gesture, comes back after a call, and stays muted', async () => {
  const device = await newDevice({ stage: true });
  await device.addInitScript(watchAudio);
  const page = await openOn(device, '?seed=maple');
  const audio = () =>
    page.evaluate(() => ({ played: window.audio.played, state: window.audio.contexts.at(-1)?.state }));
  expect(await audio()).toEqual({ played: 0 });
  await button(page, 'Pass').click();
  await expect.poll(audio).toEqual({ played: 1, state: 'running' });
  await page.evaluate(() => window.audio.contexts.at(-1).suspend());
  await button(page, 'Pass').click();
  await expect.poll(audio).toEqual({ played: 2, state: 'running' });

  await page.getByRole('switch', { name: 'Sound' }).click();
  await page.reload();
  expect(await page.getByRole('switch', { name: 'Sound' }).isChecked()).toBe(false);
});

test('on plain HTTP, with no clipboard, a link can still be copied or selected', async () => {
  const page = await open(`${site.url.replace('127.0.0.1', LAN_HOST)}?seed=maple`);
  expect(await page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([false, false]);
  await button(page, 'Copy link').click();
  await sees(page, 'Copied');
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }) && null);
  await button(page, 'Copy link').click();
  expect(await page.getByLabel('Text to copy').inputValue()).toBe(page.url());
});
