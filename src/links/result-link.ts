/** Results to and from text, and links that may hold one. Only a page that needs this fetches it. */

import { BadInput, orBadInput } from '../game/bad-input.ts';
import { challengeFields, parseChallenge } from '../game/challenge.ts';
import { streamFor } from '../game/chance.ts';
import type { Fields } from '../game/fields.ts';
import { firmOf } from '../game/firm.ts';
import { checkMoves } from '../game/moves.ts';
import { DEFAULT_RULES, ruleFields } from '../game/rules.ts';
import { MAX_ROUNDS } from '../game/schedule.ts';
import type { Challenge, Game } from '../game/types.ts';
import { parseLabel, parseWhole } from '../game/values.ts';
import { challengeIn, damaged, fieldsOf, formatOf, isResultLink, LINK_FIELDS, refuseNewer } from './link.ts';
import { firstRounds, packMoves, unpackMoves } from './packed-moves.ts';
import { type Pairs, readQuery, writeQuery } from './query.ts';

const DEFAULT_FIELDS: Fields = ruleFields(DEFAULT_RULES);

/** A try at a level is named by the level, and by what follows the level's part of the seed. */
export const levelFields = ({ level, seed }: Challenge): Record<string, string> | undefined =>
  level ? { page: 'career', level, try: seed.replace(`career-${level}-`, '') } : undefined;

/** A challenge, and the fields by which a result names it. */
export interface Named {
  challenge: Challenge;
  fields: Record<string, string>;
}

export const named = (challenge: Challenge): Named => ({
  challenge,
  fields: levelFields(challenge) ?? challengeFields(challenge),
});

/** Rules at their defaults are left out, to keep the link short. */
function resultFields(
  { fields }: Named,
  { name, coached }: Pick<Game, 'name' | 'coached'>,
  packedMoves: string,
): Record<string, string> {
  const given = Object.entries(fields).filter(([field, text]) => DEFAULT_FIELDS[field] !== text);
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

/**
 * The check comes before all that it covers, so that a link cut short still shows that it was a result. It does not
 * cover `replay`, so that a page which does not know that field can still read the link.
 */
export function resultLink(game: Game): string {
  const fields = resultFields(named(game.challenge), game, packMoves(game.moves));
  const replay: Record<string, string> = game.replayed?.length ? { replay: game.replayed.join('-') } : {};
  // A result ends up in hand-made CSV files, where a bare comma would split it.
  return writeQuery({ v: formatOf(fields), ...replay, check: checkValue(fields), ...fields }).replaceAll(',', '%2C');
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

function parseResult(fields: Fields, given = named(parseChallenge(fields, () => ''))): SealedResult {
  const { challenge } = given;
  const name = parseLabel('name', fields.name ?? '');
  const [coached, replayed] = ['coached', 'replay'].map(
    (field) =>
      fields[field]?.split('-', MAX_ROUNDS).map((round) => parseWhole(field, round, 1, challenge.rounds.length)) ?? [],
  );
  // Some exports run the next line into the link. The check says whether the moves end where they seem to.
  const check = fields.check?.toLowerCase() ?? '';
  // A firm may end at any of its jobs.
  const lengths = firmOf(challenge)?.jobs.map((_, index) => index + 1) ?? [challenge.rounds.length];
  const packed = lengths
    .map((length) => firstRounds(fields.moves?.toLowerCase() ?? '', length))
    .find((each) => checkValue(resultFields(given, { name, coached }, each)) === check);
  if (packed === undefined) throw damaged();
  const open = (): Game => {
    const moves = unpackMoves(packed, challenge.rounds.length) ?? [];
    const game = { challenge, name, moves, coached, ...(replayed.length > 0 && { replayed }) };
    orDamaged(() => checkMoves(game, { whole: true }));
    return game;
  };
  return { challenge, name, check, open };
}

/** What a link holds. */
export interface Linked {
  challenge: Challenge;
  /** The finished game, if this is a result link. */
  result?: Game;
}

/** It is undefined if the link holds no result. `given` is for a link that names its challenge in some other way. */
export function resultIn(pairs: Pairs, given?: Named): SealedResult | undefined {
  refuseNewer(pairs);
  if (!isResultLink(pairs)) return undefined;
  return orDamaged(() => parseResult(fieldsOf(pairs, LINK_FIELDS), given));
}

export function parseLinkFields(pairs: Pairs, newSeed?: () => string): Linked {
  const sealed = resultIn(pairs);
  return sealed ? { challenge: sealed.challenge, result: sealed.open() } : { challenge: challengeIn(pairs, newSeed) };
}

/** Any text gives a link or a BadInput. Without `newSeed`, the link must carry its own. */
export const parseLink = (text: string, newSeed?: () => string): Linked => parseLinkFields(readQuery(text), newSeed);
