/** What the game puts in the header: the rules, the link and the coach. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import { roundsAlike, rulesOf, startsAtCall } from '../../../game/schedule.ts';
import type { Game } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { Tool } from '../../kit/icon.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { PassOnTool } from '../../kit/pass-on.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { settings } from '../../platform/storage/settings.ts';

const RulesDialog = lazy(async () => (await import('../../game/rules/rules-dialog.tsx')).RulesDialog);

export function ChallengeTools({ challenge, moves }: Game): JSX.Element {
  const [open, setOpen] = useState(false);
  const { rounds, seed, daily } = challenge;
  function initial(): Fields {
    const kind = startsAtCall(challenge, moves.length) ? 'any' : 'whole';
    // From a daily, the form starts with the rules that are on the stage.
    const offered = daily ? roundsAlike(rounds.length, { rules: rulesOf(challenge, moves.length), kind }) : rounds;
    // Once a seed's candidates have been seen, the form gets a new one.
    return challengeFields({ rounds: offered, seed: moves[0] || daily ? freshSeed() : seed });
  }
  return (
    <>
      <Tool icon="rules" label={t('tool.rules')} onClick={() => setOpen(true)} />
      <PassOnTool link={challengeLink(challenge)} name={seed} />
      {open && <RulesDialog initial={initial()} onClose={() => setOpen(false)} />}
    </>
  );
}

export function CoachSwitch(): JSX.Element {
  const { coach } = settings.use();
  return <Tool icon="coach" label={t('tool.coach')} on={coach} onClick={() => settings.change({ coach: !coach })} />;
}
