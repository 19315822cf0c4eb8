/** Every setting of an exercise, for the teacher who wants other than a lesson's own. It holds a challenge's fields, as text. */

import type { ComponentChildren, JSX } from 'preact';
import type { BadInput } from '../../../game/bad-input.ts';
import { LATER_FIELDS } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import type { Challenge } from '../../../game/types.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { Check, Field } from '../../parts/field.tsx';
import { CallsField } from '../../rules/calls-field.tsx';
import { RulesFields, SecondHalfFields } from '../../rules/rules-fields.tsx';

interface ChangeFormProps {
  fields: Fields;
  challenge: Challenge | BadInput;
  /** A class that plays together has the same candidates, and a review after each round. */
  isTogether: boolean;
  onChange(fields: Fields): void;
  /** More fields, beside the title. */
  children: ComponentChildren;
}

export function ChangeForm({ fields, challenge, isTogether, onChange, children }: ChangeFormProps): JSX.Element {
  const set = (changes: Fields): void => onChange({ ...fields, ...changes });
  // A second half follows the first one's goal until it is given its own.
  const setFirstHalf = (next: Fields): void => {
    const follows = LATER_FIELDS.some((name) => fields[name]) && fields['then-goal'] === fields.goal;
    onChange(follows ? { ...next, 'then-goal': next.goal } : next);
  };
  const field = (name: string, label: string, mode: 'numeric' | 'text'): JSX.Element => (
    <Field
      label={label}
      name={name}
      mode={mode}
      class={mode === 'text' ? 'seed' : ''}
      value={fields[name] ?? ''}
      problem={complaintIn(challenge, name)}
      onInput={(text) => set({ [name]: text })}
    />
  );
  return (
    <div class="stack">
      <div class="fields">
        {field('exercise', t('change.titleField'), 'text')}
        {field('rounds', t('change.rounds'), 'numeric')}
      </div>
      {children}
      <CallsField fields={fields} challenge={challenge} onChange={onChange} />
      {!isTogether && (
        <>
          <Check checked={fields.own === '1'} onChange={(on) => set({ own: on ? '1' : '0' })}>
            {t('change.own')}
          </Check>
          {fields.own !== '1' && <p class="warning">{t('change.seenTwice')}</p>}
          <Check checked={fields.reviews === 'end'} onChange={(on) => set({ reviews: on ? 'end' : 'each' })}>
            {t('change.reviewsAtEnd')}
          </Check>
        </>
      )}
      <RulesFields fields={fields} onChange={setFirstHalf} />
      <SecondHalfFields fields={fields} onChange={onChange} />
    </div>
  );
}
