/** What each scene holds for a given view, and what a touch does to it. */
import { describe, expect, test } from 'vitest';
import { openRoom } from '../server/client.ts';
import { button, DESKTOP, link, open, PHONE, press, sees, site, statusOf } from './harness.ts';
import { testsOfRenderer } from './renderer-tests.ts';
import { atRest, fingersOn, openStage, recordNames, sceneAtRest, sceneNow } from './scenes.ts';

const MOVING = { reducedMotion: 'no-preference' };

// With the seed maple, the leaders are candidates 1, 2, 4 and 12, who is the best of all. Candidate 13 is second.
describe('under canvas', () => testsOfRenderer('canvas'));

test('the reveal sets each visitor beside the hire, and a narrow loss winces', async () => {
  const page = await openStage('?seed=maple', { ...DESKTOP, ...MOVING });
  const drawn = await recordNames(page);
  await press(page, 'sssph');
  await expect
    .poll(async () => (await sceneNow(page)).all('visitor').map(({ words }) => words.at(-1)), { interval: 20 })
    .toEqual(['Not as good']);
  await button(page, 'Details').click();
  expect(await drawn()).toContain('sweat');
  expect(await drawn()).not.toContain('confetti');
  await expect.poll(async () => (await sceneAtRest(page)).key).toBe('result');
  expect((await sceneAtRest(page)).all('medallion').filter(({ mood }) => mood === 'wincing')).toMatchObject([
    { candidate: 13 },
  ]);
});

describe('on a phone', () => {
  async function touchable(address, options) {
    const page = await openStage(address, { ...PHONE, ...options });
    const scene = await sceneNow(page);
    return { page, card: scene.one('card'), expert: scene.one('portrait'), fingers: await fingersOn(page) };
  }

  test('a finger passes and hires, and one tap on the expert is one ask', async () => {
    const { page, card, expert, fingers } = await touchable('?seed=maple&repeats=1');
    await page.touchscreen.tap(expert.x, expert.y);
    await sees(page, '2 asks left');
    expect((await sceneAtRest(page)).one('speech').words).toEqual(['Nice shoes, though.', 'No.']);
    for (const [dx, outcome] of [
      [-120, /Candidate 2 of.* 2 asks left/],
      [120, 'You hired candidate 2'],
    ]) {
      await atRest(page);
      await fingers.down(card);
      await fingers.slide(card, dx);
      await fingers.up();
      await sees(page, outcome);
    }
  });

  const NOT_MOVES = {
    'a tap': async ({ down, up }, card) => down(card).then(() => up()),
    'a slip': async ({ down, slide, up }, card) => {
      await down(card);
      await slide(card, 45);
      await up();
    },
    'a change of mind': async ({ down, slide, up }, card) => {
      await down(card);
      await slide(card, 120);
      await slide({ ...card, x: card.x + 120 }, -100);
      await up();
    },
    'a scroll that veers right': async ({ down, slide, up }, card) => {
      await down(card);
      await slide(card, 4, -40);
      await slide({ x: card.x + 4, y: card.y - 40 }, 125, 30);
      await up();
    },
    'a drag that the system takes': async ({ down, slide, cancel }, card) => {
      await down(card);
      await slide(card, 120);
      await cancel();
    },
    'a second finger': async ({ down, slide, up }, card) => {
      await down(card);
      await slide(card, 120);
      await down({ ...card, x: card.x + 120 }, { x: 60, y: 20 });
      await up();
    },
    'a pinch': async ({ down, move, up }, { x, y }) => {
      await down({ x, y }, { x: x - 30, y });
      for (let dx = 20; dx <= 120; dx += 20) await move({ x: x + dx, y }, { x: x - 30 - dx, y });
      await up();
    },
  };
  test.each(Object.keys(NOT_MOVES))('%s makes no move', async (gesture) => {
    const { page, card, fingers } = await touchable('?seed=maple');
    await NOT_MOVES[gesture](fingers, card);
    // A key comes after the touches, so if they had moved, it would find another candidate or none.
    await press(page, 'a');
    expect(await statusOf(page)).toBe('Candidate 1 of 20 is the best so far. The expert says no. 2 asks left.');
    await expect.poll(async () => (await sceneAtRest(page)).one('card').angle).toBe(0);
  });

  test('a drag moves in a room too, but not while stepping through', async () => {
    const { code } = await openRoom(site, { rounds: 1 });
    const page = await open(`?room=${code}`, { ...PHONE, stage: true });
    await page.getByLabel('Your name').fill('Ana');
    await button(page, 'Join').click();
    const fingers = await fingersOn(page);
    async function drag(dx) {
      const card = (await sceneAtRest(page)).one('card');
      await fingers.down(card);
      await fingers.slide(card, dx);
      return card;
    }
    await drag(120);
    await fingers.up();
    await sees(page, 'You hired candidate 1');
    await button(page, 'Details').click();
    await button(page, 'Step through').click();
    await sees(page, 'Move 1 of 1');
    const { x } = await drag(100);
    expect((await sceneNow(page)).one('card').x).toBe(x);
  });

  test('a newcomer is shown once that the card can be dragged', async () => {
    const { page } = await touchable('?seed=maple');
    await expect
      .poll(async () => (await sceneNow(page)).one('hint')?.words)
      .toEqual(['Drag left to pass, right to hire']);
    await page.clock.install();
    await page.reload();
    await atRest(page);
    await page.clock.runFor(5000);
    expect((await sceneAtRest(page)).names).not.toContain('hint');
  });

  test('with no expert there is none on the stage, no Ask button and no word of asks', async () => {
    const page = await openStage('?seed=maple&asks=0', PHONE);
    expect((await sceneNow(page)).names).not.toContain('expert');
    expect(await button(page, 'Ask').count()).toBe(0);
    expect(await statusOf(page)).toBe('Candidate 1 of 20 is the best so far.');
    expect(await button(page, 'Skip').innerText()).toMatch(/^Skip\s+to the next best so far$/);
  });
});

