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

const SEAT_CODE_LENGTH = 8;

/** What a student types to take their seat to another device. It comes from the room's secret seed, so none is stored. */
export function seatCodeOf(roomSeed: string, playerId: number): string {
  const digest = hash('sha256', `seat:${playerId}:${roomSeed}`, 'buffer');
  const letterAt = (place: number): string => CODE_LETTERS[digest.readUInt32BE(4 * place) % CODE_LETTERS.length];
  return Array.from({ length: SEAT_CODE_LENGTH }, (_, place) => letterAt(place)).join('');
}
