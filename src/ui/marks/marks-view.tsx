import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Sheet, toCsv } from '../../classroom/csv.ts';
import type { CourseList } from '../../classroom/reading/course-list.ts';
import type { Report, Row } from '../../classroom/report/grade.ts';
import { markFor, parseBasis, type Scheme } from '../../classroom/report/marks.ts';
import { decisionCsv, studentSheet } from '../../classroom/report/sheets.ts';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { parseWhole } from '../../game/values.ts';
import { inSlices } from '../../slices.ts';
import { scoreOf, totalsOf } from '../../solver/score.ts';
import { complaintText } from '../../words/bad-input.ts';
import { challengeTitle, GAME_NAME } from '../../words/challenge.ts';
import { costText } from '../../words/figures.ts';
import { notesText, WORDING } from '../../words/hand-ins.ts';
import { number } from '../../words/say.ts';
import { handInStatusText, marksWords as t, teachWords } from '../../words/teacher-words.ts';
import { download } from '../browser/download.ts';
import { Button } from '../parts/button.tsx';
import { Check, Problem } from '../parts/field.tsx';
import { LongTable } from '../parts/long-table.tsx';
import { type ClassSettings, type Marking, markingIn } from '../storage/classes.ts';
import type { Preferences } from '../storage/preferences.ts';
import { CourseFiles } from './course-files.tsx';
import { HandedInBy } from './handed-in-by.tsx';
import { SchemeFields } from './scheme-fields.tsx';

const schemeFrom = (typed: Marking): Scheme => ({
  outOf: parseWhole(t('scheme.outOf'), typed.outOf, 1, 10_000),
  ...parseBasis(typed, t('scheme.noneAt')),
});

interface MarksViewProps {
  report: Report;
  /** The course's own lists, if the hand-ins came with any. */
  lists: CourseList[];
  classId: string;
  settings: Preferences<ClassSettings>;
  /** It starts each file's name. */
  prefix: string;
  /** The page may still be on the projector, so no name shows until the teacher asks. */
  isInPublic?: boolean;
}

export function MarksView({
  report: { rows, challenge },
  lists,
  classId,
  settings,
  prefix,
  isInPublic,
}: MarksViewProps): JSX.Element {
  const [wantsNames, setWantsNames] = useState(false);
  const chosen = settings.use();
  const typed = markingIn(chosen);
  const parsed = orBadInput(() => schemeFrom(typed));
  const [scheme, problem] = parsed instanceof BadInput ? [undefined, complaintText(parsed)] : [parsed];
  const [progress, setProgress] = useState<number | null>(null);

  const save = (name: string, sheet: Sheet): void => download(`${prefix}-${name}.csv`, 'text/csv', [toCsv(sheet)]);
  const saveDecisions = async (): Promise<void> => {
    setProgress(0);
    download(`${prefix}-decisions.csv`, 'text/csv', await inSlices(decisionCsv(rows), { onProgress: setProgress }));
    setProgress(null);
  };
  const isByCost = typed.by === 'cost';
  const row = (each: Row): ComponentChildren[] => [
    <HandedInBy row={each} />,
    <>
      {handInStatusText(each.status)}{' '}
      {['ok', 'unfinished'].includes(each.status) && (
        <p class={each.status === 'ok' ? 'hint' : 'problem'}>{notesText(each)}</p>
      )}
    </>,
    each.rounds.length > 0 && (isByCost ? costText(totalsOf(each.rounds).cost) : number(scoreOf(each.rounds))),
    (scheme && markFor(each, scheme)) ?? '',
  ];

  return (
    <div class="halves">
      <div class="stack">
        <section class="card stack">
          <h2>{t('title')}</h2>
          {rows.some(({ sender }) => sender.isVouchedFor) && <p class="warning">{t('markedAlready')}</p>}
          <SchemeFields typed={typed} onChange={(marking) => settings.change({ marking })} />
          <Problem text={problem} />
          <div class="row">
            <Button
              class="green"
              disabled={!scheme}
              onClick={() => save('students', studentSheet(rows, challenge, WORDING, scheme))}
            >
              {t('byStudent')}
            </Button>
            <Button disabled={progress !== null} onClick={saveDecisions}>
              {t('byDecision')}
            </Button>
          </div>
          {progress !== null && <progress aria-label={t('writing')} value={progress} />}
          <p class="hint">{t('noZero')}</p>
        </section>
        <CourseFiles
          lists={lists}
          rows={rows}
          scheme={scheme}
          title={(challenge && challengeTitle(challenge)) || GAME_NAME}
          classId={classId}
          settings={chosen}
          onSettings={settings.change}
          onSave={save}
        />
      </div>
      <section class="card stack">
        {isInPublic && (
          <Check checked={wantsNames} onChange={setWantsNames}>
            {teachWords('lobby.showNames')}
          </Check>
        )}
        {(wantsNames || !isInPublic) && (
          <LongTable
            label={t('table.label')}
            columns={[t('table.name'), t('table.status'), t(isByCost ? 'table.cost' : 'table.score'), t('table.mark')]}
            items={rows}
            row={row}
          />
        )}
      </section>
    </div>
  );
}
