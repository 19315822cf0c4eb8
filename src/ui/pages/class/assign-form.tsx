/** Chooses an exercise and its options. It holds the fields of a challenge, as text. */

import type { ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { LATER_FIELDS, parseChallenge, partsOf } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import { rulesKey } from '../../../game/rules.ts';
import type { Challenge } from '../../../game/types.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { type ReadyExercise, readyExercises } from '../../../words/exercises.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { Choice } from '../../parts/choice.tsx';
import { Field } from '../../parts/field.tsx';
import { CallsField } from '../../rules/calls-field.tsx';
import { RulesFields, SecondHalfFields } from '../../rules/rules-fields.tsx';

interface AssignFormProps {
  fields: Fields;
  challenge: Challenge | BadInput;
  onChange(fields: Fields): void;
}

function hasRulesOf(challenge: Challenge | BadInput, exercise: ReadyExercise): boolean {
  const keys = (of: Challenge): string =>
    partsOf(of)
      .map(({ rules }) => rulesKey(rules))
      .join();
  return !(challenge instanceof BadInput) && keys(challenge) === keys(parseChallenge(exercise.fields, freshSeed));
}

export function AssignForm({ fields, challenge, onChange }: AssignFormProps): JSX.Element {
  const exercises = readyExercises();
  const [custom, setCustom] = useState(() => !exercises.some((exercise) => hasRulesOf(challenge, exercise)));
  const set = (changes: Fields): void => onChange({ ...fields, ...changes });
  // A ready exercise stays chosen while its title or rounds are mistyped.
  const rulesAlone = orBadInput(() => parseChallenge({ ...fields, exercise: '', rounds: undefined }, freshSeed));
  const choose = ({ title, fields: rules }: ReadyExercise): void => {
    setCustom(false);
    onChange({
      ...rules,
      exercise: title,
      own: fields.own,
      reviews: fields.reviews,
      calls: fields.calls,
      seed: freshSeed(),
    });
  };
  // A second half follows the first one's goal until it is given its own.
  const setFirstHalf = (next: Fields): void => {
    const follows = LATER_FIELDS.some((name) => fields[name]) && fields['then-goal'] === fields.goal;
    onChange(follows ? { ...next, 'then-goal': next.goal } : next);
  };
  const chooseCustom = (): void => {
    setCustom(true);
    if (exercises.some(({ title }) => title === fields.exercise)) set({ exercise: t('choose.customTitle') });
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
  const option = (
    name: string,
    value: string,
    isUsual: boolean,
  ): Pick<ComponentProps<typeof Choice>, 'group' | 'chosen' | 'onChoose'> => ({
    group: name,
    chosen: fields[name] ? fields[name] === value : isUsual,
    onChoose: () => set({ [name]: value }),
  });

  return (
    <section class="card stack">
      <h2>{t('choose.title')}</h2>
      <fieldset class="choices">
        <legend class="unseen">{t('choose.exercise')}</legend>
        {exercises.map((exercise) => (
          <Choice
            group="exercise"
            {...exercise}
            chosen={!custom && hasRulesOf(rulesAlone, exercise)}
            onChoose={() => choose(exercise)}
          />
        ))}
        <Choice
          group="exercise"
          title={t('choose.custom.title')}
          blurb={t('choose.custom.blurb')}
          chosen={custom}
          onChoose={chooseCustom}
        />
      </fieldset>
      {custom && <RulesFields fields={fields} onChange={setFirstHalf} />}
      {custom && <SecondHalfFields fields={fields} onChange={onChange} />}
      <CallsField fields={fields} challenge={challenge} onChange={onChange} />
      <div class="fields">
        {field('exercise', t('choose.titleField'), 'text')}
        {field('rounds', t('choose.rounds'), 'numeric')}
      </div>
      <fieldset class="choices">
        <legend>{t('choose.own.legend')}</legend>
        {(['0', '1'] as const).map((own) => (
          <Choice
            title={t(`choose.own.${own}.title`)}
            blurb={t(`choose.own.${own}.blurb`)}
            {...option('own', own, own === '0')}
          />
        ))}
      </fieldset>
      {fields.own !== '1' && <p class="warning">{t('choose.seenTwice')}</p>}
      <fieldset class="choices">
        <legend>{t('choose.reviews.legend')}</legend>
        {(['each', 'end'] as const).map((when) => (
          <Choice
            title={t(`choose.reviews.${when}.title`)}
            blurb={t(`choose.reviews.${when}.blurb`)}
            {...option('reviews', when, when === 'each')}
          />
        ))}
      </fieldset>
    </section>
  );
}
