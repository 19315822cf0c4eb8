import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../command.ts';

function projectWith(files) {
  const project = scratchFolder();
  for (const file of ['.gitattributes', '.gitignore', 'biome.json']) cpSync(file, join(project, file));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  return project;
}

test('with core.autocrlf, code is checked out with LF, and samples as they came', () => {
  const files = {
    'src/code.ts': 'a\n',
    'test/samples/v1/mixed.json': 'a\r\nb\n',
    'test/hand-ins/windows.csv': 'a\r\n',
    'test/hand-ins/unix.csv': 'a\n',
  };
  const cwd = projectWith(files);
  const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, stdio: 'pipe' });
  git('init');
  git('add', '.');
  for (const file of Object.keys(files)) rmSync(join(cwd, file));
  git('checkout-index', '--all');
  for (const [file, text] of Object.entries(files)) expect(readFileSync(join(cwd, file), 'utf8'), file).toBe(text);
});

test.each([
  ['passes tidy code', 'export const a = 1;\r\n', 0],
  ['fails untidy code', 'export const a=1\r\n', 1],
])('among mixed line endings, the check %s', (_, code, status) => {
  const cwd = projectWith({ 'windows.ts': code, 'unix.ts': 'export const b = 2;\n' });
  expect(spawnSync(process.execPath, [resolve('scripts/lint.js')], { cwd }).status).toBe(status);
});
