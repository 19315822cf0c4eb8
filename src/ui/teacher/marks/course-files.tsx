/** Marks back to Moodle or Canvas: one for each student on the course's own list. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Sheet } from '../../../classroom/csv.ts';
import type { CanvasList, MoodleList } from '../../../classroom/reading/course-list.ts';
import { isGarbled } from '../../../classroom/reading/decode.ts';
import {
  canvasSheet,
  isDroppedByCanvas,
  moodleSheet,
  newAssignmentTitle,
} from '../../../classroom/report/course-files.ts';
import { keyOf } from '../../../classroom/report/duplicates.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import type { Scheme } from '../../../classroom/report/marks.ts';
import { awaitsTeacher, resultsByStudent } from '../../../classroom/report/settle.ts';
import { remarkText } from '../../../words/hand-ins.ts';
import { joinSentences } from '../../../words/say.ts';
import { marksWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { FileButton, type Option, Problem, Select } from '../../kit/field.tsx';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Settled } from '../classes/use-settled.ts';
import { EncodingChoice } from './encoding-choice.tsx';

interface CourseProps {
  rows: Row[];
  scheme: Scheme;
  /** The title to give a new assignment, and what sets this exercise apart from others of that title. */
  title: string;
  tag: string;
  /** No student may be named, since the page may be on the projector. */
  isNameless: boolean;
  settings: ClassSettings;
  onSettings(changes: Partial<ClassSettings>): void;
  onSave(name: string, sheet: Sheet): void;
}

/** Says who gets a mark in the file, and who does not. */
function WhoIsMarked({
  list,
  outOf,
  rows,
  scheme,
  isNameless,
}: CourseProps & { list: MoodleList | CanvasList; outOf: number }): JSX.Element {
  const marked = [...resultsByStudent(rows).keys()];
  const locked = marked.filter(({ isLocked }) => isLocked).map(({ name }) => name);
  const asked = new Set(rows.filter(awaitsTeacher).map(keyOf)).size;
  return (
    <>
      <p>
        {joinSentences([
          t('course.marked', { marked: marked.length - locked.length, count: list.students.length, outOf }),
          outOf !== scheme.outOf && t('course.scaled', { own: scheme.outOf, outOf }),
        ])}
      </p>
      {locked.length > 0 && <p class="warning">{t('course.locked', { who: isNameless ? locked.length : locked })}</p>}
      {asked > 0 && <p class="warning">{t('course.unmatched', { count: asked })}</p>}
    </>
  );
}

function ForMoodle({ list, ...props }: CourseProps & { list: MoodleList }): JSX.Element {
  const sheet = moodleSheet(list, props.rows, props.scheme);
  if (!sheet || !list.grade) return <p class="warning">{t('course.needsPoints')}</p>;
  return (
    <>
      <WhoIsMarked {...props} list={list} outOf={list.grade.outOf} />
      <div class="row">
        {/* Moodle finds its columns by their headings, so it could not take a file whose headings are garbled. */}
        <Button class="green" disabled={sheet.columns.some(isGarbled)} onClick={() => props.onSave('moodle', sheet)}>
          {t('course.save.moodle')}
        </Button>
      </div>
    </>
  );
}

function ForCanvas({ list, ...props }: CourseProps & { list: CanvasList }): JSX.Element {
  const { rows, scheme, settings, onSettings, onSave } = props;
  const offered = list.assignments?.filter(({ outOf }) => outOf > 0) ?? [];
  const chosen = offered.find(({ heading }) => heading === settings.assignment);
  const title = newAssignmentTitle(list, props.title, props.tag);
  const { heading, outOf } = chosen ?? { heading: title, outOf: scheme.outOf };
  const isDropped = isDroppedByCanvas(heading);
  return (
    <>
      {offered.length > 0 && (
        <Select
          label={t('course.assignment')}
          value={chosen?.heading ?? ''}
          options={[
            ['', t('course.newAssignment', { title })],
            ...offered.map((each): Option => [each.heading, each.heading]),
          ]}
          onChange={(assignment) => onSettings({ assignment })}
          problem={isDropped ? t('course.dropped') : undefined}
        />
      )}
      {!isDropped && <WhoIsMarked {...props} list={list} outOf={outOf} />}
      <div class="row">
        <Button
          class="green"
          disabled={isDropped}
          onClick={() => onSave('canvas', canvasSheet(list, rows, { ...scheme, outOf }, heading))}
        >
          {t('course.save.canvas')}
        </Button>
      </div>
    </>
  );
}

interface CourseFilesProps extends Omit<CourseProps, 'scheme'> {
  settled: Settled;
  /** It is undefined while the teacher's marking fields do not parse. */
  scheme?: Scheme;
}

export function CourseFiles({
  settled: { register, added, addList },
  scheme,
  ...props
}: CourseFilesProps): JSX.Element {
  const { settings, onSettings } = props;
  const [problem, setProblem] = useState('');
  const file = added?.register?.file ?? '';
  return (
    <section class="card stack">
      <h2>{t('course.title')}</h2>
      {!register && <p>{t('course.needsList')}</p>}
      {added?.isGarbled && <p class="warning">{remarkText({ code: 'garbled' })}</p>}
      {(added?.isGarbled || Object.hasOwn(settings.encodings, file)) && (
        <EncodingChoice
          chosen={settings.encodings[file]}
          onChoose={(encoding) => onSettings({ encodings: { ...settings.encodings, [file]: encoding } })}
        />
      )}
      {scheme && register?.system === 'moodle' && <ForMoodle {...props} list={register} scheme={scheme} />}
      {scheme && register?.system === 'canvas' && <ForCanvas {...props} list={register} scheme={scheme} />}
      <div class="row">
        <FileButton
          label={t('course.addList')}
          onFiles={async ([chosen]) => chosen && setProblem(await addList(chosen))}
        />
      </div>
      <Problem text={problem} />
    </section>
  );
}
