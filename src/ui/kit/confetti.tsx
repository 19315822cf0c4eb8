import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { playSound } from '../platform/sound/sound.ts';
import './confetti.css';

const PIECES = 36;
const COLORS = ['gold', 'green', 'sky', 'violet', 'gold', 'rust'];

/** Falls once, over the whole page, for a screen that has no stage. */
export function Confetti(): JSX.Element {
  useEffect(() => playSound('win'), []);
  return (
    <div class="confetti" aria-hidden="true">
      {Array.from({ length: PIECES }, (_, piece) => (
        <span
          style={{
            left: `${(piece * 61.8) % 100}%`,
            background: `var(--${COLORS[piece % COLORS.length]})`,
            animationDelay: `${(piece * 137) % 700}ms`,
            animationDuration: `${1300 + ((piece * 211) % 900)}ms`,
          }}
        />
      ))}
    </div>
  );
}
