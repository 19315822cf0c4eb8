/** A clicker's keys. Its button often sends two presses for one, and a room cannot take a step back. */

import { signal } from '@preact/signals';
import { STRAY_PRESS_TIME } from '../../platform/browser/keys.ts';

/** It is shared by all slides, since the second press arrives at the next one. */
export const isJustPressed = signal(false);

export const onePress = (handler: () => void) => (): void => {
  if (isJustPressed.peek()) return;
  isJustPressed.value = true;
  setTimeout(() => (isJustPressed.value = false), STRAY_PRESS_TIME);
  handler();
};

/** Clickers differ in which key their forward button sends. */
export const forwardKeys = (handler: () => void): Record<string, () => void> =>
  Object.fromEntries(['arrowright', 'arrowdown', 'pagedown', 'enter'].map((key) => [key, onePress(handler)]));

export const backKeys = (handler: () => void): Record<string, () => void> => ({
  arrowleft: handler,
  arrowup: handler,
  pageup: handler,
});
