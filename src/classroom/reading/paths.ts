/** The student whom a file's path names, in a zip or folder from a course system. */
import type { Owner } from './document.ts';

/** "Ann Lee_11_assignsubmission_onlinetext", as a folder or as the start of a file's name. */
const MOODLE = /(?:^|\/)([^/]+)_(\d+)_assignsubmission_/;
/** "leeann_LATE_101_text.html" */
const CANVAS_TEXT = /(?:^|\/)([^/]+?)(?:_LATE|_late)?_(\d+)_(?:text|link)\.html$/;
/** "leeann_101_5550123_essay.docx". The second number is long, and is no year or date. */
const CANVAS_UPLOAD = /(?:^|\/)([^/\s]+?)(?:_LATE|_late)?_(\d+)_(?!20[2-4]\d(?:[01]\d[0-3]\d)?_)\d{3,}_[^/]+(?:$|\/)/;

export function ownerInPath(path: string): Owner | undefined {
  const [moodle, text, upload] = [MOODLE, CANVAS_TEXT, CANVAS_UPLOAD].map((pattern) => pattern.exec(path));
  const [, name, id] = moodle ?? text ?? upload ?? [];
  if (name === undefined) return undefined;
  return { name, courseId: { system: moodle ? 'moodle' : 'canvas', id }, isSure: Boolean(moodle ?? text) };
}

/** For a zip from any other system. The student is the first folder or file name at which the paths differ. */
export function ownerByFolder(paths: string[]): (path: string) => Owner | undefined {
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
