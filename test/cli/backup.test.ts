/** Stopping the server, and keeping and restoring its rooms. */
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { restore } from '../../src/server/backup.ts';
import { COMMAND, run, runJson, scratchFolder, serve } from '../command.ts';
import { openRoom, request, roomAt } from '../server/client.ts';

const playersIn = (data) => runJson('rooms', '--data', data).map(({ players }) => players);
const newFile = () => join(scratchFolder(), "Monday's rooms.db");
const isLinux = process.platform === 'linux';

function folderWith(file) {
  const folder = scratchFolder();
  cpSync(file, join(folder, 'rooms.db'));
  return folder;
}

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  'after %s, with a phone still waiting, rooms.db is whole by itself',
  async (signal) => {
    const server = await serve();
    const room = await openRoom(server);
    const ana = await room.join('Ana');
    room.send('GET', '/view?after=0', ana.key).catch(() => {});
    await ana.play('pp');
    expect(await server.kill(signal)).toEqual([0, null]);
    const copy = await serve({ data: folderWith(join(server.data, 'rooms.db')) });
    expect((await roomAt(copy, room.code, room.teacherKey).playerWith(ana.key).view()).step).toBe(2);
  },
);

const AS_FIRST_PROCESS = ['unshare', '--pid', '--fork', '--kill-child'];
const mayUnshare = isLinux && spawnSync('unshare', [...AS_FIRST_PROCESS.slice(1), 'true']).status === 0;

test.skipIf(!mayUnshare).each(['SIGINT', 'SIGTERM'])('as process 1, it stops on %s', async (signal) => {
  const { pid, url } = await serve({ launcher: [...AS_FIRST_PROCESS, process.execPath, COMMAND] });
  process.kill(Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')), signal);
  await expect.poll(() => existsSync(`/proc/${pid}`)).toBe(false);
  await expect(fetch(url)).rejects.toThrow();
});

test.skipIf(!isLinux).each(['/proc', '/proc/best-so-far'])('a server that cannot write %s says so', async (data) => {
  const server = await serve({ data });
  const reason = expect.stringContaining('cannot open or write its data folder');
  expect(server.greeting).toEqual(reason);
  expect(await request(server, 'GET', 'status')).toMatchObject({ rooms: false, reason, code: 'trouble.dataFolder' });
  expect((await fetch(server.url)).status).toBe(200);
});

test('a backup of a running server is restored over the log of a killed one, and what it replaces is kept', async () => {
  const [server, file] = [await serve(), newFile()];
  const rooms = (...args) => run('rooms', ...args, '--data', server.data);
  const room = await openRoom(server);
  await room.join('Ana');
  expect([rooms('--backup', file).status, rooms('--backup', file).status]).toEqual([0, 0]);
  await room.join('Ben');
  expect(rooms('--restore', file)).toMatchObject({ status: 2, stderr: expect.stringContaining('stop the server') });
  await room.join('Cy');
  await server.kill();

  const kept = /kept in (.*)/.exec(rooms('--restore', file).stdout)[1];
  expect([playersIn(server.data), playersIn(folderWith(kept))]).toEqual([[1], [3]]);
  const again = await serve({ data: server.data });
  expect(rooms('--restore', kept).stderr).toContain('stop the server');
  expect((await roomAt(again, room.code, room.teacherKey).teacher('GET')).players).toMatchObject([{ name: 'Ana' }]);
});

test('an old backup, or a copied folder with its log, is restored into a new folder or over a damaged file', async () => {
  const server = await serve();
  await (await openRoom(server)).join('Ana');
  await server.kill();
  const [fresh, damaged] = [join(scratchFolder(), 'new'), folderWith('README.md')];
  run('rooms', '--restore', join(server.data, 'rooms.db'), '--data', fresh);
  run('rooms', '--restore', 'test/samples/v1/rooms.db', '--data', damaged);
  expect([playersIn(fresh), playersIn(damaged)]).toEqual([[1], [2]]);
});

const SAMPLE = readFileSync('test/samples/v2/rooms.db');

/** One letter of a room's rules is wrong, and SQLite has no way to know. */
const withTypo = (bytes) => Buffer.from(bytes.toString('latin1').replace(/candidates=\d/g, 'candidates=O'), 'latin1');

function changedBy(sql) {
  const file = newFile();
  const database = new Sqlite(file);
  database.exec(sql);
  database.close();
  return readFileSync(file);
}

test.each([
  ['is not one', () => ''],
  ['is not one', () => 'Name,Link'],
  ['is not one', () => changedBy('CREATE TABLE rooms (code)')],
  ['damaged', () => SAMPLE.subarray(0, 10_000)],
  ['damaged', () => Buffer.from(SAMPLE).fill(7, 8192, 12_288)],
  ['damaged', () => withTypo(SAMPLE)],
  ['newer version', () => Buffer.from(SAMPLE).fill(99, 63, 64)],
])('a restore is refused, and changes nothing: %s', (reason, content) => {
  const [data, file] = [folderWith('test/samples/v1/rooms.db'), newFile()];
  writeFileSync(file, content());
  const refusal = { status: 2, stderr: expect.stringContaining(reason) };
  expect(run('rooms', '--restore', file, '--data', data)).toMatchObject(refusal);
  expect(readdirSync(data)).toEqual(['rooms.db']);
  expect(readFileSync(join(data, 'rooms.db')).equals(readFileSync('test/samples/v1/rooms.db'))).toBe(true);
});

test('a backup writes over nothing but an earlier backup, and a bad path is named in one line', () => {
  const [data, notes] = [folderWith('test/samples/v2/rooms.db'), newFile()];
  writeFileSync(notes, 'My notes');
  const refusalOf = (...args) => run('rooms', ...args, '--data', data).stderr;
  expect([notes, join(data, 'rooms.db')].map((file) => refusalOf('--backup', file))).toEqual(
    Array(2).fill(expect.stringContaining('not an earlier backup')),
  );
  expect(readFileSync(notes, 'utf8')).toBe('My notes');
  for (const flag of ['--backup', '--restore'])
    expect(refusalOf(flag, join(data, 'no', 'such.db'))).toMatch(/^.*failed for .*such\.db.*\n$/);
  expect(refusalOf('expire', '0', '--backup', newFile())).toContain('takes one of');
});

test("a backup writes over no other program's database, and no other server's", () => {
  const [data, other, restored] = [folderWith('test/samples/v2/rooms.db'), newFile(), scratchFolder()];
  writeFileSync(other, changedBy('CREATE TABLE grades (mark)'));
  run('rooms', '--restore', 'test/samples/v1/rooms.db', '--data', restored);
  for (const file of [other, join(folderWith('test/samples/v3/rooms.db'), 'rooms.db'), join(restored, 'rooms.db')]) {
    const before = readFileSync(file);
    expect(run('rooms', '--backup', file, '--data', data)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not an earlier backup'),
    });
    expect(readFileSync(file).equals(before)).toBe(true);
  }
});

