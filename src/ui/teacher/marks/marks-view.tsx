import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Sheet, toCsv } from '../../../classroom/csv.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import { type Marking, markFor, parseBasis, parseFullMarks, type Scheme } from '../../../classroom/report/marks.ts';
import { decisionCsv, studentSheet } from '../../../classroom/report/sheets.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import type { Challenge } from '../../../game/types.ts';
import { inSlices } from '../../../slices.ts';
import { scoreOf, totalsOf } from '../../../solver/score.ts';
import { complaintText } from '../../../words/bad-input.ts';
import { challengeTitle, GAME_NAME } from '../../../words/challenge.ts';
import { costText } from '../../../words/figures.ts';
import { WORDING } from '../../../words/hand-ins.ts';
import { number } from '../../../words/say.ts';
import { marksWords as t, teachWords } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { Check, Problem } from '../../kit/field.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import { download } from '../../platform/browser/download.ts';
import { type ClassSettings, markingIn } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import type { Settled } from '../classes/use-settled.ts';
import { CourseFiles } from './course-files.tsx';
import { WhoseQuestions } from './questions.tsx';
import { isContested, RowStatus, Whose } from './result-cells.tsx';
import { SchemeFields } from './scheme-fields.tsx';
import './marks.css';

const schemeFrom = (typed: Marking): Scheme => ({
  outOf: parseFullMarks(t('scheme.outOf'), typed.outOf),
  ...parseBasis(typed, t('scheme.noneAt')),
});

interface MarksViewProps {
  challenge?: Challenge;
  settled: Settled;
  settings: Preferences<ClassSettings>;
  /** The code of the room, if the class is one. */
  room?: string;
  /** The page may still be on the projector, so no name shows until the teacher asks. */
  isInPublic?: boolean;
}

export function MarksView({ challenge, settled, settings, room, isInPublic = false }: MarksViewProps): JSX.Element {
  const { rows = [], register } = settled;
  const prefix = room ? `room-${room}` : 'best-so-far';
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
  const cellProps = { register, rulings: chosen, onRulings: settings.change };
  const contestedFirst = [true, false].flatMap((is) => rows.filter((each) => isContested(each, chosen) === is));
  const isNameless = isInPublic && !wantsNames;
  const row = (each: Row): ComponentChildren[] => [
    <Whose {...cellProps} row={each} />,
    <RowStatus {...cellProps} row={each} />,
    each.rounds.length > 0 && (isByCost ? costText(totalsOf(each.rounds).cost) : number(scoreOf(each.rounds))),
    (scheme && markFor(each, scheme)) ?? '',
  ];

  return (
    <>
      {!isNameless && <WhoseQuestions {...cellProps} rows={rows} />}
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
                onClick={() =>
                  save('students', studentSheet(rows, challenge, WORDING, { scheme, hasList: register !== undefined }))
                }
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
            settled={settled}
            rows={rows}
            scheme={scheme}
            title={chosen.name || (challenge && challengeTitle(challenge)) || GAME_NAME}
            tag={room ?? challenge?.seed ?? ''}
            isNameless={isNameless}
            settings={chosen}
            onSettings={settings.change}
            onSave={save}
          />
        </div>
        <section class="card stack marks">
          {isInPublic && (
            <Check checked={wantsNames} onChange={setWantsNames}>
              {teachWords('lobby.showNames')}
            </Check>
          )}
          {!isNameless && <p class="hint unprinted">{t('whose.hint')}</p>}
          {!isNameless && (
            <LongTable
              label={t('table.label')}
              columns={[
                t('table.name'),
                t('table.status'),
                t(isByCost ? 'table.cost' : 'table.score'),
                t('table.mark'),
              ]}
              items={contestedFirst}
              row={row}
            />
          )}
        </section>
      </div>
    </>
  );
}
