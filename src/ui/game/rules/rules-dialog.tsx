import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { BadInput } from '../../../game/bad-input.ts';
import type { Fields } from '../../../game/fields.ts';
import { firmOf } from '../../../game/firm.ts';
import { DEFAULT_RULES } from '../../../game/rules.ts';
import { partsOf } from '../../../game/schedule.ts';
import { fewestRoundsFor, isAmong, roundFieldsIn, SCHEDULE_FIELDS } from '../../../game/schedule-fields.ts';
import type { Schedule } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { fieldLabel } from '../../../words/bad-input.ts';
import { rulesWords as t } from '../../../words/dialog-words.ts';
import { aboutFirm } from '../../../words/goals.ts';
import { Button } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Form } from '../../kit/field.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { go } from '../../platform/browser/route.ts';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { CallsField, ChallengeField, FirmFields, RoundFields, useChallenge } from './challenge-fields.tsx';
import { hasSecondHalf, PerfectChance, RulesFields, SecondHalfFields } from './rules-fields.tsx';

/** For one set of rules, for two halves, or for a firm. */
function SolvedChance({ rounds }: Schedule): JSX.Element {
  const [{ rules }, later] = partsOf({ rounds }).slice(0, firmOf({ rounds }) ? 1 : 2);
  const first = useWork(...job('winChance', rules)).result;
  // A hook cannot be left out, so with one set of rules it is given quick ones.
  const second = useWork(...job('winChance', later?.rules ?? DEFAULT_RULES)).result;
  return <PerfectChance winChances={later ? [first, second] : [first]} about={aboutFirm(rules)} />;
}

export function RulesDialog({ initial, onClose }: { initial: Fields; onClose(): void }): JSX.Element {
  const [fields, setFields] = useState<Fields>(() => ({
    ...Object.fromEntries(Object.entries(initial).filter(([name]) => isAmong(SCHEDULE_FIELDS, name))),
    rounds: initial.rounds ?? `${fewestRoundsFor(initial)}`,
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
        <RoundFields {...form} />
        <CallsField {...form} />
        <FirmFields {...form} />
        <div class="fields">
          <ChallengeField {...form} name="rounds" label={t('rounds')} />
          <ChallengeField {...form} name="seed" label={t('seed')} />
        </div>
        <div class="dialog-foot">
          {challenge instanceof BadInput ? (
            <p class="problem">{t('check', { field: fieldLabel(challenge.field) })}</p>
          ) : (
            (roundFieldsIn(fields).length === 0 || firmOf(challenge)) && <SolvedChance {...challenge} />
          )}
          <Button class="green" disabled={challenge instanceof BadInput}>
            {t('play')}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
