import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../command.ts';

function projectWith(files) {
  const project = scratchFolder();
  for (const file of ['.gitignore', 'biome.json']) cpSync(file, join(project, file));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  return project;
}

test.each([
  ['passes tidy code', 'export const a = 1;\r\n', 0],
  ['fails untidy code', 'export const a=1\r\n', 1],
])('among mixed line endings, the check %s', (_, code, status) => {
  const cwd = projectWith({ 'windows.ts': code, 'unix.ts': 'export const b = 2;\n' });
  expect(spawnSync(process.execPath, [resolve('scripts/lint.js')], { cwd }).status).toBe(status);
});
