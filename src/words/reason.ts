/** A reason in short: its rule of thumb, its figures, and where the position stands in the line. */

import type { Move, Position, Rules } from '../game/types.ts';
import { type Band, placeAmong } from '../solver/bands.ts';
import type { Reason } from '../solver/reason.ts';
import { HAIR } from '../solver/rule-of-thumb.ts';
import { costOf, moveValuesIn, type Values } from '../solver/values.ts';
import catalogue from './en/reason.json';
import { answerName } from './experts.ts';
import { percent } from './figures.ts';
import { ordinal, plainNumber } from './format.ts';
import { moveName } from './round.ts';
import { wordsOf } from './say.ts';

export const t = wordsOf('reason', catalogue);

export const ruleText = ({ rule }: Reason): string => t(`rule.${rule}`);

export const isAmongBest = (values: Values, move: Move): boolean => costOf(values, move) < HAIR;

/**
 * Every card shows a position's chances with these digits. They are the fewest at which the best move looks better than
 * each that is worse, and at which two halves are not both rounded up, to make 101.
 */
export function digitsFor(values: Values): number {
  const chances = Object.values(moveValuesIn(values)).sort((a, b) => b - a);
  const worse = chances.filter((chance) => chances[0] - chance >= HAIR);
  const hasHalf = chances.some((chance) => Math.abs(((100 * chance) % 1) - 0.5) < 1e-9);
  const isClear = (digits: number): boolean =>
    worse.every((chance) => (100 * chance).toFixed(digits) !== (100 * chances[0]).toFixed(digits)) &&
    // Otherwise 99% would be set against >99%.
    !(digits === 0 && (hasHalf || worse[0] >= 0.985));
  return [0, 1, 2].find(isClear) ?? 3;
}

export const valueText = (values: Values, move: Move): string => percent(values[move] ?? 0, digitsFor(values));

/** "Candidate 7, after “no”" */
export function situationText({ expert }: Rules, { candidate, rank, answers }: Position): string {
  const blanks = { candidate: plainNumber(candidate), rank: ordinal(rank) };
  if (answers.length > 1) return t('situation.answers', { ...blanks, count: answers.length });
  if (answers.length === 1) return t('situation.answer', { ...blanks, answer: answerName(expert, answers[0]) });
  return t(rank === 1 ? 'situation.leader' : 'situation.other', blanks);
}

/**
 * The bands on either side of the point at which the answer changes, each with its words. Where there are two such points, it
 * is the one that leads to the other move, or else the nearer.
 */
export function changeIn({ bands, position, worse }: Reason): [Band, string][] {
  const place = placeAmong(bands, position);
  const [before, own, after] = [bands[place - 1], bands[place], bands[place + 1]];
  if (bands.length === 1) return [[own, t('band.always', { move: moveName(own.move) })]];
  const remoteness = (band: Band | undefined, distance: number): number =>
    !band ? Number.POSITIVE_INFINITY : band.move === worse ? -1 / (distance + 1) : distance;
  const isBefore = remoteness(before, position.candidate - own.from) < remoteness(after, own.to - position.candidate);
  const [first, second] = bands.slice(place - Number(isBefore));
  return [
    [first, moveName(first.move)],
    [second, t('band.from', { move: moveName(second.move), candidate: plainNumber(second.from) })],
  ];
}
