import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

const read = (file) => readFileSync(`dist/site/${file}`);

test('the page, with the scripts and styles that it names, is within 50 KB gzipped', () => {
  const named = [...`${read('index.html')}`.matchAll(/"\.\/([^"]+\.(?:js|css))"/g)].map(([, file]) => file);
  expect(named).toContainEqual(expect.stringMatching(/^assets\/index-.*\.js$/));
  // A script that is imported but not named would go uncounted, and would be asked for only after the first had arrived.
  const imported = named.flatMap((file) => [...`${read(file)}`.matchAll(/(?:from|import)"\.\/([^"]+)"/g)]);
  expect(named).toEqual(expect.arrayContaining(imported.map(([, file]) => `assets/${file}`)));
  const bytes = ['index.html', ...named].reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
  expect(bytes).toBeLessThanOrEqual(50_000);
});
