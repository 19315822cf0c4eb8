import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { rulesKey } from '../../game/rules.ts';
import type { Move, Rules, View } from '../../game/types.ts';
import { solving } from '../../solver/solver.ts';
import { bestMove } from '../../solver/values.ts';
import { coachWords as t } from '../../words/dialog-words.ts';
import { t as roundWords } from '../../words/round.ts';
import { useWork } from '../compute/use-work.ts';
import { chanceText, MoveValue } from './move-values.tsx';

/** What goes on each move's button. */
export type Advice = Partial<Record<Move, JSX.Element>>;

interface CoachProps {
  rules: Rules;
  view: View;
  name: string;
  onAdvice(advice: Advice): void;
}

export function Coach({ rules, view, name, onAdvice }: CoachProps): JSX.Element {
  const solver = useWork(() => solving(rules), [rulesKey(rules)]);
  const values = useMemo(() => solver?.valuesAt(view), [solver, view]);
  useLayoutEffect(() => {
    if (!values) return undefined;
    const best = bestMove(values);
    const labelOf = (move: Move): JSX.Element => <MoveValue value={values[move] ?? 0} isBest={move === best} />;
    onAdvice(Object.fromEntries(view.legalMoves.map((move) => [move, labelOf(move)])));
    return () => onAdvice({});
  }, [values]);
  if (!values) return <progress aria-label={roundWords('solving')} />;
  return (
    <p>
      {chanceText(rules, values, view, name)} {t('onButtons')}{' '}
      <span class="unseen">{t(`advice.${bestMove(values)}`)}</span>
    </p>
  );
}
