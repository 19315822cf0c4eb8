/** Bytes to text, however the file was saved. */
import { folded } from '../../game/values.ts';
import { headingKind } from './headings.ts';
import { Unreadable } from './unreadable.ts';

const WESTERN = 'windows-1252';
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

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes);
  return encoding === WESTERN ? text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]) : text;
}

/** The file's text if it is in UTF-8 or UTF-16, and null if it is in an older code page. */
function unicodeIn(bytes: Uint8Array): string | null {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  if (!text.includes('\ufffd') || (bytes[0] === 0xef && bytes[1] === 0xbb)) return text;
  // A few broken characters among good ones mean damaged UTF-8. Other encodings make some good ones by chance.
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.7 ? text : null;
}

/** Decodes without working out the code page. Use it where a wrong accent does no harm. */
export const decodeText = (bytes: Uint8Array): string => unicodeIn(bytes) ?? decodeAs(WESTERN, bytes);

/** From 0x80 up: the zip format's own code page, 437, and 850, in which Western European Windows names files. */
const DOS_CODE_PAGES = [
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
];

/** The name of a file in a zip. Nobody's name has the line-drawing characters that code page 437 would give for ã. */
export function decodeFileName(bytes: Uint8Array): { text: string; isGuessed: boolean } {
  const unicode = unicodeIn(bytes);
  if (unicode !== null) return { text: unicode, isGuessed: false };
  const [usual, western] = DOS_CODE_PAGES.map((page) =>
    Array.from(bytes, (byte) => page[byte - 0x80] ?? String.fromCharCode(byte)).join(''),
  );
  return { text: /[\u2500-\u259f]/.test(usual) ? western : usual, isGuessed: true };
}

/** The code pages that Excel saves in, commonest first. */
const CODE_PAGES = [
  ...[WESTERN, 'gbk', 'shift_jis', 'euc-kr', 'big5'],
  ...[1251, 1250, 1254, 1253, 1255, 1256, 1257, 874].map((number) => `windows-${number}`),
  'macintosh',
];
const SAMPLE_BYTES = 100_000;

const wordsIn = (text: string): string[] =>
  (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word)).map(folded);

/** The code pages under which the most words are known headings, or names that the links spell out in UTF-8. */
function bestAttested(sample: Uint8Array): string[] {
  const escapes = decodeAs(WESTERN, sample).match(/name=[\w%]+/g) ?? [];
  const bytesOf = (name: string): number[] =>
    (name.match(/%\w\w|./g) ?? []).map((unit) => (unit.length > 1 ? Number(`0x${unit.slice(1)}`) : unit.charCodeAt(0)));
  const names = new Set(escapes.flatMap((name) => wordsIn(decodeAs('utf-8', Uint8Array.from(bytesOf(name))))));
  const scores = CODE_PAGES.map((encoding) => {
    const text = decodeAs(encoding, sample);
    const headings = text.slice(0, 2000).split(/[\n\r\t,;"]/);
    const known = headings.filter((cell) => /\P{ASCII}/u.test(cell) && headingKind(cell));
    return known.length + wordsIn(text).filter((word) => names.has(word)).length;
  });
  return CODE_PAGES.filter((_, index) => scores[index] === Math.max(...scores));
}

/** Latin scripts put an accented letter here and there. Any other script is runs of bytes beyond ASCII. */
async function likeliestOf(encodings: string[], sample: Uint8Array): Promise<string> {
  const runs = decodeAs(WESTERN, sample).match(/\P{ASCII}+/gu) ?? [];
  if (runs.join('').length < 2 * runs.length) return encodings[0];
  const { analyse } = await import('chardet');
  // Links are blanked out, because they would make any file look English.
  const letters = sample.map((byte, index) => (byte > 127 || sample[index - 1] > 127 ? byte : 32));
  const names = analyse(letters).map(({ name }) => name.toLowerCase().replace('gb18030', 'gbk'));
  return names.find((name) => name !== WESTERN && encodings.includes(name)) ?? encodings[0];
}

/** `guessed` names the encoding where nothing in the file settles it. */
export async function decodeWithDoubt(bytes: Uint8Array): Promise<{ text: string; guessed?: string }> {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  // A stray zero byte may sit in someone's answer. Pictures and the like have many.
  if (!utf16Order(bytes) && bytes.subarray(0, 8000).filter((byte) => byte === 0).length > 4)
    throw new Unreadable('binary');
  const unicode = unicodeIn(bytes);
  if (unicode !== null) return { text: unicode };
  const encodings = bestAttested(sample);
  const encoding = await likeliestOf(encodings, sample);
  const isSettled = new Set(encodings.map((each) => decodeAs(each, sample))).size === 1;
  return { text: decodeAs(encoding, bytes), guessed: isSettled ? undefined : encoding };
}
