import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { partsWords as t } from '../../words/dialog-words.ts';
import './qr.css';

/** Denser codes than this are more than a phone's camera can read from a screen. */
const MOST_CHARACTERS = 1200;

export function QrCode({ text }: { text: string }): JSX.Element {
  const code = useMemo(() => (text.length > MOST_CHARACTERS ? null : encode(text, { border: 4 })), [text]);
  if (!code) return <p class="hint">{t('qrCode.tooLong')}</p>;
  const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg class="qr" role="img" aria-label={t('qrCode.label')} viewBox={`0 0 ${code.size} ${code.size}`}>
      <path d={squares.join('')} />
    </svg>
  );
}
