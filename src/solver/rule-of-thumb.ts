/**
 * The rule of thumb that a position teaches. Each is chosen only where the solver bears it out along the whole line, so
 * "an early yes" means that the same yes is doubted at every earlier candidate, and taken later on.
 */

import { allowsTests, soundsLikeYes } from '../game/expert.ts';
import { canWin, isForBest, needsPushing, winningRanks } from '../game/goal.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { type Band, placeAmong } from './bands.ts';
import { type Branch, winnerChanceAfter } from './odds.ts';
import { costOf, SLACK, type Values } from './values.ts';

/** Each has its sentence in words/en/reason.json. */
export type RuleOfThumb =
  | `${'yes' | 'no'}.${'early' | 'untilLate' | 'late' | 'unlessEarly' | 'always'}`
  | `ask.${'first' | 'start' | 'beforePassing' | 'again' | 'toLearn' | 'later' | 'needless' | 'keep' | 'forLaterJobs'}`
  | `test.${'first' | 'again' | 'enough' | 'keep'}`
  | `news.${'backwards' | 'balance' | 'tooEarly' | 'tooLate' | 'none'}`
  | `alone.${'look' | 'leap' | 'holdOut' | 'settle' | 'tooGood'}`
  | `trend.${'wait' | 'leap'}`
  | 'plain'
  | 'sure'
  | 'cannotWin'
  | 'ruledOut'
  | 'level';

/** The best move, set against another. */
export interface Comparison {
  values: Values;
  better: Move;
  worse: Move;
  bands: Band[];
  /** What follows each answer, if asking is one of the two moves. */
  branches: Branch[];
}

/** Moves that are closer than this look the same at any number of digits that is shown, so neither is called better. */
export const HAIR = 1.1e-5;

export const isLevel = ({ values, worse }: Pick<Comparison, 'values' | 'worse'>): boolean =>
  costOf(values, worse) < HAIR;

/** Which part of the line has this best move. Passing early and hiring late is the usual shape. */
type Stretch = 'early' | 'untilLate' | 'late' | 'unlessEarly' | 'always' | 'other';

function stretchOf({ candidates }: Rules, position: Position, { bands, better }: Comparison): Stretch {
  const place = placeAmong(bands, position);
  const { from, to } = bands[place];
  if (bands.length === 1) return 'always';
  if (better === 'pass' && place === 0) return to <= candidates / 2 ? 'early' : 'untilLate';
  if (better === 'hire' && place === bands.length - 1) return from > candidates / 2 ? 'late' : 'unlessEarly';
  return 'other';
}

function ruleForAsking(rules: Rules, position: Position, { bands, branches, better, worse }: Comparison): RuleOfThumb {
  const place = placeAmong(bands, position);
  const isAlways = (move: Move): boolean => branches.every(({ values }) => costOf(values, move) === 0);
  if (better !== 'ask') {
    const isEarly = place === 0 && position.candidate <= rules.candidates / 2;
    if (better === 'pass' && isEarly && bands[1]?.move === 'ask') return 'ask.later';
    return isAlways(better) ? 'ask.needless' : 'ask.keep';
  }
  if (isAlways('pass')) return 'ask.toLearn';
  if (position.answers.length > 0) return 'ask.again';
  if (worse === 'hire') return 'ask.first';
  return place === 1 && bands[0].move === 'pass' ? 'ask.start' : 'ask.beforePassing';
}

function ruleWithoutNews(rules: Rules, position: Position, better: 'pass' | 'hire', stretch: Stretch): RuleOfThumb {
  if (needsPushing(rules, position) && better === 'pass' && stretch === 'always') return 'alone.tooGood';
  if (stretch === 'always' || stretch === 'other') return 'plain';
  const isSettling = !isForBest(rules) && position.rank > winningRanks(rules)[0];
  if (better === 'pass') return isSettling ? 'alone.holdOut' : 'alone.look';
  return isSettling ? 'alone.settle' : 'alone.leap';
}

function ruleWithNews(rules: Rules, position: Position, better: 'pass' | 'hire', stretch: Stretch): RuleOfThumb {
  const change = winnerChanceAfter(rules, position, position.answers) - winnerChanceAfter(rules, position, []);
  if (Math.abs(change) <= SLACK) return 'news.none';
  const isGood = change > 0;
  const isFollowed = isGood === (better === 'hire');
  const asTheySound = position.answers.filter((answer) => soundsLikeYes(rules.expert, answer) === isGood).length;
  if (isFollowed && asTheySound === 0) return 'news.backwards';
  if (isFollowed && asTheySound < position.answers.length)
    return asTheySound > position.answers.length / 2 ? 'news.balance' : 'plain';
  if (stretch === 'other' || (stretch === 'always' && !isFollowed)) return 'plain';
  if (asTheySound === position.answers.length) return `${isGood ? 'yes' : 'no'}.${stretch}`;
  return isGood ? 'news.tooEarly' : 'news.tooLate';
}

export function ruleOfThumb(rules: Rules, position: Position, comparison: Comparison): RuleOfThumb {
  const { values, better, worse } = comparison;
  const isContender = canWin(rules, position);
  const isAboutTest = !isContender && allowsTests(rules) && [better, worse].includes('ask');
  if (!isContender && !isAboutTest) return 'cannotWin';
  if (isLevel(comparison)) return 'level';
  if (isAboutTest) {
    const hasTested = position.tests.length > 0;
    if (better === 'ask') return hasTested ? 'test.again' : 'test.first';
    return hasTested ? 'test.enough' : 'test.keep';
  }
  if (values.winnerChance >= 1 - SLACK && better === 'hire') return 'sure';
  if (values.winnerChance <= SLACK && better === 'pass' && position.answers.length === 0) return 'ruledOut';
  if (better === 'ask' || worse === 'ask') return ruleForAsking(rules, position, comparison);
  const choose = position.answers.length > 0 ? ruleWithNews : ruleWithoutNews;
  return choose(rules, position, better, stretchOf(rules, position, comparison));
}
