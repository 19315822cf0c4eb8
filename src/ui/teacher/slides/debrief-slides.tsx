/** The slides that are made from a class's play, for a room and for hand-ins alike. Two halves or two classes stand side by side. */

import type { Debrief } from '../../../classroom/report/debrief.ts';
import { hardestTactics, learningOf, shareMade } from '../../../classroom/report/findings.ts';
import type { Report } from '../../../classroom/report/grade.ts';
import { type HardPosition, hardPositionsIn } from '../../../classroom/report/hard-positions.ts';
import { rankingOf } from '../../../classroom/report/ranking.ts';
import { percent } from '../../../words/figures.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import type { Call } from '../../game/call/call-screen.tsx';
import { Learning, LuckAndSkill } from './class-charts.tsx';
import { BarTable } from './parts.tsx';
import { answerSlide, callOf, type MoveCount, questionSlide, reasonSlide, splitSlide } from './position-slides.tsx';
import type { Slide } from './slide.tsx';

export interface Debriefed extends Report {
  /** This tells it from a class beside it. */
  name: string;
  debriefs: Debrief[];
}

/** One part of one class's exercise. */
interface Column {
  name: string;
  /** It also has the part's rules, for the teacher to say. */
  fullName: string;
  debrief: Debrief;
  ownDeals: boolean;
}

/** In this order, the same part of two classes comes on one slide. A firm's jobs are too short to count apart. */
function columnsOf(reports: Debriefed[]): Column[] {
  const mostParts = Math.max(...reports.map(({ debriefs }) => debriefs.length));
  return [...Array(mostParts).keys()].flatMap((index) =>
    reports.flatMap(({ name, debriefs, challenge }) => {
      const debrief = debriefs.at(index);
      if (!debrief || debrief.rules.firm) return [];
      const named = (part: string): string =>
        [reports.length > 1 && name, debriefs.length > 1 && part].filter(Boolean).join(' · ');
      return {
        name: named(t('tactics.rounds', { first: debrief.firstRound, last: debrief.lastRound })),
        fullName: named(rulesText(debrief.rules)),
        debrief,
        ownDeals: Boolean(challenge?.assignment?.ownDeals),
      };
    }),
  );
}

const MOST_TACTICS = 3;

function tacticsSlide(columns: Column[], key: string): Slide[] {
  const tactics = hardestTactics(columns.map(({ debrief }) => debrief)).slice(0, MOST_TACTICS);
  if (tactics.length === 0) return [];
  const rows = tactics.map((tactic) => ({
    label: t(`tactics.name.${tactic}`),
    bars: columns.map(({ debrief }) => {
      const share = shareMade(debrief, tactic);
      return share === undefined ? undefined : ({ figure: percent(share, 0), share, tone: 'green' } as const);
    }),
  }));
  const body = (
    <div class="stack">
      {columns[0].name && <p>{t('tactics.lead')}</p>}
      <BarTable columns={columns.map(({ name }) => name || t('tactics.lead'))} rows={rows} />
    </div>
  );
  const say =
    columns.length > 1 ? t('tactics.sayBeside', { names: columns.map(({ fullName }) => fullName) }) : t('tactics.say');
  return [{ key, title: t('tactics.title', { tactic: rows[0].label }), body, say }];
}

function luckSlide(reports: Debriefed[]): Slide[] {
  const all = reports.map(({ rows }) => rankingOf(rows));
  const charts = all.map(
    (ranking, index) =>
      ranking.ranked.length > 0 && (
        <div>
          {reports.length > 1 && <p class="column-name">{reports[index].name}</p>}
          <LuckAndSkill ranking={ranking} all={all} />
        </div>
      ),
  );
  const body = <div class="columns">{charts}</div>;
  return charts.some(Boolean) ? [{ key: 'luck', title: t('luck.title'), body, say: t('luck.say') }] : [];
}

function learningSlide({ name, debrief, ownDeals }: Column, index: number): Slide[] {
  const verdict = learningOf(debrief, ownDeals);
  const body = (
    <div>
      {name && <p class="column-name">{name}</p>}
      <Learning debrief={debrief} />
    </div>
  );
  return verdict ? [{ key: `learning ${index}`, title: t(`learning.${verdict}`), body, say: t('learning.say') }] : [];
}

function classSlides(reports: Debriefed[]): Slide[] {
  const columns = columnsOf(reports);
  const pairs = columns.flatMap((_, index) => (index % 2 === 0 ? [columns.slice(index, index + 2)] : []));
  return [
    ...pairs.flatMap((pair, index) => tacticsSlide(pair, `tactics ${index}`)),
    ...luckSlide(reports),
    ...columns.flatMap(learningSlide),
  ];
}

/** The decision to explain, and then another to end on. */
export const positionsToShow = ({ debriefs }: Debriefed): HardPosition[] =>
  debriefs.flatMap((debrief) => hardPositionsIn(debrief, debriefs.length > 1 ? 1 : 2)).slice(0, 2);

interface DebriefOptions {
  isProjected: boolean;
  /** The class played its hard calls together, and has seen the reason for each. */
  isExplained?: boolean;
  /** A lesson ends on its own idea. Any other exercise ends on a question. */
  isInLesson: boolean;
  /** In a room: the position that the phones have been sent, and their votes. */
  vote?: { call?: Call; votes: MoveCount };
}

export function debriefSlides(
  reports: Debriefed[],
  { isProjected, isExplained, isInLesson, vote }: DebriefOptions,
): Slide[] {
  const [first, last] = isExplained ? [] : positionsToShow(reports[0]);
  const asked = isInLesson ? undefined : (vote?.call ?? (last && callOf(last)));
  const slides = [
    ...(first ? [splitSlide(callOf(first), first.moves, isProjected), reasonSlide(callOf(first))] : []),
    ...classSlides(reports),
    ...(asked ? [questionSlide(asked, isProjected, vote?.votes), answerSlide(asked)] : []),
  ];
  return slides.length > 0 ? slides : [{ key: 'empty', title: t('empty.title'), body: null, say: t('empty.say') }];
}
