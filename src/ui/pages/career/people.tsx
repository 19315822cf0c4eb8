import type { JSX } from 'preact';

interface PeopleProps {
  count: number;
  /** How many stand out, from the first. */
  lit: number;
  /** Those lit are the best. */
  crowned?: boolean;
  perRow?: number;
}

/** Little candidates. The words beside them give the same counts. */
export function People({ count, lit, crowned, perRow = 15 }: PeopleProps): JSX.Element {
  return (
    <div
      class={crowned ? 'people crowned' : 'people'}
      style={{ gridTemplateColumns: `repeat(${perRow}, 1fr)` }}
      aria-hidden="true"
    >
      {Array.from({ length: count }, (_, index) => (
        <svg viewBox="0 0 20 24" class={index < lit ? 'lit' : ''} aria-hidden="true">
          <path d="M2 23c0-11 16-11 16 0z" />
          <circle cx="10" cy="9" r="5.5" />
          {crowned && index < lit && <path d="M5 5V0.5l2.5 2 2.5-2 2.5 2 2.5-2V5z" />}
        </svg>
      ))}
    </div>
  );
}
