/** What a teacher's change does to a room. The server checks first that the change is allowed. */

import { finishedRounds, rulesIn } from '../game/moves.ts';
import { viewOf } from '../game/round.ts';
import { dealOf } from '../solver/dealing.ts';
import { isHeldBack, limitOf } from './counted-rounds.ts';
import { shownAfter } from './passed-for.ts';
import { gameOf, type Room, type RoomLabels, type RoomPlayer, type RoomSettings, type Vote } from './room.ts';

/** The position before a player's move number `turn`, from 0. */
interface VoteOn {
  player: number;
  round: number;
  turn: number;
}

export interface Changes
  extends Partial<
    Pick<RoomSettings, 'state' | 'joining' | 'upTo' | 'question'> & Pick<RoomLabels, 'name' | 'marking'>
  > {
  /** Starts a timer. */
  seconds?: number | null;
  vote?: VoteOn | 'answer' | null;
}

/** It is null if there is nothing to vote on. An unfinished round is refused, so that a vote spoils nothing. */
function voteAfter(room: Room, asked: VoteOn | 'answer', players: RoomPlayer[]): Vote | null {
  if (asked === 'answer') return room.vote && { ...room.vote, isAnswered: true };
  const { round, turn } = asked;
  const player = players.find(({ id }) => id === asked.player);
  const game = player && gameOf(room.challenge, player);
  if (!game || round > finishedRounds(game) || turn >= game.moves[round - 1].length) return null;
  const rules = rulesIn(game, round);
  const view = viewOf(rules, dealOf(game, round), game.moves[round - 1].slice(0, turn));
  return { id: room.revision, rules, view, cast: `vote ${room.revision}/${room.faces}`, isAnswered: false };
}

/** Any change of state or pace ends a timer. `players` are needed only to start a vote. */
export function settingsAfter(room: Room, changes: Changes, players: RoomPlayer[], now: number): RoomSettings {
  const {
    state = room.state,
    joining = room.joining,
    upTo = room.upTo,
    seconds,
    vote,
    question = room.question,
  } = changes;
  const answered = [...new Set([...(room.answered ?? []), ...(question?.isAnswered ? [question.name] : [])])];
  const keepsTimer = seconds === undefined && changes.upTo === undefined && state === room.state;
  return {
    state,
    joining,
    upTo,
    beforeHold: isHeldBack({ ...room, upTo }) ? limitOf(room) : null,
    shown: changes.upTo ? shownAfter(room) : room.shown,
    seconds: seconds || (keepsTimer ? room.seconds : null),
    endsAt: seconds ? now + 1000 * seconds : keepsTimer ? room.endsAt : null,
    vote: vote === undefined ? room.vote : vote && voteAfter(room, vote, players),
    question: question ? { name: question.name, isAnswered: answered.includes(question.name) } : null,
    answered,
  };
}
