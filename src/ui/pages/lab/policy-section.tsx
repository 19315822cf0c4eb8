import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { type Band, type PolicyRow, strongestFirst } from '../../../solver/policy.ts';
import { COLORS } from '../../../stage/tokens.ts';
import { answerMark, answerName, answersText } from '../../../words/experts.ts';
import { capitalized, listed } from '../../../words/format.ts';
import { enoughText, policyText } from '../../../words/policy.ts';
import { type BandStyle, BandsChart, MOVE_STYLES } from '../../charts/bands.tsx';
import { useJob } from '../../compute/use-job.ts';

/** With asks to spare, many rows are alike, and they are shown as one. */
function merged(rows: PolicyRow[], part: (row: PolicyRow) => unknown): (PolicyRow & { label: string })[] {
  const key = (row?: PolicyRow): string => (row ? JSON.stringify(part(row)) : '');
  const firsts = rows.filter((row, index) => key(row) !== key(rows[index - 1]));
  return firsts.map((row, index) => {
    const fewest = (firsts[index + 1]?.asksLeft ?? rows[rows.length - 1].asksLeft - 1) + 1;
    return { ...row, label: `${fewest === row.asksLeft ? '' : `${fewest}–`}${row.asksLeft} left` };
  });
}

const styled = <T,>(bands: Band<T>[], styleOf: (value: T) => BandStyle): Band<BandStyle>[] =>
  bands.map((band) => ({ ...band, value: styleOf(band.value) }));

const moveBands = (bands: Band[]): Band<BandStyle>[] => styled(bands, (move) => MOVE_STYLES[move]);

export function PolicySection({ rules }: { rules: Rules }): JSX.Element {
  const policy = useJob('policy', rules);
  const { candidates, expert } = rules;
  const enoughStyle = (answer: number | null): BandStyle => {
    if (answer === null) return { ...MOVE_STYLES.pass, label: enoughText(rules, answer), mark: '–' };
    const shade =
      strongestFirst(expert).indexOf(answer) % 2
        ? { fill: COLORS.green, ink: COLORS.card }
        : { fill: '#a9d6c4', ink: COLORS.ink };
    return { label: enoughText(rules, answer), mark: answerMark(expert, answer), ...shade };
  };
  if (!policy) return <p class="card">Solving…</p>;
  const marks = expert.ifBest.map((_, answer) => `${answerMark(expert, answer)} is “${answerName(expert, answer)}”`);
  const key = marks.length > 2 ? ` ${listed(marks)}.` : '';
  const sentences = merged(policy.rows, (row) => policyText(rules, row)).map((row) => (
    <li>
      <b>
        {row.asksLeft === 0 ? 'No asks left' : row.label.replace('left', row.asksLeft === 1 ? 'ask left' : 'asks left')}
        :
      </b>{' '}
      {policyText(rules, row)}
    </li>
  ));
  return (
    <section class="card stack">
      <h2>The optimal policy</h2>
      <BandsChart
        title="What to do at a best so far"
        note="By asks left. Everyone else is passed."
        candidates={candidates}
        headings={['Asks', 'Move']}
        rows={merged(policy.rows, (row) => row.moves).map(({ label, moves }) => ({ label, bands: moveBands(moves) }))}
      />
      {rules.asks > 0 && (
        <BandsChart
          title="The weakest answer that is enough to hire on"
          note={`After one ask, by asks left before it.${key}`}
          candidates={candidates}
          headings={['Asks', 'Weakest answer']}
          rows={merged(policy.rows.slice(0, -1), (row) => row.enough).map(({ label, enough }) => ({
            label,
            bands: styled(enough, enoughStyle),
          }))}
        />
      )}
      {policy.afterAnswers.length > 0 && (
        <BandsChart
          title="When to get a second opinion"
          note={`At the first candidate asked about, by the answers heard, in any order.${key}`}
          candidates={candidates}
          headings={['Heard', 'Move']}
          rows={policy.afterAnswers.map(({ answers, moves }) => ({
            label:
              expert.ifBest.length > 3
                ? answers.map((answer) => answerMark(expert, answer)).join(' ')
                : capitalized(answersText(expert, answers).replaceAll(' then', '')),
            bands: moveBands(moves),
          }))}
        />
      )}
      <details open={sentences.length <= 4}>
        <summary>In words</summary>
        <ul class="words">{sentences}</ul>
      </details>
    </section>
  );
}
