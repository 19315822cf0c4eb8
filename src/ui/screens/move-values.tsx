import type { JSX } from 'preact';
import type { Move, Position } from '../../game/types.ts';
import { bestMove, type Values } from '../../solver/solver.ts';
import { capitalized, percent } from '../../words/format.ts';

interface MoveValuesProps {
  values: Values;
  position: Position;
  name: string;
  /** The move that was made, when looking back. */
  made?: Move;
}

/** The chance that this candidate is the best, and the win chance after each move on offer. */
export function MoveValues({ values, position, name, made }: MoveValuesProps): JSX.Element {
  const best = bestMove(values, position);
  return (
    <div class="values">
      <p>
        {position.rank === 1 ? (
          <>
            {name} is <b>{percent(values.hire)}</b> likely to be the best of all.
          </>
        ) : (
          `${name} cannot be the best of all.`
        )}{' '}
        Win chance if you:
      </p>
      <ul>
        {position.legalMoves.map((move) => (
          <li key={move} class={`${move === best ? 'best' : ''} ${move === made ? 'made' : ''}`}>
            <span class="fill" style={{ width: `${100 * (values[move] ?? 0)}%` }} />
            <span>
              {capitalized(move)} <b>{percent(values[move] ?? 0)}</b>
              {move === best && (
                <span role="img" aria-label="(the best move)">
                  &nbsp;★
                </span>
              )}
              {move === made && <span class="unseen"> (the move made)</span>}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
