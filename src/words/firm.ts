/** What is said of a firm: its trade, its jobs and its hires, and Sol's remarks from across the street. */

import { characterOf } from '../game/characters.ts';
import { accuracyOf } from '../game/expert.ts';
import { isForBest, lowestWinningRank, winningRanks } from '../game/goal.ts';
import type { Expert, FirmAtJob, Rules } from '../game/types.ts';
import type { Trade } from '../practice/trades.ts';
import type { FirmEnding, RoundReview } from '../solver/review.ts';
import catalogue from './en/firm.json';
import trades from './en/trades.json';
import { statedPercent } from './format.ts';
import { trendOf } from './round.ts';
import { wordsOf } from './say.ts';

export const t = wordsOf('firm', catalogue);
const tradeWords = wordsOf('trades', trades);

export const firmName = (trade: Trade): string => tradeWords(`${trade}.name`);

export const endingTitle = (trade: Trade, opened: boolean): string =>
  t(opened ? 'end.opened' : 'end.folded', { firm: firmName(trade) });

export const endingCaption = (trade: Trade, opened: boolean): string =>
  tradeWords(`${trade}.${opened ? 'opened' : 'folded'}`);

/** A job's title, or what a good or a bad hire says in it. A trade has five jobs, and any more are the same in all. */
export function jobText(trade: Trade, job: number, part: 'title' | 'good' | 'bad'): string {
  if (job > 5) return tradeWords(`spare.job${job as 6 | 7 | 8}.${part}`);
  return tradeWords(`${trade}.job${job as 1 | 2 | 3 | 4 | 5}.${part}`);
}

/** What hangs on this job. */
export function stakeText({ jobs: { length: jobs }, job, needed }: FirmAtJob): string {
  const later = job === jobs ? 'last' : needed > jobs - job ? 'must' : needed === 1 ? 'opens' : 'more';
  return t(`standing.${job === 1 ? 'start' : later}`, { job, jobs, needed });
}

/** "Top 3 ↗" */
export function goalMark(rules: Rules): string {
  const kind = isForBest(rules) ? 'best' : winningRanks(rules).length > 1 ? 'top' : 'second';
  const [goal, trend] = [t(`goal.${kind}`, { top: lowestWinningRank(rules) }), trendOf(rules)];
  return trend ? t(`goal.${trend.way}`, { goal }) : goal;
}

/** An adviser in one word, or one figure. */
export function adviserMark(expert: Expert): string {
  const [character, accuracy] = [characterOf(expert), accuracyOf(expert)];
  if (expert.stranger) return t('adviser.stranger');
  if (character === 'liar' || character === 'flatterer' || character === 'critic' || character === 'hedger')
    return t(`adviser.${character}`);
  return accuracy === null ? t('adviser.other') : statedPercent(accuracy);
}

/** `reviews` are of the jobs so far, and the remark is on the last of them. It varies, and no firm hears one twice running. */
export function solsRemark(reviews: RoundReview[]): string {
  const { player, solver } = reviews[reviews.length - 1];
  if (!solver) return t(reviews.findLast((each) => each.solver)?.solver?.won ? 'sol.isOpen' : 'sol.hasFolded');
  const oneOf = <const Variant>(variants: Variant[]): Variant =>
    variants[(reviews[0].trueRanks[0] + reviews.length) % variants.length];
  if (!player.won) return solver.won ? t(`sol.onlyHers${oneOf([1, 2])}`) : t(`sol.neither${oneOf([1, 2, 3, 4])}`);
  if (player.hired === solver.hired) return t(`sol.same${oneOf([1, 2, 3, 4, 5])}`);
  return t(`sol.${solver.won ? 'bothGood' : 'onlyYours'}${oneOf([1, 2])}`);
}

export function solsLastWord({ opened, solverOpened, solversHires }: FirmEnding): string {
  const whose = opened ? (solverOpened ? 'both' : 'yours') : solverOpened ? 'hers' : 'neither';
  return t(`sol.end.${whose}${(solversHires[0].hired ?? 0) % 2 ? 1 : 2}`);
}
