import { BadInput } from '../../../game/bad-input.ts';
import { addDays } from '../../../game/daily.ts';
import type { Challenge } from '../../../game/types.ts';

/** The date on this device's calendar, as YYYY-MM-DD. */
export function today(): string {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0')).join('-');
}

/** A friend in another time zone may be a day ahead, but a later daily is not out yet. */
export function refuseIfNotOut({ daily }: Challenge): void {
  if (daily && daily > addDays(today(), 1)) throw new BadInput('link', 'link.notOutYet', { date: daily });
}
