/** A lesson on one page, with its timings and what to say. */

import type { JSX } from 'preact';
import type { Venue } from '../../../classroom/lessons/lessons.ts';
import { minutesFor, runningOrder, type Stop } from '../../../classroom/lessons/running-order.ts';
import type { Schedule } from '../../../game/types.ts';
import { askWords, ideaWords, t } from '../../../words/lessons.ts';
import { number } from '../../../words/say.ts';
import { teachWords } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { Table } from '../../kit/table.tsx';
import { printPage } from '../../platform/browser/print.ts';
import { rulesSlide } from '../slides/rules-slide.tsx';
import './plan.css';

function wordsAt(stop: Stop, schedule: Schedule, venue: Venue): { title: string; say: string } {
  switch (stop.is) {
    case 'join':
      return { title: teachWords('lesson.join'), say: teachWords('lesson.sayJoin') };
    case 'rules':
      return rulesSlide(schedule);
    case 'play': {
      const { firstRound: first, lastRound: last } = stop;
      const title = first === last ? t('plan.round', { first }) : t('plan.rounds', { first, last });
      return { title, say: venue === 'together' ? t('plan.sayTogether') : teachWords('lesson.sayPlay') };
    }
    case 'debrief':
      return { title: t('plan.debrief'), say: t('plan.sayDebrief') };
    case 'ask':
      return { title: askWords(stop.question, 'title'), say: askWords(stop.question, 'say') };
    case 'answer':
      return { title: askWords(stop.question, 'answer'), say: askWords(stop.question, 'answerSay') };
    case 'idea':
      return { title: ideaWords(stop.idea, 'title'), say: ideaWords(stop.idea, 'say') };
  }
}

export function LessonPlan({ schedule, venue }: { schedule: Schedule; venue: Venue }): JSX.Element {
  const stops = runningOrder(schedule, venue);
  const rows = stops.map((stop, index) => {
    const { title, say } = wordsAt(stop, schedule, venue);
    const start = stops.slice(0, index).reduce((sum, { minutes }) => sum + minutes, 0);
    return [
      // An answer is within its question's minutes.
      stop.is === 'answer' ? '↳' : number(start),
      <>
        <b>{title}</b> {stop.is === 'idea' && stop.isOptional && <span class="tag">{t('plan.optional')}</span>}
      </>,
      say,
    ];
  });
  return (
    <>
      <div class="row">
        <Button class="green unprinted" onClick={printPage}>
          {t('plan.print')}
        </Button>
        <p>{t('plan.lead', { minutes: minutesFor(schedule, venue) })}</p>
      </div>
      <Table
        class="plan"
        label={teachWords('tab.plan')}
        columns={[t('plan.minute'), t('plan.step'), t('plan.say')]}
        rows={rows}
      />
    </>
  );
}
