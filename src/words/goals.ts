/** What each goal is called. A sentence that is true only of "the best" has a twin, whose key ends in `ForGoal`. */

import { isForBest, lowestWinningRank, winningRanks } from '../game/goal.ts';
import { partsOf } from '../game/schedule.ts';
import type { Rules, Schedule } from '../game/types.ts';
import catalogue from './en/goals.json';
import { type Blanks, wordsOf } from './say.ts';

const t = wordsOf('goals', catalogue);

const kindOf = (rules: Rules): 'top' | 'second' => (winningRanks(rules).length > 1 ? 'top' : 'second');

const goalText = (form: 'name' | 'winner', rules: Rules): string =>
  t(`${form}.${isForBest(rules) ? 'best' : kindOf(rules)}`, { top: lowestWinningRank(rules) });

/** "Top 3" */
export const goalName = (rules: Rules): string => goalText('name', rules);

/** "Top 3 win", for the stage. The usual goal needs no banner. */
export const goalBanner = (rules: Rules): string | undefined =>
  isForBest(rules) ? undefined : t(`banner.${kindOf(rules)}`, { top: lowestWinningRank(rules) });

/** Blanks that choose a sentence's twin if any of these rules has another goal. `winner` is "one of the top 3". */
export const aboutGoal = (...all: Rules[]): Blanks => ({
  winner: goalText('winner', all[0]),
  variant: all.every(isForBest) ? '' : 'ForGoal',
});

export const aboutGoalsIn = (schedule: Schedule): Blanks => aboutGoal(...partsOf(schedule).map(({ rules }) => rules));

/** The same for a sentence that is true only of a lone round. Its twin's key ends in `InFirm`. */
export const aboutFirm = ({ firm }: Rules): Blanks => ({ variant: firm ? 'InFirm' : '' });
