/** A clicker's keys. Its button often sends two presses for one, and a room cannot take a step back. */
import { STRAY_PRESS_TIME } from '../browser/keys.ts';
import { signal } from '../browser/signal.ts';

/** It is shared by all slides, since the second press arrives at the next one. */
export const isJustPressed = signal(false);

export const onePress = (handler: () => void) => (): void => {
  if (isJustPressed.get()) return;
  isJustPressed.set(true);
  setTimeout(() => isJustPressed.set(false), STRAY_PRESS_TIME);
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
