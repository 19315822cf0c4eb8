/** Names what kind of move each decision was, so that the review can say why. */

import { allowsTests, leaning, YES } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import { expertAfter, newsIn, trustAfter } from './belief.ts';
import type { Decision } from './review.ts';
import { bestMove } from './values.ts';

/** "Yes" and "no" stand for answers that speak for and against the candidate, whatever words the expert used. */
export type Mistake =
  | 'asked-too-early'
  | 'asked-too-often'
  | 'failed-to-ask'
  | 'asked-non-leader'
  | 'hired-non-leader'
  | 'trusted-yes-too-early'
  | 'ignored-yes'
  | 'obeyed-no-too-late'
  | 'ignored-no'
  | 'hired-too-early'
  | 'waited-too-long'
  | 'missed-test'
  | 'tested-too-often'
  | 'believed-caught-out';

export type GoodMove =
  | 'good-ask'
  | 'good-hire'
  | 'good-wait'
  | 'took-yes'
  | 'doubted-yes'
  | 'took-no'
  | 'overruled-no'
  | 'good-test'
  | 'turned-round';

/** The mistakes that lie in how an answer was taken. */
export const MISTAKES_ABOUT_ANSWERS: Mistake[] = [
  'trusted-yes-too-early',
  'ignored-yes',
  'obeyed-no-too-late',
  'ignored-no',
];

export type Grade = 'best' | 'slip' | 'mistake' | 'blunder';

/** Under the default rules the expert is worth 24 points. A mistake wastes an eighth of that, and a blunder half. */
const MISTAKE_FROM = 0.03;
const BLUNDER_FROM = 0.12;

export function gradeOf(cost: number): Grade {
  if (cost === 0) return 'best';
  if (cost < MISTAKE_FROM) return 'slip';
  return cost < BLUNDER_FROM ? 'mistake' : 'blunder';
}

const byAdvice = <T>(rules: Rules, { position }: Decision, kinds: { yes: T; no: T; none: T }): T =>
  [kinds.no, kinds.none, kinds.yes][1 + newsIn(rules, position)];

/** Whether a hire or a pass did as the words said, and undefined if nothing was heard. */
export const tookAtWord = ({ position: { answers }, move }: Decision): boolean | undefined =>
  answers.length === 0 ? undefined : (answers[0] === YES) === (move === 'hire');

/** Whether a yes speaks against a candidate, as far as these tests can tell. */
export function isLikelyLying({ expert }: Rules, tests: number[]): boolean {
  return expert.ifBest.length === 2 && leaning(expertAfter(expert, tests), YES) < 0;
}

/** The kind of mistake that a move was, or null if it cost nothing. */
export function mistakeIn(rules: Rules, decision: Decision): Mistake | null {
  const { position, move, values, cost } = decision;
  if (cost === 0) return null;
  if (!canWin(rules, position)) {
    if (move === 'ask') return allowsTests(rules) ? 'tested-too-often' : 'asked-non-leader';
    return move === 'hire' ? 'hired-non-leader' : 'missed-test';
  }
  if (move === 'ask') return position.answers.length === 0 ? 'asked-too-early' : 'asked-too-often';
  if (bestMove(values) === 'ask') return 'failed-to-ask';
  if (tookAtWord(decision) && trustAfter(rules.expert, position.tests) < 0) return 'believed-caught-out';
  return move === 'hire'
    ? byAdvice<Mistake>(rules, decision, { yes: 'trusted-yes-too-early', no: 'ignored-no', none: 'hired-too-early' })
    : byAdvice<Mistake>(rules, decision, { yes: 'ignored-yes', no: 'obeyed-no-too-late', none: 'waited-too-long' });
}

/**
 * The kind of good move that it was. It is null for a mistake, and for a move too obvious to praise, such as passing
 * the first candidate.
 */
export function creditFor(rules: Rules, decision: Decision): GoodMove | null {
  const { position, move, values, cost } = decision;
  if (cost > 0 || decision.isPassedFor) return null;
  if (move === 'ask' && bestMove(values) === 'ask') return canWin(rules, position) ? 'good-ask' : 'good-test';
  if (move === 'ask' || !canWin(rules, position) || (move === 'pass' && position.candidate === 1)) return null;
  if (
    allowsTests(rules) &&
    isLikelyLying(rules, decision.position.tests) &&
    tookAtWord(decision) === false &&
    position.candidate < rules.candidates
  )
    return 'turned-round';
  return move === 'hire'
    ? byAdvice<GoodMove>(rules, decision, { yes: 'took-yes', no: 'overruled-no', none: 'good-hire' })
    : byAdvice<GoodMove>(rules, decision, { yes: 'doubted-yes', no: 'took-no', none: 'good-wait' });
}

/** The costly decisions, costliest first. One skip can miss the same test a dozen times, and the worst stands for them all. */
export function distinctMistakes(rules: Rules, decisions: Decision[]): Decision[] {
  const mistakes = decisions.filter((decision) => decision.cost > 0).sort((a, b) => b.cost - a.cost);
  const isMissedTest = (decision: Decision): boolean => mistakeIn(rules, decision) === 'missed-test';
  const worstMissed = mistakes.find(isMissedTest);
  return mistakes.filter((decision) => decision === worstMissed || !isMissedTest(decision));
}

export interface Habit {
  mistake: Mistake;
  /** In how many rounds it was made. */
  rounds: number;
  /** What it cost in all. */
  cost: number;
}

/** The kinds of mistake made in some rounds, costliest first. */
export function habitsIn(reviews: Iterable<{ rules: Rules; player: { decisions: Decision[] } }>): Habit[] {
  const habits = new Map<Mistake, Habit>();
  for (const { rules, player } of reviews) {
    const seen = new Set<Mistake>();
    for (const decision of player.decisions) {
      const mistake = mistakeIn(rules, decision);
      if (!mistake) continue;
      const habit = habits.get(mistake) ?? { mistake, rounds: 0, cost: 0 };
      habits.set(mistake, {
        mistake,
        rounds: habit.rounds + Number(!seen.has(mistake)),
        cost: habit.cost + decision.cost,
      });
      seen.add(mistake);
    }
  }
  return [...habits.values()].sort((a, b) => b.cost - a.cost);
}
