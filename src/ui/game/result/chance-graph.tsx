/** The win chance, move by move. A thick drop is what a choice cost, and every slope is luck. */

import type { JSX } from 'preact';
import { type Decision, type Play, resultOf } from '../../../solver/review.ts';
import { bestValue } from '../../../solver/values.ts';
import './chance-graph.css';

interface ChanceGraphProps {
  /** One round, or a firm's jobs in order. */
  plays: Play[];
  marked: Decision;
  label: string;
}

export function ChanceGraph({ plays, marked, label }: ChanceGraphProps): JSX.Element {
  const decisions = plays.flatMap((play) => play.decisions);
  const xOf = (move: number): number => (100 * move) / decisions.length;
  const moves = decisions.map(({ values, cost }, move) => {
    const before = 100 * (1 - bestValue(values));
    return { x: xOf(move), before, after: before + 100 * cost };
  });
  const path = `${moves.map(({ x, before, after }) => `${x} ${before}V${after}`).join('L')}L100 ${100 * (1 - resultOf(plays[plays.length - 1]))}`;
  const drops = moves.filter(({ before, after }) => after > before);
  const { x, before } = moves[decisions.indexOf(marked)];
  return (
    <svg class="chance-graph" viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={label}>
      <path class="area" d={`M${path}V100H0z`} />
      <path
        class="starts"
        d={plays.map(({ decisions: [first] }) => `M${xOf(decisions.indexOf(first))} 0V100`).join('')}
      />
      <path d={`M${path}`} />
      <path class="drops" d={drops.map((drop) => `M${drop.x} ${drop.before}V${drop.after}`).join('')} />
      <path class="marked" d={`M${x} ${before}h0.01`} />
    </svg>
  );
}
