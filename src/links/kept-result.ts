/** The result that a package tells its student to keep. */
import type { SealedResult } from './result-link.ts';

const NAME_WORDS = String.raw`[\p{Lu}\p{Lo}][\p{L}\p{M} .'’-]{0,60}`;
const KEPT_RESULT = new RegExp(String.raw`(?:^|: |>)(${NAME_WORDS}), ?(${NAME_WORDS}): \S{0,200}?check=(\w{8})`, 'gmu');

/** A package's game goes by the course system's ID, so the student's name stands in front: "Silva, Ana: ". */
export function playerOf({ name, check }: SealedResult, text: string): string | undefined {
  if (!/^\S*[\d@]\S*$|^[a-z._-]+$/.test(name)) return undefined;
  const kept = [...text.matchAll(KEPT_RESULT)].find((match) => match[3] === check);
  return kept && `${kept[2]} ${kept[1]}`;
}
