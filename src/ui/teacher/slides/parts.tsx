/** The pictures that several slides have. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Move } from '../../../game/types.ts';
import { castFor } from '../../../words/names.ts';
import { moveName } from '../../../words/round.ts';
import { number } from '../../../words/say.ts';
import type { Call } from '../../game/call/call-screen.tsx';
import { interviewContent } from '../../game/round/interview-content.ts';
import { StageBox } from '../../game/stage/stage-box.tsx';
import { QrCode } from '../../kit/qr.tsx';

/** A QR code beside large words. Without a link, the words stand alone. */
export function Poster({ link, children }: { link?: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="poster">
      {link && <QrCode text={link} />}
      <div class="stack">{children}</div>
    </div>
  );
}

interface Bar {
  label: string;
  figure: string;
  share: number;
  tone?: Move;
}

function Bars({ bars }: { bars: Bar[] }): JSX.Element {
  return (
    <ul class="bars">
      {bars.map(({ label, figure, share, tone }) => (
        <li key={label} class={tone}>
          <span>{label}</span> <b>{figure}</b>
          <i style={{ '--share': `${100 * share}%` }} />
        </li>
      ))}
    </ul>
  );
}

/** In pixels at the usual text size. On a projector, it leaves room for a heading of two lines. */
export const CHART_HEIGHT = 245;

interface BarRow {
  label: string;
  /** There is one for each column, unless that has nothing to show here. */
  bars: ({ figure: string; share: number; tone: 'blue' | 'gold' | 'green' | 'grey' } | undefined)[];
}

/** Bars side by side, in rows that line up. */
export function BarTable({ columns, rows }: { columns: string[]; rows: BarRow[] }): JSX.Element {
  return (
    <table class="bar-table">
      <thead>
        <tr>
          <td />
          {columns.map((column) => (
            <th scope="col">{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, bars }) => (
          <tr>
            <th scope="row">{label}</th>
            {bars.map((bar) => (
              <td>
                {bar && <i style={{ '--share': bar.share, '--tone': `var(--${bar.tone})` }} />}{' '}
                <b>{bar?.figure ?? '–'}</b>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** How a class divides between these moves. */
export function Split({ moves, counts }: { moves: Move[]; counts: Partial<Record<Move, number>> }): JSX.Element {
  const countOf = (move: Move): number => counts[move] ?? 0;
  const total = moves.reduce((sum, move) => sum + countOf(move), 0) || 1;
  const barOf = (move: Move): Bar => ({
    label: moveName(move),
    figure: number(countOf(move)),
    share: countOf(move) / total,
    tone: move,
  });
  return <Bars bars={moves.map(barOf)} />;
}

/** A position on the stage, with words beside it. */
export function Staged({ rules, view, seed, children }: Call & { children: ComponentChildren }): JSX.Element {
  const content = useMemo(() => interviewContent(rules, view, castFor(seed, rules.candidates)), [seed]);
  return (
    <div class="hall">
      <StageBox content={content} />
      <section class="card stack">{children}</section>
    </div>
  );
}
