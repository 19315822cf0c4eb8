/** Sizing and breaking a few words, in any script. */

/** Chinese and Japanese characters, which are square, and have no spaces between their words. */
const FULL_WIDTH = /[\u3000-\u9fff\uff01-\uff60]/g;

/** About how many Latin letters would be as wide. */
export const lettersIn = (text: string): number => text.length + 0.9 * (text.match(FULL_WIDTH)?.length ?? 0);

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
