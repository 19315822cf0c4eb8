/** A class's graded rows, settled against the course's list and the teacher's word. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import { hasGarbledText, type Source } from '../../../classroom/reading/document.ts';
import { readingOf } from '../../../classroom/reading/hand-ins.ts';
import { type FileFault, faultOf } from '../../../classroom/reading/unreadable.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import { type Register, registerIn } from '../../../classroom/report/register.ts';
import { settle } from '../../../classroom/report/settle.ts';
import { finish } from '../../../game/work.ts';
import { faultText } from '../../../words/hand-ins.ts';
import { marksWords as t } from '../../../words/teacher-words.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import { courseListId, forgetSources, savedSources, saveSource } from '../../platform/storage/sources.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { sourceOf, unpacked } from './given-files.ts';

/** The course's list that the teacher added to a class. */
interface AddedList {
  register?: Register;
  isGarbled?: boolean;
  fault?: FileFault;
}

async function listIn(source: Source, encodings: ClassSettings['encodings']): Promise<AddedList> {
  const readings = (await unpacked(source, encodings)).map((document) => finish(readingOf(document)));
  return { register: registerIn(readings), isGarbled: readings.some(hasGarbledText), fault: readings[0].fault };
}

export async function savedList(classId: string, { encodings }: ClassSettings): Promise<AddedList> {
  const saved = (await savedSources(courseListId(classId))).at(-1);
  return saved ? listIn(saved, encodings) : {};
}

export interface Settled {
  /** Undefined until the rows and the list are both ready. */
  rows?: Row[];
  register?: Register;
  added?: AddedList;
  /** Resolves to why the file is no list, or to nothing once it has taken the place of the last. */
  addList(file: File): Promise<string>;
}

/** `found` is a list among the hand-ins. One that the teacher adds takes its place, and is kept with the class. */
export function useSettledRows(
  classId: string,
  stored: Preferences<ClassSettings>,
  graded?: Row[],
  found?: Register,
): Settled {
  const settings = stored.use();
  useEffect(stored.follow, []);
  // A new list is used even where the browser will not store it.
  const [source, setSource] = useState<Source>();
  const { latest: added } = useWork(
    () => (source ? listIn(source, settings.encodings) : savedList(classId, settings)),
    [source, settings.encodings],
  );
  const register = added?.register ?? found;

  async function addList(file: File): Promise<string> {
    const problemWith = (fault?: FileFault): string =>
      fault
        ? t('course.notRead', { file: file.name, reason: faultText(fault) })
        : t('course.notAList', { file: file.name });
    const given = await sourceOf({ path: file.name, file }).catch(faultOf);
    if (typeof given === 'string') return problemWith(given);
    const { register: read, fault } = await listIn(given, {});
    if (!read) return problemWith(fault);
    const earlier = await savedSources(courseListId(classId));
    await saveSource(courseListId(classId), given);
    await forgetSources(earlier.map(({ key }) => key));
    // The new list may have the last one's name, and may have been saved in another encoding.
    const { [added?.register?.file ?? '']: _, ...encodings } = stored.get().encodings;
    stored.change({ encodings });
    setSource(given);
    return '';
  }

  const rows = useMemo(
    () => graded && added && settle(graded, register, settings),
    [graded, added, register, settings.verdicts, settings.givenTo],
  );
  return { rows, register, added, addList };
}
