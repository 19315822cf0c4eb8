import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { allowsTests } from '../../../game/expert.ts';
import type { Move, Rules, View } from '../../../game/types.ts';
import { chanceOfTruth, possibilitiesAt } from '../../../solver/belief.ts';
import { percent } from '../../../words/figures.ts';
import { gistText, t } from '../../../words/reason.ts';
import { t as roundWords } from '../../../words/round.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { rich, Sentence } from '../../kit/text.tsx';
import { MoveValue, ReasonCard, useReason } from '../reason/reason-card.tsx';

/** What goes on each move's button. */
export type Advice = Partial<Record<Move, JSX.Element>>;

interface CoachProps {
  rules: Rules;
  view: View;
  onAdvice(advice: Advice): void;
}

export function Coach({ rules, view, onAdvice }: CoachProps): JSX.Element {
  const reason = useReason({ rules, position: view });
  const [isExplaining, setExplaining] = useState(false);
  useLayoutEffect(() => {
    if (!reason) return undefined;
    onAdvice(
      Object.fromEntries(view.legalMoves.map((move) => [move, <MoveValue values={reason.values} move={move} />])),
    );
    return () => onAdvice({});
  }, [reason]);
  if (!reason) return <progress aria-label={roundWords('solving')} />;
  const belief = allowsTests(rules) && percent(chanceOfTruth(possibilitiesAt(rules, view)), 0);
  return (
    <>
      <p>
        <Sentence text={gistText(rules, view, reason)} />
        {belief && rich(t.marked('belief', { chance: belief }))}{' '}
        <PlainButton onClick={() => setExplaining(true)}>{t('why')}</PlainButton>
      </p>
      {isExplaining && (
        <Dialog title={t('why')} onClose={() => setExplaining(false)}>
          <ReasonCard rules={rules} position={view} />
        </Dialog>
      )}
    </>
  );
}
