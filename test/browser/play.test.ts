import { expect, test } from 'vitest';
import { poseAsGraphicsCard } from '../../scripts/browser.js';
import { dailyCalls } from '../../src/game/daily.ts';
import { NEWEST_FORMAT } from '../../src/links/link.ts';
import { WIDEST_RULES } from '../helpers.ts';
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
  press,
  queryOf,
  STAGE_SCRIPT,
  sees,
  statusOf,
  tableOf,
} from './harness.ts';
import { atRest, sceneAtRest } from './scenes.ts';

test.each(['webgl', 'canvas'])('under %s, the canvas has every pixel of a dense screen', async (renderer) => {
  const page = await open('?seed=maple', {
    ...PHONE,
    stage: true,
    prepare: renderer === 'webgl' && poseAsGraphicsCard,
  });
  const canvas = page.locator(`canvas[data-renderer=${renderer}][data-moving=false]`);
  expect(await canvas.evaluate(({ width, clientWidth }) => width / clientWidth)).toBe(2);
});

test('the status line, and which buttons are on', async () => {
  const page = await open('?seed=maple&asks=1');
  await press(page, 'pp');
  expect(await statusOf(page)).toBe('Candidate 3 of 20 ranks 2nd so far. 1 ask left.');
  await press(page, 'sa');
  expect(await statusOf(page)).toBe('Candidate 4 of 20 is the best so far. The expert says no. No asks left.');
  expect(await button(page, 'Ask').isDisabled()).toBe(true);
  await press(page, 'as');
  expect(await statusOf(page)).toMatch(/^Candidate 12 of 20/);
  await press(page, 's');
  await sees(page, 'You hired nobody');
});

test('it is playable before the stage arrives, and the stage then catches up', async () => {
  const device = await newDevice({ stage: true });
  const held = new Promise((resolve) => device.route(STAGE_SCRIPT, resolve));
  const page = await openOn(device, '?seed=maple');
  await press(page, 'pp');
  expect(await page.locator('.stand-in').innerText()).toMatch(/Candidate 3 of 20\s+2nd so far/);
  await (await held).continue();
  expect((await sceneAtRest(page)).one('card').words).toContain('2nd so far');
  await press(page, 's');
  expect((await sceneAtRest(page)).one('card').words).toContain('Candidate 4 of 20');
});

