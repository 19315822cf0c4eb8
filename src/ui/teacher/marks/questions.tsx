/** The results whose student is in doubt. One press settles each. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { keyOf } from '../../../classroom/report/duplicates.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import { type Register, studentKey } from '../../../classroom/report/register.ts';
import { awaitsTeacher } from '../../../classroom/report/settle.ts';
import { notesText, whereText } from '../../../words/hand-ins.ts';
import { marksWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { GiveDialog, give, type RowProps, studentLabel } from './give-dialog.tsx';
import { OtherNames } from './result-cells.tsx';
import './marks.css';

/** More appear as these are answered. */
const OPEN_AT_A_TIME = 5;

function WhoseQuestion(props: RowProps & { register: Register; isOpen: boolean }): JSX.Element {
  const { row, register, rulings, isOpen } = props;
  const [isGiving, setGiving] = useState(false);
  const given = rulings.givenTo[keyOf(row)];
  const choices = (row.suggested ?? []).map((student) => ({ student, key: studentKey(register, student) }));
  const isAnother = !isOpen && given && !choices.some(({ key }) => key === given.key);
  const ticked = (isChosen: boolean, label: string, onClick: () => void): JSX.Element => (
    <Button class={isChosen ? 'green' : ''} onClick={onClick}>
      {isChosen && '✓ '}
      {label}
    </Button>
  );
  return (
    <li>
      <p>
        <b>
          <bdi>{row.name || t('noName')}</bdi>
        </b>{' '}
        <OtherNames row={row} shown={row.name} />
      </p>
      <p class="hint">
        {t('whose.why', { where: whereText(row), why: notesText({ ...row, notes: row.notes.slice(0, 1) }) })}
      </p>
      <div class="row">
        {choices.map(({ student, key }) =>
          ticked(given?.key === key, t('whose.give', { student: studentLabel(student) }), () =>
            give(props, { key, name: student.name }),
          ),
        )}
        {ticked(Boolean(isAnother), isAnother ? given.name || t('whose.nobody') : t('whose.change'), () =>
          setGiving(true),
        )}
      </div>
      {isGiving && <GiveDialog {...props} onClose={() => setGiving(false)} />}
    </li>
  );
}

export function WhoseQuestions({
  rows,
  register,
  ...props
}: Omit<RowProps, 'row'> & { rows: Row[] }): JSX.Element | null {
  // A question stays in its place once it is answered, so that a doubled tap cannot answer the next.
  const shown = useMemo(() => new Map<string, Row>(), [register]);
  const open = rows.filter(awaitsTeacher);
  for (const row of open.slice(0, OPEN_AT_A_TIME)) shown.set(keyOf(row), row);
  if (!register || shown.size === 0) return null;
  return (
    <section class="card stack highlight unprinted">
      <h2>{t('whose.title')}</h2>
      <ul class="questions">
        {[...shown].map(([key, row]) => (
          <WhoseQuestion
            {...props}
            key={key}
            row={row}
            register={register}
            isOpen={open.some((each) => keyOf(each) === key)}
          />
        ))}
      </ul>
    </section>
  );
}