test('no frame between a round, its reveal and its result is without a picture', async () => {
  const page = await openStage('?seed=maple&rounds=2', MOVING);
  // Looks in the frame that answers the key, before the stage has drawn anything new.
  const hasPictureAfter = (key) =>
    page.evaluate(async (pressed) => {
      document.dispatchEvent(new KeyboardEvent('keydown', { key: pressed }));
      await new Promise(requestAnimationFrame);
      return document.querySelector('.result canvas') !== null;
    }, key);
  // A first round fetches the result's code.
  await press(page, 'h');
  await sees(page, 'Was anyone better?');
  await press(page, ['x', 'Enter']);
  await expect.poll(async () => (await sceneAtRest(page)).key).toBe('interview');
  expect(await hasPictureAfter('h')).toBe(true);
  await expect.poll(async () => (await sceneNow(page)).key).toBe('reveal');
  expect(await hasPictureAfter('x')).toBe(true);
  expect((await sceneAtRest(page)).key).toBe('hires');
  // Until the stage is drawn at its new size, the old picture must shrink whole, or it would be cut through a face.
  expect(await page.locator('canvas').evaluate((canvas) => getComputedStyle(canvas).objectFit)).toBe('contain');
});

test.each([
  [720, 390],
  [667, 375],
])('on a phone turned to %i by %i, the whole picture of a result is in view', async (width, height) => {
  const page = await openStage('?seed=maple', { ...PHONE, viewport: { width, height } });
  await press(page, 'sh');
  await sees(page, 'The solver hired');
  const [picture, buttons] = await Promise.all(['.stage', '.actions'].map((part) => page.locator(part).boundingBox()));
  expect(picture.y + picture.height).toBeLessThanOrEqual(buttons.y);
});

