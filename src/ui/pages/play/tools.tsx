/** What the game puts in the header: the score, the rules, the link and the coach. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import { newSeed } from '../../../game/new-seed.ts';
import { ruleFields } from '../../../game/rules.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { type RoundReview, scoreOf } from '../../../solver/review.ts';
import { fullAddress, go } from '../../browser/route.ts';
import { Copier } from '../../parts/copy.tsx';
import { Tool } from '../../parts/icon.tsx';
import { lazy } from '../../parts/lazy.tsx';
import { settings } from '../../storage/settings.ts';

export const RulesDialog = lazy(async () => (await import('../../rules/rules-dialog.tsx')).RulesDialog);

export const freshSeed = (): string => newSeed(Math.random);

/** The same rules and length, with new candidates. */
export function playAgain({ rules, laterRules, rounds }: Challenge): void {
  go(challengeLink({ rules, laterRules, rounds, seed: freshSeed() }));
}

interface ScoreProps {
  round: number;
  rounds: number;
  /** The rounds whose outcome has been shown. */
  revealed: RoundReview[];
}

export function RunningScore({ round, rounds, revealed }: ScoreProps): JSX.Element | null {
  if (rounds === 1) return null;
  const wins = (lane: 'player' | 'solver'): number => scoreOf(revealed.map((review) => review[lane])).wins;
  return (
    <>
      <span>
        Round {round} of {rounds}
      </span>{' '}
      {revealed.length > 0 && (
        <span>
          You {wins('player')}, Solver {wins('solver')}
        </span>
      )}
    </>
  );
}

/** `begun` gives the form a new seed, since this one's candidates have been seen. */
export function ChallengeTools({ challenge, begun }: { challenge: Challenge; begun: boolean }): JSX.Element {
  const [open, setOpen] = useState(false);
  const initial = (): Record<string, string> => ({
    ...ruleFields(challenge.rules),
    rounds: String(challenge.rounds),
    seed: (!begun && challengeFields(challenge).seed) || freshSeed(),
  });
  return (
    <>
      <Tool icon="rules" label="Rules" onClick={() => setOpen(true)} />
      <Copier text={fullAddress(challengeLink(challenge))}>
        {(copy) => <Tool icon="link" label="Copy link" onClick={copy} />}
      </Copier>
      {open && <RulesDialog initial={initial()} onClose={() => setOpen(false)} />}
    </>
  );
}

export function CoachSwitch(): JSX.Element {
  const { coach } = settings.use();
  return <Tool icon="coach" label="Coach" on={coach} onClick={() => settings.change({ coach: !coach })} />;
}
