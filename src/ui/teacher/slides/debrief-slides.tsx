/** The slides that are made from a class's play, for a room and for hand-ins alike. Two halves or two classes stand side by side. */

import type { Debrief } from '../../../classroom/report/debrief.ts';
import { hardestTactics, learningOf, tacticCounts } from '../../../classroom/report/findings.ts';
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

/** One class's exercise, or one half of it. */
interface Column {
  name: string;
  /** It also has the half's rules, for the teacher to say. */
  fullName: string;
  debriefs: Debrief[];
  ownDeals: boolean;
}

/** Two halves are there to be compared. More parts than that, such as a firm's jobs, are each too short to count apart. */
function columnsOf(reports: Debriefed[]): Column[] {
  // In this order, the same half of two classes comes on one slide.
  return [0, 1].flatMap((half) =>
    reports.flatMap(({ name, debriefs, challenge }) => {
      const [ofClass, ownDeals] = [reports.length > 1 ? name : '', Boolean(challenge?.assignment?.ownDeals)];
      if (debriefs.length !== 2) return half === 0 ? { name: ofClass, fullName: ofClass, debriefs, ownDeals } : [];
      const { firstRound: first, lastRound: last, rules } = debriefs[half];
      const named = (part: string): string => [ofClass, part].filter(Boolean).join(' · ');
      const rounds = first === last ? t('tactics.round', { first }) : t('tactics.rounds', { first, last });
      return { name: named(rounds), fullName: named(rulesText(rules)), debriefs: [debriefs[half]], ownDeals };
    }),
  );
}

const MOST_TACTICS = 3;

function tacticsSlide(columns: Column[], key: string): Slide[] {
  const ofAll = hardestTactics(columns.flatMap(({ debriefs }) => debriefs));
  if (ofAll.length === 0) return [];
  // Under different rules the columns may share no tactic, so each is sure of a row for its own hardest.
  const ofEach = columns.flatMap(({ debriefs }) => hardestTactics(debriefs).slice(0, 1));
  const tactics = [...new Set([ofAll[0], ...ofEach, ...ofAll])].slice(0, MOST_TACTICS);
  const rows = tactics.map((tactic) => ({
    label: t(`tactics.name.${tactic}`),
    bars: columns.map(({ debriefs }) => {
      const count = tacticCounts(debriefs).find((each) => each.tactic === tactic);
      return (
        count && ({ figure: percent(count.made / count.met, 0), share: count.made / count.met, tone: 'green' } as const)
      );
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

function learningSlide({ name, debriefs, ownDeals }: Column, index: number): Slide[] {
  const [debrief] = debriefs;
  const verdict = debriefs.length === 1 && learningOf(debrief, ownDeals);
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
