/**
 * Browser contexts for tests. Starting one and compiling the game in it takes three times as long as loading a page in
 * one that is warm, so a device that a test leaves as it found it is wiped and lent to the next.
 */
import { expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';

export const PHONE = { viewport: { width: 375, height: 667 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 760 } };

/** To the browser, this name is another machine on plain HTTP. It leads to loopback. */
export const LAN_HOST = 'classroom.test';

export const site = { url: inject('siteUrl') };

const STAGE_AND_SOUND = ['load', 'stage', 'Game', 'WebGLRenderer', 'sound-player'].map((name) => `assets/${name}-*.js`);
const MOST_SPARE = 8;

/** It lasts as long as this worker, which runs one test file after another. */
let browser = null;
const spares = [];
const details = new WeakMap();

/** What these methods do cannot be wiped, so a device on which one was called is closed after its test. */
function watchForChanges(detail, owner, methods) {
  for (const method of methods) {
    const original = owner[method].bind(owner);
    owner[method] = (...args) => {
      detail.isChanged = true;
      return original(...args);
    };
  }
}

async function startDevice({ stage, prepare, ...options }) {
  browser ??= launchBrowser([`--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`, '--disable-gpu-compositing'], {
    isForTests: true,
  });
  const device = await (await browser).newContext(options);
  const isChanged = Boolean(options.storageState || options.offline || options.serviceWorkers === 'allow');
  const detail = { stage, isChanged, faults: [], origins: new Set() };
  details.set(device, detail);
  device.setDefaultTimeout(30_000);
  if (prepare) await device.addInitScript(prepare);
  device.on('weberror', (error) => detail.faults.push(`${error.error().stack}`));
  device.on('console', (message) => {
    const isFault = message.type() === 'error' && !/Failed to load resource/.test(message.text());
    if (isFault) detail.faults.push(message.text());
  });
  device.on('request', (request) => {
    const { protocol, hostname, origin } = new URL(request.url());
    if (protocol === 'file:') detail.isChanged = true;
    if (!protocol.startsWith('http')) return;
    detail.origins.add(origin);
    if (!['127.0.0.1', LAN_HOST].includes(hostname)) detail.faults.push(request.url());
  });
  watchForChanges(detail, device, ['addInitScript', 'route', 'setOffline', 'on']);
  watchForChanges(detail, device.clock, ['install', 'setFixedTime']);
  return device;
}

/** Leaves the device with nothing stored, and with one blank page. */
async function wipe(device, { viewport, reducedMotion, colorScheme = null, forcedColors = null }) {
  const detail = details.get(device);
  const { page, session } = detail.first;
  await Promise.all(device.pages().map((each) => (each === page ? page.goto('about:blank') : each.close())));
  await Promise.all([
    ...[...detail.origins].map((origin) => session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
    session.send('Page.resetNavigationHistory'),
    page.setViewportSize(viewport),
    page.emulateMedia({ media: null, reducedMotion, colorScheme, forcedColors }),
    page.mouse.move(0, 0),
  ]);
  detail.origins.clear();
  detail.blank = page;
}

/**
 * A device with nothing stored. Drawing in software is slow, so the stage and sound load only if `stage` is set.
 * `prepare` runs in each page before the game does. The test fails on a script error, a policy breach or a call to
 * another host.
 */
export async function newDevice(given = {}) {
  const options = {
    ...DESKTOP,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...given,
  };
  const kind = JSON.stringify(options) + options.prepare;
  const at = spares.findIndex((spare) => spare.kind === kind);
  const device = at < 0 ? await startDevice(options) : spares.splice(at, 1)[0].device;
  onTestFinished(async ({ task }) => {
    const { isChanged, first, faults } = details.get(device);
    if (isChanged || !first || first.page.isClosed() || task.result.state === 'fail') await device.close();
    else await wipe(device, options).then(() => spares.push({ kind, device }));
    if (spares.length > MOST_SPARE) await spares.shift().device.close();
    expect(faults.splice(0)).toEqual([]);
  });
  return device;
}

export async function blankPageOn(device) {
  const detail = details.get(device);
  const { blank } = detail;
  detail.blank = undefined;
  if (blank) return blank;
  const page = await device.newPage();
  const session = await device.newCDPSession(page);
  // Playwright's own way to block a file would switch the cache off.
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: detail.stage ? [] : STAGE_AND_SOUND });
  watchForChanges(detail, page, ['addInitScript', 'route']);
  detail.first ??= { page, session };
  return page;
}
