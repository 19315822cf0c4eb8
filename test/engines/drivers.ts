/** Firefox and WebKit behind one small interface: `goto`, `evaluate` an expression, and `press` a key. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../command.ts';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** The port of a proxy that hangs up. What a browser means for any host but loopback goes here, and no further. */
function deadEnd() {
  const server = createServer((socket) => socket.destroy());
  onTestFinished(() => void server.close());
  return listening(server);
}

async function freePort() {
  const server = createServer();
  const port = await listening(server);
  await once(server.close(), 'close');
  return port;
}

async function startForTest(command, args, options) {
  const child = spawn(command, args, options);
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  return child;
}

export async function firefox() {
  const proxyPort = await deadEnd();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim(),
    timeout: 120_000,
    defaultViewport: { width: 1280, height: 760 },
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    press: (key) => page.keyboard.press(key),
  };
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function virtualDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'];
  const xvfb = await startForTest('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(xvfb.stdout, 'data');
  return `:${Number.parseInt(number, 10)}`;
}

export async function webkit() {
  const [proxy, port, home] = [`127.0.0.1:${await deadEnd()}`, await freePort(), scratchFolder()];
  const env = { PATH: process.env.PATH, HOME: home, DISPLAY: await virtualDisplay(), NO_AT_BRIDGE: '1' };
  await startForTest('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect.poll(() => send('GET', 'status')).toMatchObject({ ready: true });
  const { sessionId } = await send('POST', 'session', {
    capabilities: {
      alwaysMatch: { proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] } },
    },
  });
  onTestFinished(() => send('DELETE', `session/${sessionId}`));
  const command = (path, body) => send('POST', `session/${sessionId}/${path}`, body);
  return {
    goto: (url) => command('url', { url }),
    evaluate: (expression) => command('execute/sync', { script: `return ${expression}`, args: [] }),
    press(value) {
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value }));
      return command('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
  };
}
