import type { Schedule } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { go } from '../../platform/browser/route.ts';

/** The same rounds, with new candidates. */
export const playAgain = ({ rounds }: Schedule): void => go(challengeLink({ rounds, seed: freshSeed() }));
