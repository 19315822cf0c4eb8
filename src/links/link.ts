/** Challenges and results to and from text. docs/links.md describes it. */

import { BadInput, excerpt, orBadInput, refuse } from '../game/bad-input.ts';
import { CHALLENGE_FIELDS, challengeFields, MAX_ROUNDS, parseChallenge } from '../game/challenge.ts';
import { streamFor } from '../game/chance.ts';
import type { Fields } from '../game/fields.ts';
import { NEWEST_FORMAT } from '../game/fields.ts';
import { checkMoves } from '../game/moves.ts';
import { DEFAULT_RULES, formatFor, ruleFields } from '../game/rules.ts';
import type { Challenge, Game } from '../game/types.ts';
import { parseLabel, parseWhole } from '../game/values.ts';
import { nearMiss } from './near-miss.ts';
import { firstRounds, packMoves, unpackMoves } from './packed-moves.ts';
import { type Pairs, readQuery, writeQuery } from './query.ts';

const RESULT_FIELDS = ['check', 'name', 'coached', 'moves'];
const LINK_FIELDS = ['v', ...CHALLENGE_FIELDS, ...RESULT_FIELDS];
const DEFAULT_FIELDS: Fields = ruleFields(DEFAULT_RULES);

const damaged = (): BadInput => new BadInput('link', 'link.damaged');

/** A link has the lowest format that holds it, so that an older page opens all that it can and refuses the rest. */
const formatOf = ({ rules, laterRules = rules, calls }: Challenge): string =>
  `${Math.max(formatFor(rules), formatFor(laterRules), calls ? 3 : 1)}`;

export const challengeLink = (challenge: Challenge): string =>
  writeQuery({ v: formatOf(challenge), ...challengeFields(challenge) });

/** Equal for challenges that deal the same game. A title, or when reviews are shown, makes no difference. */
export const challengeKey = ({ rules, laterRules, seed, rounds, calls, assignment }: Challenge): string =>
  challengeLink({ rules, laterRules, seed, rounds, calls }) + (assignment?.ownDeals ? '&own=1' : '');

/** A try at a level is named by the level, and by what follows the level's part of the seed. */
export function levelFields({ level, calls, seed }: Challenge): Record<string, string> | undefined {
  if (!level) return undefined;
  return { page: 'career', level, [calls ? 'try' : 'deal']: seed.replace(calls ? `career-${level}-` : 'career-', '') };
}

/** Rules at their defaults are left out, to keep the link short. */
function resultFields({ challenge, name, coached }: Omit<Game, 'moves'>, packedMoves: string): Record<string, string> {
  const given = Object.entries(levelFields(challenge) ?? challengeFields(challenge)).filter(
    ([field, text]) => DEFAULT_FIELDS[field] !== text,
  );
  return {
    ...Object.fromEntries(given),
    ...(name && { name }),
    ...(coached.length > 0 && { coached: coached.join('-') }),
    moves: packedMoves,
  };
}

/** 40 bits that depend on every field. They detect damage, not cheating: anyone can compute them. */
export function checkValue(fields: Record<string, string>): string {
  const random = streamFor(`check:${JSON.stringify(fields)}`);
  const half = (): string =>
    Math.floor(random() * 2 ** 20)
      .toString(32)
      .padStart(4, '0');
  return half() + half();
}

/** The check comes first, so that a link cut short still shows that it was a result. */
export function resultLink(game: Game): string {
  const fields = resultFields(game, packMoves(game.moves));
  // A result ends up in hand-made CSV files, where a bare comma would split it.
  return writeQuery({ v: formatOf(game.challenge), check: checkValue(fields), ...fields }).replaceAll(',', '%2C');
}

/** The named fields among `pairs`. One given twice must agree with itself. */
export function fieldsOf(pairs: Pairs, names: string[]): Fields {
  const fields: Fields = {};
  for (const [name, value = ''] of pairs) {
    if (!names.includes(name)) continue;
    if ((fields[name] ?? value) !== value) throw new BadInput(name, 'link.twice');
    fields[name] = value;
  }
  return fields;
}

export function refuseNearMisses(pairs: Pairs): void {
  for (const [name] of pairs) {
    const meant = !LINK_FIELDS.includes(name) && nearMiss(name);
    if (meant) throw new BadInput(meant, 'link.nearMiss', { name: excerpt(name) });
  }
}

