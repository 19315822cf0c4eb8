/** Browsers that translate, recolour, frame, forget and print, and old ones. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, describe, expect, test } from 'vitest';
import { button, LAN_HOST, newDevice, openOn, playRounds, press, sees, site } from './harness.ts';
import { reach } from './screens.ts';
import { translate } from './translator.ts';

describe.each([
  ['swaps texts', false],
  ['wraps whole sentences', true],
])('under a translator that %s', (_, wrapping) => {
  const wordsOf = async (page) => (await page.locator('#app').textContent()).toLowerCase();
  const key = (name) => (page) => page.keyboard.press(name);
  const click = (name) => (page) => page.getByRole('button', { name }).first().click();
  const slide = (page) => page.getByRole('slider').first().press('ArrowRight');

  test.each([
    [
      'coach',
      [key('p'), key('s'), key('a'), key('h'), click('Details'), click('Step through'), click('Later'), click('Later')],
    ],
    ['round', [key('s'), key('h'), click('Next round'), key('a'), key('h')]],
    ['call', [key('p')]],
    ['lab', [slide, slide]],
  ])('from the screen %s, the page says what an untranslated one says', async (screen, steps) => {
    const [plain, translated] = await Promise.all([0, 1].map(async () => reach(await newDevice(), screen)));
    for (const step of steps) {
      await translated.evaluate(translate, wrapping);
      await Promise.all([step(plain), step(translated)]);
      await expect.poll(async () => (await wordsOf(translated)) === (await wordsOf(plain))).toBe(true);
    }
  });
});

test('a move leaves the rest translated, and the brand, keys and links never are', async () => {
  const page = await reach(await newDevice(), 'round');
  await page.evaluate(translate, false);
  await press(page, 'p');
  await sees(page, /^Best So Far.*HIRE THE VERY BEST.*Candidate 2 of 20/s);
  const student = await reach(await newDevice(), 'hand-in');
  const translatable = await student.locator('.key, textarea').evaluateAll((all) => all.map((each) => each.translate));
  expect(new Set(translatable)).toEqual(new Set([false]));
});

describe('with forced colours', () => {
  const forced = async (screen) => reach(await newDevice({ forcedColors: 'active', colorScheme: 'dark' }), screen);
  const styleOf = (part, ...names) =>
    part.first().evaluate((element, names) => names.map((name) => getComputedStyle(element)[name]).join(), names);

  test.each([
    ['light', 'rgb(34, 37, 43),rgb(255, 254, 251)'],
    ['dark', 'rgb(238, 233, 221),rgb(38, 42, 49)'],
  ])('in a %s theme, a chart has its own paper under its ink', async (colorScheme, colors) => {
    const page = await reach(await newDevice({ forcedColors: 'active', colorScheme }), 'lab');
    expect(await styleOf(page.locator('.chart svg'), 'color', 'backgroundColor')).toBe(colors);
  });

  test.each([
    ['handout', '.tabs [aria-pressed=true]', '.tabs [aria-pressed=false]'],
    ['steps', '.value.starred', '.value:not(.starred)'],
    ['rules', '.choice:has(:checked)', '.choice:not(:has(:checked))'],
    ['career', '[aria-current] .plate', '.door:not([aria-current]) .plate'],
  ])('on the screen %s, %s stands out', async (screen, marked, plain) => {
    const page = await forced(screen);
    const marks = ['color', 'outlineStyle', 'borderBottomWidth'];
    expect(await styleOf(page.locator(marked), ...marks)).not.toBe(await styleOf(page.locator(plain), ...marks));
  });
});

describe("in a course page's frame", async () => {
  const course = createServer((request, response) => {
    const { src, sandbox } = Object.fromEntries(new URL(request.url, site.url).searchParams);
    response.setHeader('Content-Type', 'text/html');
    response.end(`<iframe width="1000" height="700" sandbox="allow-scripts ${sandbox}" src="${src}"></iframe>`);
  });
  await once(course.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => course.close());

  const addressOf = (query) => site.url.replace('127.0.0.1', LAN_HOST) + query;
  async function framed(query, sandbox) {
    // To block service workers, Playwright adds a script that fails in a frame with no origin.
    const page = await (await newDevice({ serviceWorkers: 'allow' })).newPage();
    const fields = new URLSearchParams({ src: addressOf(query), sandbox });
    await page.goto(`http://127.0.0.1:${course.address().port}/?${fields}`);
    return page.frames()[1];
  }

  test.each([
    ['', 'Enter'],
    ['', 'its button'],
    ['allow-same-origin', 'Enter'],
    ['allow-same-origin allow-modals allow-popups', 'its button'],
  ])('with the sandbox "%s", a form works by %s and the game starts', async (sandbox, way) => {
    const frame = await framed('?seed=maple&exercise=Week+3', sandbox);
    await frame.getByLabel('Your name').fill('Sam');
    await (way === 'Enter' ? frame.getByLabel('Your name').press('Enter') : button(frame, 'Start').click());
    await button(frame, 'Pass').click();
    await sees(frame, 'Candidate 2 of 20');
  });

  test('with no storage and no new tabs, it offers its address', async () => {
    const frame = await framed('?seed=maple', '');
    await button(frame, 'Use its own tab').click();
    expect(await frame.getByLabel("This page's address").inputValue()).toContain(addressOf('?'));
    // The real refusal is the same, with a console error that would fail the test.
    await frame.evaluate(() => {
      window.open = () => null;
    });
    await button(frame, 'Open in its own tab').click();
    await sees(frame, 'Copy the address instead');
  });

  test('a download offers a tab, and offers the address again if that tab keeps the sandbox', async () => {
    const frame = await framed('?page=lab', 'allow-same-origin allow-popups');
    await button(frame, 'Download CSV').first().click();
    const [tab] = await Promise.all([frame.page().waitForEvent('popup'), button(frame, 'Open in its own').click()]);
    await button(tab, 'Download CSV').first().click();
    await sees(tab, /forbids downloads.*Copy the address/s);
  });

  test('with no origin, the race offers a tab', async () => {
    const frame = await framed('?page=lab', '');
    await button(frame, 'Start the race').click();
    await sees(frame, 'does not let the race run');
  });
});

test('the browser is asked to keep storage once, when the first round ends', async () => {
  const device = await newDevice();
  await device.addInitScript(() => {
    if (!isSecureContext) return;
    window.askedDuring = [];
    navigator.storage.persist = async () => window.askedDuring.push(document.querySelector('h1').textContent);
  });
  const page = await openOn(device, '?seed=maple&rounds=2');
  await playRounds(page, ['sh', 'ash']);
  await page.locator('.actions .green').click();
  await sees(page, 'Round by round');
  expect(await page.evaluate(() => window.askedDuring)).toEqual([expect.stringMatching(/^You hired/)]);
});

test.each(['result', 'summary', 'history', 'lab', 'handout'])('every page of the %s prints', async (screen) => {
  const page = await reach(await newDevice(), screen);
  const sheet = { width: 700, height: 300 };
  const pdf = await page.pdf(sheet);
  await page.setViewportSize(sheet);
  await page.emulateMedia({ media: 'print' });
  const length = await page.locator('.scroll').evaluate((part) => part.scrollHeight);
  const pages = pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
  // Charts shrink to fit the paper, so it may take a little less room than the screen.
  expect(pages).toBeGreaterThanOrEqual(Math.max(2, (0.8 * length) / sheet.height));
});

describe('Safari 15.4 can use the built style sheets', () => {
  const sheets = readdirSync('dist/site/assets').filter((name) => name.endsWith('.css'));
  const unguarded = sheets
    .map((name) => readFileSync(`dist/site/assets/${name}`, 'utf8'))
    .join('')
    .replace(/@supports[^{]*\{(?:[^{}]*\{[^{}]*\})*\}/g, '');

  test.each([
    ['container and line-height units', /\d(cq[a-z]+|r?lh)\b/g],
    ['alternative text for content', /content:"[^"]*" ?\//g],
    ['a text-decoration of several values', /text-decoration:[^;}]+ /g],
    ['justify-content: end', /justify-content:(start|end)/g],
    ['container queries, colour mixing, subgrid and nesting', /@container|color-mix|subgrid|&/g],
    ['ranges in media queries', /@media[^{]*[<>]/g],
  ])('they do not depend on %s', (_, pattern) => {
    expect(unguarded.match(pattern)).toBeNull();
  });
});
