import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Row } from '../../classroom/report/grade.ts';
import { type Ranked, rankingOf } from '../../classroom/report/ranking.ts';
import { ordinal, signedPoints } from '../../words/format.ts';
import { number } from '../../words/say.ts';
import { debriefWords as t } from '../../words/teacher-words.ts';
import { LongTable } from '../parts/long-table.tsx';

interface RankingProps {
  name: string;
  rows: Row[];
  showNames: boolean;
}

/** A hidden name has no number or alias, since any such label could be traced from one list to another. */
export function Ranking({ name, rows, showNames }: RankingProps): JSX.Element {
  const { ranked, late } = useMemo(() => rankingOf(rows), [rows]);
  if (ranked.length + late.length === 0) return <p>{t('ranking.nobody')}</p>;
  const unfinished = rows.filter(({ status }) => status === 'unfinished').length;
  const who = (row: Row): JSX.Element => <bdi>{(showNames && row.name) || t('ranking.hidden')}</bdi>;
  const cellsOf = ({ row, fortune, score, scoreRank, wins, winsRank, rounds, luck }: Ranked): ComponentChildren[] => [
    <>
      {who(row)} {fortune && <span class="tag">{t(`ranking.${fortune}`)}</span>}
    </>,
    <>
      <b>{ordinal(scoreRank)}</b> <span class="hint">{number(score)}</span>
    </>,
    <>
      <b>{ordinal(winsRank)}</b>{' '}
      <span class="hint">
        {wins}/{rounds}
      </span>
    </>,
    signedPoints(luck),
  ];
  return (
    <>
      {ranked.length > 0 && (
        <LongTable
          label={t('ranking.label', { column: name })}
          columns={[t('ranking.student'), t('ranking.byScore'), t('ranking.byWins'), t('ranking.luck')]}
          items={ranked}
          row={cellsOf}
          atFirst={35}
        />
      )}
      {late.length > 0 && (
        <LongTable
          label={t('ranking.label', { column: t('ranking.late') })}
          columns={[t('ranking.late'), t('ranking.score'), t('ranking.rounds')]}
          items={late}
          row={({ row, score, rounds }) => [who(row), number(score), number(rounds)]}
        />
      )}
      {unfinished > 0 && <p class="hint">{t('ranking.unfinished', { count: unfinished })}</p>}
    </>
  );
}
