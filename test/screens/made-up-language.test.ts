/**
 * The site is built with every letter of every catalogue marked. A letter without the mark came from somewhere else.
 * The same build has a language that is only begun.
 */
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { languages } from '../../scripts/languages.js';
import { LETTER_MARK, newDevice, open, sees, site } from '../browser/harness.ts';
import { reach, SCREENS } from '../browser/screens.ts';
import { scratchFolder, serve } from '../command.ts';

const marked = (sentence) =>
  sentence.replace(/\{\{\w+\}\}|<\/?\w+>|([a-z])/gi, (whole, letter) => (letter ? letter + LETTER_MARK : whole));

const madeUpLanguage = {
  name: 'made-up-language',
  enforce: 'pre',
  transform: (code, id) =>
    /words\/en\/(?!language)[\w-]+\.json$/.test(id)
      ? JSON.stringify(JSON.parse(code), (_, value) => (typeof value === 'string' ? marked(value) : value))
      : null,
};

const usualUrl = site.url;

// The command serves the site that stands beside it, so a copy of the command serves this build.
beforeAll(async () => {
  const [root, folder] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(root, 'fr'));
  writeFileSync(join(root, 'fr/language.json'), '\ufeff{ "name": "Français" }');
  writeFileSync(join(root, 'fr/round.json'), '{ "move": { "pass": "Passer", "hire": "" } }');
  const plugins = [madeUpLanguage, { ...languages('linked', root), enforce: 'pre' }];
  await build({ mode: 'production', logLevel: 'error', plugins, build: { outDir: join(folder, 'site') } });
  cpSync('dist/cli', join(folder, 'cli'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  site.url = (await serve({ launcher: [process.execPath, join(folder, 'cli/best-so-far.js')] })).url;
});
afterAll(() => {
  site.url = usualUrl;
});

test('a new language is a folder, and what it lacks is in English', async () => {
  const page = await open('?seed=maple', { locale: 'fr-CA' });
  await page.locator('html[lang="fr"] main').waitFor();
  await sees(page, /Passer.*Hire/s);
});

/** Runs in the page: all that is shown, said to a screen reader, or drawn on the stage. */
function textsOnPage() {
  const isTheUsers = (element) => element.closest('[translate=no], bdi, textarea, noscript, script');
  const texts = [document.title, ...window.drawnTexts];
  for (const element of document.body.querySelectorAll('*')) {
    for (const name of ['aria-label', 'aria-valuetext', 'title', 'alt', 'placeholder']) {
      texts.push(element.getAttribute(name) ?? '');
    }
    if (isTheUsers(element)) continue;
    for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
    for (const part of ['::before', '::after'])
      texts.push(/^"(.*?)"/.exec(getComputedStyle(element, part).content)?.[1] ?? '');
  }
  return texts;
}

function recordDrawnTexts() {
  window.drawnTexts = [];
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    window.drawnTexts.push(text);
    fillText.call(this, text, ...rest);
  };
}

const FROM_INTL = /\b(?:and|or|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)\b/g;
/** What the screens type or link to, the game's name, the languages' own names, a room's code, and what is in the file of hand-ins. */
const NOT_OURS_TO_TRANSLATE =
  /Best So Far|English|Français|Week 3(?:, ECON 101| game)?|Essay|Lee, Ann|Chen, Bo|Ho, Gus|Ito, Hal|form\.csv|Alexandria Montgomery|maple|^asks|"x"|\b[A-Z]{3}\s?[A-Z]{3}\b|class\.csv|Name|Your result link|Simulated \d/g;

const WITH_STAGE = ['round', 'coach', 'stranger', 'result', 'steps'];

test.each(Object.keys(SCREENS))('no text escapes the catalogues on the screen %s', async (name) => {
  const stage = WITH_STAGE.includes(name);
  const page = await reach(await newDevice({ stage, prepare: recordDrawnTexts }), name);
  if (stage) await page.waitForFunction(() => window.drawnTexts.length > 5);
  const texts = await page.evaluate(textsOnPage);
  expect(texts.filter((text) => text.includes(LETTER_MARK)).length).toBeGreaterThan(5);
  const hasEscaped = (text) =>
    new RegExp(`[a-z](?!${LETTER_MARK})`, 'i').test(text.replace(FROM_INTL, '').replace(NOT_OURS_TO_TRANSLATE, ''));
  expect([...new Set(texts.filter(hasEscaped))]).toEqual([]);
});
