/** The links of the career: a level, a try at one, and a try's result. */

import { refuse } from '../game/bad-input.ts';
import type { Challenge } from '../game/types.ts';
import { folded } from '../game/values.ts';
import { LEVEL_NAMES, type LevelName, levelTry } from '../practice/levels.ts';
import { challengeIn, challengeLink, fieldsOf } from './link.ts';
import { retiredResultIn } from './migrations.ts';
import { type Pairs, readQuery, writeQuery } from './query.ts';
import { type Linked, levelFields, type Named, named, parseLink, resultIn, type SealedResult } from './result-link.ts';

export const parseLevel = (text: string): LevelName =>
  LEVEL_NAMES.find((name) => name === folded(text)) ??
  refuse('level', 'oneOf', text, { choices: LEVEL_NAMES.join(', ') });

/** The link that opens a challenge, whether or not it is a try at a level. */
export const linkToPlay = (challenge: Challenge): string => {
  const fields = levelFields(challenge);
  return fields ? writeQuery(fields) : challengeLink(challenge);
};

function tryIn(pairs: Pairs): Named | undefined {
  const { level, try: text } = fieldsOf(pairs, ['level', 'try']);
  if (level === undefined) return undefined;
  return retiredResultIn(pairs) ?? (text === undefined ? undefined : named(levelTry(parseLevel(level), folded(text))));
}

/** It is undefined if the link is not to a try. */
export function parseTry(pairs: Pairs): Linked | undefined {
  const given = tryIn(pairs);
  return given && { challenge: given.challenge, result: resultIn(pairs, given)?.open() };
}

/** A link to a try, or else to any other challenge or result. */
export const parseAnyLink = (text: string): Linked => parseTry(readQuery(text)) ?? parseLink(text);

/** Like `parseAnyLink`, but it does not unpack a result's moves. It returns undefined for a link with no result. */
export function peekResult(text: string): SealedResult | undefined {
  const pairs = readQuery(text);
  const atLevel = tryIn(pairs);
  const sealed = resultIn(pairs, atLevel);
  // A link that is no challenge either is refused.
  if (!sealed && !atLevel) challengeIn(pairs);
  return sealed;
}
