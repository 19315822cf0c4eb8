/** A reason in words. The page sets them around its picture, and the command and a screen reader have them alone. */

import { lookOf } from '../game/characters.ts';
import { accuracyOf } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import { topAnswers } from '../game/round.ts';
import type { Position, Rules } from '../game/types.ts';
import type { Branch, Fork, Reason, Sifting } from '../solver/reason.ts';
import { bestValue, moveValuesIn, type Values } from '../solver/values.ts';
import catalogue from './en/reason.json';
import { answerName, answersText } from './experts.ts';
import { digitsBetween, percent, upToDigits } from './figures.ts';
import { ordinal, plainNumber } from './format.ts';
import { aboutGoal } from './goals.ts';
import { type Blanks, joinSentences, type Stretch, wordsOf } from './say.ts';

export const t = wordsOf('reason', catalogue);

export type MarkedSentence = Stretch[];

interface ReasonWords {
  above: MarkedSentence[];
  /** One for each branch of a fork. */
  branches: MarkedSentence[];
  below: MarkedSentence[];
}

export const gistText = ({ expert }: Rules, { answers }: Position, { gist }: Reason): string =>
  t(`gist.${gist}`, { heard: answersText(expert, answers) });

/** Enough digits that the best move looks better than each move that is worse. */
export const digitsFor = (values: Values): number =>
  Math.max(...Object.values(moveValuesIn(values)).map((value) => digitsBetween(bestValue(values), value ?? 0)));

/** The same for just the two moves that a reason compares. */
export const digitsIn = ({ values, better, worse }: Reason): number =>
  digitsBetween(values[better] ?? 0, values[worse] ?? 0);

const DECIMALS = [0, 1, 2, 3, 4, 5, 6];

/**
 * The shares as counts out of a hundred. They are exact if one decimal is enough. Otherwise they are rounded, with the
 * fewest decimals at which dividing them gives the chance that is shown.
 */
export function countsIn(sifting: Sifting): number[] {
  const { winners, keptWinners, keptOthers, values } = sifting;
  const digits = digitsIn(sifting);
  const shares = [winners, 1 - winners, keptWinners, keptOthers];
  const rounded = (decimals: number): number[] => {
    const [all, , ...kept] = shares.map((share) => Number((100 * share).toFixed(decimals)));
    return [all, 100 - all, ...kept];
  };
  const isFaithful = (counts: number[]): boolean =>
    counts.every((count, index) => count > 0 || shares[index] < 1e-9) &&
    percent(counts[2] / (counts[2] + counts[3]), digits) === percent(values.winnerChance, digits);
  if (`${rounded(1)}` === `${rounded(6)}`) return rounded(1);
  return rounded(DECIMALS.find((decimals) => isFaithful(rounded(decimals))) ?? 6);
}

const countText = (count: number): string => upToDigits(count, 6);

function blanksFor(rules: Rules, { candidate, rank, asksLeft }: Position, values: Values, digits: number): Blanks {
  const [hire, pass, ask] = [values.hire, values.pass, values.ask ?? 0].map((each) => percent(each, digits));
  return {
    ...aboutGoal(rules),
    ...{ hire, pass, ask, rank: ordinal(rank), asks: t('asks', { count: asksLeft }) },
    candidate: plainNumber(candidate),
    candidates: plainNumber(rules.candidates),
    toCome: plainNumber(rules.candidates - candidate),
  };
}

/** An answer about someone who has gone can still change the odds, as long as they might be a winner. */
const othersSentence = (rules: Rules, position: Position): MarkedSentence[] =>
  topAnswers(rules, position).some((heard, place) => heard.length > 0 && place + 1 !== position.rank)
    ? [t.marked('crowd.others')]
    : [];

/** The hundred candidates, and any answers that their count already allows for. */
function crowdSentences(rules: Rules, position: Position, earlier: number[], blanks: Blanks): MarkedSentence[] {
  return [
    t.marked(position.rank > 1 ? 'crowd.other' : 'crowd.leader', blanks),
    ...(earlier.length > 0 ? [t.marked('crowd.earlier', { heard: answersText(rules.expert, earlier) })] : []),
    ...othersSentence(rules, position),
  ];
}

const turningRound = (truths: number[]): MarkedSentence[] =>
  truths.some((truth) => truth < 0.45) ? [t.marked('turnRound')] : [];

