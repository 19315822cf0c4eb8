/** Bytes to text, however the file was saved. */
import { BadInput } from '../game/bad-input.ts';

const MAX_FILE_BYTES = 50 * 1024 * 1024;

export function refuseLargeFile(bytes: number, when = ''): void {
  if (bytes > MAX_FILE_BYTES)
    throw new BadInput('file', `This file is over 50 MB${when}: split it, or keep only the columns that matter.`);
}

/** Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** By the byte-order mark, or failing that by where the zero bytes of Latin letters fall. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 4000);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > start.length / 20) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // A few broken characters among good ones mean damaged UTF-8, and not another encoding.
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  if (beyondAscii.replaceAll('\ufffd', '').length * 2 > beyondAscii.length || (bytes[0] === 0xef && bytes[1] === 0xbb))
    return text;
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
}
