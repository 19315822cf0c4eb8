/** Today's free play, kept apart from the games so that the header need not read and review them all. */
import type { Scored } from '../../../solver/score.ts';
import { today } from '../browser/today.ts';
import { preferences } from './preferences.ts';

/** Each round is under a name of its own, so that one shown twice counts once. */
const saved = preferences('tally', { day: '', rounds: {} as Record<string, Scored> });

const todaysIn = ({ day, rounds }: ReturnType<typeof saved.get>): Record<string, Scored> =>
  day === today() ? rounds : {};

export const useTodaysRounds = (): Scored[] => Object.values(todaysIn(saved.use()));

export function addTodaysRound(name: string, round: Scored): void {
  const rounds = todaysIn(saved.stored());
  if (!(name in rounds)) saved.change({ day: today(), rounds: { ...rounds, [name]: round } });
}

export const eraseTodaysRounds = (): void => saved.change({ rounds: {} });
