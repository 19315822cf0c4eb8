/** The buttons that are always in view, and their guard against presses meant for the screen before. */
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { STRAY_PRESS_TIME } from '../platform/browser/keys.ts';
import { savedSeeds } from '../platform/storage/all-attempts.ts';
import { keepStorage } from '../platform/storage/local.ts';
import { Button } from './button.tsx';
import './actions.css';

/** The longest that a run of taps can keep new buttons waiting. */
const LONGEST_RUN = 2000;

let tappedAt = Number.NEGATIVE_INFINITY;
const noteTap = (event: Event): void => {
  tappedAt = event.timeStamp;
};
addEventListener('pointerup', noteTap, { capture: true });

/**
 * Returns false for a short time after `moment` changes, because a press then may be meant for the screen before. With
 * `untilPause`, it stays false for as long as taps keep coming.
 */
export function useSettled(moment?: unknown, untilPause = false): boolean {
  const [settled, setSettled] = useState<{ moment: unknown }>();
  useEffect(() => {
    const latest = performance.now() + LONGEST_RUN;
    const settle = (): void => {
      const wait = Math.min(tappedAt + STRAY_PRESS_TIME, latest) - performance.now();
      if (untilPause && wait > 0) timer = setTimeout(settle, wait);
      else setSettled({ moment });
    };
    let timer = setTimeout(settle, STRAY_PRESS_TIME);
    return () => clearTimeout(timer);
  }, [moment]);
  return settled !== undefined && settled.moment === moment;
}

/** Whether a tap now would be the second half of one that made `moment` change. */
export function useStrayTap(moment?: unknown, untilPause = false): boolean {
  const isAfterTap = useMemo(() => performance.now() - tappedAt < STRAY_PRESS_TIME, [moment]);
  return !useSettled(moment, untilPause) && isAfterTap;
}

interface ActionsProps {
  children: ComponentChildren;
  class?: string;
  /** For the end of a round: someone who was tapping Pass has to pause before they can leave it. */
  untilPause?: boolean;
}

/** The row of buttons. If a tap has just made them appear, the second half of a double tap is ignored. */
export function Actions({ children, class: kind = '', untilPause }: ActionsProps): JSX.Element {
  const isStray = useStrayTap(undefined, untilPause);
  useEffect(() => {
    // This is a good time to ask: the player now has a game to lose, and the browser's question interrupts no move.
    if (untilPause && savedSeeds().length > 0) keepStorage();
  }, []);
  return <div class={`actions ${kind} ${isStray ? 'unsettled' : ''}`}>{children}</div>;
}

/** Where Enter leads from a screen. */
export interface NextStep {
  label: string;
  onClick(): void;
}

export function NextButton({ label, onClick }: NextStep): JSX.Element {
  return (
    <Button class="green" shortcut="Enter" onClick={onClick}>
      {label}
    </Button>
  );
}
