import { hash, randomBytes, randomInt } from 'node:crypto';

/** 128 random bits, as hex so that it can serve as a seed too. */
export const newKey = (): string => randomBytes(16).toString('hex');

/** A key cannot be guessed, so a fast hash is enough. */
export const hashOf = (key: string): string => hash('sha256', key, 'base64url');

/** No vowels, so it spells nothing; and of letters that sound alike (B D P T V, M N, F S), only some. */
const CODE_LETTERS = 'CFGHJKLMPQRTWXZ';
const CODE_LENGTH = 6;

export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
}
