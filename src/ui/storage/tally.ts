/** Today's free play, kept apart from the games so that the header need not read and review them all. */
import type { Scored } from '../../solver/score.ts';
import { today } from '../browser/today.ts';
import { preferences } from './preferences.ts';

/** Each round is under a name of its own, so that one shown twice counts once. */
const tally = preferences('tally', { day: '', rounds: {} as Record<string, Scored> });

const todaysIn = ({ day, rounds }: ReturnType<typeof tally.get>): Record<string, Scored> =>
  day === today() ? rounds : {};

export const useTally = (): Scored[] => Object.values(todaysIn(tally.use()));

export function addToTally(name: string, round: Scored): void {
  const rounds = todaysIn(tally.stored());
  if (!(name in rounds)) tally.change({ day: today(), rounds: { ...rounds, [name]: round } });
}

export const eraseTally = (): void => tally.change({ rounds: {} });
