// Finds a Chrome, Chromium or Edge for the tests. Run as a command, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** Chromium without its windows. It opens a page in under half the time, but is not what a player has. */
const SHELL = 'chromium-headless-shell';

/** @param {string[]} commands @returns {string | undefined} */
function findBrowser(commands = [SHELL, ...COMMANDS]) {
  const { BROWSER_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  if (BROWSER_PATH) return BROWSER_PATH;
  return [
    ...commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

const HOST_RULES = '--host-resolver-rules=';
const ONLY_LOOPBACK = ['MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1', 'EXCLUDE localhost'];

/**
 * Tests take the quickest browser that there is. Benchmarks and pictures take a whole one if they can.
 * @param {string[]} [args] @returns {Promise<import('playwright-core').Browser>}
 */
export function launchBrowser(args = [], { isForTests = false } = {}) {
  const executablePath = isForTests ? findBrowser() : findBrowser([...COMMANDS, SHELL]);
  if (!executablePath) throw new Error('No Chrome, Chromium or Edge was found: run `node scripts/browser.js`.');
  // Chromium reads only the last such flag, and in it the first rule that matches.
  const ownRules = args.filter((arg) => arg.startsWith(HOST_RULES)).map((arg) => arg.slice(HOST_RULES.length));
  const hostRules = HOST_RULES + [...ownRules, ...ONLY_LOOPBACK].join(', ');
  return chromium.launch({
    executablePath,
    args: ['--enable-unsafe-swiftshader', '--disable-quic', ...args, hostRules],
  });
}

/**
 * Runs in a page. It hides that WebGL is only imitated, so that the stage uses it on a machine with no graphics card.
 * @returns {void}
 */
export function poseAsGraphicsCard() {
  // A worker would see through the pose.
  Reflect.deleteProperty(window, 'OffscreenCanvas');
  const { getContext } = HTMLCanvasElement.prototype;
  const { getExtension } = WebGLRenderingContext.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    /** @param {string} kind @param {object} [options] */
    getContext(kind, options) {
      return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
    },
  });
  Object.assign(WebGLRenderingContext.prototype, {
    /** @param {string} name */
    getExtension(name) {
      return name === 'WEBGL_debug_renderer_info' ? null : Reflect.apply(getExtension, this, [name]);
    },
  });
}

/** @param {string} command @param {string[]} args */
const succeeds = (command, args) =>
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }).status ===
  0;

if (process.argv[1] === fileURLToPath(import.meta.url) && !findBrowser()) {
  console.error('No Chrome, Chromium or Edge was found. Getting Chromium for the browser tests…');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version') && succeeds('apt-get', ['update', '-qq'])) {
    succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', SHELL, 'fonts-dejavu-core']);
  }
  if (!findBrowser()) succeeds(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium']);
  if (!findBrowser()) {
    console.error('No browser could be installed. Install Chrome, Chromium or Edge, or set BROWSER_PATH to one.');
    process.exit(1);
  }
}
