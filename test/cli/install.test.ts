import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder, serve } from '../command.ts';
import { expectLibraryWorksIn } from '../library/example.ts';

/** Without what `npm test` has set, which would point npm back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_ENV$)/.test(name)),
);
const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });

/** Packing may build again, so it is done on a copy, and not under the feet of the other tests. */
function freshRepository() {
  const folder = scratchFolder();
  const files = runIn('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  const git = (...args) => runIn(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy');
  return folder;
}

/** The copy borrows this checkout's packages and its build. The other way of installing fetches and builds its own. */
function packed(folder) {
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, runIn(folder, 'npm', 'pack', '--silent').trim());
}

test.each([
  ['npm pack', packed],
  ['a git URL', (folder) => `git+${pathToFileURL(folder)}`],
])(
  'installed from %s, the command solves and serves, and the library works',
  { timeout: 900_000 },
  async (_, packageIn) => {
    const project = scratchFolder();
    writeFileSync(join(project, 'package.json'), '{}');
    runIn(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', packageIn(freshRepository()));
    expect(JSON.parse(runIn(project, 'npx', '--no', 'best-so-far', 'solve', '--json')).askFrom).toEqual([3, 4, 5]);

    expectLibraryWorksIn(project);

    const { url } = await serve({
      launcher: [process.execPath, join(project, 'node_modules/best-so-far/dist/cli/best-so-far.js')],
    });
    expect(await (await fetch(url)).text()).toContain('<title>Best So Far');
    expect(await (await fetch(`${url}api/rooms`, { method: 'POST' })).json()).toHaveProperty('code');
  },
);
