import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { languageAt, translatedTags } from '../../scripts/languages.js';
import { runJson } from '../command.ts';
import { findClipped } from './clipping.ts';
import { courseWith, studentRecord } from './course-site.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  expectAccessible,
  newDevice,
  open,
  openOn,
  PHONE,
  playRounds,
  press,
  queryOf,
  saveBy,
  sees,
  statusOf,
} from './harness.ts';
import { phrase } from './phrases.ts';
import { atRest, openStage, sceneAtRest } from './scenes.ts';
import { click, inMenu, reach, waitFor } from './screens.ts';

const NARROW = { ...PHONE, deviceScaleFactor: 1, viewport: { width: 320, height: 568 } };
const speaks = (page, tag) => page.locator(`html[lang="${tag}"] main`).waitFor();

async function choose(page, tag) {
  await inMenu(click('shell.language.title'))(page);
  await page.locator(`dialog [lang="${tag}"]`).click();
  await speaks(page, tag);
}

function wordFilesOf(device) {
  const tags = [];
  device.on('request', (request) => tags.push(...(/words-(.*)-\w{8}\.json/.exec(request.url())?.slice(1) ?? [])));
  return tags;
}

test.each(['en', ...translatedTags()])('a round in %s has the same deal, score and result link', async (tag) => {
  const device = await newDevice({ ...NARROW, stage: true });
  const fetched = wordFilesOf(device);
  const page = await openOn(device, `?seed=maple&lang=${tag}`);
  await speaks(page, tag);
  await atRest(page);
  await expectAccessible(page);
  await playRounds(page, ['pppappppppppah']);
  await waitFor('result.headline.you.won')(page);
  await expectAccessible(page);
  await click('play.share')(page);
  const shared = await page.locator('dialog textarea').first().inputValue();
  const review = runJson('review', /http\S+/.exec(shared)[0]);
  const expected = runJson('review', '--seed', 'maple', '--moves', 'pppappppppppah');
  expect(review).toEqual(expected);
  expect(shared).not.toContain('lang=');
  expect(fetched).toEqual(tag === 'en' ? [] : [tag]);
});

test.each(['en', ...translatedTags()])('in %s, the fullest header fits each width at which it grows', async (lang) => {
  const page = await open(`?seed=maple&lang=${lang}`);
  await playRounds(page, ['h']);
  await page.locator('.actions .green').click();
  await waitFor('round.status.leader')(page);
  for (const width of [1024, 1280]) {
    await page.setViewportSize({ width, height: 700 });
    expect(await page.evaluate(findClipped)).toEqual([]);
    expect((await page.locator('header').boundingBox()).height).toBeLessThan(56);
  }
});

test("a choice in the menu beats the browser's language, a link beats both, and a round goes on through each", async () => {
  const device = await newDevice({ locale: 'pt-PT' });
  const page = await openOn(device, '?seed=maple');
  await speaks(page, 'pt-BR');
  await press(page, 'ppp');
  await choose(page, 'en');
  expect(await statusOf(page)).toMatch(/^Candidate 4 of 20/);
  await page.reload();
  await sees(page, 'Candidate 4 of 20');

  const linked = await openOn(device, '?page=career&lang=ZH_cn');
  await speaks(linked, 'zh-Hans');
  await linked.locator('header nav a').last().click();
  await linked.waitForURL(/page=history/);
  await linked.reload();
  await speaks(linked, 'zh-Hans');
  await choose(linked, 'ar');
  expect(queryOf(linked)).toBe('?page=history&lang=ar');
  expect(await linked.locator('html').getAttribute('dir')).toBe('rtl');
  await speaks(await openOn(device, '?seed=maple&lang=klingon'), 'ar');
});

test('words that cannot be fetched leave the game in English, and it says so', async () => {
  const device = await newDevice();
  await device.route(/words-es/, (route) =>
    route.fulfill({ contentType: 'text/html', body: '<p>Log in to the Wi-Fi' }),
  );
  const page = await openOn(device, '?seed=maple&lang=es');
  await sees(page, /Español could not be downloaded.*Candidate 1 of 20/s);
  await device.unrouteAll();
  await choose(page, 'es');
});

describe.each(['canvas', 'webgl'])('from right to left, under %s', (renderer) => {
  test('the stage is turned over, the expert can be tapped, and a drag goes towards its button', async () => {
    const [english, arabic] = [
      await openStage('?seed=maple', { renderer }),
      await openStage('?seed=maple&lang=ar', { renderer }),
    ];
    const [usual, scene] = [await sceneAtRest(english), await sceneAtRest(arabic)];
    const sideOf = (of, name) => Math.sign(of.one(name).x - of.one('card').x);
    expect(sideOf(scene, 'row')).toBe(-sideOf(usual, 'row'));
    await arabic.mouse.click(scene.one('token').x, scene.one('token').y);
    await waitFor('round.status.answers')(arabic);

    const placeOf = async (move) =>
      (
        await button(arabic, await phrase(arabic, `round.move.${move}`))
          .first()
          .boundingBox()
      ).x;
    expect(await placeOf('pass')).toBeGreaterThan(await placeOf('hire'));
    const card = (await sceneAtRest(arabic)).one('card');
    await arabic.mouse.move(card.x, card.y);
    await arabic.mouse.down();
    await arabic.mouse.move(card.x + 200, card.y, { steps: 5 });
    await arabic.mouse.up();
    await waitFor('round.place', { candidate: 2 })(arabic);
  });
});

