/**
 * Saved games. All the attempts on one seed share a key, so a move reads and writes one small value however
 * long the history is, and finding out whether a deal has been seen takes no search.
 */

import * as v from 'valibot';
import { parseDate } from '../../../game/daily.ts';
import { seedOf } from '../../../game/deal.ts';
import { firmOf } from '../../../game/firm.ts';
import { checkMoves } from '../../../game/moves.ts';
import { rulesKey } from '../../../game/rules.ts';
import { kindOf, rulesOf } from '../../../game/schedule.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { nameKey, parseLabel } from '../../../game/values.ts';
import { challengeIn, challengeLink } from '../../../links/link.ts';
import { readQuery } from '../../../links/query.ts';
import { read, readText, watch, write } from './local.ts';

export interface Attempt extends Game {
  /** Milliseconds since 1970, or 0 before it is first saved. With the challenge, it identifies the attempt. */
  startedAt: number;
  /** The local date of its last move. */
  day: string;
  replayed: number[];
  /** True if it was not played at all: someone else's result was watched, which shows every deal. */
  watched: boolean;
  /** In a duel, the link to the friend's result. */
  rival?: string;
  /** Stars that it holds although it is no try at a level. */
  award?: { level: string; stars: number };
}

/** Kept in `history.state`, it says which attempt this entry shows, so that Back and reload return to it. */
export interface PinnedAttempt {
  startedAt: number;
}

export const GAMES = 'games:';

/** As stored and exported. What is empty is left out. */
export function attemptToData(attempt: Attempt): object {
  const { challenge, startedAt, day, moves, name, coached, replayed, watched, rival, award } = attempt;
  return {
    link: challengeLink(challenge),
    ...(challenge.level && { level: challenge.level }),
    startedAt,
    day,
    moves,
    ...(name && { name }),
    ...(coached.length > 0 && { coached }),
    ...(replayed.length > 0 && { replayed }),
    ...(watched && { watched }),
    ...(rival && { rival }),
    ...(award && { award }),
  };
}

const ROUND_NUMBERS = v.optional(v.array(v.pipe(v.number(), v.safeInteger(), v.minValue(1))), () => []);

const SAVED_ATTEMPT = v.object({
  link: v.string(),
  level: v.optional(v.string()),
  startedAt: v.pipe(v.number(), v.safeInteger()),
  day: v.string(),
  moves: v.array(v.string()),
  name: v.optional(v.string(), ''),
  coached: ROUND_NUMBERS,
  replayed: ROUND_NUMBERS,
  watched: v.optional(v.boolean(), false),
  rival: v.optional(v.pipe(v.string(), v.startsWith('?'))),
  award: v.optional(v.object({ level: v.string(), stars: v.picklist([0, 1, 2, 3]) })),
});

/** Throws unless the data is a legal attempt. */
export function attemptFromData(data: unknown): Attempt {
  const { link, level, day, name, ...saved } = v.parse(SAVED_ATTEMPT, data);
  const challenge = { ...challengeIn(readQuery(link)), ...(level && { level: parseLabel('level', level) }) };
  const hasStrayRound = [...saved.coached, ...saved.replayed].some((round) => round > challenge.rounds.length);
  if (hasStrayRound || (saved.moves.length === 0 && !saved.watched)) throw new Error('Not an attempt');
  const attempt = { ...saved, challenge, day: parseDate('day', day), name: parseLabel('name', name) };
  checkMoves(attempt, { whole: false });
  return attempt;
}

/** The last value read or written, so that a move does not check the whole game again. */
let known: { text?: string; attempts: Attempt[] } = { attempts: [] };

/** Oldest first. */
export function attemptsOn(seed: string): Attempt[] {
  const text = readText(GAMES + seed);
  if (text !== known.text) {
    known = { text, attempts: read(GAMES + seed, (data) => (data.attempts as unknown[]).map(attemptFromData)) ?? [] };
  }
  return known.attempts;
}

const isSameChallenge = (a: Challenge, b: Challenge): boolean =>
  a === b || (a.level === b.level && challengeLink(a) === challengeLink(b));

export const attemptsAt = (challenge: Challenge): Attempt[] =>
  attemptsOn(challenge.seed).filter((attempt) => !attempt.watched && isSameChallenge(attempt.challenge, challenge));

export const isSameAttempt = (a: Attempt, b: Attempt): boolean =>
  a.startedAt === b.startedAt && isSameChallenge(a.challenge, b.challenge);

/** Adds the attempt, or replaces its earlier state. Returns whether it will outlast this visit. */
export function saveAttempt(attempt: Attempt): boolean {
  const { seed } = attempt.challenge;
  const others = attemptsOn(seed).filter((other) => !isSameAttempt(other, attempt));
  const attempts = [...others, attempt].sort((a, b) => a.startedAt - b.startedAt);
  const saved = write(GAMES + seed, { attempts: attempts.map(attemptToData) });
  known = { text: readText(GAMES + seed), attempts };
  return saved;
}

/** Whether `later` is `earlier`, or `earlier` with more moves. */
export const goesOnFrom = (later: Attempt, earlier: Attempt): boolean =>
  later.moves.join().startsWith(earlier.moves.join());

/** A whole round's order depends only on how many candidates there are, but a hard call's depends on all of its rules. */
function orderOf(challenge: Challenge, round: number): string | number {
  const [rules, kind] = [rulesOf(challenge, round), kindOf(challenge, round)];
  return kind === 'whole' ? rules.candidates : kind + rulesKey(rules);
}

/** Equal for rounds that have the same order of candidates. */
export const dealKey = (game: Game, round: number): string =>
  `${round} ${orderOf(game.challenge, round)} ${seedOf(game)}`;

/** The key to a game's faces and names. A friend's picture shows who was good, so in a duel a firm's people look different. */
export const facesOf = (game: Game & Pick<Attempt, 'rival'>): string =>
  game.rival && firmOf(game.challenge) ? `${seedOf(game)}/${game.rival}` : seedOf(game);

/** Students share computers, so in an exercise two names are two people. */
export const areTwoStudents = (a: Game, b: Game): boolean =>
  [a, b].every(({ challenge, name }) => challenge.assignment && name) && nameKey(a.name) !== nameKey(b.name);

export const hasSeen = (attempt: Attempt, round: number): boolean =>
  attempt.watched ? round <= attempt.challenge.rounds.length : Boolean(attempt.moves[round - 1]);

export function seenElsewhere(attempt: Attempt, round: number): boolean {
  return attemptsOn(attempt.challenge.seed).some(
    (other) =>
      !isSameAttempt(other, attempt) &&
      !areTwoStudents(other, attempt) &&
      hasSeen(other, round) &&
      dealKey(other, round) === dealKey(attempt, round),
  );
}

export function newAttempt(challenge: Challenge, day: string): Attempt {
  return { challenge, name: '', moves: [''], coached: [], startedAt: 0, day, replayed: [], watched: false };
}

/** Later than every attempt on the seed, even if the clock has been put back. */
export const startTime = (seed: string): number =>
  Math.max(Date.now(), ...attemptsOn(seed).map((attempt) => attempt.startedAt + 1));

export const watchSeed = (seed: string, onChange: () => void): (() => void) => watch(GAMES + seed, onChange);
