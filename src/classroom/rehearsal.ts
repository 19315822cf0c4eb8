/** A room that lives in memory, by the same rules as a real one. */

import type { Action } from '../game/round.ts';
import type { Challenge, Move } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { solverFor } from '../solver/solver.ts';
import { type Guess, QUESTIONS, type QuestionName } from './lessons/questions.ts';
import { BEFORE_START, movesOnJoining } from './pace.ts';
import { followingPace } from './passed-for.ts';
import { gameOf, movesAfter, type Room, type RoomPlayer, roomView, takesGuesses, withGuess } from './room.ts';
import { type Changes, settingsAfter } from './settings.ts';
import { habitsOf, simulatedGuess, simulatedMove } from './simulated.ts';

export const SIMULATED_STUDENTS = 30;

/** No real room's code has a vowel. */
export const REHEARSAL_CODE = 'TRYOUT';

export interface Rehearsal {
  room: Room;
  players: RoomPlayer[];
}

export function newRehearsal(challenge: Challenge, together: boolean): Rehearsal {
  const settings = { state: 'open', joining: true, beforeHold: null, endsAt: null, seconds: null, vote: null } as const;
  const upTo = together ? BEFORE_START : null;
  const room = { ...settings, upTo, code: REHEARSAL_CODE, challenge, together, revision: 0, faces: challenge.seed };
  return { room: { ...room, lang: null }, players: [] };
}

export function afterJoining({ room, players }: Rehearsal, name: string): Rehearsal {
  const [{ challenge, together, upTo }, id] = [room, players.length + 1];
  const seed = challenge.assignment?.ownDeals ? `${challenge.seed}-${id}` : challenge.seed;
  const moves = together && upTo ? movesOnJoining(challenge, upTo) : [''];
  return {
    room,
    players: [...players, { id, number: id, name, seed, moves, passedFor: [], unchosen: 0, choice: null }],
  };
}

export function afterChanges({ room, players }: Rehearsal, changes: Changes, now: number): Rehearsal {
  const settings = settingsAfter(room, changes, players, now);
  const follow = followingPace(room.challenge, { ...room, ...settings });
  return {
    room: { ...room, ...settings, revision: room.revision + 1 },
    players: players.map((player) => ({
      ...follow(player),
      choice: settings.vote?.id === room.vote?.id ? player.choice : null,
    })),
  };
}

/** The player after a press, which changes nothing unless they may move now. */
export function afterAction(room: Room, player: RoomPlayer, action: Action): RoomPlayer {
  const mayMove = room.state === 'open' && roomView(room, player, 0).legalMoves.length > 0;
  const moves = mayMove && movesAfter(gameOf(room.challenge, player), action, room.upTo);
  return moves ? { ...player, moves } : player;
}

export const afterVote = ({ vote }: Room, player: RoomPlayer, choice: Move): RoomPlayer =>
  vote && !vote.isAnswered ? { ...player, choice } : player;

export const afterGuess = (room: Room, player: RoomPlayer, name: QuestionName, guess: Guess): RoomPlayer =>
  takesGuesses(room, name) ? withGuess(player, name, guess) : player;

/** A simulated student after their next move, vote or guess, if they have one to make. */
export function afterTurn(room: Room, player: RoomPlayer, random: () => number): RoomPlayer {
  const [view, habits] = [roomView(room, player, 0), habitsOf(player.name)];
  const { vote, question, answered = [], challenge } = room;
  if (question && player.guesses?.[question.name] === undefined) {
    const guess = simulatedGuess(QUESTIONS[question.name], habits, answered.length, random);
    return afterGuess(room, player, question.name, guess);
  }
  if (vote && !player.choice)
    return afterVote(
      room,
      player,
      simulatedMove(solverFor(vote.rules), vote.view, habits, challenge.rounds.length, random),
    );
  if (view.legalMoves.length === 0) return player;
  const move = simulatedMove(solverFor(view.rules), view, habits, view.round, random);
  return afterAction(room, player, move === 'pass' && !room.together ? 'skip' : move);
}

/** A simulated student after every move that they may make now. */
export function afterAllTurns(room: Room, player: RoomPlayer, random: () => number): RoomPlayer {
  let [last, next] = [player, afterTurn(room, player, random)];
  while (next !== last) [last, next] = [next, afterTurn(room, next, random)];
  return last;
}

/** A closed room in which these students have all played to the end. */
export function* playedOut(challenge: Challenge, names: string[], random: () => number): Work<Rehearsal> {
  const { room, players } = names.reduce(afterJoining, newRehearsal(challenge, false));
  const finished: RoomPlayer[] = [];
  for (const player of players) yield finished.push(afterAllTurns(room, player, random)) / players.length;
  return { room: { ...room, state: 'closed' }, players: finished };
}
