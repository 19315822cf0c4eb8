import { scheduleOf } from '../../game/challenge.ts';
import { DEFAULT_RULES } from '../../game/rules.ts';
import type { Challenge } from '../../game/types.ts';
import { challengeLink } from '../../links/link.ts';
import { freshSeed } from '../browser/fresh-seed.ts';
import { go } from '../browser/route.ts';

/** The same rules and length, with new candidates. A mix of rules has no link, so the usual game follows it. */
export function playAgain(challenge: Challenge): void {
  const schedule = challenge.mix ? { rules: DEFAULT_RULES, rounds: 1 } : scheduleOf(challenge);
  go(challengeLink({ ...schedule, seed: freshSeed() }));
}
