/** What every table of results shows of a row: whose it is, and whether it counts. The teacher can change both. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keyOf } from '../../../classroom/report/duplicates.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import type { Rulings } from '../../../classroom/report/settle.ts';
import { nameKey } from '../../../game/values.ts';
import { notesText } from '../../../words/hand-ins.ts';
import { listed } from '../../../words/say.ts';
import { handInStatusText, slideWords, marksWords as t } from '../../../words/teacher-words.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Check } from '../../kit/field.tsx';
import { GiveDialog, type RowProps } from './give-dialog.tsx';
import './marks.css';

/** Whether the teacher has had to decide about the row, or still has to. It holds either way, so the row stays in place. */
export const isContested = (row: Row, { verdicts, givenTo }: Rulings): boolean =>
  Boolean(row.suggested || row.hasRival) || keyOf(row) in verdicts || keyOf(row) in givenTo;

/** All that the link and the file say of who handed it in, but for the name that is shown already. */
export function OtherNames({ row: { name, link, sender }, shown }: { row: Row; shown: string }): JSX.Element {
  const said = [name, link?.name ?? '', sender.name, ...sender.clues.map(({ text }) => text)];
  const others = new Map(said.map((text) => [nameKey(text), text]));
  for (const key of ['', nameKey(shown)]) others.delete(key);
  return (
    <span class="hint other-names">
      {[...others.values()].map((other, index) => [index > 0 && ' · ', <bdi>{other}</bdi>])}
    </span>
  );
}

/** The student's name, which is also the button that gives the result to another. */
export function Whose(props: RowProps): JSX.Element {
  const { name, students = [], rounds } = props.row;
  const [isGiving, setGiving] = useState(false);
  const shown = students.length > 0 ? listed(students.map((student) => student.name)) : name;
  const label = <bdi>{shown || t('noName')}</bdi>;
  return (
    <>
      {rounds.length > 0 ? <PlainButton onClick={() => setGiving(true)}>{label}</PlainButton> : label}{' '}
      <p>
        <OtherNames row={props.row} shown={shown} />
      </p>
      {isGiving && <GiveDialog {...props} onClose={() => setGiving(false)} />}
    </>
  );
}

export function RowStatus({ row, rulings: { verdicts }, onRulings }: RowProps): JSX.Element {
  const { status, game, hasRival, suggested, isWithheld, notes } = row;
  const other = notes.find((note) => 'other' in note)?.other as Row | undefined;
  const isCopy = status === 'duplicate' && other !== undefined && keyOf(other) === keyOf(row);
  function choose(counts: boolean): void {
    // A student on the list has one mark, so the result that gives it now has to give way.
    const rival = counts && row.students && other;
    const { [rival ? keyOf(rival) : '']: _, ...rest } = verdicts;
    onRulings({ verdicts: { ...rest, [keyOf(row)]: counts } });
  }
  const ending = row.rounds.at(-1)?.ending;
  const isAsked = suggested && isWithheld;
  return (
    <>
      <span class={isAsked ? 'tag violet' : status === 'ok' ? 'tag' : 'grade'}>
        {isAsked ? t('whose.tag') : handInStatusText(status)}
      </span>{' '}
      {ending && <span class="tag">{slideWords(ending.opened ? 'luck.opened' : 'luck.folded')}</span>} {notesText(row)}
      {(hasRival || keyOf(row) in verdicts) && game && !isCopy && (
        <Check checked={status !== 'duplicate'} onChange={choose}>
          {t('counts')}
        </Check>
      )}
    </>
  );
}
