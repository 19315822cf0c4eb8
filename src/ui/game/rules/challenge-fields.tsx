/** The fields of a challenge other than its rules, for the Rules dialog and the Class page. */

import type { JSX } from 'preact';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { parseChallenge } from '../../../game/challenge.ts';
import { type Fields, RULE_FIELDS } from '../../../game/fields.ts';
import { MAX_JOBS, usualGoodHires } from '../../../game/firm.ts';
import { FIRM_FIELDS, fewestRoundsFor, ROUND_PREFIX, roundFieldsIn } from '../../../game/schedule-fields.ts';
import type { Challenge } from '../../../game/types.ts';
import { parseSwitch, parseWhole } from '../../../game/values.ts';
import { challengeKey } from '../../../links/link.ts';
import { refuseIfNoCalls } from '../../../solver/dealing.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { rulesWords as t } from '../../../words/dialog-words.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Check, Field, Problem } from '../../kit/field.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { useWork } from '../../platform/work/use-work.ts';

/** The challenge that the fields set, or what is wrong with them. Large rules may take a moment to prove to have no hard call. */
export function useChallenge(fields: Fields, check?: (challenge: Challenge) => void): Challenge | BadInput {
  const challenge = orBadInput(() => {
    const parsed = parseChallenge(fields, freshSeed);
    check?.(parsed);
    return parsed;
  });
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
  ).result;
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

const USUAL_JOBS = 3;

/** The switch that makes the rounds one firm. Its purse takes the place of the asks. */
export function FirmFields(form: ChallengeFormProps): JSX.Element {
  const { fields, onChange } = form;
  const isOn = FIRM_FIELDS.some((name) => fields[name] !== undefined);
  function turn(on: boolean): void {
    const kept = Object.entries(fields).filter(([name]) => !/(asks|calls)$/.test(name) && !FIRM_FIELDS.includes(name));
    const typed = orBadInput(() => parseWhole('rounds', fields.rounds ?? '', 2, MAX_JOBS));
    const jobs = typed instanceof BadInput ? Math.max(USUAL_JOBS, fewestRoundsFor(fields)) : typed;
    const firm = { purse: `${jobs + 1}`, 'good-hires': `${usualGoodHires(jobs)}`, rounds: `${jobs}` };
    onChange({ ...Object.fromEntries(kept), ...(on && firm) });
  }
  return (
    <>
      <Check checked={isOn} onChange={turn}>
        {t('firm.on')}
      </Check>
      {isOn && (
        <div class="fields">
          <ChallengeField {...form} name="purse" label={t('firm.purse')} />
          <ChallengeField {...form} name="good-hires" label={t('firm.goodHires')} />
        </div>
      )}
    </>
  );
}

function labelOf(field: string): string {
  const [prefix, round] = ROUND_PREFIX.exec(field) ?? [];
  const name = RULE_FIELDS.find((each) => prefix + each === field);
  return t('inRound', { round, label: name ? t(`field.${name}`) : t('callKind') });
}

/** What a link has set for single rounds. The form adds none, but each can be mended, and all can be dropped. */
export function RoundFields({ fields, challenge, onChange }: ChallengeFormProps): JSX.Element | null {
  const names = roundFieldsIn(fields);
  if (names.length === 0) return null;
  const drop = (): void => onChange({ ...fields, ...Object.fromEntries(names.map((name) => [name, undefined])) });
  return (
    <>
      <div class="fields wide">
        {names.map((name) => (
          <ChallengeField key={name} {...{ name, fields, challenge, onChange }} label={labelOf(name)} />
        ))}
      </div>
      <p>
        <PlainButton onClick={drop}>{t('sameForAll')}</PlainButton>
      </p>
    </>
  );
}

interface TextFieldProps extends ChallengeFormProps {
  name: string;
  label: string;
}

export function ChallengeField({ name, label, fields, challenge, onChange }: TextFieldProps): JSX.Element {
  return (
    <Field
      label={label}
      name={name}
      mode={['rounds', ...FIRM_FIELDS].includes(name) ? 'numeric' : 'text'}
      class={['seed', 'exercise'].includes(name) ? 'seed' : ''}
      value={fields[name] ?? ''}
      problem={complaintIn(challenge, name)}
      onInput={(text) => onChange({ ...fields, [name]: text })}
    />
  );
}
