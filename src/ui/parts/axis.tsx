import type { JSX } from 'preact';
import '../styles/own-rule.css';

/** The numbers under a bar, each at its share of the way along. */
export function Axis({ ticks }: { ticks: [share: number, label: string][] }): JSX.Element {
  return (
    <span class="axis" aria-hidden="true">
      {ticks.map(([share, label]) => (
        <span style={{ '--along': `${100 * share}%` }}>{label}</span>
      ))}
    </span>
  );
}
