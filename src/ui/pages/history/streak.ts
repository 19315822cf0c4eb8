import { dailyCalls, dailyRounds } from '../../../game/daily.ts';
import { today } from '../../browser/today.ts';
import { type Attempt, attemptsAt } from '../../storage/attempts.ts';
import { keepsStreak, streakOn } from './figures.ts';

/** A day's whole rounds count as its hard calls do. */
export const dailyAttemptsOn = (date: string): Attempt[] => [dailyCalls(date), dailyRounds(date)].flatMap(attemptsAt);

export const currentStreak = (): number => streakOn(today(), (date) => dailyAttemptsOn(date).some(keepsStreak));
