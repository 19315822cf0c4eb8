/** A form's timestamps, read only to put one student's attempts in order. */

const TIMESTAMP = /^(\d{1,4})[./-](\d\d?)[./-](\d{1,4})[ ,T]+(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s?(?:([ap])\.?m)?/i;

export const isTimestamp = (text: string): boolean => TIMESTAMP.test(text);

function timeIn(text: string, dayFirst: boolean): number {
  const [, ...parts] = TIMESTAMP.exec(text.trim()) ?? [];
  const [a, b, c, hour, minute, second] = parts.map((part) => Number(part ?? 0));
  const [year, month, day] = a > 31 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const hours = parts[6] ? (hour % 12) + (parts[6].toLowerCase() === 'p' ? 12 : 0) : hour;
  return month <= 12 ? Date.UTC(year, month - 1, day, hours, minute, second) : Number.NaN;
}

/** Whether 3/4 is in March or April is decided for the whole column: hand-ins come close together, not months apart. */
export function timeReader(column: string[]): (text: string) => number {
  const spanOf = (dayFirst: boolean): number => {
    const times = column.filter(isTimestamp).map((text) => timeIn(text, dayFirst));
    const span = times.reduce((a, b) => Math.max(a, b), 0) - times.reduce((a, b) => Math.min(a, b), times[0]);
    return Number.isNaN(span) ? Number.POSITIVE_INFINITY : span;
  };
  const dayFirst = spanOf(true) <= spanOf(false);
  return (text) => timeIn(text, dayFirst);
}
