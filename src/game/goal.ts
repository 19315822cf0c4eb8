/** Who wins, and who still can. The rest of the game asks here, and never looks for rank 1 itself. */

import { refuse } from './bad-input.ts';
import type { Goal, Position, Rules } from './types.ts';
import { folded, plain } from './values.ts';

/** Each goal is a run of true ranks. `top` is every rank from the first down to the lowest that wins. */
const goalOf = (highest: number, lowest: number) => {
  const top = Array.from({ length: lowest }, (_, index) => index + 1);
  return { highest, lowest, top, winning: top.slice(highest - 1) };
};

const BEST = goalOf(1, 1);

const GOALS: Record<Goal, typeof BEST> = {
  'top-2': goalOf(1, 2),
  'top-3': goalOf(1, 3),
  'top-4': goalOf(1, 4),
  'top-5': goalOf(1, 5),
  second: goalOf(2, 2),
};

/** As links name them. The first is the goal of rules that name none. */
export const GOAL_NAMES = ['best', ...Object.keys(GOALS)] as ['best', ...Goal[]];

/** It gives undefined for `best`, so that such rules are the very same as rules with no goal. */
export function parseGoal(field: string, text: string): Goal | undefined {
  const typed = folded(plain(text)).replace(/^top[ _]?(?=\d)/, 'top-');
  const name =
    GOAL_NAMES.find((each) => each === typed) ?? refuse(field, 'oneOf', text, { choices: GOAL_NAMES.join(', ') });
  return name === 'best' ? undefined : name;
}

export const isForBest = (rules: Rules): boolean => rules.goal === undefined;

const goalIn = ({ goal }: Rules): typeof BEST => (goal ? GOALS[goal] : BEST);

/** The true ranks that win, best first. */
export const winningRanks = (rules: Rules): number[] => goalIn(rules).winning;

/** Nobody who ranks below this can win, since a rank only ever gets worse. */
export const lowestWinningRank = (rules: Rules): number => goalIn(rules).lowest;

/** Every rank from the first down to that one. */
export const topRanks = (rules: Rules): number[] => goalIn(rules).top;

export const isWinningRank = (rules: Rules, rank: number): boolean => winningRanks(rules).includes(rank);

/** A round whose true ranks are known, such as a review. */
interface Revealed {
  rules: Rules;
  trueRanks: number[];
}

export const isWinner = ({ rules, trueRanks }: Revealed, candidate: number | null): boolean =>
  candidate !== null && isWinningRank(rules, trueRanks[candidate - 1]);

/** The candidates whom it wins to hire, best first. */
export const winnersOf = ({ rules, trueRanks }: Revealed): number[] =>
  winningRanks(rules).map((rank) => trueRanks.indexOf(rank) + 1);

/** Someone's rank among the candidates up to `candidate`. */
type Standing = Pick<Position, 'candidate' | 'rank'>;

/** Whether they are a contender. Each candidate who is still to come can push them down by one place at most. */
export function canWin(rules: Rules, { candidate, rank }: Standing): boolean {
  const { highest, lowest } = goalIn(rules);
  return rank <= lowest && rank + rules.candidates - candidate >= highest;
}

/** Whether they can win only if someone better comes. */
export const needsPushing = (rules: Rules, standing: Standing): boolean =>
  canWin(rules, standing) && !isWinningRank(rules, standing.rank);

/** Whether they win, however the rest of the line turns out. */
export function isSureToWin(rules: Rules, { candidate, rank }: Standing): boolean {
  return isWinningRank(rules, rank) && isWinningRank(rules, rank + rules.candidates - candidate);
}

/** The candidates who were contenders when they arrived, given each one's rank on arrival. */
export const contendersIn = (rules: Rules, ranks: number[]): number[] =>
  ranks.flatMap((rank, index) => (canWin(rules, { candidate: index + 1, rank }) ? index + 1 : []));
