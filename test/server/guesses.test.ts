import { expect, test } from 'vitest';
import { lessonFields } from '../../src/classroom/lessons/lessons.ts';
import { serve } from '../command.ts';
import { openRoom } from './client.ts';

async function lectureOn(server) {
  const room = await openRoom(server, { ...lessonFields('lecture', 'together'), together: true });
  const ana = await room.join('Ana');
  return { room, ana, guess: (question, guess) => room.send('POST', '/guesses', ana.key, { question, guess }) };
}

const server = await serve();

test('a guess can be changed until its answer is shown, and that question never opens again', async () => {
  const { room, ana, guess } = await lectureOn(server);
  expect(await guess('leap', 4)).toMatchObject({ status: 409, code: 'player.guessesClosed' });
  await room.set({ question: { name: 'leap' } });
  expect((await ana.view()).question).toEqual({ name: 'leap', isAnswered: false, guess: null });
  await guess('leap', 4);
  expect((await guess('leap', '0')).view.question.guess).toBe(0);
  expect((await guess('flats', 18)).status).toBe(409);
  for (const question of [{ name: 'leap', isAnswered: true }, null, { name: 'leap' }]) await room.set({ question });
  expect((await guess('leap', 7)).status).toBe(409);
  expect(await room.teacher('GET')).toMatchObject({ answered: ['leap'], players: [{ guesses: { leap: 0 } }] });
});

test.each([
  ['leap', 700, 'guess must be a whole number from 0 to 19, not "700".'],
  ['earlyYes', -1e308, 'guess must be a whole number from 0 to 100'],
  ['lateNo', 'ask', 'guess must be one of'],
  ['advisers', 'liar liar liar', 'guess must be all of flatterer, coin, liar in some order'],
  ['leap', null, 'guess is missing or wrong'],
])('at %s, the guess %j is refused, and the one before stands', async (name, absurd, message) => {
  const { room, ana, guess } = await lectureOn(server);
  await room.set({ question: { name } });
  const sound = { leap: 5, earlyYes: 50, lateNo: 'hire', advisers: 'coin liar flatterer' }[name];
  await guess(name, sound);
  expect(await guess(name, absurd)).toMatchObject({ status: 400, error: expect.stringContaining(message) });
  expect((await ana.view()).question.guess).toBe(sound);
});

test('only a question of a lesson can be put', async () => {
  const { room } = await lectureOn(server);
  expect(await room.set({ question: { name: 'constructor' } })).toMatchObject({ status: 400 });
});

test('guesses outlive a killed server, and earn no mark', async () => {
  const own = await serve();
  const { room, ana, guess } = await lectureOn(own);
  await room.open(2, 21);
  const marks = async () => (await room.teacher('GET', '/results.csv')).text;
  const before = await marks();
  await room.set({ question: { name: 'fakes' } });
  await guess('fakes', 50);
  await own.kill();
  Object.assign(own, await serve({ data: own.data }));
  expect((await ana.view()).question).toEqual({ name: 'fakes', isAnswered: false, guess: 50 });
  expect(await marks()).toBe(before);
});
