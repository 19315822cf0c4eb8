/** A course page may show the game in a sandboxed frame, which drops downloads and printing without a word. */
import { signal } from '@preact/signals';

export type FrameLimit = { kind: 'print' | 'race' | 'storage' } | { kind: 'download'; text?: string };

/** What the frame last forbade, or may have. The page then offers a tab of its own. */
export const frameLimit = signal<FrameLimit | null>(null);

/** Whether this is a frame, or a tab that a sandboxed frame opened and passed its limits to. */
export function isFramed(): boolean {
  try {
    // No page may take this domain, but a sandboxed one is given another reason.
    document.domain = '';
  } catch (error) {
    if (/sandbox/.test(`${error}`)) return true;
  }
  return self !== top;
}
