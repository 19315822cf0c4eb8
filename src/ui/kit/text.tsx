/** Text on a page: sentences with marked words, and lines that a screen reader speaks. */
import type { ComponentChild, ComponentProps, JSX } from 'preact';
import { gapAfter, type Stretch } from '../../words/say.ts';

type Tags = Record<string, (text: string) => ComponentChild>;

const USUAL_TAGS: Tags = {
  b: (text) => <b>{text}</b>,
  code: (text) => <code translate={false}>{text}</code>,
  cost: (text) => <b class="cost">{text}</b>,
  hint: (text) => <span class="hint">{text}</span>,
  /** Shown only where there is room, and only where there is not. */
  roomy: (text) => <span class="roomy">{text}</span>,
  cramped: (text) => <span class="cramped">{text}</span>,
};

/** A sentence from `t.marked`, with each marked stretch dressed by its tag. */
export function rich(stretches: Stretch[], tags: Tags = {}): JSX.Element {
  return <>{stretches.map(({ text, tag }) => (tag ? (tags[tag] ?? USUAL_TAGS[tag])(text) : text))}</>;
}

/** A sentence that something marked up follows, with the gap that its language puts after it. */
export function Sentence({ text, isBold }: { text: string; isBold?: boolean }): JSX.Element {
  return (
    <>
      {isBold ? <b>{text}</b> : text}
      {gapAfter(text)}
    </>
  );
}

/** A line that is spoken when it changes. Orca reads a status's paragraphs, and passes over its bare text. */
export function Status({ children, ...props }: ComponentProps<'div'>): JSX.Element {
  return (
    <div role="status" {...props}>
      <p>{children}</p>
    </div>
  );
}
