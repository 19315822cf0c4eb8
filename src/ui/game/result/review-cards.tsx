/** Skill and luck: the sum that explains a result, and the moves that mattered. */

import type { JSX } from 'preact';
import { isWorthShowing } from '../../../game/positions.ts';
import type { Cast } from '../../../game/types.ts';
import { gradedCost, gradeOf } from '../../../solver/grade.ts';
import { distinctMistakes } from '../../../solver/judge.ts';
import { type Decision, type RoundReview, resultOf, viewBefore } from '../../../solver/review.ts';
import { marginOf } from '../../../solver/values.ts';
import type { StageContent } from '../../../stage/content.ts';
import type { Person } from '../../../words/challenge.ts';
import { changeText, costText, percent } from '../../../words/figures.ts';
import { plainNumber } from '../../../words/format.ts';
import { aboutFirm } from '../../../words/goals.ts';
import { ruleText } from '../../../words/reason.ts';
import { t } from '../../../words/result.ts';
import { gradeName, moveTitle, overspendText } from '../../../words/review.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Sentence } from '../../kit/text.tsx';
import { useReason, WhyButton } from '../reason/short-reason.tsx';
import './result.css';

export interface ReviewProps {
  review: RoundReview;
  cast: Cast;
  who: Person;
}

/** What the stage ends on in place of the hires side by side, and the same in words. */
export interface Scene {
  content: StageContent;
  text: string;
}

export function Ledger({ review: { rules, winChance, player }, who }: ReviewProps): JSX.Element {
  // Luck takes up the rounding, so that the figures shown add up.
  const shown = (chance: number): number => Number((chance * 100).toFixed(1)) / 100;
  const { forfeit = 0 } = player;
  const own = player.cost - forfeit;
  const result = resultOf(player);
  const luck = shown(result) - shown(winChance) + shown(own) + shown(forfeit);
  const overspend = overspendText(own, winChance);
  const row = (label: string, figure: string, kind = ''): JSX.Element => (
    <div class={kind}>
      <dt>{label}</dt>
      <dd>{figure}</dd>
    </div>
  );
  return (
    <section class="card">
      <h2>{t('ledger.title')}</h2>
      <dl class="ledger">
        {row(t('ledger.perfect', aboutFirm(rules)), percent(winChance))}
        {row(t(`ledger.cost.${who.is}`), changeText(-own), own > 0 ? 'cost' : '')}
        {forfeit > 0 && row(t('ledger.forfeit'), changeText(-forfeit))}
        {row(t('ledger.luck'), changeText(luck))}
        {row(t('ledger.result', aboutFirm(rules)), percent(result, result % 1 === 0 ? 0 : 1), 'total')}
      </dl>
      {overspend && <p class="hint">{overspend}</p>}
    </section>
  );
}

export function GradeTag({ cost, values }: Decision): JSX.Element {
  const grade = gradeOf(gradedCost({ cost, values }));
  const blanks = { grade: gradeName(grade), cost: costText(cost) };
  return (
    <span class={`grade ${grade}`}>
      {grade === 'best' ? blanks.grade : t(cost < 0.0005 ? 'notes.barelyGraded' : 'notes.graded', blanks)}
    </span>
  );
}

export const passedForText = ({ position }: Decision): string =>
  t('notes.passedFor', { candidate: plainNumber(position.candidate) });

function MoveNote({ review, who, decision }: ReviewProps & { decision: Decision }): JSX.Element {
  const { rules } = review;
  const reason = useReason(rules, decision.position, decision.move);
  if (decision.isPassedFor) return <span>{passedForText(decision)}</span>;
  return (
    <>
      <GradeTag {...decision} />{' '}
      <span>
        <Sentence isBold text={moveTitle(rules, who, decision)} />
        {reason && ruleText(reason)} {reason && <WhyButton reason={reason} view={viewBefore(review, decision)} />}
      </span>
    </>
  );
}

/** This many mistakes are listed at first, and the rest are a click away. */
const MISTAKES_AT_FIRST = 5;

export function MoveNotes(props: ReviewProps & { onStep(): void }): JSX.Element {
  const { rules, player } = props.review;
  const mistakes = player.decisions.filter((decision) => decision.cost > 0);
  const credits = player.decisions
    .filter((decision) => decision.cost === 0 && !decision.isPassedFor && isWorthShowing(rules, decision))
    .filter(({ position, move }) => move !== 'pass' || position.candidate > 1)
    .sort((a, b) => marginOf(b.values, b.move) - marginOf(a.values, a.move));
  const distinct = distinctMistakes(rules, player.decisions);
  const first = new Set([
    ...player.decisions.filter(({ isPassedFor, values }) => isPassedFor && values.winnerChance > 0),
    ...distinct.slice(0, MISTAKES_AT_FIRST),
    ...credits.slice(0, Math.max(1, 4 - distinct.length)),
  ]);
  const rest = new Set([...mistakes, ...credits].filter((decision) => !first.has(decision)));
  const list = (chosen: Set<Decision>): JSX.Element => (
    <ul class="notes">
      {player.decisions
        .filter((decision) => chosen.has(decision))
        .map((decision) => (
          <li>
            <MoveNote {...props} decision={decision} />
          </li>
        ))}
    </ul>
  );
  return (
    <section class="card">
      <h2>{t('notes.title')}</h2>
      {first.size > 0 ? list(first) : <p>{t('notes.none')}</p>}
      {rest.size > 0 && (
        <details>
          <summary>{t('notes.more', { count: rest.size })}</summary>
          {list(rest)}
        </details>
      )}
      <p class="unprinted">
        <PlainButton onClick={props.onStep}>{t('stepThrough')}</PlainButton>
      </p>
    </section>
  );
}
