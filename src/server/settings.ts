/** What a teacher's PATCH may change in a room, and when it may not. */
import * as v from 'valibot';
import { isPast, isReopening, type Pace } from '../classroom/pace.ts';
import { gameOf, isSpoiled, type Room, type RoomSettings } from '../classroom/room.ts';
import { positionIn, type Vote } from '../classroom/vote.ts';
import { rulesOf } from '../game/challenge.ts';
import { parseWhole } from '../game/values.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { LONGEST_TIMER } from './limits.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { noSuchPlayer, type Rooms } from './rooms.ts';

const whole = (min: number, max = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const CHANGES = v.pipe(
  v.partial(
    v.object({
      state: v.picklist(['open', 'paused', 'closed']),
      joining: v.boolean(),
      upTo: v.nullable(v.object({ round: v.number(), candidate: v.number(), decided: v.optional(v.boolean()) })),
      seconds: v.nullable(whole(1, LONGEST_TIMER)),
      vote: v.nullable(v.union([v.literal('answer'), v.object({ player: whole(1), round: whole(1), turn: whole(0) })])),
    }),
  ),
  v.check((changes) => Object.keys(changes).length > 0),
);

export type Changes = v.InferOutput<typeof CHANGES>;

function checkedPace({ challenge, together, upTo: before }: Room, upTo: Pace | null): Pace | null {
  if (upTo) {
    const round = parseWhole('upTo.round', `${upTo.round}`, 1, challenge.rounds);
    parseWhole('upTo.candidate', `${upTo.candidate}`, 0, rulesOf(challenge, round).candidates + 1);
  }
  if (together && !upTo) throw new Refusal(400, t('teacher.needsPace'));
  if (together && before && upTo && isPast(before, upTo) && !isReopening(before, upTo))
    throw refusalOf(409, 'teacher.noWayBack');
  return upTo;
}

function voteAfter(rooms: Rooms, room: Room, asked: NonNullable<Changes['vote']>): Vote {
  if (asked === 'answer') {
    if (!room.vote) throw refusalOf(409, 'teacher.noVote');
    return { ...room.vote, isAnswered: true };
  }
  const player = rooms.players(room.code).find(({ id }) => id === asked.player);
  if (!player) throw noSuchPlayer();
  const position = positionIn(gameOf(room.challenge, player), asked.round, asked.turn);
  if (!position) throw refusalOf(400, 'teacher.noPosition');
  return { id: room.revision, ...position, cast: `vote ${room.revision}/${room.faces}`, isAnswered: false };
}

/**
 * The room's settings after a change, which is refused before anything is saved. Any change of state or pace ends a
 * timer.
 */
export function settingsAfter(rooms: Rooms, room: Room, changes: Changes): RoomSettings {
  const { state = room.state, joining = room.joining, upTo, seconds, vote } = changes;
  if (room.state === 'closed' && state !== 'closed' && isSpoiled(room, rooms.players(room.code))) {
    throw refusalOf(409, 'teacher.staysClosed');
  }
  if (room.state === 'closed' && state === 'closed' && upTo !== undefined) throw refusalOf(409, 'teacher.closed');
  const keepsTimer = seconds === undefined && upTo === undefined && state === room.state;
  return {
    state,
    joining,
    upTo: upTo === undefined ? room.upTo : checkedPace(room, upTo),
    endsAt: seconds ? Date.now() + 1000 * seconds : keepsTimer ? room.endsAt : null,
    vote: vote === undefined ? room.vote : vote && voteAfter(rooms, room, vote),
  };
}
