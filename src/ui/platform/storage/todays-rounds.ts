/** Today's free play, kept apart from the games so that the header need not read and review them all. */
import type { RoundReview } from '../../../solver/review.ts';
import type { Scored } from '../../../solver/score.ts';
import { today } from '../browser/today.ts';
import type { Attempt } from './attempts.ts';
import { preferences } from './preferences.ts';

/** Each round is under a name of its own, so that one shown twice counts once. */
const saved = preferences('tally', { day: '', rounds: {} as Record<string, Scored> });

const todaysIn = ({ day, rounds }: ReturnType<typeof saved.get>): Record<string, Scored> =>
  day === today() ? rounds : {};

export const useTodaysRounds = (): Scored[] => Object.values(todaysIn(saved.use()));

export const isUnaided = ({ coached, replayed }: Attempt, round: number): boolean =>
  !coached.includes(round) && !replayed.includes(round);

export function countTodaysRounds(attempt: Attempt, reviews: RoundReview[]): void {
  if (attempt.day !== today()) return;
  for (const [index, { player, winChance }] of reviews.entries()) {
    const [name, rounds] = [`${attempt.startedAt}/${index + 1}`, todaysIn(saved.stored())];
    if (isUnaided(attempt, index + 1) && !(name in rounds))
      saved.change({ day: today(), rounds: { ...rounds, [name]: { cost: player.cost, winChance } } });
  }
}

export const eraseTodaysRounds = (): void => saved.change({ rounds: {} });
