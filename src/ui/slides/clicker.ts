/** The keys that turn slides. */

/** Clickers differ in which key their forward button sends. */
export const forwardKeys = (handler: () => void): Record<string, () => void> => ({
  arrowright: handler,
  arrowdown: handler,
  pagedown: handler,
  enter: handler,
});

export const backKeys = (handler: () => void): Record<string, () => void> => ({
  arrowleft: handler,
  arrowup: handler,
  pageup: handler,
});
