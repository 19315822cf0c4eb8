import { dailyChallenge } from '../../game/daily.ts';
import { attemptsAt } from '../storage/attempts.ts';
import { today } from '../today.ts';
import { keepsStreak, streakOn } from './figures.ts';

export const currentStreak = (): number =>
  streakOn(today(), (date) => attemptsAt(dailyChallenge(date)).some(keepsStreak));
