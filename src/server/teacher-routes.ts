import { type Context, Hono } from 'hono';
import * as v from 'valibot';
import { toCsv } from '../classroom/csv.ts';
import { refuseFirmTogether } from '../classroom/pace.ts';
import { wholePlayers } from '../classroom/packed-player.ts';
import { replayWork } from '../classroom/report/replay.ts';
import { roomRows } from '../classroom/report/room-rows.ts';
import { settle } from '../classroom/report/settle.ts';
import { studentSheet } from '../classroom/report/sheets.ts';
import type { Room, RoomReport } from '../classroom/room.ts';
import { CHALLENGE_FIELDS, parseChallenge } from '../game/challenge.ts';
import { rulesAmong } from '../game/schedule.ts';
import { parseName, parseSwitch, parseWhole } from '../game/values.ts';
import type { Work } from '../game/work.ts';
import { languageTag } from '../links/language.ts';
import { challengeLink, fieldsOf, refuseNearMisses } from '../links/link.ts';
import type { Pairs } from '../links/query.ts';
import { refuseIfNoCalls } from '../solver/dealing.ts';
import { WORDING } from '../words/hand-ins.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { newKey, seatCodeOf } from './keys.ts';
import { Allowance, MAX_REPLAY_WORK, MAX_SETS_OF_RULES, MAX_SOLVING_SIZE, NEW_ROOMS } from './limits.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { addressOf, bodyOf, codeOf, type Env, keyOf } from './request.ts';
import { type NewRoom, noSuchPlayer, type Rooms } from './rooms.ts';
import { CHANGES, checkedSettings } from './settings.ts';
import type { Turns } from './turns.ts';
import type { Waiting } from './waiting.ts';

const OPTIONS = v.record(v.string(), v.union([v.string(), v.number(), v.boolean(), v.array(v.number())]));
const NAME = v.object({ name: v.string() });

/** The body has a link's field names, and goes through the same parser. */
function roomFrom(options: v.InferOutput<typeof OPTIONS>): NewRoom {
  const linkName = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
  const pairs: Pairs = Object.entries(options).map(([name, value]) => [linkName(name), String(value)]);
  refuseNearMisses(pairs);
  const { together: typed = '0', lang, ...fields } = fieldsOf(pairs, [...CHALLENGE_FIELDS, 'together', 'lang']);
  const together = parseSwitch('together', typed);
  const given = ['seed', 'daily'].find((name) => name in fields);
  if (given) throw new Refusal(400, t('teacher.secretSeed', { field: given }));
  const challenge = parseChallenge({ own: together ? '0' : '1', ...fields }, newKey, MAX_SOLVING_SIZE);
  if (together) refuseFirmTogether(challenge);
  if (together && challenge.assignment?.ownDeals) throw new Refusal(400, t('teacher.togetherNotOwn'));
  if (rulesAmong(challenge.rounds).length > MAX_SETS_OF_RULES)
    throw refusalOf(400, 'limit.sets', { limit: MAX_SETS_OF_RULES });
  if (replayWork(challenge) > MAX_REPLAY_WORK) throw refusalOf(400, 'limit.rules', { limit: MAX_REPLAY_WORK });
  return { challenge, together, lang: languageTag(lang) ?? null };
}

function* resultsOf(rooms: Rooms, room: Room): Work<string> {
  const players = yield* wholePlayers(room, rooms.storedPlayers(room.code));
  const rows = settle(yield* roomRows(room, players));
  yield;
  const sheet = studentSheet(rows, room.challenge, WORDING);
  yield;
  return toCsv(sheet);
}

