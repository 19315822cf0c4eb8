/** Runs the built command, as a user would. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/cli/best-so-far.js');

/** The command makes no secure connection, and reading a machine's extra certificates would double its time to start. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

export const runJson = (...args) => JSON.parse(run(...args, '--json').stdout);

const [folders, stops] = [[], []];

/** Stops the servers and removes the scratch folders. */
export async function cleanUp() {
  await Promise.all(stops.splice(0).map((stop) => stop()));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'best-so-far-')));
  return folders.at(-1);
}

/** Returns the path of the file that `package` wrote. */
export function packaged(name, ...args) {
  const out = join(scratchFolder(), name);
  const { status, stderr } = run('package', ...args, '--out', out);
  if (status !== 0) throw new Error(stderr);
  return out;
}

/** Starts the server, and waits for its address. `launcher` is what comes before the flags. */
export async function serve({
  data = scratchFolder(),
  port = 0,
  flags = [],
  launcher = [process.execPath, COMMAND],
} = {}) {
  const child = spawn(launcher[0], [...launcher.slice(1), '--port', `${port}`, '--data', data, ...flags]);
  const ended = once(child, 'exit');
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };
  stops.push(kill);
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const [greeting] = await Promise.race([
    once(child.stdout, 'data'),
    ended.then(() => [`The server did not start: ${errors}`]),
  ]);
  const url = /http:\S+/.exec(`${greeting}`)?.[0];
  if (!url) throw new Error(`${greeting}`);
  return { url, port: Number(new URL(url).port), data, greeting: `${greeting}`, kill, pid: child.pid };
}
