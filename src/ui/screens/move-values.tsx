import type { JSX } from 'preact';
import { allowsTests } from '../../game/expert.ts';
import { canWin } from '../../game/goal.ts';
import type { Move, Position, Rules } from '../../game/types.ts';
import { chanceOfTruth } from '../../solver/belief.ts';
import type { Values } from '../../solver/values.ts';
import { bestMove } from '../../solver/values.ts';
import { coachWords as t } from '../../words/dialog-words.ts';
import { percent } from '../../words/format.ts';
import { aboutGoal } from '../../words/goals.ts';
import { moveName } from '../../words/round.ts';
import { rich } from '../parts/rich.tsx';
import '../styles/values.css';

interface MoveValuesProps {
  rules: Rules;
  values: Values;
  position: Position;
  name: string;
  /** The move that was made, when looking back. */
  made?: Move;
}

/** How likely this candidate is to be the best, and a stranger to be right. */
export function chanceText(rules: Rules, { hire }: Values, position: Position, name: string): JSX.Element {
  const belief = allowsTests(rules) && percent(chanceOfTruth(rules, position), 0);
  return (
    <>
      {rich(
        t.marked(canWin(rules, position) ? 'chance' : 'noChance', {
          name,
          chance: percent(hire),
          ...aboutGoal(rules),
        }),
      )}{' '}
      {belief && rich(t.marked('belief', { chance: belief }))}
    </>
  );
}

export function MoveValue({ value, isBest }: { value: number; isBest: boolean }): JSX.Element {
  return (
    <b class={isBest ? 'value starred' : 'value'}>
      {percent(value)}
      {isBest && (
        <span role="img" aria-label={t('best')}>
          &nbsp;★
        </span>
      )}
    </b>
  );
}

/** The chance that this candidate is the best, and the win chance after each move on offer. */
export function MoveValues({ rules, values, position, name, made }: MoveValuesProps): JSX.Element {
  const best = bestMove(values);
  return (
    <div class="values">
      <p>
        {chanceText(rules, values, position, name)} {t('values')}
      </p>
      <ul>
        {position.legalMoves.map((move) => (
          <li key={move} class={`${move === best ? 'best' : ''} ${move === made ? 'made' : ''}`}>
            <span class="fill" style={{ width: `${100 * (values[move] ?? 0)}%` }} />
            <span>
              {moveName(move)} <MoveValue value={values[move] ?? 0} isBest={move === best} />
              {move === made && <span class="unseen"> {t('made')}</span>}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
