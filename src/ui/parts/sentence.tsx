import type { JSX } from 'preact';
import { gapAfter } from '../../words/say.ts';

/** A sentence that something marked up follows, with the gap that its language puts after it. */
export function Sentence({ text, isBold }: { text: string; isBold?: boolean }): JSX.Element {
  return (
    <>
      {isBold ? <b>{text}</b> : text}
      {gapAfter(text)}
    </>
  );
}
