import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { chanceOfBest } from '../../../solver/solver.ts';
import { percent } from '../../../words/format.ts';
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
      <p>
        <b>
          {best + others} get a “{answer}”.
        </b>{' '}
        {best} of them {best === 1 ? 'is' : 'are'} the best: <b>{percent(chance, 0)}</b>.
      </p>
      <People count={best + others} lit={best} crowned />
    </div>
  );
}

/** Bayes's rule as a crowd. With 20 candidates and an accuracy of 80%, every count is whole. */
export function Hundred({ rules, start }: { rules: Rules; start: number }): JSX.Element {
  const { candidates, expert } = rules;
  const reading = (value: number): string => `candidate ${value} of ${candidates}`;
  const [candidate, slider] = useDial({
    label: 'Slide along the line:',
    min: 1,
    max: candidates - 1,
    start,
    reading,
  });
  const best = Math.round(100 * chanceOfBest(rules, candidate, []));
  return (
    <>
      {slider}
      <p>
        Picture 100 rounds in which candidate {candidate} is the best so far. In {best} of them, wearing a crown, that
        candidate is the best of all.
      </p>
      <div class="halves" aria-live="polite">
        {['yes', 'no'].map((word, answer) => (
          <Crowd
            answer={word}
            best={Math.round(best * expert.ifBest[answer])}
            others={Math.round((100 - best) * expert.ifNot[answer])}
            chance={chanceOfBest(rules, candidate, [answer])}
          />
        ))}
      </div>
    </>
  );
}
