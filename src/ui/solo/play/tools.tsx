/** What the game puts in the header: the rules, the link and today's score. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import { roundsAlike, rulesOf, startsAtCall } from '../../../game/schedule.ts';
import type { Game } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { yearOf } from '../../../practice/year.ts';
import { scoreOf } from '../../../solver/score.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { number } from '../../../words/say.ts';
import { Tool } from '../../kit/icon.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { PassOnTool } from '../../kit/pass-on.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { useTodaysRounds } from '../../platform/storage/todays-rounds.ts';

const RulesDialog = lazy(async () => (await import('../../game/rules/rules-dialog.tsx')).RulesDialog);

export function ChallengeTools({ challenge, moves }: Game): JSX.Element {
  const [open, setOpen] = useState(false);
  const { rounds, seed, daily } = challenge;
  const link = useMemo(() => challengeLink(challenge), [challenge]);
  function initial(): Fields {
    const kind = startsAtCall(challenge, moves.length) ? 'any' : 'whole';
    // From a daily, the form starts with the rules that are on the stage.
    const offered = daily ? roundsAlike(rounds.length, { rules: rulesOf(challenge, moves.length), kind }) : rounds;
    // Once a seed's candidates have been seen, the form gets a new one.
    return challengeFields({ rounds: offered, seed: moves[0] || daily || yearOf(challenge) ? freshSeed() : seed });
  }
  return (
    <>
      <Tool icon="rules" label={t('tool.rules')} onClick={() => setOpen(true)} />
      <PassOnTool link={link} name={seed} />
      {open && <RulesDialog initial={initial()} onClose={() => setOpen(false)} />}
    </>
  );
}

/** The arrow says what the last round did to the score. */
export function TodaysScore(): JSX.Element | null {
  const rounds = useTodaysRounds();
  if (rounds.length === 0) return null;
  const score = scoreOf(rounds);
  const change = rounds.length > 1 ? score - scoreOf(rounds.slice(0, -1)) : 0;
  return (
    <>
      <span>{t('today')}</span>{' '}
      <b>
        {number(score)} {change > 0 ? '↑' : change < 0 && '↓'}
      </b>
    </>
  );
}
