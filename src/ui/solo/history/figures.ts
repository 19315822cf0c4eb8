/** What the history page shows, worked out from the saved attempts. */

import { addDays, dailyCalls, dailyRounds } from '../../../game/daily.ts';
import { canWin } from '../../../game/goal.ts';
import { isFinished } from '../../../game/moves.ts';
import { rulesKey } from '../../../game/rules.ts';
import type { Rules } from '../../../game/types.ts';
import type { Work } from '../../../game/work.ts';
import { countMoves, type MoveCounts, noMoves, partsTold } from '../../../solver/own-rule.ts';
import { type Decision, figuresOf, type RoundFigures, reviewGame } from '../../../solver/review.ts';
import { type Scored, scoreOf } from '../../../solver/score.ts';
import { hasThresholds } from '../../../solver/thresholds.ts';
import { today } from '../../platform/browser/today.ts';
import { isWithheld } from '../../platform/storage/all-attempts.ts';
import { type Attempt, areTwoStudents, attemptsAt, dealKey, hasSeen } from '../../platform/storage/attempts.ts';

export interface PastRound extends RoundFigures {
  rules: Rules;
  /** The moves at contenders. */
  choices: Decision[];
  /** Why it is kept out of the figures, if it is. */
  mark: 'coached' | 'replay' | null;
}

export interface PastGame {
  attempt: Attempt;
  /** The list is empty while the exercise holds its reviews back. */
  rounds: PastRound[];
}

/**
 * Each game played, oldest first. A replay is marked as it is played. But two devices may each have thought that they
 * were first, so the order of the games is checked too.
 */
export function* pastGamesOf(attempts: Attempt[]): Work<PastGame[]> {
  const games: PastGame[] = [];
  const seenBy = new Map<string, Attempt[]>();
  const earlierAt = (attempt: Attempt, round: number): Attempt[] => seenBy.get(dealKey(attempt, round)) ?? [];
  for (const attempt of attempts.filter(({ watched }) => !watched).sort((a, b) => a.startedAt - b.startedAt)) {
    const rounds = (isWithheld(attempt) ? [] : yield* reviewGame(attempt)).map((review, index): PastRound => {
      const isReplay =
        attempt.replayed.includes(index + 1) ||
        earlierAt(attempt, index + 1).some((other) => !areTwoStudents(other, attempt));
      const mark = attempt.coached.includes(index + 1) ? 'coached' : isReplay ? 'replay' : null;
      return {
        ...figuresOf(review),
        rules: review.rules,
        choices: review.player.decisions.filter(({ position }) => canWin(review.rules, position)),
        mark,
      };
    });
    for (let round = 1; hasSeen(attempt, round); round++) {
      if (!attempt.replayed.includes(round))
        seenBy.set(dealKey(attempt, round), [...earlierAt(attempt, round), attempt]);
    }
    games.push({ attempt, rounds });
    yield;
  }
  return games;
}

export const countedRounds = (games: PastGame[]): PastRound[] =>
  games.flatMap(({ rounds }) =>
    // A firm has one score, so it counts whole or not at all.
    rounds.filter(({ mark, rules }) => (rules.firm ? rounds.every((each) => each.mark === null) : mark === null)),
  );

/** A daily keeps a streak alive if it was finished, as a first sight of its deals, by the end of its own day. */
export const keepsStreak = (attempt: Attempt): boolean =>
  attempt.day <= (attempt.challenge.daily ?? '') && isFinished(attempt) && attempt.replayed.length === 0;

/** The run of days up to today, or up to yesterday while today's daily is still to play. */
export function streakOn(today: string, isKept: (date: string) => boolean): number {
  const last = isKept(today) ? today : addDays(today, -1);
  let days = 0;
  while (isKept(addDays(last, -days))) days++;
  return days;
}

/** A day's whole rounds count as its hard calls do. */
export const dailyAttemptsOn = (date: string): Attempt[] => [dailyCalls(date), dailyRounds(date)].flatMap(attemptsAt);

export const currentStreak = (): number => streakOn(today(), (date) => dailyAttemptsOn(date).some(keepsStreak));

const MOST_POINTS = 40;

/** How many rounds each point of the trend looks back over. A long history has fewer points than rounds, and leaves none out. */
export const trendWindow = (rounds: number): number => Math.max(10, Math.ceil(rounds / MOST_POINTS));

/** The points of the trend. Each is the score of the latest few rounds, as it stood after `round` of them. */
export function scoreTrend(rounds: Scored[]): { round: number; score: number }[] {
  const stride = Math.ceil(rounds.length / MOST_POINTS);
  return Array.from({ length: Math.ceil(rounds.length / stride) }, (_, index) => {
    const round = rounds.length - index * stride;
    return { round, score: scoreOf(rounds.slice(Math.max(0, round - trendWindow(rounds.length)), round)) };
  }).reverse();
}

/** Older rounds than these say little about how someone plays now. */
const LATEST_ROUNDS = 60;

interface PlayedRules {
  rules: Rules;
  counts: MoveCounts;
  rounds: number;
}

/**
 * The player's latest moves under each set of rules that has thresholds. Those that tell most come first, and those that
 * tell nothing are left out unless there is nothing else.
 */
export function movesByRules(rounds: PastRound[]): PlayedRules[] {
  const found = new Map<string, PlayedRules>();
  for (const { rules, choices } of rounds.filter((round) => hasThresholds(round.rules)).reverse()) {
    const played = found.get(rulesKey(rules)) ?? { rules, counts: noMoves(), rounds: 0 };
    found.set(rulesKey(rules), played);
    if (++played.rounds <= LATEST_ROUNDS) countMoves(played.counts, rules, choices);
  }
  return [...found.values()]
    .map((played) => ({ ...played, told: partsTold(played.rules, played.counts) }))
    .sort((a, b) => b.told - a.told || b.rounds - a.rounds)
    .filter(({ told }, index) => index === 0 || told > 0);
}
