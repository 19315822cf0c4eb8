/** Names the kind of each mistake, and finds those that mattered. The names are in the CSV by move. */

import { allowsTests, YES } from '../game/expert.ts';
import { canWin, isWinner } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import { newsIn, trustAfter } from './belief.ts';
import { isGoodEnough, isRightCall } from './grade.ts';
import { type Decision, type RoundReview, resultOf } from './review.ts';
import { bestMove, bestValue } from './values.ts';

/** "Yes" and "no" stand for answers that speak for and against the candidate, whatever words the expert used. */
type Mistake =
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

/** Whether it was right to pass everyone in a whole round, and the player did. Its score then says nothing. */
export const hadNoDecision = ({ opening, player }: RoundReview): boolean =>
  !opening &&
  player.cost === 0 &&
  player.decisions.every(({ move, values }) => move === 'pass' || bestValue(values) <= (values.stakes?.ifBad ?? 0));

const byAdvice = (rules: Rules, { position }: Decision, kinds: Record<'yes' | 'no' | 'none', Mistake>): Mistake =>
  [kinds.no, kinds.none, kinds.yes][1 + newsIn(rules, position)];

/** Whether a hire or a pass did as the words said, and undefined if nothing was heard. */
const tookAtWord = ({ position: { answers }, move }: Decision): boolean | undefined =>
  answers.length === 0 ? undefined : (answers[0] === YES) === (move === 'hire');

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
    ? byAdvice(rules, decision, { yes: 'trusted-yes-too-early', no: 'ignored-no', none: 'hired-too-early' })
    : byAdvice(rules, decision, { yes: 'ignored-yes', no: 'obeyed-no-too-late', none: 'waited-too-long' });
}

export const isMissedTest = (rules: Rules, decision: Decision): boolean => mistakeIn(rules, decision) === 'missed-test';

/** The costly decisions, costliest first. One skip can miss the same test a dozen times, and the worst stands for them all. */
export function distinctMistakes(rules: Rules, decisions: Decision[]): Decision[] {
  const mistakes = decisions.filter((decision) => decision.cost > 0).sort((a, b) => b.cost - a.cost);

  const worstMissed = mistakes.find((decision) => isMissedTest(rules, decision));
  return mistakes.filter((decision) => decision === worstMissed || !isMissedTest(rules, decision));
}

/** One kind of mistake, with its costliest example. `round` counts from 0. */
interface Habit {
  rounds: Set<number>;
  cost: number;
  example: { round: number; decision: Decision };
}

/** The kind of mistake that cost most over some rounds, if any was made. */
export function costliestHabit(reviews: RoundReview[]): Habit | undefined {
  const habits = new Map<string, Habit>();
  for (const [round, { rules, player }] of reviews.entries()) {
    for (const decision of player.decisions.filter(({ cost }) => cost > 0)) {
      const mistake = mistakeIn(rules, decision);
      // Never testing and testing too little need different advice.
      const key = `${mistake} ${mistake === 'missed-test' && decision.position.tests.length > 0}`;
      const habit = habits.get(key) ?? { rounds: new Set(), cost: 0, example: { round, decision } };
      habit.rounds.add(round);
      habit.cost += decision.cost;
      if (decision.cost > habit.example.decision.cost) habit.example = { round, decision };
      habits.set(key, habit);
    }
  }
  return [...habits.values()].sort((a, b) => b.cost - a.cost)[0];
}

/**
 * The one move of a round that mattered most. After an opening it is the hard call, unless that was right and a later
 * move was a mistake. Otherwise it is the costliest move. If no move cost anything, a loss turned on the move that luck
 * went against, and a win on the last move that took nerve: a test, or a move against the expert's news.
 */
export function turningPointOf(review: RoundReview): Decision {
  const { rules, player } = review;
  const { decisions, won } = player;
  const costliest = decisions.reduce((worst, decision) => (decision.cost > worst.cost ? decision : worst));
  if (review.opening && (!isRightCall(review) || isGoodEnough(costliest.cost))) return decisions[0];
  if (costliest.cost > 0) return costliest;
  const isAtWinner = ({ position }: Decision): boolean => isWinner(review, position.candidate);
  const isBrave = ({ position, move }: Decision): boolean =>
    canWin(rules, position) ? newsIn(rules, position) === { hire: -1, pass: 1, ask: undefined }[move] : move === 'ask';
  return decisions.findLast(won ? isBrave : isAtWinner) ?? decisions[decisions.length - 1];
}

/** The move that mattered most to a whole firm: the costliest that was more than a slip, or else where luck moved its chance furthest. */
export function turningPointAmong(reviews: RoundReview[]): { review: RoundReview; decision: Decision } {
  const moves = reviews.flatMap((review) => {
    const { decisions } = review.player;
    return decisions.map((decision, turn) => {
      const after = turn + 1 < decisions.length ? bestValue(decisions[turn + 1].values) : resultOf(review.player);
      return { review, decision, swing: Math.abs(after - bestValue(decision.values)) };
    });
  });
  const mistakes = moves.filter(({ decision }) => !isGoodEnough(decision.cost));
  if (mistakes.length > 0)
    return mistakes.reduce((worst, each) => (each.decision.cost > worst.decision.cost ? each : worst));
  const choices = moves.filter(
    ({ review, decision }) => canWin(review.rules, decision.position) && decision.cost === 0,
  );
  return choices.reduce((widest, each) => (each.swing > widest.swing ? each : widest), choices[0] ?? moves[0]);
}
