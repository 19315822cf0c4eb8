import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { run, runJson, scratchFolder, serve } from '../command.ts';
import { openRoom, roomAt } from '../server/client.ts';

const DAY = 86_400_000;
const codesIn = (data) => runJson('rooms', '--data', data).map(({ code }) => code);

test('beside a running server, rooms are listed, given a new private link, and deleted', async () => {
  const server = await serve();
  const rooms = (...args) => run('rooms', ...args, '--data', server.data);
  const [room, other] = [await openRoom(server, { exercise: 'Week 3' }), await openRoom(server)];
  await room.join('Unmistakable name');
  expect(rooms().stdout).toMatch(new RegExp(`${room.code} +open +1 .*Week 3\\n${other.code} +open +0`));

  const link = new URL(rooms('link', room.code.toLowerCase(), '--site', server.url).stdout);
  expect((await room.teacher('GET')).status).toBe(401);
  expect((await roomAt(server, room.code, link.searchParams.get('key')).teacher('GET')).players).toHaveLength(1);

  expect(rooms('delete', room.code, 'NOROOM')).toMatchObject({ status: 2, stderr: expect.stringContaining('NOROOM') });
  expect(rooms('delete', room.code).stdout).toBe(`Deleted 1 room: ${room.code}.\n`);
  expect(codesIn(server.data)).toEqual([other.code]);
  expect((await room.join('Later')).joined.status).toBe(404);
  const onDisk = readdirSync(server.data).map((name) => readFileSync(join(server.data, name), 'latin1'));
  expect(onDisk.join()).not.toContain('Unmistakable');
});

test('a room expires only when that is asked, and by its last use', async () => {
  const server = await serve();
  const { data } = server;
  const [oldest, old, played, paced] = [
    await openRoom(server),
    await openRoom(server),
    await openRoom(server),
    await openRoom(server),
  ];
  await played.join('Ana');
  await paced.open(1, 1);
  await server.kill();
  const database = new Sqlite(join(data, 'rooms.db'));
  database.exec(`UPDATE rooms SET opened_at = opened_at - ${DAY} * iif(code = '${oldest.code}', 100, 40)`);
  database.close();

  await (await serve({ data })).kill();
  expect(codesIn(data)).toHaveLength(4);
  expect(run('rooms', 'expire', '60', '--data', data).stdout).toBe(`Deleted 1 room: ${oldest.code}.\n`);
  expect(codesIn(data)).toContain(old.code);
  expect((await serve({ data, flags: ['--expire', '30'] })).greeting).toContain('for 30 days is deleted');
  expect(codesIn(data)).toEqual([played.code, paced.code]);
});

test.each([
  [['remove', 'CFGHJK'], /list, delete, link, expire/],
  [['delete'], /delete CODE/],
  [['expire', 'soon'], /days must be/],
  [['link', 'CFGHJK'], /no rooms in/],
])('%j is refused, and leaves nothing on disk', (args, message) => {
  const data = scratchFolder();
  expect(run('rooms', ...args, '--data', data)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect([codesIn(data), readdirSync(data)]).toEqual([[], []]);
});

test('a file that is no database is named in one line', () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'rooms.db'), 'not a database '.repeat(100));
  expect(run('rooms', '--data', data)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*data cannot.*\n$/),
  });
});
