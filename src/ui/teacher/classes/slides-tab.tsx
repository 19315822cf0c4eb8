/** A class's slides as a page: to project, to print, or to set beside another class's. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { lessonNamed, lessonOf } from '../../../classroom/lessons/lessons.ts';
import { runningOrder, venueOf } from '../../../classroom/lessons/running-order.ts';
import type { Report } from '../../../classroom/report/grade.ts';
import type { RoomReport } from '../../../classroom/room.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { printPage } from '../../platform/browser/print.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { debriefSlides } from '../slides/debrief-slides.tsx';
import { Handout } from '../slides/handout.tsx';
import { slidesAlong } from '../slides/lesson-slides.tsx';
import { Deck, FullScreen, type Slide } from '../slides/slide.tsx';
import { allClasses, nameOf } from './all-classes.ts';
import { useDebriefs } from './use-debriefs.ts';

interface SlidesTabProps {
  classId: string;
  settings: Preferences<ClassSettings>;
  report: Report;
  /** If the class played in a room. */
  room?: RoomReport;
  /** Another exercise among the class's files. */
  beside?: Report;
  /** A live room projects its own lesson, in which the phones vote. */
  onProject?(): void;
  /** It stays above the slides while they are projected. */
  children?: ComponentChildren;
}

export function SlidesTab({
  classId,
  settings,
  report,
  room,
  beside,
  onProject,
  children,
}: SlidesTabProps): JSX.Element {
  const { compared } = settings.use();
  const reports = useDebriefs(classId, report, compared, beside);
  const others = (useWork(allClasses, []).latest ?? []).filter(({ id, isKept }) => isKept && id !== classId);
  const [at, setAt] = useState<string>();
  const [{ challenge }, venue] = [report, room ? venueOf(room) : 'homework'] as const;
  const lesson = challenge && lessonOf(challenge, venue);
  function slidesFor(isProjected: boolean): Slide[] | undefined {
    const debrief = reports && debriefSlides(reports, { isProjected, isInLesson: lesson !== undefined });
    if (!debrief || !challenge) return debrief;
    const audience = { players: room?.players ?? [], seed: room?.faces ?? challenge.seed, isProjected };
    return slidesAlong(runningOrder(challenge, venue), audience, debrief);
  }
  const handout = useMemo(() => slidesFor(false), [reports]);
  const projected = useMemo(() => at !== undefined && slidesFor(true), [reports, at !== undefined]);
  if (!handout) return <progress aria-label={t('making')} />;
  const stop = (): void => setAt(undefined);
  return (
    <>
      <div class="row align-end unprinted">
        <Button class="green" onClick={onProject ?? (() => setAt(''))}>
          {t('project')}
        </Button>
        <Button onClick={printPage}>{t('print')}</Button>
        {others.length > 0 && (
          <Select
            label={t('compare')}
            value={others.some(({ id }) => id === compared) ? compared : ''}
            options={[
              ['', t('nothing')],
              ...others.map(({ id, name, details }): Option => [id, `${name} · ${details}`]),
            ]}
            onChange={(id) => settings.change({ compared: id, beside: '' })}
          />
        )}
      </div>
      {challenge && <p>{scheduleSentence(challenge)}</p>}
      <Handout slides={handout} exercises={lesson && lessonNamed(lesson).exercises} />
      {at !== undefined && projected && (
        <FullScreen title={nameOf(classId)} onClose={stop}>
          {children}
          <Deck slides={projected} at={at} onAt={setAt} after={{ label: t('finish'), onClick: stop }} />
        </FullScreen>
      )}
    </>
  );
}
