/** Challenges to and from text. docs/links.md describes it. */

import { BadInput, excerpt, refuse } from '../game/bad-input.ts';
import { CHALLENGE_FIELDS, challengeFields, parseChallenge } from '../game/challenge.ts';
import { type Fields, RULE_FIELDS, RULE_TABLE } from '../game/fields.ts';
import {
  FIRM_FIELDS,
  isAmong,
  LATER_PREFIX,
  ROUND_FIELDS,
  ROUND_PREFIX,
  roundFieldsIn,
} from '../game/schedule-fields.ts';
import type { Challenge } from '../game/types.ts';
import { type Pairs, writeQuery } from './query.ts';

const RESULT_FIELDS = ['replay', 'check', 'name', 'coached', 'moves'];
export const LINK_FIELDS = ['v', ...CHALLENGE_FIELDS, ...RESULT_FIELDS];

export const damaged = (): BadInput => new BadInput('link', 'link.damaged');

/** It has rules for single rounds, and firms. */
const EACH_ROUND_FORMAT = 4;
export const NEWEST_FORMAT = Math.max(EACH_ROUND_FORMAT, ...Object.values(RULE_TABLE).map(({ format }) => format));

/** A link has the lowest format that holds it, so that an older page opens all that it can and refuses the rest. */
export function formatOf(fields: Fields): string {
  const names = Object.keys(fields).map((name) => name.replace(LATER_PREFIX, '').replace(ROUND_PREFIX, ''));
  const ofRules = RULE_FIELDS.filter((name) => names.includes(name)).map((name) => RULE_TABLE[name].format);
  // Format 2 has both of these fields, but not together.
  const asksStrangerAgain = ['', LATER_PREFIX].some((half) => fields[`${half}stranger`] && fields[`${half}repeats`]);
  const hasCalls = fields.calls || fields.try;
  const ofRounds =
    roundFieldsIn(fields).length > 0 || fields.purse ? EACH_ROUND_FORMAT : hasCalls || asksStrangerAgain ? 3 : 1;
  return `${Math.max(ofRounds, ...ofRules)}`;
}

export function challengeLink(challenge: Challenge): string {
  const fields = challengeFields(challenge);
  return writeQuery({ v: formatOf(fields), ...fields });
}

/** Equal for challenges that deal the same game. A title, or when reviews are shown, makes no difference. */
export const challengeKey = ({ rounds, seed, assignment }: Challenge): string =>
  challengeLink({ rounds, seed }) + (assignment?.ownDeals ? '&own=1' : '');

/** The named fields among `pairs`. One given twice must agree with itself. */
export function fieldsOf(pairs: Pairs, names: string[]): Fields {
  const fields: Fields = {};
  for (const [name, value = ''] of pairs) {
    if (!isAmong(names, name)) continue;
    if ((fields[name] ?? value) !== value) throw new BadInput(name, 'link.twice');
    fields[name] = value;
  }
  return fields;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return withinEdits(a.slice(1), b.slice(1), edits);
  const swapped = a[0] === b[1] && a[1] === b[0];
  return (
    withinEdits(a.slice(1), b, edits - 1) ||
    withinEdits(a, b.slice(1), edits - 1) ||
    withinEdits(a.slice(1), b.slice(1), edits - 1) ||
    (swapped && withinEdits(a.slice(2), b.slice(2), edits - 1))
  );
}

const TYPED_FIELDS = [...RULE_FIELDS, ...FIRM_FIELDS, 'seed', 'rounds', 'calls', 'daily'];

/** The field that an unknown name was probably meant to be. Short names need their first letter: `feed` is no seed. */
export function nearMiss(name: string): string | undefined {
  const [, round, typed = name] = /^(?:r|round)?[-_]?(\d+)[-_.]?(.+)/.exec(name) ?? [];
  if (round && FIRM_FIELDS.includes(typed)) return typed;
  const meant = (round ? ROUND_FIELDS : TYPED_FIELDS).find((field) =>
    field.length > 6 ? withinEdits(typed, field, 2) : typed[0] === field[0] && withinEdits(typed, field, 1),
  );
  return meant && round ? `r${round}-${meant}` : meant;
}

export function refuseNearMisses(pairs: Pairs): void {
  for (const [name] of pairs) {
    const meant = !isAmong(LINK_FIELDS, name) && nearMiss(name);
    if (meant) throw new BadInput(meant, 'link.nearMiss', { name: excerpt(name) });
  }
}

export function checkVersion(text: string): void {
  const version = text.trim();
  if (!/^[1-9]\d{0,8}$/.test(version)) refuse('v', 'version', text, { version: NEWEST_FORMAT });
  if (Number(version) > NEWEST_FORMAT) throw new BadInput('v', 'link.future', { version });
}

/** A link that stops right after its version, or in the middle of a field's name. */
function stopsShort(pairs: Pairs): boolean {
  const [name, value] = pairs[pairs.length - 1] ?? ['', ''];
  if (pairs.length === 1 && name === 'v') return true;
  const start = name.replace(/^r\d+/, 'rN');
  const inName = value === undefined && LINK_FIELDS.some((field) => field.startsWith(start));
  return inName && pairs[0][0] === 'v';
}

export const isGameLink = (pairs: Pairs): boolean => pairs.some(([name]) => isAmong(LINK_FIELDS, name));

/** A link from a newer release is refused as that, whatever else seems wrong with it. */
export function refuseNewer(pairs: Pairs): void {
  const version = pairs.find(([name]) => name === 'v')?.[1];
  if (version && /^\d+$/.test(version)) checkVersion(version);
}

export const isResultLink = (pairs: Pairs): boolean => pairs.some(([name]) => name === 'check' || name === 'moves');

/** Without `newSeed`, the link must carry its own. */
export function challengeIn(pairs: Pairs, newSeed: () => string = missingSeed): Challenge {
  refuseNewer(pairs);
  if (stopsShort(pairs)) throw damaged();
  refuseNearMisses(pairs);
  const fields = fieldsOf(pairs, LINK_FIELDS);
  if (fields.v !== undefined) checkVersion(fields.v);
  return parseChallenge(fields, newSeed);
}

function missingSeed(): never {
  throw new BadInput('seed', 'link.noSeed');
}
