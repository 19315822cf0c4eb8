import { type Grade, gradeOf } from '../solver/judge.ts';
import { type RoundReview, scoreOf } from '../solver/review.ts';
import type { Attempt } from '../ui/storage/attempts.ts';
import { challengeTitle } from './challenge.ts';
import { points } from './format.ts';

const SQUARES: Record<Grade, string> = { best: '🟩', slip: '🟨', mistake: '🟧', blunder: '🟥' };

/** A few lines for a chat. They hold no position and no rank, so they spoil nothing. */
export function shareText({ challenge, coached, replayed }: Attempt, reviews: RoundReview[]): string {
  const { cost, wins, rounds } = scoreOf(reviews.map((review) => review.player));
  const squares = reviews.map((review) => SQUARES[gradeOf(review.player.cost)]).join('');
  const marks = [coached.length > 0 && 'coached', replayed.length > 0 && 'replay'].filter(Boolean);
  return [
    ['Best So Far', challengeTitle(challenge)].filter(Boolean).join(' · '),
    `${squares} cost ${points(cost)}, won ${wins} of ${rounds}${marks.map((mark) => ` (${mark})`).join('')}`,
    'Can you choose better?',
  ].join('\n');
}
