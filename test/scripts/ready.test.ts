import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { missingPackages } from '../../scripts/packages.js';
import { scratchFolder } from '../command.ts';

const LOCK = readFileSync('package-lock.json', 'utf8');
const { packages } = JSON.parse(LOCK);

/** Runs ready.js under a Node that claims another version, with a stand-in for the work that follows. */
function readyUnder(version) {
  const folder = scratchFolder();
  cpSync('scripts/ready.js', join(folder, 'ready.js'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'install-and-build.js'), 'console.log("installing")');
  writeFileSync(join(folder, 'pose.cjs'), `Object.defineProperty(process.versions, 'node', { value: '${version}' })`);
  return spawnSync(process.execPath, ['--require', './pose.cjs', 'ready.js'], { cwd: folder, encoding: 'utf8' });
}

test.each(['18.20.8', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])('Node %s is refused before any install', (version) => {
  expect(readyUnder(version)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`and this is ${version}.\nInstall`),
  });
});

test.each(['20.19.0', '22.12.0', '24.0.0'])('Node %s is accepted', (version) => {
  expect(readyUnder(version)).toMatchObject({ status: 0, stdout: 'installing\n' });
});

test("engines is Vite's own range", () => {
  const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(engines).toEqual(packages['node_modules/vite'].engines);
});

test('the lock file names no registry, so that it installs from any', () => {
  expect(LOCK.match(/"resolved":.*/g)).toBeNull();
});

const LINUX = { os: 'linux', cpu: 'x64', libc: 'glibc' };
const BUNDLER = 'node_modules/@rolldown/binding-linux-x64-gnu';

/** The manifests that npm leaves on Debian, but for those in `versions`, where null leaves one out. */
function installedOnLinux(versions = {}) {
  const project = scratchFolder();
  for (const file of ['package.json', 'package-lock.json']) cpSync(file, join(project, file));
  for (const [folder, { version, optional, libc }] of Object.entries(packages)) {
    const isForOthers = optional && (!folder.includes('linux-x64') || libc?.includes('musl'));
    if (folder === '' || isForOthers || versions[folder] === null) continue;
    mkdirSync(join(project, folder), { recursive: true });
    writeFileSync(join(project, folder, 'package.json'), JSON.stringify({ version: versions[folder] ?? version }));
  }
  return project;
}

test.each([
  ['nothing', {}],
  ["the bundler's binary", { [BUNDLER]: null }],
  ['a dependency', { 'node_modules/preact': null }],
  ['the right version', { 'node_modules/preact': '1.0.0' }],
])('what an install lacks is found: %s', (_, versions) => {
  expect(missingPackages(installedOnLinux(versions), LINUX)).toEqual(Object.keys(versions));
});

test.each([
  ['win32-x64-msvc', { os: 'win32', cpu: 'x64' }],
  ['darwin-arm64', { os: 'darwin', cpu: 'arm64' }],
  ['linux-x64-musl', { ...LINUX, libc: 'musl' }],
])('an install copied from Debian lacks the binary for %s', (name, machine) => {
  expect(missingPackages(installedOnLinux(), machine)).toContain(`node_modules/@rolldown/binding-${name}`);
});

test('the install that runs these tests is whole, so it is not made again at every start', () => {
  expect(missingPackages('.')).toEqual([]);
});
