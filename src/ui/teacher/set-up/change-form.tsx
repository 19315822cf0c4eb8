/** Every setting of an exercise, for the teacher who wants other than a lesson's own. It holds a challenge's fields, as text. */

import type { ComponentChildren, JSX } from 'preact';
import type { Fields } from '../../../game/fields.ts';
import { roundFieldsIn } from '../../../game/schedule-fields.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import {
  CallsField,
  ChallengeField,
  type ChallengeFormProps,
  FirmFields,
  RoundFields,
} from '../../game/rules/challenge-fields.tsx';
import { hasSecondHalf, RulesFields, SecondHalfFields } from '../../game/rules/rules-fields.tsx';
import { Check } from '../../kit/field.tsx';

interface ChangeFormProps extends ChallengeFormProps {
  /** A class that plays together has the same candidates, and a review after each round. */
  isTogether: boolean;

  /** More fields, beside the title. */
  children: ComponentChildren;
}

export function ChangeForm({ isTogether, children, ...form }: ChangeFormProps): JSX.Element {
  const { fields, onChange } = form;
  const set = (changes: Fields): void => onChange({ ...fields, ...changes });
  // A second half follows the first one's goal until it is given its own.
  const setFirstHalf = (next: Fields): void => {
    const follows = hasSecondHalf(fields) && fields['then-goal'] === fields.goal;
    onChange(follows ? { ...next, 'then-goal': next.goal } : next);
  };

  return (
    <div class="stack">
      <div class="fields">
        <ChallengeField {...form} name="exercise" label={t('change.titleField')} />
        <ChallengeField {...form} name="rounds" label={t('change.rounds')} />
      </div>
      {children}
      <CallsField {...form} />
      <FirmFields {...form} />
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
      <RoundFields {...form} />
      {roundFieldsIn(fields).length === 0 && <SecondHalfFields fields={fields} onChange={onChange} />}
    </div>
  );
}
