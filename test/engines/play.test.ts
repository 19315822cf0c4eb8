/** The built site in the two engines that test/browser does not use, and its stage under WebGL. */
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { testsOfRenderer } from '../browser/renderer-tests.ts';
import { sample } from '../classroom/files.ts';
import { packaged, runJson, serve } from '../command.ts';
import { firefox, webkit } from './drivers.ts';

const { url } = await serve();
const ENGINES = [
  ['Firefox', firefox],
  ['WebKit', webkit],
];
const MOVES = 'pppappppppppah';

const sees = (page, text) => expect.poll(() => page.evaluate('document.body.innerText')).toMatch(text);
const has = (page, selector) => expect.poll(() => page.evaluate(`!!document.querySelector('${selector}')`)).toBe(true);

test.each(ENGINES)('a round in %s agrees with review, and the lab draws', async (_, launch) => {
  const { score, rounds } = runJson('review', '--seed', 'maple', '--moves', MOVES);
  const [{ player, solver }] = rounds;
  const page = await launch();
  await page.goto(`${url}?seed=maple`);
  await has(page, 'canvas[data-moving=false]');
  for (const [turn, { candidate, answer }] of player.decisions.entries()) {
    await sees(page, `Candidate ${candidate} of 20`);
    await page.press(MOVES[turn]);
    if (answer !== undefined) await sees(page, `The expert says ${['yes', 'no'][answer]}.`);
  }
  await sees(page, `You hired candidate ${player.hired}`);
  await sees(page, `The solver hired candidate ${solver.hired}`);
  await sees(page, new RegExp(`score\\s+${Math.round(score)}\\b`));
  // A stage that fails gives way to plain cards.
  await has(page, 'canvas[data-moving=false]');

  await page.goto(`${url}?page=lab`);
  await sees(page, 'The optimal policy');
  await has(page, 'figure svg');
});

test.each(ENGINES)('opened from disk in %s, the site says what to do, and the one file plays', async (_, launch) => {
  const page = await launch();
  await page.goto(pathToFileURL('dist/site/index.html').href);
  await sees(page, /cannot start.*from a file on disk/s);
  await page.goto(pathToFileURL(packaged('maple.html', '?seed=maple')).href);
  await has(page, 'canvas[data-moving=false]');
  await page.press('h');
  await sees(page, 'You hired candidate 1');
});

/** Runs in the page, as if a file had been chosen. */
function choose(name, base64) {
  const [input, files] = [document.querySelector('input[type=file]'), new DataTransfer()];
  files.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
  input.files = files.files;
  input.dispatchEvent(new Event('change'));
}

test.each(ENGINES)('in %s, the site and the one file both read a zip of hand-ins', async (_, launch) => {
  const page = await launch();
  for (const address of [`${url}?page=collect`, `${pathToFileURL(packaged('game.html')).href}#?page=collect`]) {
    await page.goto(address);
    await sees(page, 'No hand-ins yet');
    await page.evaluate(`(${choose})('all.zip', '${sample('brightspace.zip').toString('base64')}')`);
    await sees(page, '3 hand-ins: 2 graded');
  }
});

describe('under WebGL', () => testsOfRenderer('webgl'));
