import { expect, test } from 'vitest';
import { LETTER } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { puzzleAt } from '../../src/practice/puzzles.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import {
  button,
  clipboardOf,
  expectAccessible,
  link,
  open,
  PHONE,
  playRounds,
  press,
  queryOf,
  sees,
  site,
  statusOf,
} from './harness.ts';

function keyFor(number, isRight) {
  const { rules, view } = finish(puzzleAt('maple', number));
  const best = solverMove(solverFor(rules), view);
  return LETTER[isRight ? best : view.legalMoves.find((move) => move !== best)];
}

async function solve(page, from, to) {
  for (let number = from; number <= to; number++) {
    await sees(page, 'Which is best?');
    await press(page, keyFor(number, true));
    await sees(page, new RegExp(`was right.*${number} in a row`, 's'));
    await button(page, 'Next puzzle').click();
  }
  await sees(page, 'Which is best?');
}

test('a streak survives a reload, keeps its record, and is the same for a friend', async () => {
  const page = await open('?page=puzzles&streak=Maple', PHONE);
  await sees(page, 'Which is best?');
  const first = await statusOf(page);
  expect(await button(page, 'Skip').count()).toBe(0);
  await expectAccessible(page);
  await solve(page, 1, 2);
  await page.goto(`${site.url}?page=puzzles`);
  await solve(page, 3, 3);
  await press(page, keyFor(4, false));
  await sees(page, /Record 3.*was wrong.*Why\?/s);
  await expectAccessible(page);
  await page.reload();
  await sees(page, /Streak 3.*was wrong/s);

  await button(page, 'Share').click();
  await sees(page, 'Copied');
  const [text, address] = (await clipboardOf(page)).split('\n');
  expect(text).toContain('I got 3 in a row');
  const friend = await open(address);
  await sees(friend, 'Which is best?');
  expect(await statusOf(friend)).toBe(first);

  await button(page, 'Retry').click();
  await solve(page, 1, 4);
  await press(page, keyFor(5, false));
  await button(page, 'New streak').click();
  await sees(page, /Streak 0\s+Record 3/);
  expect(queryOf(page)).toMatch(/streak=\w+-\w+-\w+-\d+$/);
});

test('a costly move comes back until it is played rightly', async () => {
  const page = await open('?seed=maple', PHONE);
  await playRounds(page, ['sssh']);
  await page.goto(`${site.url}?page=puzzles`);
  await link(page, 'Your mistakes').click();
  await sees(page, /2 to mend.*Candidate 12 of 20 is the best so far/s);
  await expectAccessible(page);
  const answer = async (candidate, key, outcome) => {
    await sees(page, new RegExp(`got this one wrong.*Candidate ${candidate} of`, 's'));
    await press(page, key);
    await sees(page, outcome);
    await button(page, 'Next').click();
  };
  await answer(12, 'h', 'It will come back');
  await answer(4, 'a', 'Mended');
  await page.reload();
  await sees(page, '1 to mend');
  await answer(12, 'a', 'Mended');
  await sees(page, 'Nothing to mend');
  await expectAccessible(page);
});
