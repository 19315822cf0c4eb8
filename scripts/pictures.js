// Makes the icons, the link preview and the README's screenshots from the built game: `node scripts/pictures.js`.
import { readFileSync } from 'node:fs';
import { preview } from 'vite';
import { launchBrowser } from './browser.js';

const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchBrowser();

/** @param {string} path @param {number} width @param {number} height @param {string} query @param {string} [keys] */
async function shoot(path, width, height, query, keys = '') {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce', serviceWorkers: 'block' });
  await page.goto(`${server.resolvedUrls?.local[0]}${query}`);
  await page
    .locator(keys ? 'canvas' : 'figure, .door img')
    .first()
    .waitFor();
  for (const key of keys) await page.keyboard.press(key);
  if (keys) await page.locator('canvas[data-moving=false]').waitFor();
  await page.screenshot({ path });
}

await shoot('docs/pictures/play.png', 1200, 720, '?seed=maple', 'sssa');
await shoot('docs/pictures/career.png', 1200, 720, '?page=career&level=liar');
await shoot('assets/public/preview.png', 1200, 630, '?seed=maple', 'sssa');

const firm = await browser.newPage({ viewport: { width: 390, height: 720 }, reducedMotion: 'reduce' });
await firm.goto(`${server.resolvedUrls?.local[0]}?page=firm&run=maple`);
for (const [job, keys] of ['ssah', 'ph', 'asasash'].entries()) {
  await firm.locator('.round canvas[data-moving=false]').waitFor();
  for (const key of keys) await firm.keyboard.press(key);
  await firm.locator('.gist img').waitFor();
  await firm.locator('.result canvas[data-moving=false]').waitFor();
  if (job === 0) await firm.screenshot({ path: 'docs/pictures/firm.png' });
  await firm.locator('.actions .green').click();
}
await firm.waitForFunction(
  () => [...document.querySelectorAll('canvas')].filter(({ width }) => width !== 300).length === 2,
);
await firm.screenshot({ path: 'docs/pictures/ending.png' });

const rehearsal = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
await rehearsal.goto(`${server.resolvedUrls?.local[0]}?page=rehearse`);
const guess = rehearsal.frameLocator('iframe').locator('input[name=guess]');
const settled = () => rehearsal.locator('.actions.unsettled').waitFor({ state: 'detached' });
await rehearsal.getByRole('dialog').getByText('31 joined').waitFor();
while (!(await rehearsal.getByText('Show the answer').isVisible())) {
  await rehearsal.keyboard.press('PageDown');
  await rehearsal.locator('.actions.unsettled').waitFor();
  await settled();
}
await guess.fill('4');
await guess.press('Enter');
await rehearsal.getByText('31 of 31 answered').waitFor();
await rehearsal.keyboard.press('PageDown');
await settled();
await rehearsal.frameLocator('iframe').getByText('Watch the big screen').waitFor();
await rehearsal.screenshot({ path: 'docs/pictures/rehearsal.png' });

// A home screen cuts its own shape out of an icon, so these have square corners.
const icon = readFileSync('assets/public/icon.svg', 'utf8').replace(/ rx="\d+"/, '');
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.goto(`data:image/svg+xml,${encodeURIComponent(icon)}`);
  await page.screenshot({ path: `assets/public/icon-${size}.png` });
}

await browser.close();
await server.close();
