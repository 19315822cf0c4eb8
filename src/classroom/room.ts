/** A live room as data: what a player may see, and what a move does. */

import type { Fields } from '../game/fields.ts';
import { isOwnMove, MOVED_BY } from '../game/moved-by.ts';
import {
  type FilledJob,
  filledJobs,
  finishedRounds,
  isFinished,
  isOver,
  rulesIn,
  withNextRound,
} from '../game/moves.ts';
import { recentOf } from '../game/recent.ts';
import { type Action, firstMoveOf, hireIn, movesFor, movesSoFar, playRound, replaying, viewOf } from '../game/round.ts';
import { isCall, startsAtCall } from '../game/schedule.ts';
import { scheduleFields } from '../game/schedule-fields.ts';
import type { Challenge, Deal, Game, Move, Moves, Round, Rules, View } from '../game/types.ts';
import { dealOf } from '../solver/dealing.ts';
import { type RoomState, roundsCounted, roundsDue } from './counted-rounds.ts';
import type { Guess, Guesses, QuestionName } from './lessons/questions.ts';
import { isPast, missedRounds, type Pace, placeOf, revealedRounds } from './pace.ts';
import type { Marking } from './report/marks.ts';

/** A position that is put to everyone's phone. */
export interface Vote {
  /** This tells one vote from the next. */
  id: number;
  rules: Rules;
  view: View;
  /** Picks new faces and names, since the class knows how the old ones turned out. */
  cast: string;
  /** The answer is showing, and no more votes are taken. */
  isAnswered: boolean;
}

/** A lesson's question that is on the phones. */
export interface Asked {
  name: QuestionName;
  /** The answer is showing, and no more guesses are taken. */
  isAnswered: boolean;
}

/** What the teacher sets. */
export interface RoomSettings {
  state: RoomState;
  joining: boolean;
  /** Null if there is no limit. */
  upTo: Pace | null;
  /** The limit that stood before the teacher held the class back. */
  beforeHold: Pace | null;
  /** Together: for each round, the candidates whom the class was given time to choose about, and who have gone by. */
  shown?: number[][];
  /** When a timer runs out, by the server's clock, and how long it was set for. */
  endsAt: number | null;
  seconds: number | null;
  vote: Vote | null;
  question?: Asked | null;
  /** The questions whose answers have been shown. They never open again. */
  answered?: QuestionName[];
}

export interface Room extends RoomSettings {
  code: string;
  challenge: Challenge;
  /** Everyone has the same candidates, and keeps up with the teacher. */
  together: boolean;
  /** Rises with each change that the teacher makes. */
  revision: number;
  /** The key that picks the candidates' faces and names. It is random, so it tells nothing of any seed. */
  faces: string;
  /** The language that the teacher set for the students' pages. */
  lang: string | null;
}

export interface RoomPlayer {
  /** No other player on the server has it. */
  id: number;
  /** What the teacher sees: their place in this room's order of joining. */
  number: number;
  name: string;
  seed: string;
  /** A round that ends is followed at once by the start of the next. */
  moves: Moves[];
  /** Which passes the room made for them, in the form that `Game` has. */
  passedFor: string[];
  /** How many contenders were passed for them, because they had not chosen. */
  unchosen: number;
  /** Their choice in the vote that is going on. */
  choice: Move | null;
  /** They never count for a mark. */
  guesses?: Guesses;
}

/** All that a player is sent, until a review is due. */
export interface RoomView extends View {
  /** The moves made so far, over all rounds. */
  step: number;
  round: number;
  /** No more moves will be taken: the last round is over, or the room is closed. */
  finished: boolean;
  /** With hard calls: whether the player has yet to make this round's. */
  isAtCall?: boolean;
  state: RoomState;
  name: string;
  title: string;
  rules: Rules;
  /** As a link's fields, which are far shorter than the list of rounds. */
  schedule: Fields;
  faces: string;
  /** Whom this player hired in each finished round. */
  hires: (number | null)[];
  /** In a firm: how each finished job went. That cannot wait for a review, since the next job depends on it. */
  filled?: Omit<FilledJob, 'next'>[];
  reviewsWhen: 'each' | 'end' | 'closed';
  /** How many rounds, from the first, may be reviewed now. */
  reviewsDue: number;
  /** How many rounds a full mark would take if the room closed now, and how many of this player's would count. */
  roundsDue: number;
  roundsCounted: number;
  /** How many rounds were begun before this player joined. */
  missed: number;
  /** How many contenders were passed for this player, who had not chosen. */
  unchosen: number;
  /** The player's last move in this round was the room's, because they had not chosen in time. */
  wasPassedFor: boolean;
  /** What the player is waiting for the teacher to open. While that is a candidate, the view shows the one before. */
  waiting: 'round' | 'candidate' | null;
  upTo: Pace | null;
  together: boolean;
  /** Together: the rank on arrival of each candidate shown in this round. Outside programs know it by this name. */
  hall?: number[];
  /** The milliseconds left on the teacher's timer. */
  timeLeft: number | null;
  vote: (Vote & { choice: Move | null }) | null;
  question: (Asked & { guess: Guess | null }) | null;
  revision: number;
  lang: string | null;
}