test('if the stage fails in mid-round, plain cards take its place', async () => {
  const page = await open('?seed=maple', { stage: true, reducedMotion: 'no-preference' });
  await atRest(page);
  // As when a phone has no memory left for another canvas.
  await page.evaluate(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.setViewportSize({ width: 900, height: 700 });
  await page.locator('.stand-in').waitFor();
  await press(page, 'p');
  expect(await page.locator('.stand-in').innerText()).toContain('Candidate 2 of 20');
});

test('any key skips the reveal, and only the next Enter plays again', async () => {
  const page = await open('?seed=maple', { stage: true, reducedMotion: 'no-preference' });
  await atRest(page);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await press(page, 'h');
  await sees(page, 'Was anyone better?');
  await page.keyboard.press('Enter');
  await sees(page, 'The solver hired candidate 12');
  await page.keyboard.press('Enter');
  await sees(page, 'Candidate 1 of 20');
  expect(queryOf(page)).not.toContain('seed=maple&');
});

test.each([
  [320, 568, 'candidates=1000&asks=100'],
  [568, 320, 'candidates=2&if-best=0.5,0.3,0.2&if-not=0.1,0.3,0.6'],
  [1920, 1080, 'rounds=100'],
])('at %i by %i the buttons are in view, and the stage is drawn again on turning', async (width, height, rules) => {
  const page = await open(`?seed=maple&${rules}`, { viewport: { width, height }, stage: true });
  const expectInView = async (...names) => {
    for (const name of names) {
      const [box, size] = [await button(page, name).boundingBox(), page.viewportSize()];
      expect(
        Math.min(box.x, box.y, size.width - box.x - box.width, size.height - box.y - box.height),
        name,
      ).toBeGreaterThanOrEqual(0);
    }
  };
  await atRest(page);
  await expectInView('Pass', 'Skip', 'Ask', 'Hire');
  await page.setViewportSize({ width: height, height: width });
  await expect.poll(() => page.locator('canvas').evaluate((canvas) => canvas.width - canvas.clientWidth)).toBe(0);
  expect((await sceneAtRest(page)).one('card').x).toBeLessThan(height);
  await expectInView('Pass', 'Skip', 'Ask', 'Hire');
  await press(page, 'h');
  await expectInView('Next round');
  await expectAccessible(page);
});

test('the address holds the challenge, a button copies it, and Back works', async () => {
  const page = await open('?page=play');
  const first = page.url();
  expect(queryOf(page)).toMatch(/^\?v=1&seed=[a-z-]+\d+&candidates=20&asks=3&accuracy=0.85&rounds=1$/);
  await button(page, 'Copy link').click();
  await expect.poll(() => clipboardOf(page)).toBe(first);
  await playRounds(page, ['pph']);
  await button(page, 'Next round').click();
  expect(page.url()).not.toBe(first);
  await page.goBack();
  await sees(page, 'You hired candidate 3');
  expect(page.url()).toBe(first);
});

test('the form sets the rules, shows the perfect win chance, and names a wrong field', async () => {
  const page = await open('?seed=maple');
  await button(page, 'Rules').click();
  await page.getByLabel('Infallible').check();
  await sees(page, 'Perfect play wins 86.0%');
  await page.getByLabel('Candidates').fill('many');
  await sees(page, 'Candidates must be a whole number from 2 to 1,000');
  expect(await button(page, 'Play these rules').isDisabled()).toBe(true);
  await expectAccessible(page);
  await page.getByLabel('Candidates').fill('7');
  await page.getByLabel('Flatterer').check();
  await page.getByLabel('Second opinions').check();
  await button(page, 'Play these rules').click();
  expect(queryOf(page)).toBe('?v=1&seed=maple&candidates=7&asks=3&if-best=0.95,0.05&if-not=0.4,0.6&repeats=1&rounds=1');
  await press(page, 'aa');
  expect(await statusOf(page)).toMatch(/says \w+, then \w+\. 1 ask left/);
  await button(page, "See the expert's").click();
  await expect
    .poll(() => tableOf(page, 'The chance of each answer'))
    .toEqual([
      ['Yes', '95%', '40%'],
      ['No', '5%', '60%'],
    ]);
});

test.each([
  ['?seed=maple&asks=-1', 'asks must be a whole number from 0 to 100'],
  ['?seed=maple&candidate=50', 'did you mean candidates?'],
  ['?candidates=1000&asks=100&repeats=1', 'too large to solve'],
  [`?v=${NEWEST_FORMAT + 1}&seed=maple`, 'needs updating'],
  ['?v=1&check=cvhraatv&seed=maple&rounds=1&name=Sam&moves=9', 'This link is incomplete'],
  ['?page=lab&accuracy=', 'accuracy must be'],
  ['?page=nowhere', 'page must be one of'],
  [`?seed=${'x'.repeat(200_000)}`, 'at most 200,000 characters'],
])('bad link %# says what is wrong, and offers a way on', async (query, message) => {
  const page = await open(query);
  await sees(page, message);
  await link(page, 'Play on').click();
  await sees(page, 'Candidate 1 of 8');
});

test('a misspelt field can be mended, with its value kept', async () => {
  const page = await open('?seed=maple&candidate=50');
  await button(page, 'Mend the rules').click();
  await button(page, 'Play these rules').click();
  await sees(page, 'Candidate 1 of 50');
});

test('the coach shows what each move is worth, and marks the round', async () => {
  const page = await open('?seed=maple');
  await press(page, 'ss');
  await page.getByRole('switch', { name: 'Coach' }).click();
  await sees(page, /Ask before .*Ask from 3.*Pass 61%/is);
  expect(await button(page, 'Pass').innerText()).toMatch(/^Pass 61%\sP$/);
  expect(await button(page, 'Ask').innerText()).toContain('67%\u00a0★');
  expect(await button(page, 'Hire').innerText()).toMatch(/^Hire 20%\sH$/);
  await button(page, 'Why').click();
  await sees(page, '20 in 100');
  await button(page, 'Close').click();
  await expectAccessible(page);
  await page.getByRole('switch', { name: 'Coach' }).click();
  await press(page, 'h');
  await sees(page, 'Coached');
});

test('the review adds up, and can be stepped through', async () => {
  const page = await open('?seed=maple');
  await playRounds(page, ['ssah']);
  await button(page, 'Details').click();
  await sees(page, /Perfect play wins\s+62\.6%\s+Your choices cost\s+−66\.4\s+Luck\s+\+3\.8\s+Result\s+0%/);
  await sees(page, /Blunder −66\.4\s+Candidate 4: you hired\. Believe a no/);
  await button(page, 'Step through').click();
  await sees(page, 'Move 5 of 5');
  await press(page, ['ArrowLeft', 'ArrowLeft']);
  await sees(page, 'Move 3 of 5');
  await press(page, ['ArrowRight', 'ArrowRight']);
  await sees(page, /Move 5 of 5.*Believe a no.*Pass\s+wins 71%\u00a0★.*Hire \(you\)\s+4%/s);
  await expectAccessible(page);
});

test('a round that is reviewed from the summary has its own number in the header', async () => {
  const page = await open('?seed=maple&rounds=3');
  await playRounds(page, ['h', 'h', 'h']);
  await button(page, 'Summary').click();
  await button(page, 'Round 2').click();
  await sees(page, /Round 2 of 3.*You hired/s);
});

test("the Rules dialog keeps the second half's rules", async () => {
  const page = await open('?seed=maple&asks=0&then-asks=2&then-accuracy=0.6&rounds=4');
  await button(page, 'Rules').click();
  await sees(page, /Perfect play wins 38\.4%, then \d\d\.\d%/);
  await page.getByLabel('Rounds', { exact: true }).fill('6');
  await button(page, 'Play these rules').click();
  await sees(page, 'Round 1 of 6');
  expect(page.url()).toMatch(/asks=0&.*then-asks=2&then-accuracy=0\.6&rounds=6$/);
});

test.each(['', '&calls=1'])('the second half announces its rules, in ?seed=maple%s', async (calls) => {
  const page = await open(`?seed=maple&then-accuracy=0.15&rounds=2${calls}`);
  await playRounds(page, ['h']);
  await button(page, 'Next round').press('Enter');
  await sees(page, /New rules.*15%/);
});

test('in a daily, the Rules dialog has the rules of the call that is on show', async () => {
  const page = await open('?calls=1&daily=2026-12-01');
  await playRounds(page, ['h', 'h', 'h']);
  await button(page, 'Rules').click();
  expect(await page.getByLabel('Who wins').inputValue()).toBe(dailyCalls('2026-12-01').rounds[2].rules.goal);
});

test('on a phone of any width, no label of the Rules dialog breaks in the middle of a word', async () => {
  const page = await open('?seed=maple', PHONE);
  await button(page, 'Rules').click();
  await page.evaluate(() => document.fonts.ready);
  const heightOf = async (name) => (await page.locator('label', { hasText: name }).first().boundingBox()).height;
  for (const width of [320, 360, 375, 390, 412]) {
    await page.setViewportSize({ width, height: 667 });
    expect(await heightOf('Candidates')).toBe(await heightOf('Asks'));
  }
});

test('the page goes on answering while a long game of the heaviest rules is reviewed', async () => {
  const address = `?${new URLSearchParams({ ...WIDEST_RULES, seed: 'wide', rounds: 100 })}&exercise=Wide`;
  const attempt = { link: address, startedAt: 1, day: '2026-12-21', name: 'Ana' };
  const device = await newDevice();
  await device.addInitScript(
    (saved) => {
      if (location.href === 'about:blank') return;
      localStorage.setItem('best-so-far:games:wide', JSON.stringify({ v: 1, attempts: [saved] }));
      // A timer fires only when the work pauses.
      window.readyAtPauses = new Set();
      setInterval(() => window.readyAtPauses.add(document.querySelector('progress')?.value));
    },
    { ...attempt, moves: Array(100).fill(`${'a'.repeat(22)}h`) },
  );
  const page = await openOn(device, address);
  await button(page, 'Go on as Ana').click();
  await sees(page, 'Round by round');
  const ready = await page.evaluate(() => [...window.readyAtPauses]);
  expect(ready.filter((rounds) => rounds > 0 && rounds < 100).length).toBeGreaterThan(3);
});

test('mending a link on a phone opens with the wrong field and its message in view', async () => {
  const page = await open('?asks=x', PHONE);
  await button(page, 'Mend the rules').click();
  const message = page.getByRole('dialog').getByRole('alert');
  const roomUnder = async () => {
    const [{ y, height }, foot] = [await message.boundingBox(), await page.locator('.dialog-foot').boundingBox()];
    return foot.y - y - height;
  };
  await expect.poll(roomUnder).toBeGreaterThanOrEqual(0);
});

test("on a phone, the Rules dialog's Close is still in reach at the end of the form", async () => {
  const page = await open('?seed=maple&asks=x', PHONE);
  await button(page, 'Mend the rules').click();
  const dialog = page.getByRole('dialog');
  const scrolled = await dialog.evaluate((element) => {
    element.scrollTop = element.scrollHeight;
    return element.scrollTop;
  });
  expect(scrolled).toBeGreaterThan(100);
  const { x, y, width, height } = await button(page, 'Close').boundingBox();
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  await dialog.waitFor({ state: 'detached' });
});
