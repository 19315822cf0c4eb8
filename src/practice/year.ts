/** A run is up to five years, and each year is one firm. A firm's seed says which, so a run needs no record but its games. */

import { parseChallenge } from '../game/challenge.ts';
import { firmOf } from '../game/firm.ts';
import type { Challenge } from '../game/types.ts';

export const YEARS = 5;

export interface Year {
  run: string;
  year: number;
}

/** The seed of a year's firm begins like this. From year 2 on, its trade follows. */
export const yearSeed = ({ run, year }: Year): string => `${run}-year-${year}`;

export function yearOf(challenge: Challenge): Year | undefined {
  const [, run, year] = /^(.+)-year-([1-5])(-[a-z]+)?$/.exec(challenge.seed) ?? [];
  return run && firmOf(challenge) && !challenge.assignment ? { run, year: Number(year) } : undefined;
}

/** The paper's own rules, three times over. The best adviser comes last, to reward whoever has kept an ask. */
const FIRST_FIRM = { purse: '7', candidates: '8', accuracy: '0.9', 'r2-accuracy': '0.95', 'r3-accuracy': '1' };

export const firstYear = (run: string): Challenge => parseChallenge(FIRST_FIRM, () => yearSeed({ run, year: 1 }));
