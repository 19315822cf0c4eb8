/** The whole reason, step by step. A page shows each step's picture, and the command has the sentences alone. */

import { allowsTests } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Move } from '../game/types.ts';
import { inHundred } from '../solver/hundred.ts';
import type { Reason } from '../solver/reason.ts';
import { isLevel } from '../solver/rule-of-thumb.ts';
import { ruleText, valueText } from './reason.ts';
import { joinSentences } from './say.ts';
import { answerSteps, hiringStep, oddsSteps } from './why-candidate.ts';
import { openingStep, priceStep, stakeSteps } from './why-firm.ts';
import { askingStep, passingSteps } from './why-play-outs.ts';
import { type Step, t } from './why-step.ts';
import { beliefSteps, testSteps } from './why-stranger.ts';

function verdictStep(reason: Reason): Step {
  const { values, better, worse } = reason;
  const [more, fewer] = [better, worse].map((move) => inHundred(values[move] ?? 0));
  const blanks = { better: valueText(values, better), worse: valueText(values, worse) };
  return {
    sentence: t.marked(`verdict.${isLevel(reason) ? 'level' : better}`, blanks),
    picture: {
      legend: [
        ['gold', t(`legend.wins.${worse}`)],
        ['green', t(`legend.${fewer > 0 ? 'more' : 'wins'}.${better}`)],
        ['grey', t('legend.losses')],
      ],
      groups: [{ counts: [fewer, more - fewer, 0] }, { counts: [0, 0, 100 - more] }],
    },
  };
}

/** The steps that end in what a move is worth. A lone round is played out, where a firm's later jobs are only counted. */
function worthSteps(reason: Reason, move: Move): Step[] {
  if (reason.rules.firm) return [...(move === 'ask' ? [priceStep(reason)] : []), openingStep(reason, move)];
  return move === 'pass' ? passingSteps(reason) : [(move === 'hire' ? hiringStep : askingStep)(reason)];
}

export function stepsOf(reason: Reason): Step[] {
  const { rules, position, better, worse } = reason;
  const compares = (move: Move): boolean => move === better || move === worse;
  const isContender = canWin(rules, position);
  const isTest = !isContender && allowsTests(rules) && compares('ask');
  const needsBelief = compares('ask') || position.answers.length > 0;
  return [
    ...(needsBelief ? beliefSteps(reason) : []),
    ...(isTest ? testSteps(reason) : oddsSteps(reason)),
    ...stakeSteps(reason),
    ...(compares('hire') ? worthSteps(reason, 'hire') : []),
    ...(compares('ask') ? [...(isContender ? answerSteps(reason) : []), ...worthSteps(reason, 'ask')] : []),
    ...(compares('pass') ? worthSteps(reason, 'pass') : []),
    verdictStep(reason),
  ];
}

export const plainText = ({ sentence }: Step): string => sentence.map(({ text }) => text).join('');

export const reasonText = (reason: Reason): string =>
  joinSentences([ruleText(reason), ...stepsOf(reason).map(plainText)]);
