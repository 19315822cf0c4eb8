/** A game as a course system keeps it between visits, in SCORM's `cmi.suspend_data`. docs/links.md describes it. */

import { BadInput, orBadInput } from '../game/bad-input.ts';
import { mayAskAgain } from '../game/expert.ts';
import { checkMoves, type Played } from '../game/moves.ts';
import type { Challenge, Moves } from '../game/types.ts';
import { challengeKey } from '../links/link.ts';
import { checkValue } from '../links/result-link.ts';

const LONGEST_RECORD = 4096;
const FORMAT = 'bsf1';
const HEAD_LENGTH = `${FORMAT}-12345678-12345678-`.length;

export const exerciseCheck = (challenge: Challenge): string => checkValue({ exercise: challengeKey(challenge) });

export function courseRecordOf({ challenge, name, moves }: Played): string {
  const played = moves.join('.').replace(/p+/g, (passes) => `${passes.length}`);
  return [FORMAT, exerciseCheck(challenge), checkValue({ name, played }), played].join('-');
}

/**
 * The moves in a course record. A record of another exercise, as after the package is replaced, counts as an empty one.
 */
export function movesIn(record: string, { challenge, name }: Omit<Played, 'moves'>): Moves[] | 'none' | 'unreadable' {
  const [format, exercise, , played = ''] = record.split('-');
  if (record === '' || (format === FORMAT && exercise?.length === 8 && exercise !== exerciseCheck(challenge)))
    return 'none';
  if (record.length > LONGEST_RECORD || /\d{5}/.test(played)) return 'unreadable';
  const moves = played.replace(/\d+/g, (count) => 'p'.repeat(Number(count))).split('.');
  const isLegal = !(orBadInput(() => checkMoves({ challenge, name, moves }, { whole: false })) instanceof BadInput);
  return isLegal && courseRecordOf({ challenge, name, moves }) === record ? moves : 'unreadable';
}

/** The copy's moves if they go on from the saved ones. If the two have parted ways, the saved ones stand. */
export const furthestOf = (saved: Moves[], copy: ReturnType<typeof movesIn>): Moves[] =>
  typeof copy !== 'string' && copy.join().startsWith(saved.join()) ? copy : saved;

/** Refuses an exercise that some way of playing would make too long to keep. */
export function refuseUnsavable(challenge: Challenge): void {
  const lengths = challenge.rounds.map(({ rules }) => {
    const steps = 1 + (mayAskAgain(rules) ? rules.asks : Math.min(rules.asks, rules.candidates));
    // A count of passes has no more digits than passes.
    const digits = Math.min(steps * `${rules.candidates}`.length, rules.candidates);
    return steps + digits + 1;
  });
  if (lengths.reduce((sum, length) => sum + length, HEAD_LENGTH) <= LONGEST_RECORD) return;
  const most = Math.floor((LONGEST_RECORD - HEAD_LENGTH) / Math.max(...lengths));
  throw new BadInput('rounds', 'rules.tooLongForCourse', { limit: LONGEST_RECORD, most });
}
