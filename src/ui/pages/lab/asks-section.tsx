import type { JSX } from 'preact';
import { yesNoExpert } from '../../../game/expert.ts';
import { solvingSize } from '../../../game/rules.ts';
import type { Rules } from '../../../game/types.ts';
import { enoughAsks, winChanceByAsks } from '../../../solver/policy.ts';
import { thresholdsFor } from '../../../solver/solver.ts';
import { COLORS } from '../../../stage/tokens.ts';
import { percent, statedPercent } from '../../../words/format.ts';
import { LinesChart, pointsFrom, type Series } from '../../charts/lines.tsx';
import { useJob } from '../../compute/use-job.ts';
import { Table } from '../../parts/table.tsx';

const ACCURACIES = [0.6, 0.7, 0.8, 0.9, 1];
/** The chart runs past a small budget, if that takes no more than this to solve. */
const SPARE_SIZE = 2_000_000;

const accuracyLine = (accuracy: number, winChances: number[]): Series => ({
  label: statedPercent(accuracy),
  color: COLORS.muted,
  points: pointsFrom(0, winChances),
});

export function AsksSection({ rules }: { rules: Rules }): JSX.Element {
  const longer = { ...rules, asks: Math.max(10, rules.asks) };
  const curves = useJob('curves', solvingSize(longer) <= SPARE_SIZE ? longer : rules, ACCURACIES);
  if (!curves) return <p class="card">Solving…</p>;
  const [own, ...others] = curves;
  const enough = enoughAsks(own);
  return (
    <section class="card stack">
      <h2>What asks are worth</h2>
      <p>
        {enough === null
          ? `With this expert, more asks are still helping at ${own.length - 1}, where the win chance is ${percent(own[own.length - 1])}.`
          : `With this expert, more asks stop helping after ${enough}, at ${percent(own[enough])}: no further one adds as much as a tenth of a point.`}
      </p>
      <LinesChart
        title="Win chance against the number of asks"
        note="Grey lines are yes/no experts, by accuracy."
        x="Asks"
        y="Win chance"
        series={[
          ...others.map((curve, index) => accuracyLine(ACCURACIES[index], curve)),
          { label: 'Yours', color: COLORS.violet, bold: true, points: pointsFrom(0, own) },
        ]}
        callouts={enough === null ? [] : [{ x: enough, y: own[enough], label: 'Enough', color: COLORS.violet }]}
      />
    </section>
  );
}

const PAPER_ACCURACIES = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 1];
const paperRules = (accuracy: number): Rules => ({
  candidates: 100,
  asks: 10,
  expert: yesNoExpert(accuracy),
  repeats: false,
});

export function PaperResults(): JSX.Element {
  const rows = PAPER_ACCURACIES.map((accuracy) => {
    const { hireFrom, askFrom, hireAfterAnswerFrom, winChance } = thresholdsFor(paperRules(accuracy));
    const after = (answer: number): string => hireAfterAnswerFrom.map((row) => row[answer]).join(' ');
    return [accuracy.toFixed(2), winChance.toFixed(4), hireFrom, askFrom.join(' '), after(0), after(1)];
  });
  return (
    <>
      <h3>Table 2</h3>
      <Table
        class="unbroken"
        label="Table 2"
        columns={[
          'Accuracy p',
          'Win chance',
          'Hire from, r(f)',
          'Ask from, r(1…10)',
          'Hire on yes from, s(1…10)',
          'Hire on no from, s(1…10)',
        ]}
        rows={rows}
      />
      <p class="hint">
        The paper prints its “hire on yes” rows one place to the right. These follow its formula. Play is the same
        either way.
      </p>
      <LinesChart
        title="Figure 1: win chance against asks, by accuracy"
        x="Asks"
        y="Win chance"
        height={320}
        series={PAPER_ACCURACIES.map((accuracy, index) => ({
          ...accuracyLine(accuracy, winChanceByAsks(paperRules(accuracy))),
          color: index % 2 ? COLORS.violet : COLORS.ink,
        }))}
      />
    </>
  );
}
