/** The steps that only a firm has. A win is then the firm's opening, which a good hire makes likelier but not sure. */

import type { Move } from '../game/types.ts';
import { inHundred } from '../solver/hundred.ts';
import { worthOfAsk } from '../solver/odds.ts';
import type { Reason } from '../solver/reason.ts';
import { solverFor } from '../solver/solver.ts';
import { costText, percent } from './figures.ts';
import { digitsFor, valueText } from './reason.ts';
import { type Picture, type Step, t } from './why-step.ts';

const openingsOf = (chance: number): Picture => ({
  legend: [
    ['green', t('firm.opens')],
    ['faint', t('firm.folds')],
  ],
  groups: [{ counts: [inHundred(chance), 0] }, { counts: [0, 100 - inHundred(chance)] }],
});

/** What the job is worth to the firm. There is no such step in a lone round. */
export function stakeSteps({ values }: Reason): Step[] {
  if (!values.stakes) return [];
  const { ifGood, ifBad } = values.stakes;
  const [most, least] = [inHundred(ifGood), inHundred(ifBad)];
  const digits = digitsFor(values);
  return [
    {
      sentence: t.marked('firm.stakes', { good: percent(ifGood, digits), bad: percent(ifBad, digits) }),
      picture: {
        legend: [
          ['green', t('firm.anyway')],
          ['blue', t('firm.ifGood')],
          ['faint', t('firm.folds')],
        ],
        groups: [{ counts: [least, most - least, 0] }, { counts: [0, 0, 100 - most] }],
      },
    },
  ];
}

export const openingStep = ({ values }: Reason, move: Move): Step => ({
  sentence: t.marked(`firm.${move}`, { chance: valueText(values, move) }),
  picture: openingsOf(values[move] ?? 0),
});

/** What the ask buys now, against what it is worth later. */
export function priceStep({ rules, position }: Reason): Step {
  const { now, later } = worthOfAsk(solverFor(rules), position);
  const [buys, worth] = [inHundred(now), inHundred(later)];
  return {
    sentence: t.marked('firm.price', { now: costText(now), later: costText(later) }),
    picture: {
      legend: [
        ['violet', t('firm.now')],
        ['blue', t('firm.later')],
        ['faint', t('firm.others')],
      ],
      groups: [
        { counts: [buys, 0, 0] },
        { counts: [0, worth, 0] },
        { counts: [0, 0, Math.max(0, 100 - buys - worth)] },
      ],
    },
  };
}
