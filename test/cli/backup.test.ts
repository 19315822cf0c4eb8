/** Stopping the server, and keeping and restoring its rooms. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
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