export function checkVersion(text: string): void {
  const version = text.trim();
  if (!/^[1-9]\d{0,8}$/.test(version)) refuse('v', 'version', text, { version: NEWEST_FORMAT });
  if (Number(version) > NEWEST_FORMAT) throw new BadInput('v', 'link.future', { version });
}

/**
 * A result link whose check value is right. Its moves are unpacked only on request, since a short link can hold very
 * many.
 */
export interface SealedResult {
  challenge: Challenge;
  name: string;
  /** Equal for equal results. */
  check: string;
  /** Throws unless the moves are a whole, legal game. */
  open(): Game;
}

function orDamaged<T>(parse: () => T): T {
  const outcome = orBadInput(parse);
  if (outcome instanceof BadInput) throw damaged();
  return outcome;
}

function parseResult(fields: Fields, challenge = parseChallenge(fields, () => '')): SealedResult {
  const name = parseLabel('name', fields.name ?? '');
  const coached =
    fields.coached?.split('-', MAX_ROUNDS).map((round) => parseWhole('coached', round, 1, challenge.rounds)) ?? [];
  // Some exports run the next line into the link. The check says whether the moves end where they seem to.
  const packed = firstRounds(fields.moves?.toLowerCase() ?? '', challenge.rounds);
  const check = checkValue(resultFields({ challenge, name, coached }, packed));
  if (check !== fields.check?.toLowerCase()) throw damaged();
  const open = (): Game => {
    const moves = unpackMoves(packed, challenge.rounds) ?? [];
    orDamaged(() => checkMoves(challenge, moves, { whole: true }));
    return { challenge, name, moves, coached };
  };
  return { challenge, name, check, open };
}

/** A link that stops right after its version, or in the middle of a field's name. */
function stopsShort(pairs: Pairs): boolean {
  const [name, value] = pairs[pairs.length - 1] ?? ['', ''];
  if (pairs.length === 1 && name === 'v') return true;
  const inName = value === undefined && LINK_FIELDS.some((field) => field.startsWith(name));
  return inName && pairs[0][0] === 'v';
}

export const isGameLink = (pairs: Pairs): boolean => pairs.some(([name]) => LINK_FIELDS.includes(name));

/** What a link holds. */
export interface Linked {
  challenge: Challenge;
  /** The finished game, if this is a result link. */
  result?: Game;
}

/** It is undefined if the link holds no result. `challenge` is given if the link names it in some other way. */
export function resultIn(pairs: Pairs, challenge?: Challenge): SealedResult | undefined {
  const version = pairs.find(([name]) => name === 'v')?.[1];
  if (version && /^\d+$/.test(version)) checkVersion(version);
  if (!pairs.some(([name]) => name === 'check' || name === 'moves')) return undefined;
  return orDamaged(() => parseResult(fieldsOf(pairs, LINK_FIELDS), challenge));
}

function peekFields(pairs: Pairs, newSeed: () => string): { challenge: Challenge; sealed?: SealedResult } {
  const sealed = resultIn(pairs);
  if (sealed) return { challenge: sealed.challenge, sealed };
  if (stopsShort(pairs)) throw damaged();
  refuseNearMisses(pairs);
  const fields = fieldsOf(pairs, LINK_FIELDS);
  if (fields.v !== undefined) checkVersion(fields.v);
  return { challenge: parseChallenge(fields, newSeed) };
}

export function parseLinkFields(pairs: Pairs, newSeed: () => string): Linked {
  const { challenge, sealed } = peekFields(pairs, newSeed);
  return sealed ? { challenge, result: sealed.open() } : { challenge };
}

function missingSeed(): never {
  throw new BadInput('seed', 'link.noSeed');
}

/** Any text gives a link or a BadInput. Without `newSeed`, the link must carry its own. */
export const parseLink = (text: string, newSeed: () => string = missingSeed): Linked =>
  parseLinkFields(readQuery(text), newSeed);

/** Like `parseLink`, but it does not unpack a result's moves. It returns undefined for a challenge link. */
export const peekResult = (text: string): SealedResult | undefined => peekFields(readQuery(text), missingSeed).sealed;
