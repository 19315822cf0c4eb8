import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { serve } from '../command.ts';

const { url, port } = await serve();
const script = `assets/${readdirSync('dist/site/assets').find((name) => /^index-.*\.js$/.test(name))}`;

test.each([
  ['br', 'br'],
  ['gzip', 'gzip'],
  ['identity', null],
])('a hashed file is kept for good, and sent as %s', async (accepted, encoding) => {
  const response = await fetch(url + script, { headers: { 'Accept-Encoding': accepted } });
  expect(response.headers.get('content-encoding')).toBe(encoding);
  expect(response.headers.get('cache-control')).toContain('immutable');
  expect(await response.text()).toBe(readFileSync(`dist/site/${script}`, 'utf8'));
});

test.each(['', 'sw.js', 'manifest.webmanifest', 'preview.png', 'icon-192.png', 'icon-512.png'])(
  '/%s is checked again at each visit',
  async (path) => {
    const { status, headers } = await fetch(url + path);
    expect([status, headers.get('cache-control')]).toEqual([200, 'no-cache']);
    expect((await fetch(url + path, { headers: { 'If-None-Match': headers.get('etag') } })).status).toBe(304);
  },
);

test('a frame with no origin may read the site, and never the API', async () => {
  const allowed = async (path) =>
    (await fetch(url + path, { headers: { Origin: 'null' } })).headers.get('access-control-allow-origin');
  expect(await Promise.all([script, 'api/status', 'api/nothing'].map(allowed))).toEqual(['*', null, null]);
});

test('the API is never cached', async () => {
  expect((await fetch(`${url}api/status`)).headers.get('cache-control')).toBe('no-store');
});

test.each([
  ['/../cli/best-so-far.js', 404],
  ['/%2e%2e/%2e%2e/package.json', 400],
  ['/..%2f..%2fpackage.json', 404],
  ['/assets', 404],
  ['/%00', 404],
  ['/rooms.db', 404],
])('%s is not served', async (path, status) => {
  const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
  expect(response.resume().statusCode).toBe(status);
});

test.each(['nothing', 'a/b/c?d=/e', 'a/'])("the way back from %s stays in a proxy's folder", async (path) => {
  const page = await (await fetch(url + path, { headers: { Accept: 'text/html' } })).text();
  const asked = `https://school.example/game/${path}`;
  expect(new URL(/href="([^"]*)"/.exec(page)[1], asked).href).toBe('https://school.example/game/');
});

test('a link whose question mark was escaped is sent on to the page', async () => {
  const response = await fetch(`${url}%3Fseed%3Dmaple`, { redirect: 'manual' });
  expect([response.status, response.headers.get('location')]).toEqual([302, './?%3Fseed%3Dmaple']);
});
