import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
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

/** False for a moment after a screen appears, while a press may still be meant for the screen before. */
export function useSettled(initially = false): boolean {
  const [settled, setSettled] = useState(initially);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), STRAY_PRESS_TIME);
    return () => clearTimeout(timer);
  }, []);
  return settled;
}

let clickedAt = Number.NEGATIVE_INFINITY;
addEventListener('pointerup', (event) => (clickedAt = event.timeStamp), { capture: true });

/** The buttons that are always in view. The second half of a double tap falls through them. */
export function Actions({ children, class: kind = '' }: { children: ComponentChildren; class?: string }): JSX.Element {
  const settled = useSettled(performance.now() - clickedAt > STRAY_PRESS_TIME);
  return <div class={`actions ${kind} ${settled ? '' : 'unsettled'}`}>{children}</div>;
}
