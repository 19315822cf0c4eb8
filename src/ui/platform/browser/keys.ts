import { useLayoutEffect, useRef } from 'preact/hooks';

/** Two presses this close together are one press with a bounce. */
export const STRAY_PRESS_TIME = 450;

let enterPressedButtonAt = Number.NEGATIVE_INFINITY;

/** By the letter typed, or on a layout without Latin letters, by the key's place. */
function nameOf({ key = '', code = '' }: KeyboardEvent): string {
  return /^[\x20-\x7e]+$/.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
}

/** The key's name, or null if this press is not meant for the game. */
function gameKey(event: KeyboardEvent): string | null {
  const target = event.target instanceof Element ? event.target : document.body;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return null;
  if (
    target.closest('input:not([type=checkbox]), textarea, select') ||
    document.querySelector('dialog[open]:not(.slide)')
  )
    return null;
  const name = nameOf(event);
  if (event.repeat) {
    // A held Enter would otherwise click the focused button again and again.
    if (name === 'enter') event.preventDefault();
    return null;
  }
  if (name !== 'enter') return name;
  if (target.closest('button, a, summary')) enterPressedButtonAt = event.timeStamp;
  return event.timeStamp - enterPressedButtonAt < STRAY_PRESS_TIME ? null : name;
}

/** Handlers by lower-case key name. `any` takes every key in their place. */
export function useKeys(handlers: Partial<Record<string, () => void>>): void {
  const latest = useRef(handlers);
  latest.current = handlers;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const name = gameKey(event);
      if (name === null) return;
      const { any, [name]: handler } = latest.current;
      // Firefox can be set to search for whatever is typed.
      if (handler) event.preventDefault();
      (any ?? handler)?.();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
}
