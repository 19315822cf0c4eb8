/** What a teacher's PATCH may change in a room, and when it may not. */

import * as v from 'valibot';
import { QUESTION_NAMES } from '../classroom/lessons/questions.ts';
import { isPast, isReopening, type Pace } from '../classroom/pace.ts';
import { unpackedPlayer, wholePlayers } from '../classroom/packed-player.ts';
import { BASES } from '../classroom/report/marks.ts';
import { isSpoiledBy, type Room, type RoomSettings } from '../classroom/room.ts';
import { type Changes, settingsAfter } from '../classroom/settings.ts';
import { rulesOf } from '../game/schedule.ts';
import { parseLabel, parseWhole } from '../game/values.ts';
import { finish } from '../game/work.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { LONGEST_TIMER } from './limits.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { noSuchPlayer, type Rooms } from './rooms.ts';

const whole = (min: number, max = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

/** A number as the teacher typed it. The page says if it is wrong. */
const TYPED = v.pipe(v.string(), v.maxLength(200));

export const CHANGES = v.pipe(
  v.partial(
    v.object({
      state: v.picklist(['open', 'paused', 'closed']),
      joining: v.boolean(),
      upTo: v.nullable(
        v.object({
          round: v.number(),
          candidate: v.number(),
          decided: v.optional(v.boolean()),
          explained: v.optional(v.boolean()),
        }),
      ),
      name: v.pipe(
        v.string(),
        v.transform((name) => parseLabel('name', name)),
      ),
      marking: v.object({ by: v.picklist(BASES), noneAt: TYPED, outOf: TYPED }),
      seconds: v.nullable(whole(1, LONGEST_TIMER)),
      vote: v.nullable(v.union([v.literal('answer'), v.object({ player: whole(1), round: whole(1), turn: whole(0) })])),
      question: v.nullable(v.object({ name: v.picklist(QUESTION_NAMES), isAnswered: v.optional(v.boolean(), false) })),
    }),
  ),
  v.check((changes) => Object.keys(changes).length > 0),
);

function refuseWrongPace({ challenge, together, upTo: before }: Room, upTo: Pace | null): void {
  if (upTo) {
    const round = parseWhole('upTo.round', `${upTo.round}`, 1, challenge.rounds.length);
    parseWhole('upTo.candidate', `${upTo.candidate}`, 0, rulesOf(challenge, round).candidates + 1);
  }
  if (together && !upTo) throw new Refusal(400, t('teacher.needsPace'));
  if (together && before && upTo && isPast(before, upTo) && !isReopening(before, upTo))
    throw refusalOf(409, 'teacher.noWayBack');
}

/** The room's settings after a change, which is refused before anything is saved. */
export function checkedSettings(rooms: Rooms, room: Room, changes: Changes): RoomSettings {
  const { state = room.state, upTo, vote } = changes;
  const isReopened = room.state === 'closed' && state !== 'closed';
  if (isReopened && rooms.storedPlayers(room.code).some((player) => isSpoiledBy(room, unpackedPlayer(player)))) {
    throw refusalOf(409, 'teacher.staysClosed');
  }
  if (room.state === 'closed' && state === 'closed' && upTo !== undefined) throw refusalOf(409, 'teacher.closed');
  if (upTo !== undefined) refuseWrongPace(room, upTo);
  const votedOn =
    vote && vote !== 'answer' ? rooms.storedPlayers(room.code).filter(({ id }) => id === vote.player) : [];
  const players = finish(wholePlayers(room, votedOn));
  const settings = settingsAfter(room, changes, players, Date.now());
  if (!vote || settings.vote) return settings;
  if (vote === 'answer') throw refusalOf(409, 'teacher.noVote');
  throw players.length > 0 ? refusalOf(400, 'teacher.noPosition') : noSuchPlayer();
}
