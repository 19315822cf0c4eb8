import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { review } from '../../src/index.ts';
import { runJson } from '../command.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  expectAccessible,
  link,
  newDevice,
  open,
  openOn,
  PHONE,
  perfectKeys,
  playRounds,
  press,
  queryOf,
  saveBy,
  sees,
  site,
  statusOf,
  tableOf,
  upload,
} from './harness.ts';
import { openStage, recordNames, sceneAtRest } from './scenes.ts';
import { wordsOnScreen } from './words-on-screen.ts';

const OAK = '?v=4&seed=oak&rounds=3&purse=4&good-hires=2&candidates=10&r2-goal=top-3&r3-accuracy=1&r3-trend=0.55';
const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 720 } };

const goOn = (page) => page.locator('.actions .green').press('Enter');

/** Plays the firm that is open as the solver would, to its photograph. Returns whether it opened. */
async function playAsSol(page) {
  await page.locator('.round').waitFor();
  const { firm } = review(page.url());
  await playRounds(page, perfectKeys(page));
  await goOn(page);
  await sees(page, 'Turning point');
  return firm.solver.opened;
}

test("a newcomer's first round is the first job of year 1, and the bare address comes back to it", async () => {
  const device = await newDevice();
  const page = await openOn(device, '');
  await sees(page, /Year 1.*Wanted: .*Hire the very best of 8/s);
  expect(await statusOf(page)).toMatch(/Candidate 1 of 8.*7 asks left/s);
  await press(page, 'pa');
  await sees(page, '6 asks left');
  const again = await openOn(device, '');
  await sees(again, /Candidate 2 of 8.*6 asks left/s);
  expect(queryOf(again)).toBe(queryOf(page));
  await link(again, 'Free play').click();
  await sees(again, 'Candidate 1 of 20');
  await link(again, 'Your firm').click();
  await sees(again, 'Candidate 2 of 8');
});

test('a firm has the same figures in the page, the command and the marks', async () => {
  const page = await open(`${OAK}&exercise=Week+3`);
  await page.locator('input[name=name]').fill('Ann');
  await page.keyboard.press('Enter');
  await playRounds(page, ['ah']);
  await goOn(page);
  await sees(page, /Miss this one, and the firm folds.*3 asks left/s);
  await playRounds(page, ['pppppph']);
  await goOn(page);
  await playRounds(page, ['ppppppppph']);
  await goOn(page);
  const handedIn = await page.locator('textarea').inputValue();
  const { score, firm } = runJson('review', handedIn);
  expect(firm.player).toMatchObject({ opened: true, goodHires: 2 });
  await sees(page, new RegExp(`is open!.*Your choices: ${Math.round(score)}/100`, 's'));
  await page.locator('summary').press('Enter');
  await sees(page, `gave away ${(100 * firm.player.cost).toFixed(1)} of those points`);
  await expectAccessible(page);

  const teacher = await open('?page=collect');
  await upload(teacher, ['links.txt', handedIn]);
  await sees(teacher, new RegExp(`Ann.*${Math.round(score)}`, 's'));
});

test('while reviews are held back, a job still says whether the hire was good, and nothing of Sol', async () => {
  const page = await openOn(await newDevice({ stage: true, ...SMALL_PHONE }), `${OAK}&exercise=Week+3&reviews=end`);
  await page.locator('input[name=name]').fill('Ann');
  await page.keyboard.press('Enter');
  await page.locator('.round').waitFor();
  await press(page, 'h');
  await sees(page, /You hired candidate 1.*not a good hire.*Good hires: 0 of 2/s);
  await expect.poll(async () => (await sceneAtRest(page)).key).toBe('building');
  expect((await sceneAtRest(page)).all('solver')).toEqual([]);
});

test('hires stay in the building and show how they do, in at most 50 words, until the firm folds', async () => {
  const jobs = '&purse=4&good-hires=3&candidates=8&goal=top-2&r2-stranger=0.9,0.1&r4-trend=0.6&rounds=5';
  const page = await openStage(`?seed=a-year-2-bakery${jobs}`, SMALL_PHONE);
  const hires = [];
  while (!(await button(page, 'Close the doors').isVisible())) {
    if (hires.length > 0) await goOn(page);
    await playRounds(page, [`${'p'.repeat(review(page.url()).rounds[hires.length].trueRanks.indexOf(8))}h`]);
    await button(page, 'Why').waitFor();
    await expect.poll(async () => (await sceneAtRest(page)).key).toBe('building');
    hires.push(await sceneAtRest(page));
    const words = await page.evaluate(wordsOnScreen);
    expect(words).toEqual(expect.arrayContaining(['Year', 'Moonlight', 'Taster', 'Sol', 'Why?']));
    expect(words.length, words.join(' ')).toBeLessThanOrEqual(50);
    expect(await page.locator('.result').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  }
  expect(hires.map((scene) => ['sink', 'flee', 'topple'].map((mishap) => scene.all(mishap).length))).toEqual([
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
  ]);
  expect(await statusOf(page)).toMatch(/You hired candidate.*The solver hired.*It is meant to lean/s);
});

test('opening day is a surprise and a scene that a key skips, and only the trade on show is fetched', async () => {
  const page = await openStage('?page=firm&run=maple', { ...SMALL_PHONE, reducedMotion: 'no-preference' });
  const drawn = await recordNames(page);
  await playRounds(page, ['ssah']);
  await button(page, 'Why').waitFor();
  await goOn(page);
  const labels = await page.evaluateHandle(() => {
    const seen = new Set();
    const note = () => document.querySelector('.parading') && seen.add(document.querySelector('.green').textContent);
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true, characterData: true });
    return seen;
  });
  await playRounds(page, ['h']);
  await button(page, 'Opening day').press('Enter');
  expect(await labels.evaluate((seen) => [...seen])).toEqual([expect.stringMatching(/^Next round/)]);
  await expect.poll(drawn).toEqual(expect.arrayContaining(['roll', 'bunting', 'customer']));
  await expect.poll(async () => press(page, 'x').then(() => page.locator('.team-photo').count())).toBe(2);
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.flatMap((name) => /\/(bakery|circus|hotel|farm|museum)-/.exec(name)?.[1] ?? [])).toEqual(['hotel']);
});

