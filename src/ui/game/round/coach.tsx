import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Move, Rules, View } from '../../../game/types.ts';
import { ruleText } from '../../../words/reason.ts';
import { t } from '../../../words/round.ts';
import { Sentence } from '../../kit/text.tsx';
import { LineStrip, MoveValue, useReason, WhyButton } from '../reason/short-reason.tsx';
import './coach.css';

/** What goes on each move's button. */
export type Advice = Partial<Record<Move, JSX.Element>>;

interface CoachProps {
  rules: Rules;
  view: View;
  onAdvice(advice: Advice): void;
}

/** The short reason, before the move. The buttons stand for its bars. */
export function Coach({ rules, view, onAdvice }: CoachProps): JSX.Element {
  const reason = useReason(rules, view);
  useLayoutEffect(() => {
    if (!reason) return undefined;
    onAdvice(
      Object.fromEntries(view.legalMoves.map((move) => [move, <MoveValue values={reason.values} move={move} />])),
    );
    return () => onAdvice({});
  }, [reason]);
  if (!reason) return <progress aria-label={t('solving')} />;
  return (
    <>
      <div class="advice">
        <Sentence isBold text={ruleText(reason)} />
        <WhyButton reason={reason} view={view} />
      </div>
      <LineStrip reason={reason} />
    </>
  );
}
