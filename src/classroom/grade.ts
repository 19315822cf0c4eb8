/** Hand-ins to a class report. Every result is replayed, and none is trusted. */
import { BadInput, orBadInput } from '../game/bad-input.ts';
import type { Challenge, Game } from '../game/types.ts';
import { withCommas } from '../game/values.ts';
import { challengeLink } from '../links/link.ts';
import type { Fault, HandIn, Origin } from './hand-ins.ts';
import { classReplayer, replayWork } from './replay.ts';

export type Status = 'ok' | 'duplicate' | 'different challenge' | 'too large' | 'unfinished' | Fault['status'];

export interface RoundMark {
  won: boolean;
  solverWon: boolean;
  cost: number;
}

export interface Row extends Origin {
  name: string;
  status: Status;
  note: string;
  /** Present if it was replayed. */
  game?: Game;
  rounds: RoundMark[];
}

/** Bounds the time that any pile of links can take: 10,000 students at 10 rounds of 100 candidates use a third of it. */
const MAX_WORK = 32_000_000;

/** Equal for challenges that deal the same game. A title, or when reviews are shown, makes no difference. */
function challengeKey({ rules, laterRules, seed, rounds, assignment }: Challenge): string {
  return challengeLink({ rules, laterRules, seed, rounds }) + (assignment?.ownDeals ? '&own=1' : '');
}

export interface Exercise {
  key: string;
  challenge: Challenge;
  handIns: number;
}

/** The challenges that were handed in, commonest first. */
export function exercisesIn(handIns: HandIn[]): Exercise[] {
  const exercises = new Map<string, Exercise>();
  for (const { result } of handIns) {
    if (!result) continue;
    const key = challengeKey(result.challenge);
    const exercise = exercises.get(key) ?? { key, challenge: result.challenge, handIns: 0 };
    exercises.set(key, exercise);
    exercise.handIns++;
  }
  return [...exercises.values()].sort((a, b) => b.handIns - a.handIns);
}

/** Returns a function that replays a game and keeps only its marks. */
export function marker(): (game: Game) => RoundMark[] {
  const replay = classReplayer();
  return (game) =>
    replay(game).map(({ player, solver }) => ({ won: player.won, solverWon: solver.won, cost: player.cost }));
}

/** A row for each hand-in, made as it is asked for. Pass them all through `settleDuplicates`. */
export function* gradeEach(handIns: HandIn[], challenge: Challenge | undefined): Generator<Row> {
  const key = challenge && challengeKey(challenge);
  const most = challenge ? Math.max(1, Math.floor(MAX_WORK / replayWork(challenge))) : 0;
  const mark = marker();
  let replayed = 0;
  for (const { result, fault, ...origin } of handIns) {
    const row = { ...origin, name: result?.name || origin.sourceName, rounds: [] };
    if (!result) yield { ...row, ...fault };
    else if (challengeKey(result.challenge) !== key) {
      yield {
        ...row,
        status: 'different challenge',
        note: `This is a result of ${result.challenge.assignment?.title || 'another challenge'}: ${challengeLink(result.challenge)}`,
      };
    } else if (replayed++ >= most) {
      yield {
        ...row,
        status: 'too large',
        note: `With these rules, ${withCommas(most)} hand-ins can be graded at a time: split the file.`,
      };
    } else {
      const game = orBadInput(result.open);
      yield game instanceof BadInput
        ? { ...row, status: 'damaged', note: game.message }
        : { ...row, status: 'ok', note: '', game, rounds: mark(game) };
    }
  }
}

/** Whether the row goes into the debrief. In a room, an unfinished game's finished rounds do. */
export const counts = (row: Row): boolean =>
  row.status === 'ok' || (row.status === 'unfinished' && row.rounds.length > 0);
