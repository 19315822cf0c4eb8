/** The slides that follow play, for a room and for hand-ins alike. Two halves or two classes stand side by side. */

import type { ComponentChildren } from 'preact';
import type { Debrief } from '../../../classroom/report/debrief.ts';
import { learningOf, tacticsMet } from '../../../classroom/report/findings.ts';
import type { Report } from '../../../classroom/report/grade.ts';
import { type Question, questionsFor } from '../../../classroom/report/questions.ts';
import { rankingOf } from '../../../classroom/report/ranking.ts';
import { partsTold } from '../../../solver/own-rule.ts';
import { hasThresholds } from '../../../solver/thresholds.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import type { Call } from '../../game/call/call-screen.tsx';
import { OwnRule } from '../../game/reason/own-rule.tsx';
import { Learning, LuckAndSkill, Tactics } from './class-charts.tsx';
import { answerSlide, callOf, type MoveCount, questionSlide, reasonSlide, splitSlide } from './question-slides.tsx';
import type { Slide } from './slide.tsx';

export interface Debriefed extends Report {
  /** This tells it from a class beside it. */
  name: string;
  debriefs: Debrief[];
}

interface SlideColumn {
  name: string;
  body: ComponentChildren;
}

/** A slide for every two columns. A column with nothing to show is left out, and only several need names. */
function slidesOf(kind: 'tactics' | 'rule' | 'luck' | 'learning', columns: SlideColumn[]): Slide[] {
  const shown = columns.filter(({ body }) => body);
  return Array.from({ length: Math.ceil(shown.length / 2) }, (_, index) => ({
    key: `${kind} ${index}`,
    title: t(`${kind}.title`),
    body: (
      <div class="columns">
        {shown.slice(2 * index, 2 * index + 2).map(({ name, body }) => (
          <div>
            {columns.length > 1 && <p class="column-name">{name}</p>}
            {body}
          </div>
        ))}
      </div>
    ),
    say: t(`${kind}.say`),
  }));
}

const hasRuleToShow = ({ rules, counts }: Debrief): boolean => hasThresholds(rules) && partsTold(rules, counts) > 0;

function classSlides(reports: Debriefed[]): Slide[] {
  const mostParts = Math.max(...reports.map(({ debriefs }) => debriefs.length));
  // In this order, the same part of two classes comes on one slide.
  const parts = [...Array(mostParts).keys()].flatMap((index) =>
    reports.flatMap(({ name, debriefs, challenge }) => {
      const debrief = debriefs.at(index);
      if (!debrief) return [];
      const names = [...(reports.length > 1 ? [name] : []), ...(debriefs.length > 1 ? [rulesText(debrief.rules)] : [])];
      return { name: names.join(' · '), debrief, ownDeals: Boolean(challenge?.assignment?.ownDeals) };
    }),
  );
  const all = parts.map(({ debrief }) => debrief);
  const byPart = (body: (debrief: Debrief, ownDeals: boolean) => ComponentChildren): SlideColumn[] =>
    parts.map(({ name, debrief, ownDeals }) => ({ name, body: body(debrief, ownDeals) }));
  const tactics = byPart((debrief) => tacticsMet(debrief).length > 0 && <Tactics debrief={debrief} like={all[0]} />);
  const rule = byPart((debrief) => hasRuleToShow(debrief) && <OwnRule {...debrief} name={t('class')} />);
  const rankings = reports.map(({ rows }) => rankingOf(rows));
  const lowestScore = Math.min(...rankings.map(({ ranked }) => ranked.at(-1)?.score ?? 100));
  const luck = rankings.map((ranking, index) => ({
    name: reports[index].name,
    body: ranking.ranked.length > 0 && <LuckAndSkill {...ranking} lowestScore={lowestScore} />,
  }));
  const learning = byPart((debrief, ownDeals) => {
    const verdict = learningOf(debrief, ownDeals);
    return verdict && <Learning debrief={debrief} verdict={t(`learning.verdict.${verdict}`)} all={all} />;
  });
  return [
    ...slidesOf('tactics', tactics),
    ...slidesOf('rule', rule),
    ...slidesOf('luck', luck),
    ...slidesOf('learning', learning),
  ];
}

interface PosedQuestion {
  question: Question;
  call: Call;
}

/** The decision to explain, and the one to end on. A class that played together has had each call explained already. */
export function questionsOf(
  { debriefs }: Debriefed,
  isExplained = false,
): { first?: PosedQuestion; last?: PosedQuestion } {
  const [one, other] = debriefs.flatMap((debrief) =>
    questionsFor(debrief, debriefs.length > 1 ? 1 : 2).map((question) => ({
      question,
      call: callOf(question),
    })),
  );
  return { first: isExplained ? undefined : one, last: other ?? one };
}

interface DebriefOptions {
  isProjected: boolean;
  isExplained?: boolean;
  /** In a room: the position that the phones have been sent, and their votes. */
  vote?: { call?: Call; votes: MoveCount };
}

export function debriefSlides(reports: Debriefed[], { isProjected, isExplained, vote }: DebriefOptions): Slide[] {
  const { first, last } = questionsOf(reports[0], isExplained);
  const asked = vote?.call ?? last?.call;
  const slides = [
    ...(first ? [splitSlide(first.call, first.question.moves, isProjected), reasonSlide(first.call)] : []),
    ...classSlides(reports),
    ...(asked ? [questionSlide(asked, isProjected, vote?.votes), answerSlide(asked)] : []),
  ];
  return slides.length > 0 ? slides : [{ key: 'empty', title: t('empty.title'), body: null, say: t('empty.say') }];
}