/** The reply to joining, and to moving a seat. */
export interface Seated {
  playerKey: string;
  view: RoomView;
  /** How many joined earlier under the same name. */
  namesakes: number;
}

/** What a room keeps for its teacher alone, so that it is the same on every computer. */
export interface RoomLabels {
  /** Both are null until the teacher has set them. */
  name: string | null;
  marking: Marking | null;
  openedAt: number;
}

/** What the teacher's page is sent, with its players packed. A rehearsal has no labels. */
export interface RoomReport extends RoomSettings, Partial<RoomLabels>, Pick<Room, 'together' | 'faces' | 'lang'> {
  /** The room's challenge link. */
  link: string;
  /** The server's clock. Sent back as `since`, it leaves out the players who have not changed. */
  now: number;
  players: RoomPlayer[];
  /** The IDs of all players, whether they have changed or not. */
  ids: number[];
  /** Where phones can reach the server. Empty if it listens on loopback. */
  addresses: string[];
}

/** The player's seed is their own already, so their name, which may change, takes no part in the deal. */
export function gameOf(challenge: Challenge, { name, seed, moves, passedFor }: RoomPlayer): Game {
  return { challenge: { rounds: challenge.rounds, seed }, name, moves, coached: [], passedFor };
}

type RoomProgress = Pick<Room, 'challenge' | 'together' | 'state' | 'upTo'>;

/** Where everyone has the same candidates, one player's review would give the others the answers. */
function reviewsWhen({ challenge: { assignment }, together }: RoomProgress): RoomView['reviewsWhen'] {
  if (together) return 'each';
  if (!assignment?.ownDeals) return 'closed';
  return assignment.reviewsAtEnd ? 'end' : 'each';
}

export function reviewsDue(room: RoomProgress, game: Game): number {
  const [when, finished] = [reviewsWhen(room), finishedRounds(game)];
  if (room.together && room.upTo) return Math.min(finished, revealedRounds(room.challenge, room.upTo));
  if (room.state === 'closed') return finished;
  return when === 'each' || (when === 'end' && isFinished(game)) ? finished : 0;
}

/** Whether closing has let this player review a round that others could still play with the same candidates. */
export function isSpoiledBy(room: RoomProgress, player: RoomPlayer): boolean {
  if (room.together || room.challenge.assignment?.ownDeals) return false;
  return finishedRounds(gameOf(room.challenge, player)) > 0;
}

export function awaitedBy(game: Game, { upTo, state }: Room): RoomView['waiting'] {
  if (!upTo || state === 'closed' || isFinished(game) || !isPast(placeOf(game), upTo)) return null;
  return game.moves.at(-1) === '' ? 'round' : 'candidate';
}

const facesFor = ({ challenge, faces }: Room, { id }: RoomPlayer): string =>
  challenge.assignment?.ownDeals ? `${faces}/${id}` : faces;

/** Every request of a player needs the deal of their round, and dealing is the slowest part of most. */
const recentDeals = recentOf<string, { rounds: Round[]; deal: Deal }>(2000);

function dealIn(game: Game, round: number): Deal {
  const { rounds, seed } = game.challenge;
  const known = recentDeals(`${round} ${seed}`, () => ({ rounds, deal: dealOf(game, round) }));
  // Two rooms may share a seed, but never the list that holds their rounds.
  return known.rounds === rounds ? known.deal : dealOf(game, round);
}

const recentSchedules = recentOf<Round[], Fields>(100);