function waitingSentence(rules: Rules, position: Position, sifting: Sifting, blanks: Blanks): MarkedSentence {
  const { caught, values } = sifting;
  if (position.candidate === rules.candidates) return t.marked('waiting.last');
  const variant = rules.asks === 0 || lookOf(rules.expert) === 'coin' ? 'Alone' : '';
  if (caught === undefined) return t.marked('waiting.plain', { ...blanks, variant });
  const [later, then] = [1 - values.winnerChance, caught].map((each) => percent(each, digitsIn(sifting)));
  return t.marked('waiting.catching', { ...blanks, later, caught: then, variant });
}

function siftingWords(rules: Rules, position: Position, sifting: Sifting, blanks: Blanks): ReasonWords {
  const waiting = waitingSentence(rules, position, sifting, blanks);
  if (!canWin(rules, position)) {
    const why = t.marked(position.rank > 1 ? 'beaten' : 'tooGood', blanks);
    return { above: [why], branches: [], below: [waiting, ...othersSentence(rules, position)] };
  }
  const counts = countsIn(sifting);
  const [winners, others, keptWinners, keptOthers] = counts.map(countText);
  // Where all hundred would win, no answer has anything to sift.
  const heard = counts[1] > 0 ? position.answers : [];
  const above = crowdSentences(rules, position, heard.slice(0, -1), { ...blanks, winners });
  const last = heard.at(-1);
  if (last === undefined) return { above, branches: [], below: [t.marked('hiring.unheard', blanks), waiting] };
  if (sifting.truth !== undefined) above.unshift(t.marked('truth', { truth: percent(sifting.truth, 0) }));
  above.push(t.marked('sifted', { answer: answerName(rules.expert, last), keptWinners, keptOthers, others }));
  above.push(...turningRound([sifting.truth ?? accuracyOf(rules.expert) ?? 1]));
  const hiring = t.marked('hiring.heard', { ...blanks, keptWinners, kept: countText(counts[2] + counts[3]) });
  return { above, branches: [], below: [hiring, waiting] };
}

/** Shares of a whole as counts, with the fewest decimals at which they add up to a hundred and none is lost. */
function inHundred(shares: number[]): string[] {
  const rounded = (decimals: number): number[] => shares.map((share) => Number((100 * share).toFixed(decimals)));
  const isFaithful = (counts: number[]): boolean =>
    Math.abs(counts.reduce((sum, count) => sum + count) - 100) < 1e-9 &&
    counts.every((count, index) => count > 0 || shares[index] < 1e-9);
  return rounded(DECIMALS.find((decimals) => isFaithful(rounded(decimals))) ?? 2).map(countText);
}

function forkWords(rules: Rules, position: Position, fork: Fork, blanks: Blanks): ReasonWords {
  const times = inHundred(fork.branches.map(({ chance }) => chance));
  const [winners] = inHundred([fork.values.winnerChance, 1 - fork.values.winnerChance]);
  function branchSentence({ answer, values, move, truth }: Branch, index: number): MarkedSentence {
    return t.marked(fork.kind === 'test' ? 'branch.test' : `branch.${move}`, {
      ...blanksFor(rules, position, values, digitsBetween(values.hire, values.pass)),
      answer: answerName(rules.expert, answer),
      times: times[index],
      truth: percent(truth, 0),
      best: percent(bestValue(values), 0),
    });
  }
  const above =
    fork.kind === 'test'
      ? [t.marked('test', { truth: percent(fork.truth, 0) })]
      : crowdSentences(rules, position, position.answers, { ...blanks, winners });
  const isLast = position.candidate === rules.candidates;
  const instead = [fork.better, fork.worse].includes('hire')
    ? 'instead.hire'
    : isLast
      ? 'waiting.last'
      : 'instead.pass';
  return {
    above,
    branches: fork.branches.map(branchSentence),
    below: [
      ...(fork.kind === 'test' ? turningRound(fork.branches.map(({ truth }) => truth)) : []),
      t.marked('together', blanks),
      t.marked(instead, blanks),
    ],
  };
}

export function reasonWords(rules: Rules, position: Position, reason: Reason): ReasonWords {
  const blanks = blanksFor(rules, position, reason.values, digitsIn(reason));
  return reason.kind === 'sifting'
    ? siftingWords(rules, position, reason, blanks)
    : forkWords(rules, position, reason, blanks);
}

/** The whole reason as plain text. */
export function reasonText(rules: Rules, position: Position, reason: Reason): string {
  const { above, branches, below } = reasonWords(rules, position, reason);
  const sentences = [...above, ...branches, ...below].map((sentence) => sentence.map(({ text }) => text).join(''));
  return joinSentences([gistText(rules, position, reason), ...sentences]);
}
