import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { newDevice, press, sees, site } from '../browser/harness.ts';

test('a round, with its stage, faces, fonts, sound and result, is within 300 KB gzipped', async () => {
  const device = await newDevice();
  const fetched = new Set();
  device.on('request', (request) => {
    if (request.url().startsWith(site.url)) fetched.add(new URL(request.url()).pathname.slice(1) || 'index.html');
  });
  const page = await device.newPage();
  await page.goto(`${site.url}?seed=maple`);
  await page.locator('canvas').waitFor();
  await press(page, 'ssah');
  await sees(page, 'The solver hired');
  for (const part of [/stage-/, /peeps-/, /woff2$/, /sound-player-/, /ending-.*js$/]) {
    await expect.poll(() => [...fetched]).toContainEqual(expect.stringMatching(part));
  }
  const sizes = [...fetched].map((file) => gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);
});
