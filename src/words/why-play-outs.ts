/** The steps about the rest of the line: what passing, or asking, goes on to win. */

import type { Move } from '../game/types.ts';
import { chanceAllGone } from '../solver/odds.ts';
import { endingsInHundred, type PlayOut } from '../solver/play-outs.ts';
import type { Reason } from '../solver/reason.ts';
import { SLACK } from '../solver/values.ts';
import { plainNumber } from './format.ts';
import { aboutGoal } from './goals.ts';
import { valueText } from './reason.ts';
import { type Group, type Picture, peopleText, type Step, t } from './why-step.ts';

export function passingSteps({ rules, position, values }: Reason): Step[] {
  const { gone } = endingsInHundred(rules, position, 'pass');
  const blanks = {
    ...aboutGoal(rules),
    toCome: peopleText(100 - gone, 1 - chanceAllGone(rules, position)),
    chance: valueText(values, 'pass'),
  };
  const picture: Picture = {
    legend: [
      ['faint', t('legend.gone', blanks)],
      ['blue', t('legend.toCome', blanks)],
    ],
    groups: [{ counts: [gone, 0] }, { counts: [0, 100 - gone] }],
  };
  if (values.pass <= SLACK) return [{ sentence: t.marked('passing.hopeless', blanks), picture }];
  return [
    { sentence: t.marked('passing.toCome', blanks), picture },
    { sentence: t.marked('passing.playedOut', blanks), picture: 'pass' },
  ];
}

export const askingStep = ({ values }: Reason): Step => ({
  sentence: t.marked('asking', { chance: valueText(values, 'ask') }),
  picture: 'ask',
});

const MOST_STRETCHES = 4;

/** Each figure is one play-out, and stands at the stretch of the line where it made its hire. */
export function playOutPicture({ rules, position }: Reason, move: Move, playOuts: PlayOut[]): Picture {
  const [here, last, about] = [position.candidate, rules.candidates, aboutGoal(rules)];
  const length = Math.ceil((last - here) / MOST_STRETCHES);
  const stretches = [[here, here]];
  for (let from = here + 1; from <= last; from += length) stretches.push([from, Math.min(last, from + length - 1)]);
  const hires = stretches.map(([from, to]): Group => {
    const own = playOuts.filter(({ hired }) => hired !== null && hired >= from && hired <= to);
    const wins = own.filter(({ ending }) => ending === 'won').length;
    const label = t(from === to ? 'group.at' : 'group.between', { from: plainNumber(from), to: plainNumber(to) });
    return { label, counts: [0, wins, own.length - wins, 0] };
  });
  return {
    legend: [
      ['faint', t('legend.gone', about)],
      ['gold', t('legend.won', about)],
      ['rust', t('legend.wrongHire')],
      ['grey', t('legend.noHire')],
    ],
    groups: [
      { label: t('group.gone'), counts: [endingsInHundred(rules, position, move).gone, 0, 0, 0] },
      ...hires,
      { label: t('group.nobody'), counts: [0, 0, 0, playOuts.filter(({ hired }) => hired === null).length] },
    ],
  };
}
