/** The steps about a stranger: who they may be, and so which way to read their answer. */

import { inHundred, sharedOut } from '../solver/hundred.ts';
import { type Belief, beliefAt } from '../solver/odds.ts';
import type { Reason } from '../solver/reason.ts';
import { answerName, kindOfStranger } from './experts.ts';
import { percent } from './figures.ts';
import { statedPercent } from './format.ts';
import { answerLabel } from './why-candidate.ts';
import { type Group, type Picture, type Step, type Tone, t } from './why-step.ts';

function byAccuracy({ accuracies }: Belief, groups: Group[]): Picture {
  const tones: Tone[] = [...(['green', 'blue', 'violet'] as const).slice(0, accuracies.length - 1), 'rust'];
  const legend: Picture['legend'] = accuracies.map(({ accuracy }, index) => [
    tones[index],
    t(`legend.${kindOfStranger(accuracy)}`, { accuracy: statedPercent(accuracy) }),
  ]);
  return { legend, groups };
}

const countsIn = ({ accuracies }: Belief): number[] => sharedOut(accuracies.map(({ chance }) => chance));

/** What is believed before any answer about this candidate. There are none for a known expert. */
export function beliefSteps({ rules, position }: Reason): Step[] {
  const belief = beliefAt(rules, position, []);
  if (!belief) return [];
  const chanceOf = (kind: string): number =>
    belief.accuracies.reduce(
      (sum, { accuracy, chance }) => sum + Number(kindOfStranger(accuracy) === kind) * chance,
      0,
    );
  const likeliest = (['honest', 'fraud', 'liar'] as const).find((kind) => inHundred(chanceOf(kind)) > 50) ?? 'unknown';
  const right = inHundred(belief.truth);
  return [
    { sentence: t.marked(`belief.${likeliest}`), picture: byAccuracy(belief, [{ counts: countsIn(belief) }]) },
    {
      sentence: t.marked(`reading.${belief.reading}`, { truth: percent(belief.truth, 0) }),
      picture: {
        legend: [
          ['green', t('legend.right')],
          ['rust', t('legend.wrong')],
        ],
        groups: [{ counts: [right, 0] }, { counts: [0, 100 - right] }],
      },
    },
  ];
}

/** A hundred strangers split by their answer to a test, and then how to read each kind from there on. */
export function testSteps({ rules, position, branches }: Reason): Step[] {
  const [now, ...after] = [position, ...branches.map((branch) => branch.position)].flatMap(
    (each) => beliefAt(rules, each) ?? [],
  );
  const byBranch = countsIn(now).map((total, kind) =>
    sharedOut(
      branches.map(({ chance }, index) => chance * after[index].accuracies[kind].chance),
      total,
    ),
  );
  const pictureOf = (about?: number): Picture =>
    byAccuracy(
      now,
      branches.map(({ answer }, index) => ({
        label: answerLabel(rules, answer),
        counts: byBranch.map((counts) => counts[index]),
        isAside: about !== undefined && about !== index,
      })),
    );
  return [
    { sentence: t.marked('test.split'), picture: pictureOf() },
    ...branches.map(({ answer }, index) => ({
      sentence: t.marked(`test.${after[index].reading}`, {
        answer: answerName(rules.expert, answer),
        truth: percent(after[index].truth, 0),
      }),
      picture: pictureOf(index),
    })),
  ];
}
