import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Debrief } from '../../classroom/report/debrief.ts';
import type { Row } from '../../classroom/report/grade.ts';
import { type Ranked, rankingOf } from '../../classroom/report/ranking.ts';
import { t } from '../../words/debrief.ts';
import { ordinal, points, signedPoints } from '../../words/format.ts';
import { LongTable } from '../parts/long-table.tsx';

interface RankingProps {
  name: string;
  rows: Row[];
  debrief: Debrief;
  showNames: boolean;
}

/** A hidden name has no number or alias, since any such label could be traced from one list to another. */
export function Ranking({ name, rows, debrief, showNames }: RankingProps): JSX.Element {
  const ranking = useMemo(() => rankingOf(rows, debrief), [debrief]);
  if (ranking.length === 0) return <p>{t('ranking.nobody')}</p>;
  const unfinished = rows.filter(({ status }) => status === 'unfinished').length;
  const row = (ranked: Ranked): ComponentChildren[] => {
    const { fortune } = ranked;
    return [
      <>
        <bdi>{(showNames && ranked.row.name) || t('ranking.hidden')}</bdi>{' '}
        {fortune && <span class="tag">{t(`ranking.${fortune}`)}</span>}
      </>,
      <>
        <b>{ordinal(ranked.costRank)}</b> <span class="hint">{points(ranked.cost)}</span>
      </>,
      <>
        <b>{ordinal(ranked.winsRank)}</b>{' '}
        <span class="hint">
          {ranked.wins}/{ranked.rounds}
        </span>
      </>,
      signedPoints(ranked.luck),
    ];
  };
  return (
    <>
      <LongTable
        label={t('ranking.label', { column: name })}
        columns={[t('ranking.student'), t('ranking.byCost'), t('ranking.byWins'), t('ranking.luck')]}
        items={ranking}
        row={row}
        atFirst={35}
      />
      {unfinished > 0 && <p class="hint">{t('ranking.unfinished', { count: unfinished })}</p>}
    </>
  );
}
