import type { JSX } from 'preact';
import type { Move } from '../../../game/types.ts';
import { moveName } from '../../../words/round.ts';
import { number } from '../../../words/say.ts';

/** How a room divides, in bars that can be read from the back row. */
export function Split({ counts }: { counts: [move: Move, count: number][] }): JSX.Element {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return (
    <ul class="split">
      {counts.map(([move, count]) => (
        <li key={move} class={move}>
          <span>{moveName(move)}</span> <b>{number(count)}</b>
          <i style={{ width: `${(100 * count) / (total || 1)}%` }} />
        </li>
      ))}
    </ul>
  );
}
