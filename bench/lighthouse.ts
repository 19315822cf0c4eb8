/** Lighthouse on its mobile settings, with system fonts of different widths. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { warmUp } from './arrival.ts';
import { ms, type Site } from './measure.ts';
import { besideRelease } from './release.ts';

/** Large, and needed nowhere else, so npm fetches it when this runs. */
const LIGHTHOUSE = 'lighthouse@12.8.2';

/** DejaVu Sans is about the widest that a system has, and Roboto is Android's. Each must be installed. */
const CASES = [
  ['DejaVu Sans', ''],
  ['DejaVu Sans', '?seed=maple'],
  ['Roboto', ''],
];

/** On Linux, browsers that start after this have no other system font. */
function useSystemFont(family: string): void {
  const file = join(tmpdir(), 'best-so-far-fonts.conf');
  const rule = `<match><edit name="family" mode="prepend" binding="strong"><string>${family}</string></edit></match>`;
  writeFileSync(file, `<fontconfig><include>/etc/fonts/fonts.conf</include>${rule}</fontconfig>`);
  process.env.FONTCONFIG_FILE = file;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function benchLighthouse(): Promise<void> {
  const port = await freePort();
  async function measure(site: Site, query: string): Promise<number[]> {
    await warmUp(site);
    const options = `--port=${port} --hostname=127.0.0.1 --only-categories=performance --output=json --no-enable-error-reporting`;
    const { stdout } = await promisify(execFile)(
      'npx',
      ['--yes', LIGHTHOUSE, site.url + query, ...options.split(' ')],
      {
        maxBuffer: 1e8,
        shell: process.platform === 'win32',
      },
    );
    const { categories, audits, environment } = JSON.parse(stdout);
    const parts = ['cumulative-layout-shift', 'total-blocking-time', 'largest-contentful-paint'];
    return [
      100 * categories.performance.score,
      ...parts.map((name) => audits[name].numericValue),
      environment.benchmarkIndex,
    ];
  }
  for (const [font, query] of CASES) {
    useSystemFont(font);
    await besideRelease(
      [
        [`${query || 'the bare address'}, ${font}: score`, (score) => score.toFixed(0)],
        ['  layout shift', (shift) => shift.toFixed(3)],
        ['  total blocking time', ms],
        ['  largest contentful paint', ms],
        ["  Lighthouse's index of this machine's speed", (index) => index.toFixed(0)],
      ],
      (site) => measure(site, query),
      { runs: 3, flags: [`--remote-debugging-port=${port}`] },
    );
  }
  delete process.env.FONTCONFIG_FILE;
}