/** `phoneAddresses` gives the addresses at which other machines can reach this server. */
export function teacherRoutes(
  getRooms: () => Promise<Rooms>,
  waiting: Waiting,
  turns: Turns,
  phoneAddresses: () => string[],
): Hono<Env> {
  const newRooms = new Allowance(NEW_ROOMS, 'limit.newRooms');

  async function change(context: Context<Env>, work: (rooms: Rooms, room: Room) => void): Promise<Response> {
    const rooms = await getRooms();
    await rooms.database.write(() => work(rooms, rooms.asTeacher(codeOf(context), keyOf(context))), codeOf(context));
    waiting.wake(codeOf(context));
    return context.json({});
  }
  async function remove(context: Context<Env>, work: (rooms: Rooms, room: Room) => void): Promise<Response> {
    const response = await change(context, work);
    (await getRooms()).database.purgeLog();
    return response;
  }
  const deleteRoom = (context: Context<Env>): Promise<Response> =>
    remove(context, (rooms, { code }) => rooms.delete(code));
  function deletePlayer(context: Context<Env>): Promise<Response> {
    const id = playerId(context);
    return remove(context, (rooms, { code }) => rooms.changePlayer(code, id, null));
  }
  const playerId = (context: Context<Env>): number =>
    parseWhole('player', context.req.param('id') ?? '', 1, Number.MAX_SAFE_INTEGER);

  // Every change can also be a POST, since some firewalls refuse PATCH and DELETE.
  return new Hono<Env>()
    .post('/', async (context) => {
      const room = roomFrom(await bodyOf(context, OPTIONS, 'body.rules'));
      newRooms.refuseIfSpent(addressOf(context));
      newRooms.spend(addressOf(context));
      await turns.run(`opening ${addressOf(context)}`, refuseIfNoCalls(room.challenge));
      const rooms = await getRooms();
      return context.json(await rooms.database.write(() => rooms.open(room)));
    })
    .get('/:code', async (context) => {
      const rooms = await getRooms();
      const { code, challenge, revision: _, ...settings } = rooms.asTeacher(codeOf(context), keyOf(context));
      const now = Date.now();
      const since = parseWhole('since', context.req.query('since') ?? '0', 0, Number.MAX_SAFE_INTEGER);
      // If the clock has been put back, everything is sent again.
      const players = rooms.storedPlayers(code, since > now ? 0 : since);
      const link = challengeLink(challenge);
      return context.json({
        link,
        ...settings,
        ...rooms.labels(code),
        now,
        players,
        ids: rooms.playerIds(code),
        addresses: phoneAddresses(),
      } satisfies RoomReport);
    })
    .get('/:code/results.csv', async (context) => {
      const rooms = await getRooms();
      const room = rooms.asTeacher(codeOf(context), keyOf(context));
      const csv = await turns.run(`results ${room.code}`, resultsOf(rooms, room));
      const headers = {
        'Content-Type': 'text/csv; charset=utf-8',
        'Content-Disposition': `attachment; filename="room-${room.code}.csv"`,
      };
      return context.body(csv, 200, headers);
    })
    .on(['PATCH', 'POST'], '/:code', async (context) => {
      const changes = await bodyOf(context, CHANGES, 'body.changes');
      return change(context, (rooms, room) => {
        rooms.saveSettings(room, checkedSettings(rooms, room, changes));
        rooms.saveLabels(room.code, changes);
      });
    })
    .delete('/:code', deleteRoom)
    .post('/:code/delete', deleteRoom)
    .get('/:code/players/:id/seat', async (context) => {
      const rooms = await getRooms();
      const [{ code, challenge }, id] = [rooms.asTeacher(codeOf(context), keyOf(context)), playerId(context)];
      if (!rooms.playerIds(code).includes(id)) throw noSuchPlayer();
      return context.json({ seatCode: seatCodeOf(challenge.seed, id) });
    })
    .on(['PATCH', 'POST'], '/:code/players/:id', async (context) => {
      const [id, name] = [playerId(context), parseName((await bodyOf(context, NAME, 'body.name')).name)];
      return change(context, (rooms, { code }) => rooms.changePlayer(code, id, name));
    })
    .delete('/:code/players/:id', deletePlayer)
    .post('/:code/players/:id/delete', deletePlayer);
}
