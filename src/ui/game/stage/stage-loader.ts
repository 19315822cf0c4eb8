/** The one stage: fetched when first wanted, shared by every screen, and torn down when none has wanted it for a while. */

import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Stage } from '../../../stage/stage.ts';

/** The stage is kept for this many milliseconds without use, which outlasts a summary or a look at another page. */
const KEPT_UNUSED = 30_000;

export const stage = signal<Stage | null>(null);

let state: 'absent' | 'wanted' | 'failed' = 'absent';
let users = 0;
let unused: ReturnType<typeof setTimeout> | undefined;

function tearDown(): void {
  if (!stage.peek()) return;
  stage.peek()?.destroy();
  stage.value = null;
  state = 'absent';
}

function giveUp(error: unknown): void {
  console.warn('Playing without the stage.', error);
  tearDown();
  state = 'failed';
}

/** The stage, or null until it has arrived. If it fails, it stays null. */
export function useStage(): Stage | null {
  useEffect(() => {
    users++;
    clearTimeout(unused);
    if (state === 'absent') {
      state = 'wanted';
      import('../../../stage/load.ts')
        .then(({ loadStage }) => loadStage(giveUp))
        .then((loaded) => {
          stage.value = loaded;
        }, giveUp);
    }
    return () => {
      if (--users === 0) unused = setTimeout(tearDown, KEPT_UNUSED);
    };
  }, []);
  return stage.value;
}

/** Whether there is a stage to animate, and a player who wants it to. */
export const canAnimate = (): boolean =>
  stage.peek() !== null && !matchMedia('(prefers-reduced-motion: reduce)').matches;
