/** What is said during a round. */
import type { Move, Rules, View } from '../game/types.ts';
import catalogue from './en/round.json';
import { answersText } from './experts.ts';
import { bare, ordinal } from './format.ts';
import { wordsOf } from './say.ts';

export const t = wordsOf(catalogue);

export const moveName = (move: Move): string => t(`move.${move}`);

export const placeText = (candidate: number, candidates: number): string =>
  t('place', { candidate: bare(candidate), candidates: bare(candidates) });

export const standingText = (rank: number): string =>
  rank === 1 ? t('standing.leader') : t('standing.other', { rank: ordinal(rank) });

export function statusText(rules: Rules, { candidate, rank, answers, asksLeft }: View): string {
  const blanks = { candidate: bare(candidate), candidates: bare(rules.candidates), rank: ordinal(rank) };
  return [
    t(rank === 1 ? 'status.leader' : 'status.other', blanks),
    ...(answers.length > 0 ? [t('status.answers', { answers: answersText(rules.expert, answers) })] : []),
    ...(rules.asks > 0 ? [t('status.asksLeft', { count: asksLeft })] : []),
  ].join(' ');
}
