import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, serve } from '../command.ts';
import { request } from './client.ts';

test("a server without SQLite's binary serves the game, and says why it has no rooms", async () => {
  const folder = scratchFolder();
  cpSync('dist/cli', join(folder, 'dist/cli'), { recursive: true });
  // The package is there, and the one with its binary is not.
  cpSync('node_modules/libsql', join(folder, 'node_modules/libsql'), { recursive: true, dereference: true });
  mkdirSync(join(folder, 'dist/site'));
  writeFileSync(join(folder, 'dist/site/index.html'), 'The game');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const server = await serve({ launcher: [process.execPath, join(folder, 'dist/cli/best-so-far.js')] });

  const reason = expect.stringContaining("SQLite's binary");
  expect(server.greeting).toEqual(reason);
  expect(server.greeting).not.toContain('Rooms are kept');
  expect(await request(server, 'GET', 'status')).toMatchObject({ rooms: false, reason });
  const refusal = await request(server, 'POST', 'rooms');
  expect(refusal).toMatchObject({ status: 503, error: reason });
  expect(refusal.error).not.toContain('--data');
  expect(await (await fetch(server.url)).text()).toBe('The game');
});
