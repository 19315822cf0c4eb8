/** Chooses an exercise and its options. It holds the fields of a challenge, as text. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { LATER_PREFIX, parseChallenge, partsOf } from '../../../game/challenge.ts';
import { DEFAULT_RULES, type Fields, RULE_FIELDS, ruleFields, rulesKey } from '../../../game/rules.ts';
import type { Challenge } from '../../../game/types.ts';
import { Choice } from '../../parts/choice.tsx';
import { Check, Field } from '../../parts/field.tsx';
import { RulesFields } from '../../rules/rules-fields.tsx';
import { freshSeed } from '../play/tools.tsx';
import { EXERCISES, type ReadyExercise } from './exercises.ts';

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
  const [custom, setCustom] = useState(() => !EXERCISES.some((exercise) => hasRulesOf(challenge, exercise)));
  const set = (changes: Fields): void => onChange({ ...fields, ...changes });
  // A ready exercise stays chosen while its title or rounds are mistyped.
  const rulesAlone = orBadInput(() => parseChallenge({ ...fields, exercise: '', rounds: undefined }, freshSeed));
  const twoParts = RULE_FIELDS.some((name) => fields[LATER_PREFIX + name] !== undefined);
  const setTwoParts = (on: boolean): void => {
    const none = Object.fromEntries(RULE_FIELDS.map((name) => [LATER_PREFIX + name, undefined]));
    set(on ? ruleFields(DEFAULT_RULES, LATER_PREFIX) : none);
  };
  const choose = ({ title, fields: rules }: ReadyExercise): void => {
    setCustom(false);
    onChange({ ...rules, exercise: title, own: fields.own, reviews: fields.reviews, seed: freshSeed() });
  };
  const chooseCustom = (): void => {
    setCustom(true);
    if (EXERCISES.some(({ title }) => title === fields.exercise)) set({ exercise: 'Class exercise' });
  };
  const field = (name: string, label: string, mode: 'numeric' | 'text'): JSX.Element => (
    <Field
      label={label}
      name={name}
      mode={mode}
      class={mode === 'text' ? 'seed' : ''}
      value={fields[name] ?? ''}
      problem={challenge instanceof BadInput && challenge.field === name ? challenge.message : undefined}
      onInput={(text) => set({ [name]: text })}
    />
  );
  const pair = (
    name: string,
    legend: string,
    options: [value: string, title: string, blurb: string][],
  ): JSX.Element => (
    <fieldset class="choices">
      <legend>{legend}</legend>
      {options.map(([value, title, blurb], index) => (
        <Choice
          group={name}
          title={title}
          blurb={blurb}
          chosen={fields[name] ? fields[name] === value : index === 0}
          onChoose={() => set({ [name]: value })}
        />
      ))}
    </fieldset>
  );

  return (
    <section class="card stack">
      <h2>1. Choose an exercise</h2>
      <fieldset class="choices">
        <legend class="unseen">Exercise</legend>
        {EXERCISES.map((exercise) => (
          <Choice
            group="exercise"
            {...exercise}
            chosen={!custom && hasRulesOf(rulesAlone, exercise)}
            onChoose={() => choose(exercise)}
          />
        ))}
        <Choice
          group="exercise"
          title="Your own rules"
          blurb="Any expert and any line, in one part or two."
          chosen={custom}
          onChoose={chooseCustom}
        />
      </fieldset>
      {custom && <RulesFields fields={fields} onChange={onChange} />}
      {custom && (
        <Check checked={twoParts} onChange={setTwoParts}>
          Change the rules for the second half of the rounds
        </Check>
      )}
      {custom && twoParts && <RulesFields fields={fields} onChange={onChange} prefix={LATER_PREFIX} />}
      <div class="fields">
        {field('exercise', 'Title', 'text')}
        {field('rounds', 'Rounds', 'numeric')}
      </div>
      {pair('own', 'Candidates', [
        ['0', 'The same for everyone', 'Best for discussion: all faced the same choices.'],
        ['1', "Each student's own", "Best for homework: a friend's answers are no help."],
      ])}
      {pair('reviews', 'Reviews', [
        ['each', 'After each round', 'Students learn as they go.'],
        ['end', 'Only at the end', 'You see their untaught instincts.'],
      ])}
    </section>
  );
}
