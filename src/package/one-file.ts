/** The whole game as one HTML file, which can write copies of itself with something else built in. */
import type { Basis } from '../classroom/report/marks.ts';

/** What a file opens on. */
export interface BuiltIn {
  /** A query, from its `?` on. */
  link: string;
  /** Only in a SCORM package: how the course system's mark is worked out. */
  marking?: Basis;
}

/**
 * `shell` is the page, with a placeholder such as `@script@` for each part. One stands for the shell itself, so that a
 * copy can make copies.
 */
interface FileParts {
  shell: string;
  style: string;
  script: string;
  licences: string;
}

/** JSON that is safe inside a script element, and the same in any character set. */
const inertJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function assemble({ shell, style, script, licences }: FileParts): string {
  const texts: Record<string, string> = { style, script, shell: inertJson(shell), licences: inertJson(licences) };
  return shell.replace(/@(style|script|shell|licences)@/g, (_, part) => texts[part]);
}

/** The page's own element comes before the script, so it is the first to match. */
export const withBuiltIn = (file: string, builtIn: BuiltIn): string =>
  file.replace(/(id="built-in">)[^<]*/, (_, start) => start + inertJson(builtIn));
