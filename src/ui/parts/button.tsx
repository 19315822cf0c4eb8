import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { STRAY_PRESS_TIME } from '../keys.ts';
import { go } from '../route.ts';

interface ButtonProps {
  children: ComponentChildren;
  /** Without one, the button submits its form. */
  onClick?: () => void;
  class?: string;
  disabled?: boolean;
  /** The key that does the same, to show on the button. */
  shortcut?: string;
  label?: string;
}

export function Button({ children, onClick, class: tone = '', disabled, shortcut, label }: ButtonProps): JSX.Element {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${tone}`}
      disabled={disabled}
      aria-label={label}
      aria-keyshortcuts={shortcut}
      onClick={() => onClick?.()}
    >
      <span>{children}</span>
      {shortcut && (
        <span class="key" aria-hidden="true">
          {{ Enter: '↵', ArrowLeft: '←', ArrowRight: '→' }[shortcut] ?? shortcut}
        </span>
      )}
    </button>
  );
}

interface LinkProps {
  /** A query, from its `?` on. */
  href: string;
  children: ComponentChildren;
  class?: string;
  current?: boolean;
  /** Goes into the new history entry. */
  state?: unknown;
}

/** A real link that changes page without loading it again. */
export function Link({ href, children, class: tone, current, state }: LinkProps): JSX.Element {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(href, state);
  };
  return (
    <a href={href || location.pathname} class={tone} aria-current={current ? 'page' : undefined} onClick={onClick}>
      {children}
    </a>
  );
}

/** False for a moment after `moment` changes, while a press may still be meant for what was there before. */
export function useSettled(moment?: unknown): boolean {
  const [settled, setSettled] = useState<{ moment: unknown }>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled({ moment }), STRAY_PRESS_TIME);
    return () => clearTimeout(timer);
  }, [moment]);
  return settled !== undefined && settled.moment === moment;
}

let tappedAt = Number.NEGATIVE_INFINITY;
const noteTap = (event: Event): void => {
  tappedAt = event.timeStamp;
};
addEventListener('pointerup', noteTap, { capture: true });

/** The longest that a run of taps can keep new buttons waiting. */
const LONGEST_RUN = 2000;

/** False until the taps that were going on when this appeared have paused. */
function useQuiet(): boolean {
  const [quiet, setQuiet] = useState(false);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => {
      if (performance.now() - tappedAt < STRAY_PRESS_TIME && performance.now() - start < LONGEST_RUN) return;
      clearInterval(timer);
      setQuiet(true);
    }, 50);
    return () => clearInterval(timer);
  }, []);
  return quiet;
}

const justTapped = (): boolean => performance.now() - tappedAt < STRAY_PRESS_TIME;

/** The buttons after a round. Someone who was tapping Pass has to pause before they can leave the result. */
export function ResultActions({ children }: { children: ComponentChildren }): JSX.Element {
  const [afterTap] = useState(justTapped);
  const quiet = useQuiet();
  return <div class={`actions ${afterTap && !quiet ? 'unsettled' : ''}`}>{children}</div>;
}

interface ActionsProps {
  children: ComponentChildren;
  class?: string;
  /** When this changes, the buttons count as new. */
  moment?: unknown;
}

/** The buttons that are always in view. If a tap has just brought them, the second half of a double tap falls through. */
export function Actions({ children, class: kind = '', moment }: ActionsProps): JSX.Element {
  const afterTap = useMemo(justTapped, [moment]);
  const settled = useSettled(moment);
  return <div class={`actions ${kind} ${afterTap && !settled ? 'unsettled' : ''}`}>{children}</div>;
}
