/** The fields that set one lot of rules. They hold text, and the caller parses it. */
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { DEFAULT_RULES, type Fields, parseRules, ruleFields } from '../../game/rules.ts';
import type { Expert } from '../../game/types.ts';
import { parseSwitch } from '../../game/values.ts';
import type { ExpertLook } from '../../stage/shots.ts';
import { CHARACTERS, characterOf } from '../../words/experts.ts';
import { percent } from '../../words/format.ts';
import { Choice } from '../parts/choice.tsx';
import { Check, Field } from '../parts/field.tsx';
import { AnswerChances } from '../screens/answer-chances.tsx';

const DEFAULTS = ruleFields(DEFAULT_RULES);

function Portrait({ look }: { look: ExpertLook }): JSX.Element {
  const [src, setSrc] = useState<string>();
  useEffect(() => {
    // The form works without its pictures.
    import('../../stage/faces.ts')
      .then(({ imageOf }) => setSrc(imageOf({ expert: look, mood: 'idle' }).src))
      .catch(() => {});
  }, []);
  return <span class="portrait">{src && <img src={src} alt="" />}</span>;
}

/** `winChance` is undefined while it is being solved. */
export function PerfectChance({ winChance }: { winChance?: number }): JSX.Element {
  return (
    <p class="perfect" aria-live="polite">
      Perfect play wins <b>{winChance === undefined ? '…' : percent(winChance)}</b>
    </p>
  );
}

interface RulesFieldsProps {
  fields: Fields;
  onChange(fields: Fields): void;
  /** Of the field names, for the second half of an exercise. */
  prefix?: string;
}

export function RulesFields({ fields, onChange, prefix = '' }: RulesFieldsProps): JSX.Element {
  const group = useId();
  const get = (name: string): string | undefined => fields[prefix + name];
  const set = (changes: Fields): void =>
    onChange({
      ...fields,
      ...Object.fromEntries(Object.entries(changes).map(([name, text]) => [prefix + name, text])),
    });
  const parsed = orBadInput(() => parseRules(fields, { prefix }));
  const [rules, problem] = parsed instanceof BadInput ? [undefined, parsed] : [parsed];
  const hasLists = get('if-best') !== undefined || get('if-not') !== undefined;

  const field = (name: string, label: string, mode: 'numeric' | 'decimal' | 'text'): JSX.Element => (
    <Field
      key={name}
      label={label}
      name={prefix + name}
      mode={mode}
      value={get(name) ?? DEFAULTS[name] ?? ''}
      problem={problem?.field === prefix + name ? problem.message : undefined}
      onInput={(text) => set({ [name]: text })}
    />
  );
  const choose = (expert: Expert): void => {
    const { accuracy, 'if-best': ifBest, 'if-not': ifNot } = ruleFields({ ...DEFAULT_RULES, expert });
    set({ accuracy, 'if-best': ifBest, 'if-not': ifNot, ...(Number(get('asks')) === 0 && { asks: DEFAULTS.asks }) });
  };
  const useLists = (on: boolean): void => {
    const { ifBest, ifNot } = (rules ?? DEFAULT_RULES).expert;
    if (on) set({ accuracy: undefined, 'if-best': `${ifBest}`, 'if-not': `${ifNot}` });
    else choose(DEFAULT_RULES.expert);
  };
  const chosen = rules && (rules.asks === 0 ? 'None' : characterOf(rules.expert)?.title);
  const choice = (title: string, blurb: string, picture: JSX.Element, onChoose: () => void): JSX.Element => (
    <Choice
      key={title}
      group={group}
      title={title}
      blurb={blurb}
      picture={picture}
      chosen={chosen === title}
      onChoose={onChoose}
    />
  );

  return (
    <div class="stack">
      <fieldset class="choices experts">
        <legend>Expert</legend>
        {Object.values(CHARACTERS).map(({ title, blurb, look, expert }) =>
          choice(title, blurb, <Portrait look={look} />, () => choose(expert)),
        )}
        {choice('None', 'On your own', <span class="portrait" />, () => set({ asks: '0' }))}
      </fieldset>
      <div class="fields">
        {field('candidates', 'Candidates', 'numeric')}
        {field('asks', 'Asks', 'numeric')}
        {(!hasLists || get('accuracy') !== undefined) && field('accuracy', 'Accuracy', 'decimal')}
      </div>
      {hasLists && (
        <div class="fields wide">
          {field('if-best', 'If best: the chance of each answer, warmest first', 'text')}
          {field('if-not', 'If not the best', 'text')}
        </div>
      )}
      {hasLists && rules && <AnswerChances expert={rules.expert} />}
      <div>
        <Check checked={hasLists} onChange={useLists}>
          Set the chance of each answer
        </Check>
        <Check
          checked={orBadInput(() => parseSwitch('repeats', get('repeats') ?? '0')) === true}
          onChange={(on) => set({ repeats: on ? '1' : undefined })}
        >
          Second opinions: you may ask about a candidate more than once
        </Check>
        {problem?.field === `${prefix}repeats` && <p class="problem">{problem.message}</p>}
      </div>
    </div>
  );
}