test("a restore brings back no private link or seat's key that was replaced", async () => {
  const [server, first, second] = [await serve(), newFile(), newFile()];
  const rooms = (...args) => run('rooms', ...args, '--data', server.data);
  const newLink = (code) => /key=(\w+)/.exec(rooms('link', code).stdout)[1];
  rooms('--backup', first);
  const room = await openRoom(server);
  const ana = await room.join('Ana');
  rooms('--backup', second);
  const keys = [room.teacherKey, newLink(room.code), newLink(room.code)];
  const { seatCode } = await room.send('GET', '/seat', ana.key);
  const seats = [ana.key, (await room.send('POST', '/seat', '', { seatCode })).playerKey];

  async function statusesAfter(backups, path, tried) {
    await server.kill();
    for (const backup of backups) expect(rooms('--restore', backup).status).toBe(0);
    Object.assign(server, await serve({ data: server.data }));
    return Promise.all(tried.map(async (key) => (await room.send('GET', path, key)).status));
  }
  expect(await statusesAfter([second], '/view', seats)).toEqual([401, 200]);
  // The first backup is from before the room, so the present file no longer has it when the second is restored.
  expect(await statusesAfter([first, second], '', keys)).toEqual([401, 401, 200]);
});

test('one damaged room hides no other, spoils no earlier backup, and can be deleted', async () => {
  const server = await serve();
  const [bad, good] = [await openRoom(server), await openRoom(server)];
  const file = newFile();
  run('rooms', '--backup', file, '--data', server.data);
  const sound = readFileSync(file);
  const database = new Sqlite(join(server.data, 'rooms.db'));
  database.exec(`UPDATE rooms SET challenge = '?seed=a&candidates=2O0' WHERE code = '${bad.code}'`);
  database.close();
  expect(runJson('rooms', '--data', server.data)).toMatchObject([
    { code: bad.code, state: 'damaged' },
    { code: good.code, state: 'open' },
  ]);
  expect(run('rooms', '--backup', file, '--data', server.data).stderr).toContain('wrote nothing');
  expect(readFileSync(file).equals(sound)).toBe(true);
  expect(run('rooms', 'delete', bad.code, '--data', server.data).stdout).toContain('Deleted 1 room');
});

test.skipIf(process.platform === 'win32').each([
  ['new', scratchFolder],
  ['from an earlier release', () => folderWith('test/samples/v3/rooms.db')],
])('in a folder that others can read, only their owner can read rooms that are %s', async (_, folder) => {
  const data = folder();
  chmodSync(data, 0o755);
  await openRoom(await serve({ data }));
  expect(readdirSync(data).map((name) => [name, statSync(join(data, name)).mode & 0o777])).toEqual([
    ['rooms.db', 0o600],
    ['rooms.db-shm', 0o600],
    ['rooms.db-wal', 0o600],
  ]);
});

// Windows can neither delete nor rename an open file. Linux lists a process's open files, deleted ones too.
test.skipIf(!isLinux)('a restore leaves no file open', async () => {
  const targetOf = (number) => (existsSync(`/proc/self/fd/${number}`) ? readlinkSync(`/proc/self/fd/${number}`) : '');
  const openDatabases = () =>
    readdirSync('/proc/self/fd')
      .map(targetOf)
      .filter((path) => path.includes('.db'));
  const [data, before] = [folderWith('test/samples/v1/rooms.db'), openDatabases()];
  expect(await restore(data, 'test/samples/v2/rooms.db')).toHaveProperty('kept');
  expect(openDatabases().filter((path) => !before.includes(path))).toEqual([]);
});
