/** The steps about this candidate: their chance of being a winner, and what each answer does to it. */

import { canWin, isSureToWin } from '../game/goal.ts';
import { topAnswers } from '../game/round.ts';
import type { Rules } from '../game/types.ts';
import { hundredByAnswer, inHundred, sharedOut } from '../solver/hundred.ts';
import { siftedBy, winnerChanceAfter } from '../solver/odds.ts';
import type { Reason } from '../solver/reason.ts';
import { answerName, answersText } from './experts.ts';
import { percent } from './figures.ts';
import { capitalized, ordinal, plainNumber } from './format.ts';
import { aboutGoal } from './goals.ts';
import { digitsFor, isAmongBest, valueText } from './reason.ts';
import { trendOf } from './round.ts';
import { number } from './say.ts';
import { type Group, type Picture, peopleText, type Step, t } from './why-step.ts';

/** Of a longer run of answers, the earlier ones are allowed for in the first count. */
const MOST_SIFTINGS = 3;

const byKind = (rules: Rules, groups: Group[]): Picture => ({
  legend: [
    ['gold', t('legend.winner', aboutGoal(rules))],
    ['grey', t('legend.other', aboutGoal(rules))],
  ],
  groups,
});

const countsFor = (chance: number): [number, number] => [inHundred(chance), 100 - inHundred(chance)];

export const answerLabel = ({ expert }: Rules, answer: number): string =>
  t('group.answer', { answer: capitalized(answerName(expert, answer)) });

function crowdStep({ rules, position }: Reason, earlier: number[]): Step {
  const chance = winnerChanceAfter(rules, position, earlier);
  const blanks = {
    ...aboutGoal(rules),
    candidate: plainNumber(position.candidate),
    candidates: plainNumber(rules.candidates),
    rank: ordinal(position.rank),
    winners: peopleText(inHundred(chance), chance),
    heard: answersText(rules.expert, earlier),
  };
  // An answer about someone who has gone can still change the odds, as long as they might be a winner.
  const hasOthers = topAnswers(rules, position).some((heard, place) => heard.length > 0 && place + 1 !== position.rank);
  const contender = earlier.length > 0 ? 'earlier' : hasOthers ? 'others' : position.rank > 1 ? 'other' : 'leader';
  const key = canWin(rules, position) ? contender : position.rank > 1 ? 'beaten' : 'tooGood';
  const trend = key === 'leader' || key === 'other' ? trendOf(rules) : undefined;
  const sentence = trend
    ? t.marked(`crowd.${trend.way}`, {
        ...blanks,
        without: percent(winnerChanceAfter({ ...rules, trend: undefined }, position, []), 0),
      })
    : t.marked(`crowd.${key}`, blanks);
  return { sentence, picture: byKind(rules, [{ counts: countsFor(chance) }]) };
}

/** It counts in the first power of ten at which dividing whole people gives the very chance that is shown. */
function shareStep({ rules, values }: Reason, kept: [number, number], inPicture: number[]): Step {
  const [chance, digits] = [kept[0] / (kept[0] + kept[1]), digitsFor(values)];
  const pairAt = (scale: number): number[] =>
    scale === 100 ? inPicture : kept.map((share) => Math.round(scale * share));
  // A quotient that ends in a half could be rounded either way by the reader.
  const isFaithful = ([winners, others]: number[]): boolean =>
    winners + others > 0 &&
    [-1e-12, 1e-12].every((nudge) => percent(winners / (winners + others) + nudge, digits) === percent(chance, digits));
  const scale = [2, 3, 4, 5, 6, 7].map((power) => 10 ** power).find((each) => isFaithful(pairAt(each)));
  const [winners, others] = pairAt(scale ?? 100);
  const blanks = {
    ...aboutGoal(rules),
    ...{ winners: number(winners), kept: number(winners + others), scale: number(scale ?? 0) },
    chance: percent(chance, digits),
  };
  const key = !scale || inHundred(chance) === 0 ? 'share.rare' : scale === 100 ? 'share.hundred' : 'share.finer';
  return { sentence: t.marked(key, blanks), picture: byKind(rules, [{ counts: countsFor(chance) }]) };
}

function siftingSteps(reason: Reason, earlier: number[], answer: number): Step[] {
  const { rules, position } = reason;
  const before = countsFor(winnerChanceAfter(rules, position, earlier));
  const kept = siftedBy(rules, position, earlier, answer);
  const most = kept.map((share, kind) => Math.min(before[kind], Math.ceil(100 * share - 1e-9)));
  const counts = sharedOut(kept, Math.min(inHundred(kept[0] + kept[1]), most[0] + most[1]), most);
  const [winners, others] = counts.map((count, kind) => peopleText(count, kept[kind]));
  const rest = rules.expert.ifBest.length === 2 ? answerLabel(rules, 1 - answer) : t('group.otherAnswers');
  const groups = [
    { label: answerLabel(rules, answer), counts },
    { label: rest, counts: before.map((count, kind) => count - counts[kind]), isAside: true },
  ];
  const sentence = t.marked('sifted', { answer: answerName(rules.expert, answer), winners, others });
  return [{ sentence, picture: byKind(rules, groups) }, shareStep(reason, kept, counts)];
}

/** From the odds of anyone who stands here, through each answer about this one. */
export function oddsSteps(reason: Reason): Step[] {
  const { rules, position } = reason;
  // Where the rank alone settles it, no answer has anything to sift.
  const answers = canWin(rules, position) && !isSureToWin(rules, position) ? position.answers : [];
  const first = Math.max(0, answers.length - MOST_SIFTINGS);
  return [
    crowdStep(reason, answers.slice(0, first)),
    ...answers.flatMap((answer, turn) => (turn < first ? [] : siftingSteps(reason, answers.slice(0, turn), answer))),
  ];
}

export function hiringStep({ rules, values }: Reason): Step {
  const [wins, losses] = countsFor(values.hire);
  return {
    sentence: t.marked('hiring', { chance: valueText(values, 'hire') }),
    picture: byKind(rules, [
      { label: t('group.wins'), counts: [wins, 0] },
      { label: t('group.losses'), counts: [0, losses] },
    ]),
  };
}

/** The hundred split by their answers, and then the best move after each. */
export function answerSteps({ rules, values, branches, rule }: Reason): Step[] {
  const hundred = hundredByAnswer(branches, values.winnerChance);
  const pictureOf = (about?: number): Picture =>
    byKind(
      rules,
      branches.map(({ answer }, index) => ({
        label: answerLabel(rules, answer),
        counts: [hundred[index].winners, hundred[index].people - hundred[index].winners],
        isAside: about !== undefined && about !== index,
      })),
    );
  const shares = branches.map(({ answer, chance }, index) =>
    t('split.one', {
      answer: answerName(rules.expert, answer),
      people: peopleText(hundred[index].people, chance),
    }),
  );
  return [
    { sentence: t.marked('split.all', { shares }), picture: pictureOf() },
    ...branches.map(({ answer, values: then, move }, index) => {
      const key = isAmongBest(then, 'hire') && isAmongBest(then, 'pass') ? 'level' : move;
      const [hire, pass, ask] = (['hire', 'pass', 'ask'] as const).map((each) => valueText(then, each));
      const blanks = { answer: answerName(rules.expert, answer), hire, pass, ask };
      return { sentence: t.marked(`branch.${key}`, blanks), picture: pictureOf(index) };
    }),
    ...(rule === 'ask.toLearn' ? [{ sentence: t.marked('toLearn'), picture: pictureOf() }] : []),
  ];
}
