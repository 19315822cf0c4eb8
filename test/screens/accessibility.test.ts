import { describe, test } from 'vitest';
import { expectAccessible, open, playRounds, sees } from '../browser/harness.ts';

const NARROW = { width: 320, height: 568 };

/** One page is loaded once, and then looked at in each of the three ways. */
async function expectAccessibleEverywhere(page) {
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(NARROW);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expectAccessible(page);
}

describe('axe finds nothing, and nothing overflows, on a desktop, in the dark and on a narrow phone', () => {
  test.each([
    ['?seed=maple', 'Candidate 1'],
    ['?seed=maple&exercise=Week+3', 'Your name'],
    ['?asks=x', 'does not work'],
    ['?page=daily', 'Another day'],
    ['?page=history', 'Nothing yet'],
    ['?page=career', 'Take the job'],
    ['?page=career&level=fallible&try=maple', 'Round 1 of 6'],
    ['?page=career&part=ending', 'career ends'],
    ['?page=puzzles&streak=maple', 'Which is best'],
    ['?page=lab&paper=1', 'Figure 1: win chance'],
    ['?page=lab&repeats=1&if-best=0.6,0.25,0.1,0.05&if-not=0.05,0.1,0.25,0.6', 'When to get a second opinion'],
    ['?page=class', 'Rehearse'],
    ['?page=class&by=link&candidates=9', 'Copy the link'],
    ['?page=class&for=homework&by=package', 'Download the package'],
    ['?page=class&for=pace', 'Open a room'],
    ['?page=collect', 'No hand-ins yet'],
    ['?page=collect&sample=1', 'Judge the choice'],
    ['?room', 'Room code'],
  ])('%s', async (query, text) => {
    const page = await open(query);
    await sees(page, text);
    await expectAccessibleEverywhere(page);
  });

  test('a result, with the stage', async () => {
    const page = await open('?seed=maple', { stage: true });
    await page.locator('canvas').waitFor();
    await playRounds(page, ['asasah']);
    await expectAccessibleEverywhere(page);
  });
});
