import type { Game } from '../game/types.ts';
import { type Grade, gradeOf } from '../solver/judge.ts';
import { type RoundReview, scoreOf } from '../solver/review.ts';
import { challengeTitle, GAME_NAME } from './challenge.ts';
import catalogue from './en/share.json';
import { points } from './format.ts';
import { wordsOf } from './say.ts';

export const t = wordsOf(catalogue);

const SQUARES: Record<Grade, string> = { best: '🟩', slip: '🟨', mistake: '🟧', blunder: '🟥' };

/** A few lines for a chat. They hold no position and no rank, so they spoil nothing. */
export function shareText(
  { challenge, coached, replayed }: Game & { replayed: number[] },
  reviews: RoundReview[],
): string {
  const { cost, wins, rounds } = scoreOf(reviews.map((review) => review.player));
  const squares = reviews.map((review) => SQUARES[gradeOf(review.player.cost)]).join('');
  const marks = [coached.length > 0 && t('text.coached'), replayed.length > 0 && t('text.replay')];
  return [
    [GAME_NAME, challengeTitle(challenge)].filter(Boolean).join(' · '),
    [squares, t('text.score', { cost: points(cost), wins, rounds }), ...marks].filter(Boolean).join(' '),
    t('text.dare'),
  ].join('\n');
}