test('an Arabic chart runs from the right, and its CSV keeps the English headings and numbers', async () => {
  const csvIn = async (lang) => {
    const page = await open(`?page=lab&lang=${lang}`);
    const chart = page.locator('.chart').first();
    const xOf = async (tick) =>
      (await chart.locator('svg text').getByText(tick, { exact: true }).last().boundingBox()).x;
    const csv = await downloadBy(page, chart.locator('.chart-tools button').last());
    const [headings, ...rows] = csv.split('\r\n');
    return {
      runsRight: (await xOf('20')) > (await xOf('10')),
      headings,
      numbers: rows.map((row) => row.split(',').slice(1, 3)),
    };
  };
  expect(await csvIn('ar')).toEqual({ ...(await csvIn('en')), runsRight: false });
});

test('a decimal comma can be typed, and a complaint calls the field by its label', async () => {
  const page = await reach(await newDevice({ locale: 'es' }), 'rules');
  expect(await page.locator('input[name=accuracy]').inputValue()).toBe('0,85');
  await page.locator('input[name=accuracy]').fill('0,9');
  await sees(page, `${(runJson('solve', '--accuracy', '0.9').winChance * 100).toFixed(1).replace('.', ',')}`);
  await page.locator('input[name=candidates]').fill('x');
  const complaint = await page.locator('.problem').first().textContent();
  expect(complaint).toContain(languageAt('es').translation['bad-input'].field.candidates);
  expect(complaint).not.toContain('candidates');
});

test('the marks have English headings and statuses in any language', async () => {
  const csvIn = async (locale) => {
    const page = await reach(await newDevice({ locale }), 'marks');
    const [headings, first] = (await downloadBy(page, button(page, await phrase(page, 'marks.byStudent')))).split(
      '\r\n',
    );
    return [headings, first.split(',')[headings.split(',').indexOf('status')]];
  };
  expect(await csvIn('zh-CN')).toEqual([(await csvIn('en'))[0], 'ok']);
});

test.each([
  ['?room', 'input[name=name]', 'Ana'],
  ['?room', 'input[name=code]', 'CFG'],
  ['?page=collect', 'textarea', 'a long chat'],
  ['?page=class&candidates=9', 'input[name=rounds]', 'not yet a number'],
])('on %s, changing language keeps what is typed in %s', async (address, field, text) => {
  const page = await open(address);
  await page.locator(field).fill(text);
  await choose(page, 'es');
  await speaks(page, 'es');
  expect(await page.locator(field).inputValue()).toBe(text);
});

describe("a teacher's choice of language", () => {
  async function classPage(route) {
    const page = await open(`?page=class&for=pace&seed=maple&rounds=2&exercise=Week+3&own=1&by=${route}`);
    await page.getByLabel("Students' language").selectOption('es');
    await sees(page, 'No native speaker has reviewed');
    return page;
  }

  test('goes into the link and the file', async () => {
    const teacher = await classPage('link');
    await button(teacher, 'Copy the link').click();
    await speaks(await open(await clipboardOf(teacher)), 'es');
    await teacher.getByText('Other ways to hand it out').first().click();
    await teacher.getByLabel('As a file').check();
    const file = pathToFileURL(await saveBy(teacher, button(teacher, 'Download the file'))).href;
    const student = await open(file, { offline: true });
    await speaks(student, 'es');
    await choose(student, 'zh-Hans');
    await student.reload();
    await speaks(student, 'zh-Hans');
    await sees(student, 'Week 3');
    await speaks(await open(`${file}?lang=ar`, { offline: true }), 'ar');
  });

  test('reaches a student who types the code of a room, and refusals are in it', async () => {
    const teacher = await classPage('room');
    await button(teacher, 'Open a room').click();
    const code = await teacher.locator('.room-code').first().innerText();
    const student = await open('?room', PHONE);
    await student.getByLabel('Room code').fill(code);
    await student.getByLabel('Your name').fill('Ana');
    await button(student, 'Join').click();
    await speaks(student, 'es');
    await waitFor('round.place', { candidate: 1 })(student);
    await sees(teacher, '1 joined');

    const lost = await open('?room=CFGHJK&lang=es');
    await lost.locator('input[name=name]').fill('Ben');
    await click('rooms.join.button')(lost);
    await waitFor('refusals.player.noRoom')(lost);
  });

  test('goes into a package, where changing it loses no move and no mark', async () => {
    const { page, kept, setDown } = await courseWith('?seed=maple&exercise=Week+3&lang=es')(studentRecord('s1', 'Ana'));
    await speaks(page, 'es');
    await setDown(true);
    await press(page, 'ppp');
    await choose(page, 'en');
    await sees(page, 'Candidate 4 of 20');
    await setDown(false);
    await press(page, 'h');
    await sees(page, 'You hired');
    await choose(page, 'pt-BR');
    await choose(page, 'en');
    await sees(page, 'Your mark: 100');
    expect((await kept()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });
  });
});
