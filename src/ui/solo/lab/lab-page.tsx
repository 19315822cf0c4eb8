/** The lab. Its whole state is the fields of its link. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { accuracyOf, allowsTests, mayAskAgain } from '../../../game/expert.ts';
import { allowsFastPaths } from '../../../game/fast-paths.ts';
import { type Fields, MAX_ASKS, RULE_FIELDS } from '../../../game/fields.ts';
import { isForBest, winningRanks } from '../../../game/goal.ts';
import { parseRules, ruleFields, rulesKey } from '../../../game/rules.ts';
import type { Rules } from '../../../game/types.ts';
import { parseSeed, parseSwitch, parseWhole } from '../../../game/values.ts';
import { challengeLink, fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { parseStrategy, refitted, STRATEGY_FIELDS, strategyFields } from '../../../links/strategy-fields.ts';
import type { Thresholds } from '../../../solver/thresholds.ts';
import { plainNumber, statedPercent } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { PerfectChance, RulesFields } from '../../game/rules/rules-fields.tsx';
import { Button } from '../../kit/button.tsx';
import { Slider } from '../../kit/field.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { PassOnTool } from '../../kit/pass-on.tsx';
import { rich } from '../../kit/text.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { go, type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { AsksSection, PaperResults } from './asks-section.tsx';
import { GoalsSection, RankPolicySection } from './goal-sections.tsx';
import { LeapSection } from './leap-section.tsx';
import { PolicySection } from './policy-section.tsx';
import { RacePanel } from './race-panel.tsx';
import { KnowingSection, TrackRecordSection } from './stranger-sections.tsx';
import { entrantsFor, StrategySection } from './strategy-section.tsx';
import { TrendSection } from './trend-section.tsx';
import './lab.css';

interface LabState {
  rules: Rules;
  strategy: Thresholds;
  seed: string;
  race: number;
  paper: boolean;
  /** The strategy that the link asked to race at once. */
  entered?: Thresholds;
}

function stateIn(pairs: Pairs): LabState {
  refuseNearMisses(pairs);
  const fields = fieldsOf(pairs, [...RULE_FIELDS, ...STRATEGY_FIELDS, 'seed', 'race', 'run', 'paper']);
  const rules = parseRules(fields);
  const strategy = parseStrategy(fields, rules);
  return {
    rules,
    strategy,
    entered: parseSwitch('run', fields.run ?? '0') ? strategy : undefined,
    seed: parseSeed(fields.seed ?? 'lab'),
    race: parseWhole('race', fields.race ?? '100000', 100, 1_000_000),
    paper: parseSwitch('paper', fields.paper ?? '0'),
  };
}

/** A strategy of thresholds looks only at leaders, and follows no track record. */
const hasStrategy = (rules: Rules): boolean => allowsFastPaths(rules) && !allowsTests(rules);

function policySections(rules: Rules): JSX.Element[] {
  if (hasStrategy(rules)) return [<PolicySection rules={rules} />];
  const Policy = allowsTests(rules) && isForBest(rules) && !mayAskAgain(rules) ? TrackRecordSection : RankPolicySection;
  return [
    ...(allowsTests(rules) ? [<KnowingSection rules={rules} />] : []),
    <Policy rules={rules} />,
    ...(isForBest(rules) ? [] : [<GoalsSection rules={rules} />]),
  ];
}

function linkTo({ rules, strategy, seed, race, paper }: LabState): string {
  return pageLink('lab', {
    seed,
    ...ruleFields(rules),
    ...(hasStrategy(rules) && strategyFields(strategy)),
    race: `${race}`,
    ...(paper && { paper: '1' }),
  });
}

interface RulesPanelProps {
  rules: Rules;
  winChance?: number;
  onRules(rules: Rules): void;
}

