/** The fields of a challenge other than its rules, for the Rules dialog and the Class page. */

import type { JSX } from 'preact';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { parseChallenge } from '../../game/challenge.ts';
import type { Fields } from '../../game/fields.ts';
import type { Challenge } from '../../game/types.ts';
import { parseSwitch } from '../../game/values.ts';
import { challengeKey } from '../../links/link.ts';
import { refuseIfNoCalls } from '../../solver/dealing.ts';
import { complaintIn } from '../../words/bad-input.ts';
import { rulesWords as t } from '../../words/dialog-words.ts';
import { freshSeed } from '../browser/fresh-seed.ts';
import { useWork } from '../compute/use-work.ts';
import { Check, Field, Problem } from '../parts/field.tsx';

/** The challenge that the fields set, or what is wrong with them. Large rules may take a moment to prove to have no hard call. */
export function useChallenge(fields: Fields): Challenge | BadInput {
  const challenge = orBadInput(() => parseChallenge(fields, freshSeed));
  const refusal = useWork(
    function* () {
      try {
        return challenge instanceof BadInput ? undefined : yield* refuseIfNoCalls(challenge);
      } catch (error) {
        if (error instanceof BadInput) return error;
        throw error;
      }
    },
    [challenge instanceof BadInput || challengeKey({ ...challenge, seed: '' })],
  );
  return refusal ?? challenge;
}

export interface ChallengeFormProps {
  fields: Fields;
  challenge: Challenge | BadInput;
  onChange(fields: Fields): void;
}

export function CallsField({ fields, challenge, onChange }: ChallengeFormProps): JSX.Element {
  const isOn = orBadInput(() => parseSwitch('calls', fields.calls ?? '0')) !== false;
  return (
    <div>
      <Check checked={isOn} onChange={(on) => onChange({ ...fields, calls: on ? '1' : undefined })}>
        {t('calls')}
      </Check>
      <Problem text={complaintIn(challenge, 'calls')} />
    </div>
  );
}

interface TextFieldProps extends ChallengeFormProps {
  name: 'rounds' | 'seed' | 'exercise';
  label: string;
}

export function ChallengeField({ name, label, fields, challenge, onChange }: TextFieldProps): JSX.Element {
  return (
    <Field
      label={label}
      name={name}
      mode={name === 'rounds' ? 'numeric' : 'text'}
      class={name === 'rounds' ? '' : 'seed'}
      value={fields[name] ?? ''}
      problem={complaintIn(challenge, name)}
      onInput={(text) => onChange({ ...fields, [name]: text })}
    />
  );
}
