/** A course page may put the game's frame half below the fold, and keeps the keys for itself until a click. */

/** A course site's own bar may stay fixed at the top of the window. */
const ROOM_FOR_A_BAR = 64;
const LOWEST_FRAME = 380;

export function bringIntoSight(): void {
  window.focus();
  // It is null unless the page around it is from the same site, as a course system's is.
  const frame = frameElement as HTMLElement | null;
  if (!frame || frame.getBoundingClientRect().bottom <= parent.innerHeight + 1) return;
  frame.style.scrollMarginTop = `${ROOM_FOR_A_BAR}px`;
  frame.scrollIntoView({ block: 'start', behavior: 'instant' });
  const top = Math.ceil(frame.getBoundingClientRect().top);
  // The frame's own height may be set again by the page, so it is only capped.
  Object.assign(frame.style, { minHeight: '0', maxHeight: `max(${LOWEST_FRAME}px, 100dvh - ${top}px)` });
}
