/** A class's slides as a page: to project, to print, or to set beside another class's. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Report } from '../../../classroom/report/grade.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { frameLimit, isFramed } from '../../platform/browser/frame.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { debriefSlides } from '../slides/debrief-slides.tsx';
import { Deck, FullScreen, Handout } from '../slides/slide.tsx';
import { allClasses, nameOf } from './all-classes.ts';
import { useDebriefs } from './use-debriefs.ts';

/** Prints the page, or offers it in its own tab if a frame forbids that. */
function printPage(): void {
  let began = false;
  const note = (): void => {
    began = true;
  };
  addEventListener('beforeprint', note);
  print();
  removeEventListener('beforeprint', note);
  if (!began && isFramed()) frameLimit.value = { kind: 'print' };
}

interface SlidesTabProps {
  classId: string;
  settings: Preferences<ClassSettings>;
  report: Report;
  /** Another exercise among the class's files. */
  beside?: Report;
  /** A live room projects its own lesson, in which the phones vote. */
  onProject?(): void;
  /** It stays above the slides while they are projected. */
  children?: ComponentChildren;
}

export function SlidesTab({ classId, settings, report, beside, onProject, children }: SlidesTabProps): JSX.Element {
  const { compared } = settings.use();
  const reports = useDebriefs(classId, report, compared, beside);
  const others = (useWork(allClasses, []).latest ?? []).filter(({ id, isKept }) => isKept && id !== classId);
  const [at, setAt] = useState<string>();
  const handout = useMemo(() => reports && debriefSlides(reports, { isProjected: false }), [reports]);
  if (!reports || !handout) return <progress aria-label={t('making')} />;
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
      {report.challenge && <p>{scheduleSentence(report.challenge)}</p>}
      <Handout slides={handout} />
      {at !== undefined && (
        <FullScreen title={nameOf(classId)} onClose={stop}>
          {children}
          <Deck
            slides={debriefSlides(reports, { isProjected: true })}
            at={at}
            onAt={setAt}
            after={{ label: t('finish'), onClick: stop }}
          />
        </FullScreen>
      )}
    </>
  );
}
