import type { ComponentChild, JSX } from 'preact';
import type { Stretch } from '../../words/say.ts';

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
