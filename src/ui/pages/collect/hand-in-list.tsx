import type { ComponentChildren, JSX } from 'preact';
import { keyOf, type Verdicts } from '../../../classroom/report/duplicates.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import { resultLink } from '../../../links/result-link.ts';
import { scoreOf, totalsOf } from '../../../solver/score.ts';
import { notesText, whereText } from '../../../words/hand-ins.ts';
import { handInStatusText, collectWords as t } from '../../../words/teacher-words.ts';
import { HandedInBy } from '../../marks/handed-in-by.tsx';
import { Link } from '../../parts/button.tsx';
import { Check } from '../../parts/field.tsx';
import { LongTable } from '../../parts/long-table.tsx';

/** Rival attempts come first whichever counts, so that a row stays where it is when the teacher chooses. */
const concernOf = ({ status, notes, hasRival }: Row): number =>
  hasRival ? 3 : status === 'ok' ? Number(notes.length > 0) : 2;

interface HandInListProps {
  rows: Row[];
  verdicts: Verdicts;
  onVerdicts(verdicts: Verdicts): void;
}

export function HandInList({ rows, verdicts, onVerdicts }: HandInListProps): JSX.Element {
  const cellsOf = (row: Row): ComponentChildren[] => {
    const { status, game, rounds, hasRival } = row;
    const { wins } = totalsOf(rounds);
    return [
      <>
        <HandedInBy row={row} />
        <p class="hint">{whereText(row)}</p>
      </>,
      <>
        <span class={status === 'ok' ? 'tag' : 'grade'}>{handInStatusText(status)}</span> {notesText(row)}
        {(hasRival || keyOf(row) in verdicts) && game && (
          <Check checked={status === 'ok'} onChange={(counts) => onVerdicts({ ...verdicts, [keyOf(row)]: counts })}>
            {t('list.counts')}
          </Check>
        )}
      </>,
      game && <Link href={resultLink(game)}>{t('list.score', { score: scoreOf(rounds), wins })}</Link>,
    ];
  };
  const concern = (row: Row): number => (keyOf(row) in verdicts ? 3 : concernOf(row));
  return (
    <section class="card stack hand-ins">
      <h2>{t('list.title')}</h2>
      <LongTable
        label={t('tab.handIns')}
        columns={[t('list.name'), t('list.status'), t('list.result')]}
        items={[3, 2, 1, 0].flatMap((level) => rows.filter((row) => concern(row) === level))}
        row={cellsOf}
      />
    </section>
  );
}
