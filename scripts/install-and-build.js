// Installs what is missing and builds what is stale. It imports no package, since it runs before any install.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { missingPackages } from './packages.js';
import { precompress } from './precompress.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILD_INPUTS = ['src', 'assets', 'index.html', 'vite.config.ts', 'package.json', 'scripts'];
const BUILD_STAMP = 'dist/built-from';

/** @param {string} command @param {string[]} args @param {boolean} [shell] */
function run(command, args, shell = false) {
  // Standard output is kept for results, such as the name that `npm pack` prints.
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path @returns {string[]} */
const filesUnder = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path];

function fingerprint() {
  const hash = createHash('sha256').update(process.env.SITE_URL ?? '');
  for (const file of BUILD_INPUTS.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

if (missingPackages('.').length > 0) {
  console.error('Installing packages…');
  // Without scripts, so that `prepare` does not start this file again. On Windows, npm is a batch file.
  const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', ['ci', ...flags], process.platform === 'win32');
}

const sources = fingerprint();
if (process.argv.includes('--rebuild') || !existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, 'utf8') !== sources) {
  console.error('Building…');
  // A test runner or a host may have set this to something else, which would build a debugging site.
  process.env.NODE_ENV = 'production';
  for (const mode of ['production', 'one-file', 'cli', 'library']) {
    run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--mode', mode, '--logLevel', 'warn']);
  }
  precompress('dist/site');
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'src/library']);
  // npx makes the command executable only when it first links it, and each build writes a new file.
  chmodSync('dist/cli/best-so-far.js', 0o755);
  writeFileSync(BUILD_STAMP, sources);
}
