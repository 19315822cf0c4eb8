import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Sheet, toCsv } from '../../classroom/csv.ts';
import type { Row } from '../../classroom/grade.ts';
import { canvasSheet, moodleSheet, pointsFor, type Scheme } from '../../classroom/points.ts';
import { decisionCsv, studentSheet } from '../../classroom/sheets.ts';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { parseWhole } from '../../game/values.ts';
import { scoreOf } from '../../solver/review.ts';
import { inSlices } from '../compute/slices.ts';
import { Button } from '../parts/button.tsx';
import { download } from '../parts/download.ts';
import { Field, Problem } from '../parts/field.tsx';
import { LongTable } from '../parts/long-table.tsx';
import { Choice } from '../rules/choice.tsx';
import { preferences } from '../storage/preferences.ts';
import { challengeTitle } from '../words/challenge.ts';
import { points } from '../words/format.ts';
import { Who } from './hand-ins-view.tsx';
import type { Report } from './report.ts';

const marking = preferences('marking', { by: 'completion', outOf: '10', noneAt: '50' });

function schemeFrom({ by, outOf, noneAt }: ReturnType<typeof marking.get>): Scheme {
  return {
    by: by === 'cost' ? 'cost' : 'completion',
    outOf: parseWhole('Full marks', outOf, 1, 10_000),
    noneAt: by === 'cost' ? parseWhole('The cost that earns nothing', noneAt, 1, 1000) / 100 : 1,
  };
}

/** `prefix` starts each file's name. */
export function MarksView({ report: { rows, challenge }, prefix }: { report: Report; prefix: string }): JSX.Element {
  const typed = marking.use();
  const parsed = orBadInput(() => schemeFrom(typed));
  const [scheme, problem] = parsed instanceof BadInput ? [undefined, parsed.message] : [parsed];
  const [progress, setProgress] = useState<number | null>(null);
  const title = (challenge && challengeTitle(challenge)) || 'Best So Far';
  const [moodle, canvas] = useMemo(
    () => (scheme ? [moodleSheet(rows, scheme), canvasSheet(rows, scheme, title)] : []),
    [rows, typed],
  );

  const save = (name: string, sheet?: Sheet | null): void => {
    if (sheet) download(`${prefix}-${name}.csv`, 'text/csv', toCsv(sheet));
  };
  const saveDecisions = async (): Promise<void> => {
    setProgress(0);
    const pieces = await inSlices(decisionCsv(rows), { onProgress: (done) => setProgress(done / rows.length) });
    download(`${prefix}-decisions.csv`, 'text/csv', ...pieces);
    setProgress(null);
  };
  const choice = (by: Scheme['by'], name: string, blurb: string): JSX.Element => (
    <Choice group="by" title={name} blurb={blurb} chosen={typed.by === by} onChoose={() => marking.change({ by })} />
  );
  const row = (each: Row): ComponentChildren[] => [
    <Who row={each} />,
    <>
      {each.status} {each.status === 'ok' && <span class="problem">{each.note}</span>}
    </>,
    each.rounds.length > 0 ? points(scoreOf(each.rounds).cost) : '',
    (scheme && pointsFor(each, scheme)) ?? '',
  ];

  return (
    <div class="halves">
      <section class="card stack">
        <h2>Points and exports</h2>
        <fieldset class="choices">
          <legend>Give points for</legend>
          {choice('completion', 'Completion', 'Full marks for finishing.')}
          {choice('cost', 'Low cost', 'Full marks for perfect choices, whatever the luck.')}
        </fieldset>
        <div class="fields">
          <Field
            label="Full marks"
            name="out-of"
            mode="numeric"
            value={typed.outOf}
            onInput={(outOf) => marking.change({ outOf })}
          />
          {typed.by === 'cost' && (
            <Field
              label="The cost that earns nothing"
              name="none-at"
              mode="numeric"
              value={typed.noneAt}
              onInput={(noneAt) => marking.change({ noneAt })}
            />
          )}
        </div>
        <Problem text={problem} />
        <div class="row">
          <Button
            class="green"
            disabled={!scheme}
            onClick={() => save('students', studentSheet(rows, challenge, scheme))}
          >
            CSV by student
          </Button>
          <Button disabled={progress !== null} onClick={saveDecisions}>
            CSV by decision
          </Button>
          <Button disabled={!moodle} onClick={() => save('moodle', moodle)}>
            For Moodle
          </Button>
          <Button disabled={!canvas} onClick={() => save('canvas', canvas)}>
            For Canvas
          </Button>
        </div>
        {progress !== null && <progress aria-label="Writing the file" value={progress} />}
        <p class="hint">
          The Moodle file needs hand-ins from a grading worksheet, and marks out of the worksheet's own maximum. The
          Canvas file needs them from a quiz's student analysis. Anyone without a finished result gets no points, rather
          than zero.
        </p>
      </section>
      <section class="card stack">
        <LongTable label="Points by student" columns={['Name', 'Status', 'Cost', 'Points']} items={rows} row={row} />
      </section>
    </div>
  );
}