test('a run goes through its offers to its end, and History keeps its album on another device too', async () => {
  const device = await newDevice();
  const page = await openOn(device, '?page=firm&run=ash');
  let opened = 0;
  while ((await playAsSol(page)) && ++opened < 5) {
    if (opened > 1) await sees(page, /the better bet: \d+% against \d+%/);
    await goOn(page);
    await page.locator('.offer').nth(1).waitFor();
    expect(await page.getByRole('heading').innerText()).toBe(`Year ${opened + 1}: pick a firm`);
    await page.goto(site.url);
    await page.locator('.offer').nth(1).waitFor();
    await press(page, '2');
  }
  expect(opened).toBeGreaterThan(1);
  await button(page, 'New run').waitFor();
  await sees(page, /Firms opened: you 2, Sol 2\. Your longest run: 2\..*is open!.*is open!/s);
  await link(page, 'History').click();
  const album = new RegExp(`Your longest run: ${opened} of 5`);
  await sees(page, album);
  const photos = await page.locator('.team-photo').evaluateAll((all) => all.map((each) => each.ariaLabel));
  expect(photos.length).toBe(Math.min(5, opened + 1));

  const other = await open('?page=history');
  await upload(other, ['history.json', await downloadBy(page, button(page, 'Export'))]);
  await sees(other, album);
  expect(await other.locator('.team-photo').evaluateAll((all) => all.map((each) => each.ariaLabel))).toEqual(photos);
  expect((await tableOf(other, 'Past challenges')).at(0)[0]).toBe('Puddle Farm');
});

test('the turning point leads to its reason, and a costly mistake to the level that trains it', async () => {
  const page = await open(OAK, SMALL_PHONE);
  await playRounds(page, ['ah', 'pph']);
  await goOn(page);
  await button(page, 'Turning point').click();
  await sees(page, /this move gave away 71\.7 points.*Pass\s+opens 72%/s);
  await button(page, 'Why').click();
  await press(page, ['PageDown']);
  await sees(page, 'That is 89% likely after a good hire here, and 0% without');
  await press(page, ['Escape', 'Escape']);
  await link(page, 'Train: The top three').click();
  expect(queryOf(page)).toBe('?page=career&level=shortlist');
});

test('sharing gives a picture and a link, and a friend staffs the same firm under other names, and then sees both', async () => {
  const page = await open('?page=firm&run=maple');
  await playAsSol(page);
  const ownTeam = await page.locator('.team-photo').first().getAttribute('aria-label');
  await button(page, 'Share').click();
  await page.locator('input[name=name]').fill('Ann');
  const picture = readFileSync(await saveBy(page, button(page, 'Save the picture')));
  expect([`${picture.subarray(1, 4)}`, picture.readUInt32BE(16)]).toEqual(['PNG', 1080]);
  await button(page.getByRole('dialog'), 'Copy').click();
  await expect.poll(() => clipboardOf(page)).toMatch(/⭐.* I opened the firm/);

  const friend = await open(/http\S+/.exec(await clipboardOf(page))[0]);
  await button(friend, 'Staff the same firm').click();
  await playRounds(friend, ['h', 'ph']);
  await goOn(friend);
  await sees(friend, /Hotel Pillow has folded.*Ann beat you.*Ann opened.*Sol opened/s);
  expect(await friend.locator('.team-photo').nth(1).getAttribute('aria-label')).not.toBe(ownTeam);
  await button(friend, 'Your own run').press('Enter');
  await sees(friend, 'Year 1');
  expect(queryOf(friend)).not.toContain('maple');
});

test('the rules form makes a firm, and the Class page will not play one together', async () => {
  const page = await open('?seed=oak');
  await button(page, 'Rules').click();
  await page.getByRole('checkbox', { name: 'One firm' }).check();
  await sees(page, /Perfect play opens \d/);
  await button(page, 'Play these rules').click();
  await sees(page, '4 asks left');
  expect(queryOf(page)).toContain('purse=4&good-hires=2');
  await page.goto(`${site.url}?page=class&for=together&purse=4&rounds=3`);
  await sees(page, 'A firm cannot be played together');
});
