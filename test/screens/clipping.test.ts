/** Every screen on the narrowest phone, in the longest words and in the largest text. */
import { describe, expect, test } from 'vitest';
import { findClipped } from '../browser/clipping.ts';
import { button, newDevice, PHONE } from '../browser/harness.ts';
import { reach, SCREENS } from '../browser/screens.ts';

const NARROW = { ...PHONE, deviceScaleFactor: 1, viewport: { width: 320, height: 568 } };

/** Runs in the page. Chinese has no space between its characters, or beside its punctuation. A control, tag or column may stand apart. */
function straySpaces() {
  return [...document.querySelectorAll('p:not(.threshold), h1, h2, h3, summary')].flatMap((element) => {
    const copy = element.cloneNode(true);
    for (const apart of copy.querySelectorAll('a, button, .tag, .grade, .rival')) apart.replaceWith('|');
    const text = copy.textContent.replace(/[\u2066-\u2069]/g, '');
    return (
      text.match(/.{0,6}([\p{sc=Han}。，；：！？、] +[\p{sc=Han}。，；：！？、]|[。，；：！？、] +[^|\s]).{0,6}/gu) ??
      []
    );
  });
}

describe.each(['ar', 'zh-Hans', 'pt-BR'])('in %s, nothing is clipped and no blank shows', (locale) => {
  test.each(Object.keys(SCREENS))('%s', async (screen) => {
    const page = await reach(await newDevice({ ...NARROW, locale }), screen);
    await page.locator(`html[lang="${locale}"] main`).waitFor();
    await page.evaluate(() => document.fonts.ready);
    expect(await page.evaluate(findClipped)).toEqual([]);
    expect(await page.locator('#app').textContent()).not.toMatch(/\{\{|NaN|undefined/);
    expect(await page.evaluate(straySpaces)).toEqual([]);
  });
});

describe('with text at 200% on a narrow phone', () => {
  async function enlarged(screen, viewport = NARROW.viewport) {
    const prepare = () =>
      addEventListener('DOMContentLoaded', () => document.documentElement.style.setProperty('font-size', '200%'));
    const page = await reach(await newDevice({ ...NARROW, viewport, prepare }), screen);
    await page.evaluate(() => document.fonts.ready);
    return page;
  }

  test.each(Object.keys(SCREENS))('nothing is clipped or out of reach: %s', async (screen) => {
    expect(await (await enlarged(screen)).evaluate(findClipped)).toEqual([]);
  });

  test('nor in a round on a phone held sideways', async () => {
    expect(await (await enlarged('coach', { width: 740, height: 360 })).evaluate(findClipped)).toEqual([]);
  });

  test('nor in the menu', async () => {
    const page = await enlarged('round');
    await button(page, 'Menu').click();
    expect(await page.evaluate(findClipped)).toEqual([]);
  });

  test("a chart's labels leave room for its bars", async () => {
    const bar = (await enlarged('lab')).locator('.chart rect').first();
    expect((await bar.boundingBox()).width).toBeGreaterThan(10);
  });
});
