/** Talking to a course system by SCORM 1.2. docs/links.md says what is written. */
import { checkValue } from '../../../links/result-link.ts';

/** It answers 'true' or 'false' to all but a request for a value. */
interface Api {
  LMSInitialize(nothing: ''): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(nothing: ''): unknown;
  LMSFinish(nothing: ''): unknown;
}

export interface Result {
  mark: number;
  responses: string[];
}

/** What the course system said at the start of this visit, and how to write to it. Nothing is written until `begin`. */
export interface CourseSystem {
  /** Short enough to be the name in a result link. */
  studentId: string;
  studentName: string;
  record: string;
  mark?: number;
  isCompleted: boolean;
  /** False in a preview, and in a review. */
  givesCredit: boolean;
  isPreview: boolean;
  begin(): void;
  /** Returns whether the system says that it took it. Moodle says so even when it cannot reach its server. */
  save(record: string, result?: Result): boolean;
  /**
   * Moodle sends only the values that have changed since its last try, even if that try failed. So before saving the
   * same again, this saves values that differ by a hair. The status changes too only if it is known not to have arrived.
   */
  prepareResend(record: string, result: Result | undefined, hasFailed: boolean): void;
  endVisit(): void;
}

const MOST_FRAMES = 20;

/** A window of another origin throws at a look. */
function orNothing<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function findApi(): Api | undefined {
  const around = (start?: Window | null): Window[] => {
    const windows = start ? [start] : [];
    for (let last = start; last && last.parent !== last && windows.length < MOST_FRAMES; last = last.parent) {
      if (last.parent) windows.push(last.parent);
    }
    return windows;
  };
  return [...around(window), ...around(window.opener ?? top?.opener)]
    .map((each) => orNothing((): Api | undefined => Reflect.get(each, 'API')))
    .find((api) => orNothing(() => api?.LMSInitialize));
}

const LONGEST_ID = 70;

const shortened = (id: string): string =>
  [...id].length <= LONGEST_ID ? id : [...id].slice(0, LONGEST_ID).join('') + checkValue({ id });

/** As SCORM writes a length of time. */
function timeSpan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => `${Math.floor(part)}`.padStart(2, '0'))
    .join(':');
}

/** Undefined if there is none, or it does not say who the student is. */
export function connect(): CourseSystem | undefined {
  const api = findApi();
  if (!api) return undefined;
  const agrees = (call: () => unknown): boolean => `${orNothing(call)}` === 'true';
  const get = (element: string): string => `${orNothing(() => api.LMSGetValue(`cmi.${element}`)) ?? ''}`.trim();
  const set = (element: string, value: string): boolean => agrees(() => api.LMSSetValue(`cmi.${element}`, value));
  const commit = (): boolean => agrees(() => api.LMSCommit(''));
  // After a reload of this frame alone, a system may refuse to begin again and yet work.
  agrees(() => api.LMSInitialize(''));
  const id = get('core.student_id');
  if (id === '') return undefined;

  const isCompleted = ['completed', 'passed', 'failed'].includes(get('core.lesson_status'));
  const givesCredit = get('core.credit') !== 'no-credit';
  const mark = Number.parseFloat(get('core.score.raw'));
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

  function setResult({ mark, responses }: Result, name: string): boolean {
    // These are optional in SCORM, so a system that lacks them still gets its mark.
    for (const [index, response] of responses.entries()) {
      set(`interactions.${index}.id`, `${name}-${index + 1}`);
      set(`interactions.${index}.type`, 'fill-in');
      set(`interactions.${index}.student_response`, response);
    }
    set('core.score.min', '0');
    set('core.score.max', '100');
    return set('core.score.raw', `${mark}`);
  }

  return {
    studentId: shortened(id),
    studentName: get('core.student_name') || id,
    record: get('suspend_data'),
    mark: Number.isNaN(mark) ? undefined : mark,
    isCompleted,
    givesCredit,
    isPreview: get('core.lesson_mode') === 'browse' || (!givesCredit && !isCompleted),
    begin() {
      // Without these, leaving would count as completing, and the next visit would find no record.
      if (!isCompleted) set('core.lesson_status', 'incomplete');
      set('core.exit', 'suspend');
    },
    save: (record, result) =>
      set('suspend_data', record) &&
      (!result || (setResult(result, 'result') && set('core.lesson_status', 'completed'))) &&
      commit(),
    prepareResend(record, result, hasFailed) {
      set('suspend_data', `${record} `);
      if (result) {
        const responses = result.responses.map((response) => response.replace('bsf', 'BSF'));
        setResult({ mark: Number(Math.abs(result.mark - 0.01).toFixed(2)), responses }, 'again');
        if (hasFailed && !isCompleted) set('core.lesson_status', 'incomplete');
      }
      commit();
    },
    endVisit() {
      set('core.session_time', timeSpan(performance.now()));
      agrees(() => api.LMSFinish(''));
    },
  };
}
