/** Breaking a few words into two lines, in any script. */
import { FULL_WIDTH } from '../tokens.ts';

/** No line begins with one of these. */
const CLINGING = /[\s、。，！？：；）”」]/;

/** Where the longer of the two is shortest. A text with nowhere to break stays one line. */
export function inTwoLines(text: string, widthOf: (line: string) => number): string[] {
  const ways = [...Array(text.length).keys()]
    .filter((at) => at > 0 && !CLINGING.test(text[at]) && (text[at - 1] === ' ' || text[at - 1].match(FULL_WIDTH)))
    .map((at) => [text.slice(0, at).trimEnd(), text.slice(at)]);
  const longest = (lines: string[]): number => Math.max(...lines.map(widthOf));
  return ways.reduce((best, way) => (longest(way) <= longest(best) ? way : best), [text]);
}
