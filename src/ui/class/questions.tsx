/** The decisions that cost the class most, as questions for the room. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Crux, costliest, type Debrief } from '../../classroom/debrief.ts';
import type { Move, Rules } from '../../game/types.ts';
import { Actions } from '../parts/actions.tsx';
import { Button } from '../parts/button.tsx';
import { PositionAnswer, PositionBoard } from '../play/position-question.tsx';
import { castOf } from '../play/reviews.ts';
import { capitalized, listed, plural, points } from '../words/format.ts';
import { PAST_TENSE } from '../words/review.ts';
import { statusText } from '../words/round.ts';
import { FullScreen } from './slide.tsx';

function tallyText({ moves, cost }: Crux): string {
  const made = Object.entries(moves).filter(([, count]) => count > 0);
  return `${listed(made.map(([move, count]) => `${count} ${PAST_TENSE[move as Move]}`))}, which cost ${points(cost)} points in all.`;
}

function Question({ rules, crux, onClose }: { rules: Rules; crux: Required<Crux>; onClose(): void }): JSX.Element {
  const { game, round, view } = crux.example;
  const cast = useMemo(() => castOf(game, round), []);
  const [move, setMove] = useState<Move>();
  return (
    <FullScreen title="What would you do?" onClose={onClose}>
      <PositionBoard rules={rules} view={view} cast={cast} title={null}>
        {move ? (
          <>
            <PositionAnswer rules={rules} view={view} cast={cast} move={move} />
            <p>In this class, {tallyText(crux)}</p>
          </>
        ) : (
          <p class="lead">Take a vote. Then press the room's choice, to see what each move is worth.</p>
        )}
      </PositionBoard>
      <Actions>
        {view.legalMoves.map((each) => (
          <Button class={{ pass: '', ask: 'violet', hire: 'green' }[each]} onClick={() => setMove(each)}>
            {capitalized(each)}
          </Button>
        ))}
      </Actions>
    </FullScreen>
  );
}

export function Questions({ debrief, sameDeals }: { debrief: Debrief; sameDeals: boolean }): JSX.Element {
  const [asked, setAsked] = useState<Required<Crux>>();
  const cruxes = useMemo(() => costliest(debrief, 3), [debrief]);
  if (cruxes.length === 0) return <p>No decision cost anything.</p>;
  return (
    <>
      <ol class="questions">
        {cruxes.map((crux) => (
          <li>
            <p>
              {sameDeals && <b>Round {crux.example.round}. </b>}
              {statusText(debrief.rules, crux.example.view)}{' '}
              <span class="hint">Faced {plural(crux.moves.pass + crux.moves.ask + crux.moves.hire, 'time')}.</span>{' '}
              <span class="printed">{tallyText(crux)}</span>
            </p>
            <Button onClick={() => setAsked(crux)}>Ask the room</Button>
          </li>
        ))}
      </ol>
      {asked && <Question rules={debrief.rules} crux={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}
