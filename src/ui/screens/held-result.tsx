import type { JSX } from 'preact';
import type { Cast } from '../../stage/shots.ts';
import { hiredText } from '../../words/format.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, type Onward, OnwardButton } from '../parts/actions.tsx';
import { Title } from '../parts/page.tsx';

interface HeldResultProps {
  hired: number | null;
  cast: Cast;
  /** What the review waits for. */
  until: string;
  next: Onward;
}

/** The end of a round whose review is not yet due. */
export function HeldResult({ hired, cast, until, next }: HeldResultProps): JSX.Element {
  useKeys({ enter: next.onClick });
  return (
    <>
      <div class="scroll">
        <section class="card lone">
          <Title>You hired {hired === null ? 'nobody' : cast.nameOf(hired)}.</Title>
          <p role="status">
            You hired {hiredText(hired)}. You will see how it went after {until}.
          </p>
        </section>
      </div>
      <Actions untilPause>
        <OnwardButton {...next} />
      </Actions>
    </>
  );
}
