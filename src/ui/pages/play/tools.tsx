/** What the game puts in the header: the rules, the link and the coach. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { challengeFields, scheduleOf } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { Tool } from '../../parts/icon.tsx';
import { lazy } from '../../parts/lazy.tsx';
import { PassOnTool } from '../../parts/pass-on.tsx';
import { settings } from '../../storage/settings.ts';

export const RulesDialog = lazy(async () => (await import('../../rules/rules-dialog.tsx')).RulesDialog);

/** `begun` gives the form a new seed, since this one's candidates have been seen. */
export function ChallengeTools({ challenge, begun }: { challenge: Challenge; begun: boolean }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { seed, daily } = challenge;
  const initial = (): Fields =>
    challengeFields({ ...scheduleOf(challenge), seed: begun || daily ? freshSeed() : seed });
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
