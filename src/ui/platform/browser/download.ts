import { frameLimit, isFramed } from './frame.ts';

export function download(name: string, type: string, pieces: (string | Uint8Array<ArrayBuffer> | Blob)[]): void {
  const href = URL.createObjectURL(new Blob(pieces, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // A page is never told whether its download was allowed.
  const isReadable = !/html|zip|image/.test(type);
  if (isFramed()) frameLimit.value = { kind: 'download', text: isReadable ? pieces.join('') : undefined };
}
