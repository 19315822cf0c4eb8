/** The student whom a file's path names, in a zip or folder from a course system. */
import { filled, hasLink, holdsLink } from './delimited.ts';
import type { Document, Owner } from './document.ts';
import { headingKind } from './headings.ts';

/** "Ann Lee_11_assignsubmission_onlinetext", as a folder or as the start of a file's name. */
const MOODLE = /(?:^|\/)([^/]+)_(\d+)_assignsubmission_/;
/** "leeann_LATE_101_text.html" */
const CANVAS_TEXT = /(?:^|\/)([^/]+?)(?:_LATE|_late)?_(\d+)_(?:text|link)\.html$/;
/** "lee_ann101_question_555_7001_essay.docx" */
const CANVAS_QUIZ = /(?:^|\/)([^/]*[^/\d]|)(\d+)_question_\d+_\d+_/;
/** "leeann_101_5550123_essay.docx". The second number is long, and is no year or date. */
const CANVAS_UPLOAD = /(?:^|\/)([^/\s]+?)(?:_LATE|_late)?_(\d+)_(?!20[2-4]\d(?:[01]\d[0-3]\d)?_)\d{3,}_[^/]+(?:$|\/)/;
/** "4101-9001 - Ann Lee - Dec 9, 2026 105 PM" */
const BRIGHTSPACE = /(?:^|\/)(\d+)-\d+ - ([^/]+?) - ([^/]+? \d\d?)(\d\d(?: [^/\d]{1,5}?)?)(?:\/| - )/;
/** "Hiring_alee_attempt_2026-12-14-13-00-02", and then ".txt" for the cover sheet, or an upload's name. */
const BLACKBOARD = /(?:^|\/)([^/]*_([^_/]+))_attempt_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)/;

export function ownerInPath(path: string): Owner | undefined {
  const brightspace = BRIGHTSPACE.exec(path);
  if (brightspace) {
    const [, account, name, dateAndHour, minutes] = brightspace;
    return { name, account, time: `${dateAndHour}:${minutes}`, isSure: true };
  }
  const blackboard = BLACKBOARD.exec(path);
  if (blackboard) {
    const [, account, name, date, clock] = blackboard;
    return { name, account, time: `${date} ${clock.replaceAll('-', ':')}`, isSure: true };
  }
  const [moodle, text, quiz, upload] = [MOODLE, CANVAS_TEXT, CANVAS_QUIZ, CANVAS_UPLOAD].map((each) => each.exec(path));
  const [, name, id] = moodle ?? text ?? quiz ?? upload ?? [];
  if (name === undefined) return undefined;
  return { name, courseId: { system: moodle ? 'moodle' : 'canvas', id }, isSure: Boolean(moodle ?? text ?? quiz) };
}

/** For a zip from any other system. The student is the first folder or file name at which the paths differ. */
function ownerByFolder(paths: string[]): (path: string) => Owner | undefined {
  const branches = new Map<string, Set<string>>();
  const stepsOf = (path: string): [parent: string, name: string][] =>
    path.split('/').flatMap((name, depth, all) => (depth === 0 ? [] : [[all.slice(0, depth).join('/'), name]]));
  for (const [parent, name] of paths.flatMap(stepsOf))
    branches.set(parent, (branches.get(parent) ?? new Set()).add(name));
  return (path) => {
    const steps = stepsOf(path);
    const [parent, name] = steps.find(([each]) => Number(branches.get(each)?.size) > 1) ?? steps[0] ?? [];
    return name ? { name: `${parent}/${name}` === path ? name.replace(/\.\w+$/, '') : name } : undefined;
  };
}

/** What an operating system or an editor leaves in a folder. */
export const isClutter = (path: string): boolean =>
  /(?:^|\/)(?:__MACOSX\/|\.DS_Store$|\._|\.~lock\.|~\$|Thumbs\.db$|desktop\.ini$)/i.test(path);

const LONGEST_NOTE = 6;

/** "Hi, Prof" and "Thanks, Ann" around a link parse as a table, and so does a cover sheet. Neither lists students. */
function isList({ file, content }: Document): boolean {
  const rows = 'rows' in content ? content.rows.filter((row) => filled(row).length > 0) : [];
  if (rows.length <= 1) return false;
  const isSpreadsheet = /\.(?:[ct]sv|xlsx|ods)(?:, [^/]*)?$/i.test(file);
  const isHeaded = rows[0].filter(headingKind).length > 1;
  return isSpreadsheet || rows.length > LONGEST_NOTE || rows.filter(hasLink).length > 1 || isHeaded;
}

/** The page that the course system itself puts beside a student's upload. */
function coverOf({ file }: Document): string | undefined {
  const [, attempt] = /^(.*_attempt_[\d-]{19})_/.exec(file) ?? [];
  if (attempt) return `${attempt}.txt`;
  return BRIGHTSPACE.test(file) ? `${file.slice(0, file.search(BRIGHTSPACE))}/index.html` : undefined;
}

/** Gives each document the student whom its path names. It takes them all, since folders are told apart by comparing. */
export function withOwners(all: Document[]): Document[] {
  const covers = new Set(all.map(coverOf));
  const documents = all.filter(({ file, content }) => !covers.has(file) || holdsLink(content));
  const byFolder = ownerByFolder(documents.map(({ file }) => file));
  return documents.map((document) => {
    const owner = ownerInPath(document.file);
    // A list is no one student's, unless it lies in a folder that only a course system would name so.
    if (isList(document)) return owner?.isSure ? { ...document, owner } : document;
    return { ...document, owner: owner ?? byFolder(document.file) };
  });
}
