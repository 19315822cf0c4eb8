/** What must hold under both of the stage's renderers. WebGL has to be imitated in software, so it is a slow test. */
import { expect, test } from 'vitest';
import { runJson } from '../command.ts';
import { button, DESKTOP, expectAccessible, PHONE, playRounds, press, sees, statusOf } from './harness.ts';
import { atRest, openStage, recordNames, sceneAtRest, sceneNow } from './scenes.ts';

const NAMES = { p: 'Pass', a: 'Ask', h: 'Hire' };
const MOVING = { reducedMotion: 'no-preference' };
const candidatesOf = (objects) => objects.map(({ candidate }) => candidate);
const rungsOf = (scene) => scene.all('row').sort((a, b) => a.y - b.y);

// With the seed maple, the leaders are candidates 1, 2, 4 and 12, who is the best of all. Candidate 13 is second.
export function testsOfRenderer(renderer) {
  test('the interview has the card, the ladder, the queue, the expert and the room', async () => {
    const page = await openStage('?seed=maple', { ...DESKTOP, ...MOVING, renderer });
    expect(await page.locator('canvas').getAttribute('data-renderer')).toBe(renderer);
    const drawn = await recordNames(page);
    await press(page, 'ssa');
    await atRest(page);
    await press(page, 's');
    await atRest(page);
    await press(page, 'a');
    const scene = await sceneAtRest(page);
    expect(scene.key).toBe('interview');
    expect(scene.all('card')).toMatchObject([{ tone: 'best', angle: 0 }]);
    expect(scene.one('card').words.slice(0, 3)).toEqual(['Kelly', 'Candidate 12 of 20', 'Best so far']);
    expect(candidatesOf(rungsOf(scene)).slice(0, 4)).toEqual([12, 4, 7, 11]);
    expect(rungsOf(scene)[1].words).toEqual(['Morgan', '2']);
    expect(candidatesOf(scene.all('leader'))).toEqual([1, 2, 4]);
    expect(scene.all('answer')).toMatchObject([
      { candidate: 4, words: ['No'], x: expect.closeTo(scene.all('leader')[2].x, 0) },
      { candidate: 12, words: ['Yes'], x: expect.closeTo(scene.one('marker').x, 0) },
    ]);
    expect(scene.one('speech').words).toEqual(['I have read the file twice.', 'Yes.']);
    expect(scene.all('token')).toHaveLength(1);
    expect(scene.names).toEqual(expect.arrayContaining(['window', 'clock', 'plant', 'cat']));
    expect(scene.names).not.toContain('leaving');
    const mostFlicked = { canvas: 3, webgl: 6 }[renderer];
    expect((await drawn()).filter((name) => name === 'riffled').length).toBeGreaterThanOrEqual(mostFlicked);
    expect(await drawn()).toContain('stars');
  });

  test('a win is celebrated, and the result has one column for a hire', async () => {
    const page = await openStage('?seed=maple', { ...PHONE, ...MOVING, renderer });
    const drawn = await recordNames(page);
    await press(page, 'sssah');
    await expect.poll(drawn).toContain('confetti');
    await expect.poll(async () => (await sceneAtRest(page)).key).toBe('hires');
    expect((await sceneNow(page)).all('hire')).toMatchObject([{ candidate: 12, outcome: 'won' }]);
    await button(page, 'Details').click();
    await expect.poll(async () => (await sceneAtRest(page)).key).toBe('result');
    const scene = await sceneNow(page);
    expect(await drawn()).toEqual(expect.arrayContaining(['hire', 'walker']));
    expect(scene.all('medallion')).toHaveLength(20);
    const hire = scene.all('medallion').find(({ candidate }) => candidate === 12);
    const inColumn = { x: expect.closeTo(hire.x, 0) };
    expect(scene.all('ending')).toMatchObject([0, 1].map(() => ({ ...inColumn, words: ['Hired ★'] })));
    expect(scene.all('answer').filter(({ candidate }) => candidate === 12)).toMatchObject([inColumn, inColumn]);
    expect(scene.one('crown')).toMatchObject(inColumn);
    expect(scene.one('expert').words).toEqual(['I told you so.']);
  });

  test('a shorter stage keeps the canvas, and looks as it would on a new one', async () => {
    // The width is even, so that the picture is a whole number of pixels on WebGL's coarse screen too.
    // The screen is not upright, where even a new canvas would be taller than its stage.
    const page = await openStage('?seed=maple&rounds=3', { viewport: { width: 676, height: 668 }, renderer });
    // Sol is introduced on a first result only, so that one would differ after a reload.
    await playRounds(page, ['h']);
    await button(page, 'Next round').press('Enter');
    await expect.poll(async () => (await sceneAtRest(page)).key).toBe('interview');
    const height = () => page.locator('canvas').evaluate((canvas) => canvas.height);
    const picture = async () => {
      await expect.poll(async () => (await sceneAtRest(page)).key).toBe('hires');
      const { x, y, ...size } = await page.locator('.stage').boundingBox();
      // The browser smooths a round corner in two ways, by how much it crops, so the corners are made square.
      await page.locator('.stage, .stage > div').evaluateAll((boxes) => {
        for (const box of boxes) box.style.borderRadius = '0';
      });
      // With a margin, where an uncropped canvas would show.
      return page.screenshot({ clip: { x, y, width: size.width, height: size.height + 8 } });
    };
    const inRound = await height();
    await press(page, 'h');
    const kept = await picture();
    expect(await height()).toBe(inRound);
    await page.reload();
    expect(kept.equals(await picture())).toBe(true);
    expect(await height()).toBeLessThan(inRound);
  });

  test("on an upright phone, the parade's taller stage needs no new canvas", async () => {
    const page = await openStage('?seed=maple', { ...PHONE, ...MOVING, renderer });
    const heights = () =>
      page
        .locator('canvas')
        .evaluate((canvas) => ({ canvas: canvas.height, stage: canvas.parentElement.clientHeight }));
    const inRound = await heights();
    await press(page, 'h');
    await expect.poll(async () => (await heights()).stage).toBeGreaterThan(inRound.stage);
    await expect.poll(async () => (await sceneAtRest(page)).key).toBe('hires');
    expect((await heights()).canvas).toBe(inRound.canvas);
  });

  test('the mouse drags the card, which tilts, shows its stamp and springs back if let go early', async () => {
    const page = await openStage('?seed=maple', { ...DESKTOP, ...MOVING, renderer });
    const home = (await sceneNow(page)).one('card');
    async function hold(dx) {
      await atRest(page);
      await page.mouse.move(home.x, home.y);
      await page.mouse.down();
      await page.mouse.move(home.x + dx, home.y, { steps: 5 });
      return sceneNow(page);
    }
    const early = await hold(60);
    expect(early.one('card').x).toBeCloseTo(home.x + 60, 0);
    expect(early.one('card').angle).toBeGreaterThan(1);
    expect(early.one('hire stamp').words).toEqual(['Hire']);
    await page.mouse.up();
    await expect.poll(async () => (await sceneNow(page)).one('card')).toMatchObject({ x: home.x, angle: 0 });
    expect(await statusOf(page)).toMatch(/^Candidate 1 of/);

    expect((await hold(-200)).one('pass stamp, firm').words).toEqual(['Pass']);
    await page.mouse.up();
    await sees(page, 'Candidate 2 of');
    await hold(200);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect.poll(async () => (await sceneNow(page)).one('card')).toMatchObject({ x: home.x, angle: 0 });
    await hold(200);
    await page.mouse.up();
    await sees(page, 'You hired candidate 2');
  });

  test('whole rounds agree with review', async () => {
    const screen = renderer === 'canvas' ? PHONE : { viewport: { width: 820, height: 560 } };
    const moves = ['pppappppppppah', 'pap'.padEnd(21, 'p')];
    const { rounds } = runJson('review', '--seed', 'maple', '--rounds', '2', '--moves', moves.join());
    const page = await openStage('?seed=maple&rounds=2', { ...screen, ...MOVING, renderer });
    const activate = (name) => button(page, name)[screen.hasTouch ? 'tap' : 'click']();
    await atRest(page);
    expect(await page.locator('canvas').getAttribute('data-renderer')).toBe(renderer);

    for (const [index, { player, solver, relativeRanks }] of rounds.entries()) {
      for (const [turn, { candidate, answer }] of player.decisions.entries()) {
        const rank = relativeRanks[candidate - 1];
        // A last candidate who cannot win is passed with no tap.
        if (candidate === 20 && rank > 1) break;
        expect(await statusOf(page)).toMatch(
          new RegExp(`^Candidate ${candidate} of 20 ${rank === 1 ? 'is the best' : `ranks ${rank}..`} so far`),
        );
        await activate(NAMES[moves[index][turn]]);
        if (answer !== undefined) expect(await statusOf(page)).toContain(`The expert says ${['yes', 'no'][answer]}.`);
      }
      const hired = (play) => (play.hired ? `candidate ${play.hired}` : 'nobody');
      await sees(page, `You hired ${hired(player)}`);
      await sees(page, `The solver hired ${hired(solver)}`);
      await activate('Details');
      await expect.poll(async () => (await sceneAtRest(page)).key).toBe('result');
      expect(await page.locator('.ledger').textContent()).toMatch(
        new RegExp(`Your choices cost−?${(100 * player.cost).toFixed(1)}`),
      );
      expect((await sceneAtRest(page)).all('lane').map(({ words }) => words[0])).toEqual(['You', 'Sol']);
      await activate(index === 0 ? 'Next round' : 'Summary');
    }
    await sees(
      page,
      new RegExp(`You won 1 of 2 rounds\\s+The solver won ${rounds.filter(({ solver }) => solver.won).length}`),
    );
    await sees(page, /The costliest mistake was in round \d/);
  });

  test('a whole round keeps the record, and unmasks the stranger', async () => {
    // Round 1 of this seed has the liar.
    const page = await openStage('?seed=maple&asks=5&stranger=0.9,0.1', { ...PHONE, ...MOVING, renderer });
    const drawn = await recordNames(page);
    await press(page, 'pap');
    expect(await statusOf(page)).toBe('Candidate 3 of 20 ranks 2nd so far. 4 asks left.');
    expect((await sceneAtRest(page)).one('speech').words[1]).toBe('Test me');
    await press(page, 'a');
    expect(await statusOf(page)).toContain('The expert says no. That is right. Record: 1 right, 0 wrong.');
    expect((await sceneAtRest(page)).all('answer').map(({ words }) => words[0])).toEqual(['Y', '✓']);
    await press(page, 'p');
    expect((await sceneAtRest(page)).names.filter((name) => /^(right|wrong|ring)$/.test(name))).toEqual([
      'right',
      'wrong',
    ]);
    await press(page, 'asah');
    await sees(page, 'And who was the stranger?');
    await button(page, 'Details').waitFor();
    expect(await drawn()).toEqual(expect.arrayContaining(['disguised', 'unmasked']));
    expect(await statusOf(page)).toContain('The stranger was a liar, right 10% of the time.');
    const [{ player }] = runJson(
      'review',
      '--seed',
      'maple',
      '--asks',
      '5',
      '--stranger',
      '0.9,0.1',
      '--moves',
      `papapa${'p'.repeat(8)}ah`,
    ).rounds;
    await button(page, 'Details').click();
    await sees(page, new RegExp(`Your choices cost\\s+−${(100 * player.cost).toFixed(1)}`));
    await sees(page, 'Read a liar backwards');
    await expectAccessible(page);
  });
}
