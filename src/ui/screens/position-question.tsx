import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Cast, Move, Rules, View } from '../../game/types.ts';
import { gradeOf } from '../../solver/judge.ts';
import { solverFor } from '../../solver/solver.ts';
import { costOf } from '../../solver/values.ts';
import { t } from '../../words/result.ts';
import { doingText, explain, gradeName } from '../../words/review.ts';
import { moveName, statusText } from '../../words/round.ts';
import { Actions } from '../parts/actions.tsx';
import { Button } from '../parts/button.tsx';
import { Scroller } from '../parts/page.tsx';
import { interviewContent } from './interview-content.ts';
import { MoveValues } from './move-values.tsx';
import { StageBox } from './stage-box.tsx';
import '../styles/result.css';

export interface PositionProps {
  rules: Rules;
  view: View;
  cast: Cast;
}

/** What each move at a position is worth, and why `move` was good or bad. */
export function PositionAnswer({ rules, view, cast, move }: PositionProps & { move: Move }): JSX.Element {
  const values = solverFor(rules).valuesAt(view);
  const cost = costOf(values, move);
  const name = cast.nameOf(view.candidate);
  return (
    <>
      <MoveValues rules={rules} values={values} position={view} name={name} made={move} />
      <p>
        <span class={`grade ${gradeOf(cost)}`}>{gradeName(gradeOf(cost))}</span>{' '}
        <b>{t('position.doing', { doing: doingText(move) })}</b>{' '}
        {explain(rules, { position: view, move, values, cost }, name)}
      </p>
    </>
  );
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