function RulesPanel({ rules, winChance, onRules }: RulesPanelProps): JSX.Element {
  const [fields, setFields] = useState<Fields>(() => ruleFields(rules));
  const [open, setOpen] = useState(false);
  const { current: longest } = useRef({ candidates: 200, asks: 20 });
  longest.candidates = Math.max(longest.candidates, rules.candidates);
  longest.asks = Math.min(MAX_ASKS, Math.max(longest.asks, rules.asks));
  const change = (next: Fields): void => {
    setFields(next);
    const parsed = orBadInput(() => parseRules(next));
    // The form has the message, so it must be in view.
    if (parsed instanceof BadInput) setOpen(true);
    else onRules(parsed);
  };
  const slide =
    (name: string, suffix = '') =>
    (value: number) =>
      change({ ...ruleFields(rules), [name]: `${value}${suffix}` });
  const accuracy = accuracyOf(rules.expert);
  return (
    <section class="card stack lab-rules" aria-label={t('rules.label')}>
      <PerfectChance winChances={[winChance]} />
      <p class="hint">{t('rules.sentence', { rules: rulesText(rules) })}</p>
      <Slider
        label={t('rules.candidates')}
        reading={plainNumber(rules.candidates)}
        min={winningRanks(rules).length + 1}
        max={longest.candidates}
        value={rules.candidates}
        onInput={slide('candidates')}
      />
      <Slider
        label={t('rules.asks')}
        reading={plainNumber(rules.asks)}
        min={0}
        max={longest.asks}
        value={rules.asks}
        onInput={slide('asks')}
      />
      {accuracy !== null && (
        <Slider
          label={t('rules.accuracy')}
          reading={statedPercent(accuracy)}
          min={0}
          max={100}
          value={accuracy * 100}
          onInput={slide('accuracy', '%')}
        />
      )}
      <Slider
        label={t('rules.trend')}
        reading={statedPercent(rules.trend ?? 0.5)}
        min={20}
        max={80}
        value={(rules.trend ?? 0.5) * 100}
        onInput={slide('trend', '%')}
      />
      <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{t('rules.more')}</summary>
        {open && <RulesFields fields={fields} onChange={change} />}
      </details>
      <Button
        class="green"
        onClick={() => go(challengeLink({ rounds: [{ rules, kind: 'whole' }], seed: freshSeed() }))}
      >
        {t('rules.play')}
      </Button>
    </section>
  );
}

export function LabPage({ pairs }: PageProps): JSX.Element {
  const [state, setState] = useState(() => stateIn(pairs));
  const change = (changes: Partial<LabState>): void => setState((from) => ({ ...from, ...changes }));
  const { rules, strategy, seed, race, paper } = state;
  const link = linkTo(state);
  useEffect(() => {
    // Browsers limit how often the address may change, and a slider would pass that limit.
    const timer = setTimeout(() => setAddress(link), 150);
    return () => clearTimeout(timer);
  }, [link]);

  const perfect = useWork(...job('winChance', rules)).result;
  const entrants = perfect === undefined || !hasStrategy(rules) ? undefined : entrantsFor(rules, strategy, perfect);
  const key = rulesKey(rules);
  // Kept between renders, so that moving a threshold redraws one small chart.
  const policy = useMemo(() => policySections(rules), [key]);
  const asks = useMemo(() => <AsksSection rules={rules} />, [key]);
  const trend = useMemo(() => <TrendSection rules={rules} />, [key]);
  const leap = useMemo(() => <LeapSection candidates={rules.candidates} />, [rules.candidates]);
  const paperResults = useMemo(() => paper && <PaperResults />, [paper]);
  const onRules = (next: Rules): void => change({ rules: next, strategy: refitted(strategy, rules, next) });

  return (
    <Page title={t('title')} section="lab" tools={<PassOnTool link={link} name={t('title')} />}>
      <div class="scroll broad lab">
        <Title>{t('heading')}</Title>
        <RulesPanel rules={rules} winChance={perfect} onRules={onRules} />
        <div class="stack">
          {policy}
          {rules.trend && trend}
          {asks}
          {allowsFastPaths(rules) && leap}
          {(allowsTests(rules) || !isForBest(rules)) && (
            <p class="card">{t('stranger.noStrategy', aboutGoal(rules))}</p>
          )}
          {entrants && (
            <StrategySection
              rules={rules}
              strategy={strategy}
              entrants={entrants}
              onChange={(next) => change({ strategy: next })}
            />
          )}
          {entrants && (
            <RacePanel
              key={key + JSON.stringify(strategy)}
              rules={rules}
              seed={seed}
              rounds={race}
              startsAtOnce={strategy === state.entered}
              entrants={entrants}
              onRounds={(rounds) => change({ race: rounds })}
            />
          )}
          {!rules.trend && trend}
          <section class="card stack">
            <h2>{t('paper.title')}</h2>
            <p>{rich(t.marked('paper.source'), { cite: (text) => <cite>{text}</cite> })}</p>
            <div class="row">
              <Button onClick={() => change({ paper: !paper })}>{t(paper ? 'paper.hide' : 'paper.show')}</Button>
            </div>
            {paperResults}
          </section>
        </div>
      </div>
    </Page>
  );
}
