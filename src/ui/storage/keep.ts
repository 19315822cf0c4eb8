let asked = false;

/**
 * Asks the browser not to erase what is stored, as Safari may after a week away. Firefox puts the question to the
 * user, so call this only once there is something to lose. It asks at most once for each load of the page.
 */
export function keepStorage(): void {
  if (asked) return;
  asked = true;
  // Plain HTTP has no `navigator.storage`, and a sandboxed frame refuses.
  navigator.storage?.persist?.().catch(() => {});
}
