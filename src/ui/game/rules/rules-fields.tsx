/** The fields that set one lot of rules. They hold text, and the caller parses it. */

import { Fragment, type JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { ALL_CHARACTERS, CHARACTERS, characterOf } from '../../../game/characters.ts';
import { EXPERT_FIELDS, type Fields, RULE_FIELDS, RULE_TABLE, type RuleName } from '../../../game/fields.ts';
import { GOAL_NAMES, parseGoal } from '../../../game/goal.ts';
import { DEFAULT_RULES, parseRules, ruleFields } from '../../../game/rules.ts';
import { LATER_FIELDS, LATER_PREFIX, laterFieldsIn } from '../../../game/schedule-fields.ts';
import type { Expert } from '../../../game/types.ts';
import { parseSwitch } from '../../../game/values.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { rulesWords as t } from '../../../words/dialog-words.ts';
import { asTyped, percent } from '../../../words/figures.ts';
import { goalName } from '../../../words/goals.ts';
import type { Blanks } from '../../../words/say.ts';
import { Choices } from '../../kit/choice.tsx';
import { Check, Field, type Option, Problem, Select } from '../../kit/field.tsx';
import { Portrait } from '../../kit/portrait.tsx';
import { rich } from '../../kit/text.tsx';
import { AnswerChances } from '../reason/answer-chances.tsx';
import './rules-fields.css';

const DEFAULTS = ruleFields({ ...DEFAULT_RULES, trend: 0.5 });
const KEYBOARDS = { number: 'numeric', chance: 'decimal', list: 'text' } as const;
/** The expert's fields come and go with the kind of expert. Every other field in the table is always shown. */
const OTHER_FIELDS = RULE_FIELDS.filter((name) => !EXPERT_FIELDS.some((each) => each === name));
const isSwitch = (name: RuleName): boolean => RULE_TABLE[name].input === 'switch';
/** A stranger gets at least this many asks, so that some can go on tests. */
const STRANGER_ASKS = 5;

/** One win chance for all of the rounds, or one for each half. Each is undefined while it is being solved. */
export function PerfectChance({
  winChances,
  about,
}: {
  winChances: (number | undefined)[];
  about?: Blanks;
}): JSX.Element {
  const [first, second] = winChances.map((chance) => (chance === undefined ? '…' : percent(chance)));
  return (
    <p class="perfect" aria-live="polite">
      {rich(second ? t.marked('perfectInHalves', { first, second }) : t.marked('perfect', { chance: first, ...about }))}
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
  const get = (name: string): string | undefined => fields[prefix + name];
  const set = (changes: Fields): void =>
    onChange({
      ...fields,
      ...Object.fromEntries(Object.entries(changes).map(([name, text]) => [prefix + name, text])),
    });
  // A firm has its purse in place of asks, and is sized as a whole. A link that gives both keeps its field, to be mended.
  const hasPurse = fields.purse !== undefined && get('asks') === undefined;
  const parsed = orBadInput(() => parseRules(hasPurse ? { ...fields, [`${prefix}asks`]: '1' } : fields, { prefix }));
  const rules = parsed instanceof BadInput ? undefined : parsed;
  const hasLists = get('if-best') !== undefined || get('if-not') !== undefined;
  const hasStranger = get('stranger') !== undefined;
  const isOn = (name: string): boolean => orBadInput(() => parseSwitch(name, get(name) ?? '0')) === true;
  const typed = useRef<Fields>({});
  /** What someone typed is left as they typed it. */
  const shown = (name: string, text: string): string => (typed.current[name] === text ? text : asTyped(text));
  function field(name: RuleName): JSX.Element {
    const [{ input }, label, problem] = [RULE_TABLE[name], t(`field.${name}`), complaintIn(parsed, prefix + name)];
    if (input === 'switch') {
      return (
        <Fragment key={name}>
          <Check checked={isOn(name)} onChange={(on) => set({ [name]: on ? '1' : undefined })}>
            {label}
          </Check>
          <Problem text={problem} />
        </Fragment>
      );
    }
    if (input === 'goal') {
      // A mistyped link's own text stays among the options, so that the form shows what is wrong.
      const value = get(name) ?? GOAL_NAMES[0];
      const options = GOAL_NAMES.map(
        (each): Option => [each, goalName({ ...DEFAULT_RULES, goal: parseGoal(name, each) })],
      );
      if (!options.some(([each]) => each === value)) options.push([value, value]);
      return <Select key={name} {...{ label, value, options, problem }} onChange={(text) => set({ [name]: text })} />;
    }
    const onInput = (text: string): void => {
      typed.current[name] = text;
      set({ [name]: text });
    };
    const value = shown(name, get(name) ?? DEFAULTS[name] ?? '');
    return <Field key={name} name={prefix + name} mode={KEYBOARDS[input]} {...{ label, value, problem, onInput }} />;
  }
  const choose = (expert: Expert): void => {
    const { accuracy, 'if-best': ifBest, 'if-not': ifNot, stranger } = ruleFields({ ...DEFAULT_RULES, expert });
    const asks = Number(get('asks') ?? DEFAULTS.asks);
    const fewestAsks = stranger && !hasStranger ? STRANGER_ASKS : asks === 0 ? DEFAULT_RULES.asks : 0;
    set({
      ...{ accuracy, 'if-best': ifBest, 'if-not': ifNot, stranger },
      ...(asks < fewestAsks && !hasPurse && { asks: `${fewestAsks}` }),
    });
  };
  const switchLists = (on: boolean): void => {
    const { ifBest, ifNot } = (rules ?? DEFAULT_RULES).expert;
    if (on) set({ accuracy: undefined, 'if-best': `${ifBest}`, 'if-not': `${ifNot}` });
    else choose(DEFAULT_RULES.expert);
  };
  const chosen = rules && (rules.asks === 0 ? 'none' : characterOf(rules.expert));

  return (
    <div class="stack">
      <div class="fields">
        {OTHER_FIELDS.filter((name) => !isSwitch(name) && !(hasPurse && name === 'asks')).map(field)}
      </div>
      <p class="hint">{t('trend')}</p>
      <Choices
        class="experts"
        legend={t('expert')}
        options={hasPurse ? ALL_CHARACTERS : [...ALL_CHARACTERS, 'none' as const]}
        chosen={chosen}
        onChoose={(who) => (who === 'none' ? set({ asks: '0' }) : choose(CHARACTERS[who]))}
        cardOf={(who) =>
          who === 'none'
            ? { title: t('none.title'), blurb: t('none.blurb'), picture: <span class="portrait" /> }
            : {
                title: t(`character.${who}.title`),
                blurb: t(`character.${who}.blurb`),
                picture: <Portrait who={who} />,
              }
        }
      />
      <div class="fields">
        {(!(hasLists || hasStranger) || get('accuracy') !== undefined) && field('accuracy')}
        {hasStranger && field('stranger')}
      </div>
      {hasLists && (
        <div class="fields wide">
          {field('if-best')}
          {field('if-not')}
        </div>
      )}
      {hasLists && rules && <AnswerChances rules={rules} />}
      <div>
        {hasStranger ? (
          <p class="hint">{t('stranger')}</p>
        ) : (
          <Check checked={hasLists} onChange={switchLists}>
            {t('useLists')}
          </Check>
        )}
        {OTHER_FIELDS.filter(isSwitch).map(field)}
      </div>
    </div>
  );
}

export const hasSecondHalf = (fields: Fields): boolean => laterFieldsIn(fields).length > 0;

/** The switch for other rules in the second half of the rounds, and their fields while it is on. */
export function SecondHalfFields({ fields, onChange }: RulesFieldsProps): JSX.Element {
  const none = Object.fromEntries(LATER_FIELDS.map((name) => [name, undefined]));
  const usual = {
    ...ruleFields(DEFAULT_RULES, LATER_PREFIX),
    'then-goal': fields.goal,
    ...(fields.purse !== undefined && { 'then-asks': undefined }),
  };
  const turn = (on: boolean): void => onChange({ ...fields, ...(on ? usual : none) });
  return (
    <>
      <Check checked={hasSecondHalf(fields)} onChange={turn}>
        {t('twoHalves')}
      </Check>
      {hasSecondHalf(fields) && <RulesFields fields={fields} onChange={onChange} prefix={LATER_PREFIX} />}
    </>
  );
}