export function roomView(room: Room, player: RoomPlayer, now: number): RoomView {
  const { challenge, state, upTo, endsAt, vote, question, revision, lang } = room;
  const game = gameOf(challenge, player);
  const round = Math.min(game.moves.length, challenge.rounds.length);
  const [rules, deal] = [rulesIn(game, round), dealIn(game, round)];
  const made = movesSoFar(deal, game.moves[round - 1]);
  const isUnopened = upTo !== null && isPast(placeOf(game), upTo);
  const isAtCall = made === deal.opening;
  // A hard call stays out of sight until it is opened.
  const shown = isAtCall ? '' : made.replace(/p$/, '');
  const view = viewOf(rules, deal, isUnopened && !isOver(rules, made) ? shown : made);
  const [waiting, finished] = [awaitedBy(game, room), isFinished(game) || state === 'closed'];
  const ranks = room.together && upTo ? (upTo.round === round ? deal : dealOf(game, upTo.round)).ranks : undefined;
  // Every request makes one of these, so each field is named, which is quicker than spreading.
  return {
    step: game.moves.reduce((sum, moves) => sum + moves.length, 0),
    round,
    candidate: view.candidate,
    rank: view.rank,
    asksLeft: view.asksLeft,
    answers: view.answers,
    leaderAnswers: view.leaderAnswers,
    runnersUp: view.runnersUp,
    tests: view.tests,
    ranks: view.ranks,
    heard: view.heard,
    over: view.over,
    hired: view.hired,
    legalMoves: finished || waiting ? [] : view.legalMoves,
    finished,
    isAtCall: challenge.rounds.some(isCall) ? isAtCall : undefined,
    state,
    name: player.name,
    title: challenge.assignment?.title ?? '',
    rules,
    schedule: recentSchedules(challenge.rounds, () => scheduleFields(challenge)),
    faces: facesFor(room, player),
    hires: game.moves.slice(0, finishedRounds(game)).map(hireIn),
    filled: rules.firm && filledJobs(game).map(({ next, ...job }) => job),
    reviewsWhen: reviewsWhen(room),
    reviewsDue: reviewsDue(room, game),
    roundsDue: roundsDue(room),
    roundsCounted: roundsCounted(room, player),
    missed: missedRounds(game.moves),
    unchosen: player.unchosen,
    wasPassedFor: player.passedFor[round - 1]?.[made.length - 1] === MOVED_BY.unchosen,
    waiting,
    upTo,
    together: room.together,
    hall: ranks?.slice(0, upTo?.candidate),
    timeLeft: endsAt === null ? null : Math.max(0, endsAt - now),
    vote: vote && { ...vote, choice: player.choice },
    question: question ? { ...question, guess: player.guesses?.[question.name] ?? null } : null,
    revision,
    lang,
  };
}

export const takesGuesses = ({ question }: Room, name: string): boolean =>
  question?.name === name && !question.isAnswered;

export const withGuess = (player: RoomPlayer, name: QuestionName, guess: Guess): RoomPlayer => ({
  ...player,
  guesses: { ...player.guesses, [name]: guess },
});

/** The player's moves after an action, or null if it is not legal now. A skip stops where the teacher's limit is. */
export function movesAfter(game: Game, action: Action, upTo: Pace | null): Moves[] | null {
  const round = game.moves.length;
  const [rules, deal] = [rulesIn(game, round), dealIn(game, round)];
  const made = movesSoFar(deal, game.moves[round - 1]);
  const { next } = playRound(rules, deal, replaying(made));
  if (isFinished(game) || !next?.legalMoves.includes(firstMoveOf(action))) return null;
  const { candidate } = next;
  const most = upTo?.round === round ? upTo.candidate - candidate + 1 : undefined;
  const moves = made + movesFor(rules, action, deal, candidate).slice(0, most);
  return withNextRound({ ...game, moves: [...game.moves.slice(0, -1), moves] });
}

/** The letter of the player's own move at this step, if they made one. A round's first move comes after its opening. */
export function ownMoveAtStep(game: Game, step: number): string | undefined {
  let start = 0;
  for (const [index, made] of game.moves.entries()) {
    if (step < start + made.length) {
      const turn =
        step === start && startsAtCall(game.challenge, index + 1)
          ? (dealOf(game, index + 1).opening?.length ?? 0)
          : step - start;
      return isOwnMove(game.passedFor?.[index] ?? '', turn) ? made[turn] : undefined;
    }
    start += made.length;
  }
  return undefined;
}
