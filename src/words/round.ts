/** What is said during a round. */

import { budgetOf } from '../game/firm.ts';
import { canWin, isForBest } from '../game/goal.ts';
import { checksSoFar } from '../game/track-record.ts';
import type { Move, Rules, View } from '../game/types.ts';
import catalogue from './en/round.json';
import { answersText } from './experts.ts';
import { ordinal, plainNumber, statedPercent } from './format.ts';
import { joinSentences, wordsOf } from './say.ts';

export const t = wordsOf('round', catalogue);

export const moveName = (move: Move): string => t(`move.${move}`);

export const placeText = (candidate: number, candidates: number): string =>
  t('place', { candidate: plainNumber(candidate), candidates: plainNumber(candidates) });

export const standingText = (rank: number): string =>
  rank === 1 ? t('standing.leader') : t('standing.other', { rank: ordinal(rank) });

/** Which way the line tends, if it does. `text` is "Getting better (55%)". */
export function trendOf({ trend }: Rules): { way: 'rising' | 'falling'; stated: string; text: string } | undefined {
  if (!trend) return undefined;
  const [way, stated] = [trend > 0.5 ? 'rising' : 'falling', statedPercent(trend)] as const;
  return { way, stated, text: t(`trend.${way}`, { trend: stated }) };
}

function trackRecordText(rules: Rules, view: View): string[] {
  const checks = checksSoFar(rules, view);
  const [right, wrong] = [true, false].map((mark) => checks.filter((each) => each === mark).length);
  if (right + wrong === 0) return [];
  const latest = view.answers.length > 0 ? checks.at(-1) : undefined;
  return [
    ...(latest === undefined ? [] : [t(latest ? 'status.right' : 'status.wrong')]),
    t('status.record', { right, wrong }),
  ];
}

export function statusText(rules: Rules, view: View): string {
  const { candidate, rank, answers, asksLeft } = view;
  const blanks = { candidate: plainNumber(candidate), candidates: plainNumber(rules.candidates), rank: ordinal(rank) };
  return joinSentences([
    t(rank === 1 ? 'status.leader' : 'status.other', blanks),
    ...(!isForBest(rules) && canWin(rules, view) ? [t('status.canWin')] : []),
    ...(answers.length > 0 ? [t('status.answers', { answers: answersText(rules.expert, answers) })] : []),
    ...trackRecordText(rules, view),
    ...(budgetOf(rules) > 0 ? [t('status.asksLeft', { count: asksLeft })] : []),
  ]);
}
