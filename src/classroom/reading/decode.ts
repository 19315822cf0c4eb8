/** Bytes to text. The encoding is never guessed, because a table's links swamp its few names. */
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

/** A byte-order mark overrules `encoding`. */
export const decodeText = (bytes: Uint8Array, encoding = 'utf-8'): string => legacyHookDecode(bytes, encoding);

/** Whether the text holds the mark that stands for a letter that could not be decoded. */
export const isGarbled = (text: string): boolean => text.includes('\ufffd');
