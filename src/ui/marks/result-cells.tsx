/** What every table of results shows of a row: whose it is, and whether it counts. The teacher can change both. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Enrolled } from '../../classroom/reading/course-list.ts';
import { keyOf } from '../../classroom/report/duplicates.ts';
import type { Row } from '../../classroom/report/grade.ts';
import { type Register, studentKey } from '../../classroom/report/register.ts';
import type { GivenTo, Rulings } from '../../classroom/report/settle.ts';
import { nameKey } from '../../game/values.ts';
import { notesText, whereText } from '../../words/hand-ins.ts';
import { listed } from '../../words/say.ts';
import { handInStatusText, marksWords as t } from '../../words/teacher-words.ts';
import { Button, PlainButton } from '../parts/button.tsx';
import { Check } from '../parts/field.tsx';
import { GiveDialog, studentLabel } from './give-dialog.tsx';

export interface RowProps {
  row: Row;
  register?: Register;
  rulings: Rulings;
  onRulings(changes: Partial<Rulings>): void;
}

/** Whether the teacher has had to decide about the row, or still has to. It holds either way, so the row stays in place. */
export const isContested = (row: Row, { verdicts, givenTo }: Rulings): boolean =>
  Boolean(row.suggested || row.hasRival) || keyOf(row) in verdicts || keyOf(row) in givenTo;

/** The student, over whatever else the link and the file say of who handed it in. */
export function Whose({ row, register, rulings, onRulings }: RowProps): JSX.Element {
  const { name, link, sender, students = [], suggested = [] } = row;
  const [isGiving, setGiving] = useState(false);
  const shown = students.length > 0 ? listed(students.map((student) => student.name)) : name;
  const said = [name, link?.name ?? '', sender.name, sender.id?.scope ? '' : (sender.id?.value ?? '')];
  const others = new Map(said.map((text) => [nameKey(text), text]));
  for (const key of ['', nameKey(shown)]) others.delete(key);
  function give(to?: GivenTo): void {
    const { [keyOf(row)]: _, ...rest } = rulings.givenTo;
    onRulings({ givenTo: to ? { ...rest, [keyOf(row)]: to } : rest });
    setGiving(false);
  }
  const suggestion = (student: Enrolled): JSX.Element | undefined =>
    register && (
      <Button onClick={() => give({ key: studentKey(register, student), name: student.name })}>
        {t('whose.give', { student: studentLabel(student) })}
      </Button>
    );
  const question = t('whose.question', { name: name || t('noName'), where: whereText(row) });
  return (
    <>
      <bdi>{shown || t('noName')}</bdi>{' '}
      {others.size > 0 && (
        <p class="hint">{[...others.values()].map((other, index) => [index > 0 && ' · ', <bdi>{other}</bdi>])}</p>
      )}
      {row.rounds.length > 0 && (
        <div class="whose unprinted">
          {suggested.map(suggestion)}
          <PlainButton label={`${t('whose.change')} ${question}`} onClick={() => setGiving(true)}>
            {t('whose.change')}
          </PlainButton>
        </div>
      )}
      {isGiving && (
        <GiveDialog
          title={question}
          register={register}
          given={rulings.givenTo[keyOf(row)]}
          onGive={give}
          onClose={() => setGiving(false)}
        />
      )}
    </>
  );
}

export function RowStatus({ row, rulings: { verdicts }, onRulings }: RowProps): JSX.Element {
  const { status, game, hasRival, suggested, isWithheld, notes } = row;
  function choose(counts: boolean): void {
    // A student on the list has one mark, so the result that gives it now has to give way.
    const rival = counts && row.students && (notes.find((note) => 'other' in note)?.other as Row | undefined);
    const { [rival ? keyOf(rival) : '']: _, ...rest } = verdicts;
    onRulings({ verdicts: { ...rest, [keyOf(row)]: counts } });
  }
  const isAsked = suggested && isWithheld;
  return (
    <>
      <span class={isAsked ? 'tag violet' : status === 'ok' ? 'tag' : 'grade'}>
        {isAsked ? t('whose.tag') : handInStatusText(status)}
      </span>{' '}
      {notesText(row)}
      {(hasRival || keyOf(row) in verdicts) && game && (
        <Check checked={status !== 'duplicate'} onChange={choose}>
          {t('counts')}
        </Check>
      )}
    </>
  );
}
