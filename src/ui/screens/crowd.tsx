import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

const PER_ROW = 25;

/** A head and shoulders in a square of side 10, with a wider gap after every fifth, so that they are easy to count. */
const leftOf = (place: number): number => 10 * place + 3 * Math.floor(place / 5);
const figureAt = (place: number): string =>
  `M${leftOf(place) + 0.6} 10c0-6.6 8.8-6.6 8.8 0zm4.4-9.6a2.6 2.6 0 1 0 .01 0z`;

const ROW = Array.from({ length: PER_ROW }, (_, place) => figureAt(place)).join('');
const ROW_HEIGHT = 11;

export type Group = [kind: 'winners' | 'others' | 'winners sifted' | 'others sifted', count: number];

/** Little candidates, group after group. Part of a count is part of a figure. The words beside them give the same counts. */
export function Crowd({ groups }: { groups: Group[] }): JSX.Element {
  const id = useId();
  const endOf = (index: number): number => groups.slice(0, index + 1).reduce((sum, [, count]) => sum + count, 0);
  const rows = Math.max(1, Math.ceil(endOf(groups.length) / PER_ROW - 1e-6));
  function row(number: number): JSX.Element {
    const edgeAt = (count: number): number => leftOf(Math.min(PER_ROW, Math.max(0, count - number * PER_ROW)));
    return (
      <g transform={`translate(0 ${number * ROW_HEIGHT})`} clip-path={`url(#${id})`}>
        {groups.map(([kind], index) => {
          const [from, to] = [edgeAt(endOf(index - 1)), edgeAt(endOf(index))];
          return to > from && <rect class={kind} x={from} width={to - from} height={ROW_HEIGHT} />;
        })}
      </g>
    );
  }
  return (
    <svg class="crowd" viewBox={`0 0 ${leftOf(PER_ROW - 1) + 10} ${rows * ROW_HEIGHT}`} aria-hidden="true">
      <clipPath id={id}>
        <path d={ROW} />
      </clipPath>
      {Array.from({ length: rows }, (_, number) => row(number))}
    </svg>
  );
}
