import { frameLimit, isFramed } from './frame.ts';

export function download(name: string, type: string, pieces: string[]): void {
  const href = URL.createObjectURL(new Blob(pieces, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // A page is never told whether its download was allowed.
  if (isFramed()) frameLimit.set({ kind: 'download', text: pieces.join('') });
}