test('the loop sleeps at rest, and textures do not pile up', async () => {
  const page = await openStage('?seed=maple&rounds=4', MOVING);
  // The hint has textures of its own, so it is seen out first.
  await expect.poll(async () => (await sceneNow(page)).names).toContain('hint');
  const counts = [];
  for (let round = 1; round <= 3; round++) {
    for (const key of ['s', 'a', 's', 'h', 'x', 'Enter']) await press(page, [key]).then(() => atRest(page));
    const read = ({ game }) => [
      game.loop.running,
      Object.keys(game.textures.list).filter((key) => !key.startsWith('_')).length,
    ];
    counts.push(await page.locator('canvas[data-moving=false]').evaluate(read));
  }
  expect(counts.map(([running]) => running)).toEqual([false, false, false]);
  expect(counts[2][1]).toBeLessThanOrEqual(counts[0][1]);
});

test('a stage that nobody wants is torn down, and comes back when one does', async () => {
  const page = await openStage('?seed=maple', { renderer: 'webgl' });
  const game = await page.locator('canvas').evaluateHandle((canvas) => canvas.game);
  await page.clock.install();
  await link(page, 'History').click();
  await sees(page, 'Nothing yet');
  await expect
    .poll(async () => {
      await page.clock.runFor(10_000);
      return game.evaluate(({ loop, textures }) => [loop.game, Object.keys(textures.list)]);
    })
    .toEqual([null, []]);
  await link(page, 'Free play').click();
  expect((await sceneAtRest(page)).one('card').words).toContain('Candidate 1 of 20');
});

test('the stage follows the system into the dark', async () => {
  const page = await openStage('?seed=maple');
  const wall = () =>
    page.locator('canvas').evaluate((canvas) => [...canvas.getContext('2d').getImageData(2, 2, 1, 1).data]);
  expect(await wall()).toEqual([0xdc, 0xeb, 0xe6, 255]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(wall).toEqual([0x27, 0x39, 0x3f, 255]);
});

test.each([
  ['can choose', ''],
  ['refuses to choose', 'HTMLMediaElement.prototype.setSinkId = () => Promise.reject(new Error())'],
  ['cannot choose', 'delete HTMLMediaElement.prototype.setSinkId'],
])('a move makes a sound that decodes, in a browser that %s a speaker', async (_, change) => {
  const page = await open('?seed=maple', { stage: true });
  await page.evaluate(`${change}; null`);
  const lengths = await page.evaluateHandle(() => {
    const [played, { start }] = [[], AudioBufferSourceNode.prototype];
    AudioBufferSourceNode.prototype.start = function (...times) {
      if (this.buffer.length > 1) played.push(this.buffer.duration.toFixed(2));
      start.apply(this, times);
    };
    return played;
  });
  await press(page, 'p');
  await expect.poll(() => lengths.jsonValue()).toEqual(['0.34']);
  await press(page, 'p');
  await expect.poll(() => lengths.jsonValue()).toEqual(['0.34', '0.09']);
});

test("the stage flicks through a colleague's candidates, and the only card that it shows is the caption's", async () => {
  const page = await openStage('?seed=maple&calls=1&rounds=2', { ...PHONE, reducedMotion: 'no-preference' });
  await press(page, 'h');
  const next = page.getByRole('button', { name: /^Next round/ });
  await next.waitFor();
  const drawn = await recordNames(page);
  await next.press('Enter');
  // The colleague asked about candidates 1, 6 and 18, and handed over there.
  await sees(page, 'Candidate 18 of 20');
  const asked = async () => (await sceneAtRest(page)).all('answer').map(({ candidate }) => candidate);
  await expect.poll(asked).toEqual([1, 6, 18]);
  expect((await drawn()).filter((name) => name === 'card')).toHaveLength(1);
  expect(await drawn()).toContain('riffled');
  expect((await sceneNow(page)).one('card').words).toContain('Candidate 18 of 20');
});
