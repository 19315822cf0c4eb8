import { dailyChallenge } from '../../../game/daily.ts';
import { today } from '../../browser/today.ts';
import { attemptsAt } from '../../storage/attempts.ts';
import { keepsStreak, streakOn } from './figures.ts';

export const currentStreak = (): number =>
  streakOn(today(), (date) => attemptsAt(dailyChallenge(date)).some(keepsStreak));
