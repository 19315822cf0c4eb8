/**
 * Browser contexts for tests. Starting one and compiling the game in it takes three times as long as loading a page in
 * one that is warm, so a device is wiped after its test and lent to the next.
 */
import { expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';

export const PHONE = { viewport: { width: 375, height: 667 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 760 } };

/** To the browser, this name is another machine on plain HTTP. It leads to loopback. */
export const LAN_HOST = 'classroom.test';

export const site = { url: inject('siteUrl') };

const FLAGS = [
  `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`,
  '--disable-gpu-compositing',
  // These two keep a warm process and its frame from one page to the next.
  '--process-per-site',
  '--enable-features=RenderDocument:level/crashed-frame',
];
const STAGE_AND_SOUND = [
  'stage-early.js',
  ...['load', 'stage', 'Game', 'WebGLRenderer', 'sound-player'].map((name) => `assets/${name}-*.js`),
];
const MOST_SPARE = 8;

/** It lasts as long as this worker, which runs one test file after another. */
let browser = null;
const spares = [];
const details = new WeakMap();

/** Has `note` called with the result of each call of these methods. */
function watch(owner, methods, note) {
  for (const method of methods) {
    const original = owner[method].bind(owner);
    owner[method] = (...args) => {
      const result = original(...args);
      note(result, args);
      return result;
    };
  }
}

/** Notes how to take back each script and route that a test adds to a device or a page. */
function watchForChanges({ undo }, owner) {
  watch(owner, ['addInitScript', 'route'], (added) => undo.push(async () => (await added).dispose()));
}

async function startDevice(options) {
  browser ??= launchBrowser(FLAGS, { isForTests: true });
  const device = await (await browser).newContext(options);
  const cannotBeWiped = Boolean(options.storageState || options.offline || options.serviceWorkers === 'allow');
  const detail = { cannotBeWiped, faults: [], origins: new Set(), undo: [] };
  details.set(device, detail);
  device.setDefaultTimeout(30_000);
  device.on('weberror', (error) => detail.faults.push(`${error.error().stack}`));
  device.on('console', (message) => {
    const isFault = message.type() === 'error' && !/Failed to load resource/.test(message.text());
    if (isFault) detail.faults.push(message.text());
  });
  device.on('request', (request) => {
    const { protocol, hostname, origin } = new URL(request.url());
    if (protocol === 'file:') detail.cannotBeWiped = true;
    if (!protocol.startsWith('http')) return;
    detail.origins.add(origin);
    if (!['127.0.0.1', LAN_HOST].includes(hostname)) detail.faults.push(request.url());
  });
  watchForChanges(detail, device);
  watch(device, ['on'], (_, args) => detail.undo.push(() => device.off(...args)));
  watch(device.clock, ['install', 'setFixedTime'], () => Object.assign(detail, { cannotBeWiped: true }));
  return device;
}

/** Leaves the device with nothing stored or added, and with one blank page. */
async function wipe(device) {
  const detail = details.get(device);
  const { page, session } = detail.first;
  await Promise.all(detail.undo.splice(0).map((undo) => undo()));
  await Promise.all(device.pages().map((each) => (each === page ? page.goto('about:blank') : each.close())));
  await Promise.all([
    ...[...detail.origins].map((origin) => session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
    session.send('Page.resetNavigationHistory'),
    device.setOffline(false),
    page.mouse.move(0, 0),
  ]);
  detail.origins.clear();
  detail.spare = detail.first;
}

/**
 * A device with nothing stored. Drawing in software is slow, so the stage and sound load only if `stage` is set.
 * `prepare` runs in each page before the game does. The test fails on a script error, a policy breach or a call to
 * another host.
 */
export async function newDevice({ stage = false, prepare, viewport = DESKTOP.viewport, ...given } = {}) {
  // These can be set page by page, so a device is lent whatever they were in its last test.
  const { reducedMotion = 'reduce', colorScheme = 'light', forcedColors = 'none', ...others } = given;
  const options = {
    viewport: (others.isMobile ? PHONE : DESKTOP).viewport,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...others,
  };
  const kind = JSON.stringify(options);
  const at = spares.findIndex((spare) => spare.kind === kind);
  const device = at < 0 ? await startDevice(options) : spares.splice(at, 1)[0].device;
  Object.assign(details.get(device), {
    stage,
    viewport,
    media: { media: null, reducedMotion, colorScheme, forcedColors },
  });
  if (prepare) await device.addInitScript(prepare);
  onTestFinished(async ({ task }) => {
    const { cannotBeWiped, first, faults } = details.get(device);
    if (cannotBeWiped || !first || first.page.isClosed() || task.result.state === 'fail') await device.close();
    else await wipe(device).then(() => spares.push({ kind, device }));
    if (spares.length > MOST_SPARE) await spares.shift().device.close();
    expect(faults.splice(0)).toEqual([]);
  });
  return device;
}

async function newTab(device, detail) {
  const page = await device.newPage();
  const session = await device.newCDPSession(page);
  await session.send('Network.enable');
  watchForChanges(detail, page);
  return { page, session };
}

export async function blankPageOn(device) {
  const detail = details.get(device);
  const { spare, stage, viewport, media } = detail;
  detail.spare = undefined;
  const { page, session } = spare ?? (await newTab(device, detail));
  detail.first ??= { page, session };
  await Promise.all([
    // Playwright's own way to block a file would switch the cache off.
    session.send('Network.setBlockedURLs', { urls: stage ? [] : STAGE_AND_SOUND }),
    page.setViewportSize(viewport),
    page.emulateMedia(media),
  ]);
  return page;
}
