/** Marks back to Moodle or Canvas: one for each student on the course's own list. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Sheet } from '../../classroom/csv.ts';
import type { CourseList } from '../../classroom/reading/course-list.ts';
import type { Document } from '../../classroom/reading/document.ts';
import { readingOf } from '../../classroom/reading/hand-ins.ts';
import { unreadDocument } from '../../classroom/reading/unpack.ts';
import { canvasSheet, moodleSheet } from '../../classroom/report/course-files.ts';
import { keyOf } from '../../classroom/report/duplicates.ts';
import type { Row } from '../../classroom/report/grade.ts';
import type { Scheme } from '../../classroom/report/marks.ts';
import { listsIn, registerOf } from '../../classroom/report/register.ts';
import { finish } from '../../game/work.ts';
import { faultText, whereText } from '../../words/hand-ins.ts';
import { joinSentences } from '../../words/say.ts';
import { marksWords as t } from '../../words/teacher-words.ts';
import { sourceOf, unpacked } from '../browser/given-files.ts';
import { Button } from '../parts/button.tsx';
import { FileButton, type Option, Problem, Select } from '../parts/field.tsx';
import type { ClassSettings } from '../storage/classes.ts';
import { courseListId, forgetSourcesOf, savedSources, saveSource } from '../storage/sources.ts';

/** Only this many selects are shown at a time. Each lists the whole course, so many of them would freeze the page. */
const CHOICES_AT_A_TIME = 10;

interface CourseProps {
  rows: Row[];
  /** It is undefined while the teacher's marking fields do not parse. */
  scheme?: Scheme;
  /** The title to give a new assignment. */
  title: string;
  settings: ClassSettings;
  onSettings(changes: Partial<ClassSettings>): void;
  onSave(name: string, sheet: Sheet): void;
}

function CourseFile({ list, ...props }: CourseProps & { list: CourseList }): JSX.Element | null {
  const { rows, scheme, title, settings, onSettings, onSave } = props;
  const { matches, assignment: heading } = settings;
  const [choices, setChoices] = useState(CHOICES_AT_A_TIME);
  const register = useMemo(() => registerOf(list, rows, matches), [list, rows, matches]);
  const doubtful = useMemo(() => registerOf(list, rows).unmatched, [list, rows]);
  const assignments = list.system === 'canvas' ? list.assignments : [];
  if (!scheme) return null;
  const assignment = assignments.find((each) => each.heading === heading) ?? { heading: title, outOf: scheme.outOf };
  const outOf = list.system === 'moodle' ? list.grade?.outOf : assignment.outOf;
  if (outOf === undefined) return <p class="warning">{t('course.needsPoints')}</p>;

  const save = (): void => {
    const sheet =
      list.system === 'moodle'
        ? moodleSheet(list, register, scheme)
        : canvasSheet(register, { ...scheme, outOf }, assignment.heading);
    if (sheet) onSave(list.system, sheet);
  };
  const { entries, unmatched } = register;
  const marked = entries.filter(({ results }) => results.length > 0);
  const students = entries.map(({ student: { id, name } }): Option => [id, t('course.student', { name, id })]);
  return (
    <>
      {assignments.length > 0 && (
        <Select
          label={t('course.assignment')}
          value={assignment.heading === heading ? heading : ''}
          options={[
            ['', t('course.newAssignment', { title })],
            ...assignments.map((each): Option => [each.heading, each.heading]),
          ]}
          onChange={(chosen) => onSettings({ assignment: chosen })}
        />
      )}
      <p>
        {joinSentences([
          t('course.marked', { marked: marked.length, count: entries.length, outOf }),
          outOf !== scheme.outOf && t('course.scaled', { own: scheme.outOf, outOf }),
        ])}
      </p>
      {marked
        .filter(({ results }) => results.length > 1)
        .map(({ student: { name }, results }) => (
          <p class="warning">{t('course.several', { name, count: results.length, where: whereText(results[0]) })}</p>
        ))}
      {unmatched.length > 0 && <p class="warning">{t('course.unmatched', { count: unmatched.length })}</p>}
      {doubtful.slice(0, choices).map((row) => (
        <Select
          key={keyOf(row)}
          label={t('course.whose', { name: row.name || t('noName'), where: whereText(row) })}
          value={matches[keyOf(row)] ?? ''}
          options={[['', t('course.nobody')], ...students]}
          onChange={(id) => onSettings({ matches: { ...matches, [keyOf(row)]: id } })}
        />
      ))}
      <div class="row">
        <Button class="green" onClick={save}>
          {t(`course.save.${list.system}`)}
        </Button>
        {doubtful.length > choices && (
          <Button onClick={() => setChoices(choices + CHOICES_AT_A_TIME)}>{t('course.more')}</Button>
        )}
      </div>
    </>
  );
}

/** The lists in one file's documents, or why they give none. */
function listsOf(file: string, documents: Document[]): CourseList[] | string {
  const readings = documents.map((document) => finish(readingOf(document)));
  const [lists, { fault }] = [listsIn(readings), readings[0]];
  if (lists.length > 0) return lists;
  return fault ? t('course.notRead', { file, reason: faultText(fault) }) : t('course.notAList', { file });
}

/** `lists` are those found among the hand-ins. One that the teacher adds takes their place, and is kept with the class. */
export function CourseFiles({
  lists,
  classId,
  ...props
}: CourseProps & { lists: CourseList[]; classId: string }): JSX.Element {
  const [added, setAdded] = useState<CourseList[]>();
  const [problem, setProblem] = useState('');
  const storedAs = courseListId(classId);
  const take = (file: string, documents: Document[]): boolean => {
    const found = listsOf(file, documents);
    setProblem(typeof found === 'string' ? found : '');
    if (typeof found !== 'string') setAdded(found);
    return typeof found !== 'string';
  };
  useEffect(() => {
    savedSources(storedAs).then(async ([saved]) => saved && take(saved.name, await unpacked(saved)));
  }, []);
  const add = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    try {
      const source = await sourceOf({ path: file.name, file });
      if (!take(file.name, await unpacked(source))) return;
      await forgetSourcesOf(storedAs);
      await saveSource(storedAs, source);
    } catch (error) {
      take(file.name, [unreadDocument(file.name, error)]);
    }
  };
  const shown = added ?? lists;
  return (
    <section class="card stack">
      <h2>{t('course.title')}</h2>
      {shown.length === 0 && <p>{t('course.needsList')}</p>}
      {shown.map((list) => (
        <CourseFile key={list.system} list={list} {...props} />
      ))}
      <div class="row">
        <FileButton label={t('course.addList')} onFiles={add} />
      </div>
      <Problem text={problem} />
    </section>
  );
}
