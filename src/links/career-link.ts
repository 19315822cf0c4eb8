/** The links of the career: a level, a try at one, and a try's result. */

import { refuse } from '../game/bad-input.ts';
import type { Challenge } from '../game/types.ts';
import { folded } from '../game/values.ts';
import { LEVEL_NAMES, type LevelName, levelTry } from '../practice/levels.ts';
import { NUMBERED_LEVELS, wholeRoundsTry } from '../practice/whole-rounds.ts';
import { fieldsOf } from './link.ts';
import { type Pairs, readQuery, writeQuery } from './query.ts';
import { type Linked, levelFields, parseLink, resultIn } from './result-link.ts';

export const parseLevel = (text: string): LevelName =>
  LEVEL_NAMES.find((name) => name === folded(text)) ??
  NUMBERED_LEVELS.find((_, index) => `${index + 1}` === folded(text)) ??
  refuse('level', 'oneOf', text, { choices: LEVEL_NAMES.join(', ') });

export const tryLink = (challenge: Challenge): string => writeQuery(levelFields(challenge) ?? {});

/** It is undefined if the link is not to a try. */
export function parseTry(pairs: Pairs): Linked | undefined {
  const { level, try: named, deal } = fieldsOf(pairs, ['level', 'try', 'deal']);
  const text = named ?? deal;
  if (level === undefined || text === undefined) return undefined;
  const challenge = (named === undefined ? wholeRoundsTry : levelTry)(parseLevel(level), folded(text));
  return { challenge, result: resultIn(pairs, challenge)?.open() };
}

/** A link to a try, or else to any other challenge or result. */
export const parseAnyLink = (text: string): Linked => parseTry(readQuery(text)) ?? parseLink(text);
