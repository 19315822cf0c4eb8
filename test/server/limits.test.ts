import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { addressOf } from '../../src/server/request.ts';
import { serve } from '../command.ts';
import { upTo } from '../helpers.ts';
import { openRoom, request, roomAt } from './client.ts';

const server = await serve();

/** Fifty at a time, as a hall would send them. */
async function statusesOf(count, send) {
  const statuses = [];
  for (let sent = 0; sent < count; sent += 50) statuses.push(...(await Promise.all(upTo(50).map(send))));
  return statuses;
}

test.each([
  [{ candidates: 1 }, 'candidates must be'],
  [{ candidate: 50 }, 'did you mean candidates?'],
  [{ accuracy: null }, 'accuracy is missing or wrong'],
  [{ seed: 'maple' }, 'Leave out seed'],
  [{ asks: 80, repeats: true }, 'too large to solve'],
  [{ candidates: 1000, rounds: 100 }, 'too large for a room'],
  ['{"asks":', 'Send a JSON object'],
  ['[]', 'Send a JSON object'],
])('a room of %j is refused', async (body, message) => {
  expect(await request(server, 'POST', 'rooms', { body })).toMatchObject({
    status: 400,
    error: expect.stringContaining(message),
  });
});

test('names and bodies have a size', async () => {
  const room = await openRoom(server);
  const statusFor = async (name) => (await room.join(name)).joined.status;
  const names = ['李'.repeat(80), 'x'.repeat(81), ' ', 7, 'x'.repeat(20_000)];
  expect(await Promise.all(names.map(statusFor))).toEqual([200, 400, 400, 400, 413]);
});

test('a body that does not state its length has the same limit', async () => {
  const statusFor = async (text) => {
    const body = new Blob([JSON.stringify({ exercise: 'A', padding: text })]).stream();
    return (await fetch(`${server.url}api/rooms`, { method: 'POST', body, duplex: 'half' })).status;
  };
  expect([await statusFor('x'), await statusFor('x'.repeat(20_000))]).toEqual([200, 413]);
});

test('a room takes 2,000 players from one address, and no more', async () => {
  const room = await openRoom(server);
  expect(new Set(await statusesOf(2000, async () => (await room.join('Sam')).joined.status))).toEqual(new Set([200]));
  expect((await room.join('One more')).joined).toMatchObject({ status: 403, error: expect.stringContaining('full') });
});

test('wrong codes are limited, while those who have joined play on', async () => {
  const own = await serve();
  const player = await (await openRoom(own)).join('Sam');
  const statuses = await statusesOf(600, async () => (await roomAt(own, 'AAAAAA').join('Sam')).joined.status);
  expect(new Set(statuses.slice(0, 300))).toEqual(new Set([404]));
  expect(statuses).toContain(429);
  expect((await player.move(0, 'pass')).status).toBe(200);
});

test('wrong seat codes are limited too', async () => {
  const room = await openRoom(await serve());
  const statuses = await statusesOf(400, async () => (await room.send('POST', '/seat', '', { seatCode: 'A' })).status);
  expect(new Set(statuses)).toEqual(new Set([404, 429]));
});

test('new rooms are limited by address', async () => {
  const own = await serve();
  const statuses = await statusesOf(150, async () => (await request(own, 'POST', 'rooms')).status);
  expect(new Set(statuses.slice(0, 100))).toEqual(new Set([200]));
  expect(statuses).toContain(429);
});

test('a full server refuses a room, unless an old empty one can give way', async () => {
  const own = await serve();
  const used = await openRoom(own);
  const player = await used.join('Sam');
  const database = new Sqlite(join(own.data, 'rooms.db'));
  database.exec(`WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 999)
    INSERT INTO rooms (code, teacher_hash, challenge, faces, state, opened_at)
    SELECT i, '', challenge, faces, state, opened_at FROM n, rooms`);
  expect(await request(own, 'POST', 'rooms')).toMatchObject({
    status: 429,
    error: expect.stringContaining('1000 rooms'),
  });
  database.exec('UPDATE rooms SET opened_at = 0');
  database.close();
  expect((await request(own, 'POST', 'rooms')).status).toBe(200);
  expect((await player.move(0, 'pass')).status).toBe(200);
});

test('no body makes the server fail', async () => {
  const room = await openRoom(server);
  const { key } = await room.join('Sam');
  const field = fc.constantFrom(
    'step',
    'move',
    'name',
    'ticket',
    'seatCode',
    'state',
    'asks',
    'if-best',
    'own',
    '__proto__',
  );
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('pass', 'a\0b', '\ud800', -1, 0.5, 1e308));
  const bodies = fc.oneof(fc.string(), fc.json(), fc.dictionary(field, value).map(JSON.stringify));
  const routes = fc.constantFrom(
    ['POST', 'rooms', ''],
    ['POST', `rooms/${room.code}/players`, ''],
    ['POST', `rooms/${room.code}/seat`, ''],
    ['POST', 'rooms/%00%E0/players', ''],
    ['POST', `rooms/${room.code}/moves`, key],
    ['PATCH', `rooms/${room.code}`, room.teacherKey],
    ['PATCH', `rooms/${room.code}/players/x`, room.teacherKey],
    ['PUT', `rooms/${room.code}/view`, key],
  );
  await fc.assert(
    fc.asyncProperty(routes, bodies, async ([method, path, key], body) => {
      const { status, error } = await request(server, method, path, { key, body });
      return status === 200 || (status >= 400 && status < 500 && typeof error === 'string');
    }),
    { seed: 2027, numRuns: 400 },
  );
});

test.each([
  'nonsense\r\n\r\n',
  'GET //[ HTTP/1.1\r\nHost: ]\r\n\r\n',
  'POST /api/rooms HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\n\r\n{"asks"',
])('the broken request %j gets a 400, and the server goes on', async (text) => {
  const [reply] = await once(connect(server.port, '127.0.0.1').end(text), 'data');
  expect(`${reply}`).toMatch(/^HTTP\/1.1 400/);
  expect((await request(server, 'GET', 'status')).rooms).toBe(true);
});

test('behind a proxy on this machine, only the visitor who mistypes has to wait, whatever they claim', async () => {
  const own = await serve();
  const { code } = await openRoom(own);
  const join = async (room, forwardedFor) => {
    const options = { body: { name: 'Ana' }, headers: { 'X-Forwarded-For': forwardedFor } };
    return (await request(own, 'POST', `rooms/${room}/players`, options)).status;
  };
  const statuses = await Promise.all(
    upTo(400).map((number) => join('AAAAAA', `198.51.100.${number % 200}, 203.0.113.7`)),
  );
  expect([statuses.includes(429), await join(code, '203.0.113.8')]).toEqual([true, 200]);
});

test('a visitor who is not on this machine is not believed about their address', () => {
  const from = (remoteAddress) =>
    addressOf({ env: { incoming: { socket: { remoteAddress }, headers: { 'x-forwarded-for': '203.0.113.7' } } } });
  expect(['198.51.100.1', '::1', '::ffff:127.0.0.1'].map(from)).toEqual(['198.51.100.1', '203.0.113.7', '203.0.113.7']);
});
