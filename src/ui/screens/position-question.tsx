import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Cast, Move, Rules, View } from '../../game/types.ts';
import { t } from '../../words/result.ts';
import { moveName, statusText } from '../../words/round.ts';
import { Actions } from '../parts/actions.tsx';
import { Button } from '../parts/button.tsx';
import { Scroller } from '../parts/page.tsx';
import { interviewContent } from './interview-content.ts';
import { StageBox } from './stage-box.tsx';
import '../styles/result.css';

export interface PositionProps {
  rules: Rules;
  view: View;
  cast: Cast;
}

export function MoveButtons({ view, onMove }: { view: View; onMove(move: Move): void }): JSX.Element {
  return (
    <Actions>
      {view.legalMoves.map((move) => (
        <Button class={{ pass: '', ask: 'violet', hire: 'green' }[move]} onClick={() => onMove(move)}>
          {moveName(move)}
        </Button>
      ))}
    </Actions>
  );
}

/** One position on the stage, with a card of words beside it. */
export function PositionBoard({
  rules,
  view,
  cast,
  title,
  children,
}: PositionProps & { title: ComponentChildren; children: ComponentChildren }): JSX.Element {
  const content = useMemo(() => interviewContent(rules, view, cast), [view, cast]);
  return (
    <Scroller label={t('position.label')} class="steps">
      {title}
      <StageBox content={content} />
      <div>
        <section class="card stack" role="status" aria-label={t('position.card')}>
          <p class="restated">{statusText(rules, view)}</p>
          {children}
        </section>
      </div>
    </Scroller>
  );
}
