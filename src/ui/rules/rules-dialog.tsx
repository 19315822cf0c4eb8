import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { parseChallenge } from '../../game/challenge.ts';
import { type Fields, RULE_FIELDS } from '../../game/rules.ts';
import type { Rules } from '../../game/types.ts';
import { challengeLink } from '../../links/link.ts';
import { go } from '../browser/route.ts';
import { useJob } from '../compute/use-job.ts';
import { freshSeed } from '../pages/play/tools.tsx';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Field, Form } from '../parts/field.tsx';
import { PerfectChance, RulesFields } from './rules-fields.tsx';

function SolvedChance({ rules }: { rules: Rules }): JSX.Element {
  return <PerfectChance winChance={useJob('winChance', rules)} />;
}

export function RulesDialog({ initial, onClose }: { initial: Fields; onClose(): void }): JSX.Element {
  const [fields, setFields] = useState<Fields>(() => ({
    ...Object.fromEntries(RULE_FIELDS.map((name) => [name, initial[name]])),
    rounds: initial.rounds ?? '1',
    seed: initial.seed ?? freshSeed(),
  }));
  const challenge = orBadInput(() => parseChallenge(fields, freshSeed));
  const field = (name: string, label: string, mode: 'numeric' | 'text'): JSX.Element => (
    <Field
      label={label}
      name={name}
      mode={mode}
      class={name}
      value={fields[name] ?? ''}
      problem={challenge instanceof BadInput && challenge.field === name ? challenge.message : undefined}
      onInput={(text) => setFields({ ...fields, [name]: text })}
    />
  );
  return (
    <Dialog title="Rules" class="large" onClose={onClose}>
      <Form onSubmit={() => challenge instanceof BadInput || go(challengeLink(challenge))}>
        <RulesFields fields={fields} onChange={setFields} />
        <div class="fields">
          {field('rounds', 'Rounds', 'numeric')}
          {field('seed', 'Seed (any text)', 'text')}
        </div>
        <div class="dialog-foot">
          {challenge instanceof BadInput ? (
            <p class="problem">Check {challenge.field}, above.</p>
          ) : (
            <SolvedChance rules={challenge.rules} />
          )}
          <Button class="green" disabled={challenge instanceof BadInput}>
            Play these rules
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
