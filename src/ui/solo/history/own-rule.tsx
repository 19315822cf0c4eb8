/** The rule that a player follows, beside the solver's. */

import type { JSX } from 'preact';
import { ruleFields } from '../../../game/rules.ts';
import type { Rules } from '../../../game/types.ts';
import { strategyFields } from '../../../links/strategy-fields.ts';
import {
  type Moment,
  type MoveCounts,
  ownRule,
  ownStrategy,
  type RulePart,
  type Span,
} from '../../../solver/own-rule.ts';
import { SOLVER, YOU } from '../../../words/challenge.ts';
import { ownRuleWords as t } from '../../../words/dialog-words.ts';
import { answerName } from '../../../words/experts.ts';
import { plainNumber } from '../../../words/format.ts';
import { Link } from '../../kit/button.tsx';
import { Sentence } from '../../kit/text.tsx';
import { pageLink } from '../../platform/browser/route.ts';
import './own-rule.css';

function momentText({ expert, asks }: Rules, moment: Moment): string {
  if (typeof moment === 'number') return t('moment.answer', { answer: answerName(expert, moment) });
  return t(`moment.${asks === 0 ? 'alone' : moment}`);
}

function spanText({ candidates }: Rules, { earliest, latest }: Span): string {
  const blanks = { earliest: plainNumber(earliest), latest: plainNumber(latest) };
  if (latest > candidates) return t(earliest > candidates ? 'span.never' : 'span.notBefore', blanks);
  return t(earliest === latest ? 'span.from' : 'span.between', blanks);
}

function verdictOn({ solver, own }: RulePart): string {
  if (!own) return t('verdict.tooFew');
  return t(
    own.latest < solver.earliest ? 'verdict.sooner' : own.earliest > solver.latest ? 'verdict.later' : 'verdict.fits',
  );
}

/** The numbers under a bar, each at its share of the way along. */
function Axis({ ticks }: { ticks: [share: number, label: string][] }): JSX.Element {
  return (
    <span class="axis" aria-hidden="true">
      {ticks.map(([share, label]) => (
        <span style={{ '--along': `${100 * share}%` }}>{label}</span>
      ))}
    </span>
  );
}

interface OwnRuleProps {
  rules: Rules;
  counts: MoveCounts;
}

export function OwnRule({ rules, counts }: OwnRuleProps): JSX.Element {
  const parts = ownRule(rules, counts);
  const along = (candidate: number): string => `${(100 * (candidate - 1)) / rules.candidates}%`;
  const line = (whose: string, span: Span): JSX.Element => (
    <p class="threshold">
      <span>{whose}</span> <i style={{ '--earliest': along(span.earliest), '--latest': along(span.latest) }} />{' '}
      <b>{spanText(rules, span)}</b>
    </p>
  );
  const ticks = new Set([1, ...[1, 2, 3, 4].map((quarter) => Math.ceil((quarter * rules.candidates) / 4))]);
  const race = pageLink('lab', { ...ruleFields(rules), ...strategyFields(ownStrategy(rules, counts)), run: '1' });
  return (
    <>
      <ul class="own-rule">
        {parts.map((part) => (
          <li>
            <p>
              <Sentence isBold text={momentText(rules, part.moment)} />
              <span class="hint">{verdictOn(part)}</span>
            </p>
            {line(SOLVER.name, part.solver)}
            {part.own && line(YOU.name, part.own)}
          </li>
        ))}
      </ul>
      <p class="threshold">
        <span class="hint">{t('candidate')}</span>
        <Axis ticks={[...ticks].map((candidate) => [(candidate - 0.5) / rules.candidates, plainNumber(candidate)])} />
      </p>
      {parts.some(({ own }) => own) && (
        <p class="row unprinted">
          <Link href={race} class="button">
            {t('race')}
          </Link>
          {parts.some(({ own }) => !own) && <span class="hint">{t('filledIn')}</span>}
        </p>
      )}
    </>
  );
}
