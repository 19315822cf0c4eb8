/**
 * A stand-in for Moodle's SCORM player, with one student and one attempt. It does what Moodle 4.2 does where that has
 * cost a mark: its preview, its commits that say "true" with no server, and its frame far down the page.
 */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { blankPageOn, LAN_HOST } from './device.ts';

/** Runs in the player's page. */
function startRunTime(stored, unloadsAtFinish) {
  const cmi = { ...stored };
  const lastTried = { ...stored };
  let isOpen = false;
  function store() {
    // Only what has changed since the last try is sent, whether or not that try arrived.
    const body = JSON.stringify(Object.entries(cmi).filter(([name, value]) => lastTried[name] !== value));
    Object.assign(lastTried, cmi);
    const request = new XMLHttpRequest();
    request.open('POST', '/store', false);
    try {
      request.send(body);
    } catch {
      navigator.sendBeacon('/store', body);
      return 'true';
    }
    return `${request.status === 200}`;
  }
  window.API = {
    LMSInitialize() {
      const wasOpen = isOpen;
      isOpen = true;
      return `${!wasOpen}`;
    },
    LMSGetValue: (name) => (isOpen ? (cmi[name] ?? '') : ''),
    LMSSetValue(name, value) {
      if (isOpen) cmi[name] = name.includes('.score.') ? Number(value) : value;
      return `${isOpen}`;
    },
    LMSCommit: () => (isOpen ? store() : 'false'),
    LMSFinish() {
      if (!isOpen) return 'false';
      isOpen = false;
      if (cmi['cmi.core.lesson_status'] === 'not attempted') cmi['cmi.core.lesson_status'] = 'completed';
      const answer = store();
      if (unloadsAtFinish) document.querySelector('iframe').remove();
      return answer;
    },
  };
}

const playerPage = (
  script,
) => `<!doctype html><meta name="viewport" content="width=device-width"><body style="margin: 0">
  <nav style="position: fixed; top: 0; width: 100%; height: 60px; background: #ddd">My course</nav>
  <h1 style="margin: 0; height: 275px"></h1><script>${script}</script>
  <iframe src="/package" style="display: block; border: 0; width: 100%; max-width: 952px; height: 666px"></iframe>
  <footer style="height: 80px"></footer>`;

export async function moodleWith(zip, { unloadsAtFinish = false } = {}) {
  const page = unzipSync(readFileSync(zip))['index.html'];
  const moodle = {
    /** What its database holds, and every change to that in turn. */
    tracks: {},
    writes: [],
    /** 'up', 'down' (no answer at all) or 'expired' (an answer that refuses). */
    server: 'up',
    /** A completed attempt with no score is graded 0. */
    grade: () =>
      moodle.tracks['cmi.core.score.raw'] ?? (moodle.tracks['cmi.core.lesson_status'] === 'completed' ? 0 : null),
    async enter(device, mode = 'normal') {
      const tab = await blankPageOn(device);
      await tab.goto(`http://${LAN_HOST}:${server.address().port}/${mode}`);
      const frame = Object.assign(tab.frames()[1], { keyboard: tab.keyboard });
      await frame.locator('main').waitFor();
      return { tab, page: frame, exit: () => tab.goto('about:blank').then(() => tab.close()) };
    },
  };
  const server = createServer(async (request, response) => {
    const html = (body) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(body);
    if (request.url === '/package') return html(page);
    if (request.url !== '/store') {
      const mode = request.url.slice(1);
      const cmi = {
        'cmi.core.student_id': 's101',
        'cmi.core.student_name': 'Silva, Ana',
        'cmi.core.lesson_status': 'not attempted',
        'cmi.core.lesson_mode': mode,
        'cmi.core.credit': mode === 'normal' ? 'credit' : 'no-credit',
        ...moodle.tracks,
      };
      return html(playerPage(`(${startRunTime})(${JSON.stringify(cmi)}, ${unloadsAtFinish})`));
    }
    if (moodle.server === 'down') return response.destroy();
    if (moodle.server === 'expired') return response.writeHead(503).end();
    const changes = JSON.parse(await text(request));
    moodle.writes.push(...changes);
    Object.assign(moodle.tracks, Object.fromEntries(changes));
    return response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return moodle;
}
