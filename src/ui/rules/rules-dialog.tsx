import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { BadInput } from '../../game/bad-input.ts';
import { LATER_FIELDS } from '../../game/challenge.ts';
import { type Fields, RULE_FIELDS } from '../../game/fields.ts';
import { DEFAULT_RULES } from '../../game/rules.ts';
import type { Schedule } from '../../game/types.ts';
import { challengeLink } from '../../links/link.ts';
import { fieldLabel } from '../../words/bad-input.ts';
import { rulesWords as t } from '../../words/dialog-words.ts';
import { freshSeed } from '../browser/fresh-seed.ts';
import { go } from '../browser/route.ts';
import { useJob } from '../compute/use-job.ts';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Form } from '../parts/field.tsx';
import { CallsField, ChallengeField, useChallenge } from './challenge-fields.tsx';
import { hasSecondHalf, PerfectChance, RulesFields, SecondHalfFields } from './rules-fields.tsx';

function SolvedChance({ rules, laterRules }: Schedule): JSX.Element {
  const first = useJob('winChance', rules);
  // A hook cannot be left out, so with one set of rules it is given quick ones.
  const second = useJob('winChance', laterRules ?? DEFAULT_RULES);
  return <PerfectChance winChances={laterRules ? [first, second] : [first]} />;
}

export function RulesDialog({ initial, onClose }: { initial: Fields; onClose(): void }): JSX.Element {
  const [fields, setFields] = useState<Fields>(() => ({
    ...Object.fromEntries([...RULE_FIELDS, ...LATER_FIELDS, 'calls'].map((name) => [name, initial[name]])),
    rounds: initial.rounds ?? (hasSecondHalf(initial) ? '2' : '1'),
    seed: initial.seed ?? freshSeed(),
  }));
  const challenge = useChallenge(fields);
  // A link's wrong field may be below the fold.
  useEffect(() => void document.querySelector('dialog .wrong')?.scrollIntoView({ block: 'nearest' }), []);
  const form = { fields, challenge, onChange: setFields };
  return (
    <Dialog title={t('title')} class="large" onClose={onClose}>
      <Form onSubmit={() => challenge instanceof BadInput || go(challengeLink(challenge))}>
        <RulesFields fields={fields} onChange={setFields} />
        {hasSecondHalf(initial) && <SecondHalfFields fields={fields} onChange={setFields} />}
        <CallsField {...form} />
        <div class="fields">
          <ChallengeField {...form} name="rounds" label={t('rounds')} />
          <ChallengeField {...form} name="seed" label={t('seed')} />
        </div>
        <div class="dialog-foot">
          {challenge instanceof BadInput ? (
            <p class="problem">{t('check', { field: fieldLabel(challenge.field) })}</p>
          ) : (
            <SolvedChance {...challenge} />
          )}
          <Button class="green" disabled={challenge instanceof BadInput}>
            {t('play')}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
