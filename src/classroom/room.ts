/** A live room as data: what a player may see, and what a move does. */
import { rulesOf } from '../game/challenge.ts';
import { dealOf } from '../game/deal.ts';
import { finishedRounds, isFinished, isOver } from '../game/moves.ts';
import { type Action, firstMoveOf, hireIn, movesFor, viewOf } from '../game/round.ts';
import type { Challenge, Game, Moves, Rules, Schedule, View } from '../game/types.ts';

export type RoomState = 'open' | 'paused' | 'closed';

export interface Room {
  code: string;
  challenge: Challenge;
  state: RoomState;
  /** Picks the faces and names. It is drawn apart from every seed. */
  faces: string;
}

export interface RoomPlayer {
  id: number;
  name: string;
  seed: string;
  /** A round that ends is followed at once by the start of the next. */
  moves: Moves[];
}

/** All that a player is sent, until a review is due. */
export interface RoomView extends View {
  /** The moves made so far, over all rounds. */
  step: number;
  round: number;
  /** No more moves will be taken: the last round is over, or the room is closed. */
  finished: boolean;
  state: RoomState;
  name: string;
  title: string;
  rules: Rules;
  schedule: Schedule;
  faces: string;
  /** Whom this player hired in each finished round. */
  hires: (number | null)[];
  reviewsWhen: 'each' | 'end' | 'closed';
  /** How many rounds, from the first, may be reviewed now. */
  reviewsDue: number;
}

/** The reply to joining, and to moving a seat. */
export interface Seated {
  playerKey: string;
  view: RoomView;
  /** How many joined earlier under the same name. */
  namesakes: number;
}

/** What the teacher's page is sent. */
export interface RoomReport {
  /** The room's challenge link. */
  link: string;
  state: RoomState;
  /** The server's clock. Sent back as `since`, it leaves out the players who have not changed. */
  now: number;
  players: RoomPlayer[];
  /** Of every player, changed or not. */
  ids: number[];
  /** Where phones can reach the server. Empty if it listens on loopback. */
  addresses: string[];
}

/** The player's seed is their own already, so their name, which may change, takes no part in the deal. */
export function gameOf({ rules, laterRules, rounds }: Challenge, { name, seed, moves }: RoomPlayer): Game {
  return { challenge: { rules, laterRules, rounds, seed }, name, moves, coached: [] };
}

/** Where everyone has the same candidates, one player's review would give the others the answers. */
function reviewsWhen({ assignment }: Challenge): RoomView['reviewsWhen'] {
  if (!assignment?.ownDeals) return 'closed';
  return assignment.reviewsAtEnd ? 'end' : 'each';
}

export function reviewsDue({ challenge, state }: Room, game: Game): number {
  const when = reviewsWhen(challenge);
  return state === 'closed' || when === 'each' || (when === 'end' && isFinished(game)) ? finishedRounds(game) : 0;
}

export function roomView(room: Room, player: RoomPlayer): RoomView {
  const { challenge, state } = room;
  const game = gameOf(challenge, player);
  const round = game.moves.length;
  const rules = rulesOf(challenge, round);
  const view = viewOf(rules, dealOf(game, round), game.moves[round - 1]);
  return {
    step: game.moves.reduce((sum, moves) => sum + moves.length, 0),
    round,
    ...view,
    legalMoves: state === 'closed' ? [] : view.legalMoves,
    finished: view.over || state === 'closed',
    state,
    name: player.name,
    title: challenge.assignment?.title ?? '',
    rules,
    schedule: { rules: challenge.rules, laterRules: challenge.laterRules, rounds: challenge.rounds },
    faces: challenge.assignment?.ownDeals ? `${room.faces}/${player.id}` : room.faces,
    hires: game.moves.slice(0, finishedRounds(game)).map(hireIn),
    reviewsWhen: reviewsWhen(challenge),
    reviewsDue: reviewsDue(room, game),
  };
}

/** The moves after an action, or null if it is not legal now. */
export function movesAfter(game: Game, action: Action): Moves[] | null {
  const round = game.moves.length;
  const [rules, deal, made] = [rulesOf(game.challenge, round), dealOf(game, round), game.moves[round - 1]];
  const { legalMoves, candidate } = viewOf(rules, deal, made);
  if (!legalMoves.includes(firstMoveOf(action))) return null;
  const moves = made + movesFor(action, deal, candidate);
  return [...game.moves.slice(0, -1), moves, ...(isOver(rules, moves) && round < game.challenge.rounds ? [''] : [])];
}
