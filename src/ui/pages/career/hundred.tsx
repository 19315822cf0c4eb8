import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { chanceAtLeader } from '../../../solver/policy.ts';
import { answerName } from '../../../words/experts.ts';
import { percent } from '../../../words/format.ts';
import { warmUpsWords as t } from '../../../words/practice-words.ts';
import { rich } from '../../parts/rich.tsx';
import { People } from './people.tsx';
import { useDial } from './steps.tsx';

function Crowd({
  answer,
  best,
  others,
  chance,
}: {
  answer: string;
  best: number;
  others: number;
  chance: number;
}): JSX.Element {
  return (
    <div>
      <p>{rich(t.marked('crowd.heard', { all: best + others, answer, count: best, chance: percent(chance, 0) }))}</p>
      <People count={best + others} lit={best} crowned />
    </div>
  );
}

/** Bayes's rule as a crowd. With 20 candidates and an accuracy of 80%, every count is whole. */
export function Hundred({ rules, start }: { rules: Rules; start: number }): JSX.Element {
  const { candidates, expert } = rules;
  const reading = (value: number): string => t('crowd.reading', { candidate: value, candidates });
  const [candidate, slider] = useDial({
    label: t('crowd.dial'),
    min: 1,
    max: candidates - 1,
    start,
    reading,
  });
  const best = Math.round(100 * chanceAtLeader(rules, candidate, []));
  return (
    <>
      {slider}
      <p>{t('crowd.picture', { candidate, best })}</p>
      <div class="halves" aria-live="polite">
        {expert.ifBest.map((_, answer) => (
          <Crowd
            answer={answerName(expert, answer)}
            best={Math.round(best * expert.ifBest[answer])}
            others={Math.round((100 - best) * expert.ifNot[answer])}
            chance={chanceAtLeader(rules, candidate, [answer])}
          />
        ))}
      </div>
    </>
  );
}
