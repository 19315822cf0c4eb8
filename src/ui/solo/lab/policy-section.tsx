import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { type Band, type PolicyRow, strongestFirst } from '../../../solver/policy.ts';
import { answerMark, answerName } from '../../../words/experts.ts';
import { capitalized } from '../../../words/format.ts';
import { enoughText, policyText } from '../../../words/policy.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { type BandStyle, BandsChart, MOVE_SHADES, moveStyle, styled } from '../../kit/charts/bands.tsx';
import { THEMED } from '../../kit/charts/chart.tsx';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';

/** This row stands for every number of asks left from `fewest` up to its own. */
type MergedRow = PolicyRow & { fewest: number };

/** With asks to spare, many rows are alike, and they are shown as one. */
function merged(rows: PolicyRow[], part: (row: PolicyRow) => unknown): MergedRow[] {
  const key = (row?: PolicyRow): string => (row ? JSON.stringify(part(row)) : '');
  const firsts = rows.filter((row, index) => key(row) !== key(rows[index - 1]));
  return firsts.map((row, index) => ({
    ...row,
    fewest: (firsts[index + 1]?.asksLeft ?? rows[rows.length - 1].asksLeft - 1) + 1,
  }));
}

const asksLeftText = ({ fewest, asksLeft }: MergedRow, length: 'short' | 'long'): string =>
  t(`policy.left.${length}.${fewest === asksLeft ? 'exactly' : 'range'}`, { fewest, count: asksLeft });

const moveBands = (bands: Band[]): Band<BandStyle>[] => styled(bands, moveStyle);

export function PolicySection({ rules }: { rules: Rules }): JSX.Element {
  const policy = useWork(...job('policy', rules)).result;
  const { candidates, expert } = rules;
  const enoughStyle = (answer: number | null): BandStyle => {
    if (answer === null) return { ...MOVE_SHADES.pass, label: enoughText(rules, answer), mark: '–' };
    const shade =
      strongestFirst(expert).indexOf(answer) % 2
        ? { fill: THEMED.green, ink: THEMED.card }
        : { fill: THEMED.sage, ink: THEMED.ink };
    return { label: enoughText(rules, answer), mark: answerMark(expert, answer), ...shade };
  };
  if (!policy) return <p class="card">{t('solving')}</p>;
  const marks = expert.ifBest.map((_, answer) =>
    t('policy.mark', { mark: answerMark(expert, answer), answer: answerName(expert, answer) }),
  );
  const key = marks.length > 2 ? ` ${t('policy.marks', { marks })}` : '';
  const heardText = (answers: number[]): string =>
    expert.ifBest.length > 3
      ? answers.map((answer) => answerMark(expert, answer)).join(' ')
      : capitalized(
          answers
            .map((answer) => answerName(expert, answer))
            .reduce((earlier, later) => t('policy.again.answers', { earlier, later })),
        );
  const sentences = merged(policy.rows, (row) => policyText(rules, row)).map((row) => (
    <li>
      <b>{asksLeftText(row, 'long')}</b> {policyText(rules, row)}
    </li>
  ));
  return (
    <section class="card stack">
      <h2>{t('policy.title')}</h2>
      <BandsChart
        title={t('policy.moves.title')}
        note={t('policy.moves.note')}
        candidates={candidates}
        headings={[() => t('rules.asks'), () => t('policy.move')]}
        rows={merged(policy.rows, (row) => row.moves).map((row) => ({
          label: asksLeftText(row, 'short'),
          bands: moveBands(row.moves),
        }))}
      />
      {rules.asks > 0 && (
        <BandsChart
          title={t('policy.enough.title')}
          note={t('policy.enough.note') + key}
          candidates={candidates}
          headings={[() => t('rules.asks'), () => t('policy.enough.column')]}
          rows={merged(policy.rows.slice(0, -1), (row) => row.enough).map((row) => ({
            label: asksLeftText(row, 'short'),
            bands: styled(row.enough, enoughStyle),
          }))}
        />
      )}
      {policy.afterAnswers.length > 0 && (
        <BandsChart
          title={t('policy.again.title')}
          note={t('policy.again.note') + key}
          candidates={candidates}
          headings={[() => t('policy.again.column'), () => t('policy.move')]}
          rows={policy.afterAnswers.map(({ answers, moves }) => ({
            label: heardText(answers),
            bands: moveBands(moves),
          }))}
        />
      )}
      <details open={sentences.length <= 4}>
        <summary>{t('policy.inWords')}</summary>
        <ul class="words">{sentences}</ul>
      </details>
    </section>
  );
}
