/** A course site: scorm-again as its run-time, around a package's page. Only what is committed reaches `kept`. */
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { packaged } from '../command.ts';
import { blankPageOn, newDevice, site } from './device.ts';

const COURSE_PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><body style="margin: 0">
  <iframe src="/package/index.html" style="display: block; border: 0; width: 100%; height: 100vh"></iframe>`;

/** Runs in the course page. */
function startRunTime(cmi) {
  class Server {
    processHttpRequest(_, { cmi: committed }) {
      if (window.isDown) return { result: 'false', errorCode: 101 };
      window.committed = committed;
      return { result: 'true', errorCode: 0 };
    }
    updateSettings() {}
  }
  window.API = new Scorm12API({ lmsCommitUrl: '/commit', logLevel: 5 }, new Server());
  API.loadFromJSON(cmi);
  window.committed = cmi;
  window.refusals = [];
  const { LMSSetValue } = API;
  API.LMSSetValue = (element, value) => {
    const answer = LMSSetValue.call(API, element, value);
    if (answer !== 'true') refusals.push(element);
    return answer;
  };
}

export const studentRecord = (id, name, core = {}) => ({ core: { student_id: id, student_name: name, ...core } });

export function courseWith(...args) {
  const files = unzipSync(readFileSync(packaged('exercise.zip', ...args)));
  const launched = /<resource [^>]*href="([^"]+)"/.exec(strFromU8(files['imsmanifest.xml']))[1];

  /** With no record, the site has no run-time. */
  return async function visit(record, given) {
    const tab = await blankPageOn(given ?? (await newDevice()));
    const html = (body) => (route) => route.fulfill({ contentType: 'text/html', body });
    await tab.route('**/package/index.html', html(Buffer.from(files[launched])));
    const runTime = `<script src="/run-time.js"></script><script>(${startRunTime})(${JSON.stringify(record)})</script>`;
    await tab.route('**/run-time.js', (route) =>
      route.fulfill({ path: 'node_modules/scorm-again/dist/scorm12.min.js' }),
    );
    await tab.route('**/course', html(COURSE_PAGE.replace('<iframe', () => `${record ? runTime : ''}<iframe`)));
    await tab.goto(`${site.url}course`);
    const page = Object.assign(tab.frames()[1], { keyboard: tab.keyboard });
    await page.locator('main').waitFor();
    await page.evaluate(() => window.focus());
    return {
      tab,
      page,
      setDown: (isDown) => tab.evaluate((value) => Object.assign(window, { isDown: value }) && null, isDown),
      async kept() {
        const { committed, refusals } = await tab.evaluate('({ committed, refusals })');
        expect(refusals).toEqual([]);
        // scorm-again does not enforce SCORM's two lengths.
        expect((committed.suspend_data ?? '').length).toBeLessThanOrEqual(4096);
        const responses = Object.values(committed.interactions ?? {}).map((each) => each.student_response);
        expect(responses.filter((response) => response.length > 255)).toEqual([]);
        return { ...committed, responses };
      },
    };
  };
}
