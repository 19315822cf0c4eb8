import type { JSX } from 'preact';
import type { Move, Position } from '../../game/types.ts';
import type { Values } from '../../solver/kind.ts';
import { bestMove } from '../../solver/solver.ts';
import { percent } from '../../words/format.ts';
import { moveName, t } from '../../words/round.ts';
import { rich } from '../parts/rich.tsx';

interface MoveValuesProps {
  values: Values;
  position: Position;
  name: string;
  /** The move that was made, when looking back. */
  made?: Move;
}

export const chanceText = ({ hire }: Values, { rank }: Position, name: string): JSX.Element =>
  rich(t.marked(rank === 1 ? 'coach.chance' : 'coach.noChance', { name, chance: percent(hire) }));

export function MoveValue({ value, isBest }: { value: number; isBest: boolean }): JSX.Element {
  return (
    <b class={isBest ? 'value starred' : 'value'}>
      {percent(value)}
      {isBest && (
        <span role="img" aria-label={t('coach.best')}>
          &nbsp;★
        </span>
      )}
    </b>
  );
}

/** The chance that this candidate is the best, and the win chance after each move on offer. */
export function MoveValues({ values, position, name, made }: MoveValuesProps): JSX.Element {
  const best = bestMove(values, position);
  return (
    <div class="values">
      <p>
        {chanceText(values, position, name)} {t('coach.values')}
      </p>
      <ul>
        {position.legalMoves.map((move) => (
          <li key={move} class={`${move === best ? 'best' : ''} ${move === made ? 'made' : ''}`}>
            <span class="fill" style={{ width: `${100 * (values[move] ?? 0)}%` }} />
            <span>
              {moveName(move)} <MoveValue value={values[move] ?? 0} isBest={move === best} />
              {move === made && <span class="unseen"> {t('coach.made')}</span>}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
