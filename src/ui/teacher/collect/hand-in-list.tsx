import type { ComponentChildren, JSX } from 'preact';
import type { Row } from '../../../classroom/report/grade.ts';
import { resultLink } from '../../../links/result-link.ts';
import { scoreOf, totalsOf } from '../../../solver/score.ts';
import { whereText } from '../../../words/hand-ins.ts';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { Link } from '../../kit/button.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import type { RowProps } from '../marks/give-dialog.tsx';
import { isContested, RowStatus, Whose } from '../marks/result-cells.tsx';

export function HandInList({ rows, ...props }: Omit<RowProps, 'row'> & { rows: Row[] }): JSX.Element {
  const cellsOf = (row: Row): ComponentChildren[] => {
    const { game, rounds } = row;
    const { wins } = totalsOf(rounds);
    return [
      <Whose {...props} row={row} />,
      <>
        <RowStatus {...props} row={row} />
        <p class="hint">{whereText(row)}</p>
      </>,
      game && <Link href={resultLink(game)}>{t('list.score', { score: scoreOf(rounds), wins })}</Link>,
    ];
  };
  const concern = (row: Row): number =>
    isContested(row, props.rulings) ? 3 : row.status === 'ok' ? Number(row.notes.length > 0) : 2;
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
