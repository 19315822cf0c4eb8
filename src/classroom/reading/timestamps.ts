/**
 * A form's timestamps, read only to put one student's attempts in order. Every word in one must be understood, so
 * that an unknown word for "afternoon" makes it unreadable, and never twelve hours early.
 */
import { folded, plain } from '../../game/values.ts';
import type { Time } from './document.ts';

const wordsOf = (text: string): string[] =>
  folded(text)
    .replaceAll('.', '')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

const MORNING = wordsOf('am 午前 上午 凌晨 오전 ص πμ vorm fm öö sa дп');
const AFTERNOON = wordsOf('pm 午後 下午 晚上 오후 م μμ nachm em ös ch пп');
const FILLERS = wordsOf('t at de del um à às as a las la le il alle om kl klo uhr h г в st nd rd th 年 月 日 년 월 일');
const LANGUAGES = 'en en-GB de fr es pt it nl sv da nb fi pl cs ru uk tr el ja zh ko'.split(' ');

let calendar: { months: Map<string, number>; weekdays: Set<string> } | undefined;

function namesInCalendar(): NonNullable<typeof calendar> {
  const [months, weekdays] = [new Map<string, number>(), new Set<string>()];
  for (const language of LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, {
        weekday: style,
        day: 'numeric',
        month: style,
        timeZone: 'UTC',
      });
      // The first days of the months of 2027 fall on all seven weekdays.
      for (let month = 1; month <= 12; month++) {
        for (const { type, value } of format.formatToParts(Date.UTC(2027, month - 1, 1))) {
          if (type === 'month' && !/\d/.test(value)) months.set(wordsOf(value).at(-1) ?? '', month);
          if (type === 'weekday') for (const word of wordsOf(value)) weekdays.add(word);
        }
      }
    }
  }
  return { months, weekdays };
}

const CLOCK = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/;
/** As in Finland and Denmark: "14.12.2026 13.05.02". */
const DOTTED_CLOCK = /[ T](\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d.])/;
/** A zone that has only a name is taken to be the same throughout. Other capitals may mean "afternoon", as PTG does. */
const ZONE = /(?:\b(?:GMT|UTC) ?)?([+−-])(\d\d?):?(\d\d)?$|Z$|\b(?:[A-Z]{2,4}[TZC]|MSK|WIB|WITA)$/;
const DAY = 86_400_000;

/** Rewrites "13 h 05" and "13時05分" with colons, and drops the name that JavaScript puts after a time zone. */
const tidied = (cell: string): string =>
  plain(cell.slice(0, 100))
    .replace(/(\d) ?[h時时시] ?(\d\d?)(?:[分분](?: ?(\d\d?)[秒초])?|\b)/, (_, hour, minute, second = '0') =>
      [hour, minute.padStart(2, '0'), second.padStart(2, '0')].join(':'),
    )
    .replace(/([+-]\d{4}) \(.*\)$/, '$1');

/** The time if the day comes before the month, and if it comes after. NaN where that reading is no date. */
function readingsOf(cell: string): [dayFirst: number, monthFirst: number] {
  const text = tidied(cell);
  // A spreadsheet may show a time as its bare count of days.
  if (/^[45]\d{4}[.,]\d+$/.test(text)) {
    const time = (Number(text.replace(',', '.')) - 25_569) * DAY;
    return [time, time];
  }
  const clock = CLOCK.exec(text) ?? DOTTED_CLOCK.exec(text);
  const [before, after] = clock ? [text.slice(0, clock.index), text.slice(clock.index + clock[0].length)] : [text, ''];
  const zone = /\d{4}/.test(before) || !/\d{4}$/.test(after) ? ZONE.exec(after) : null;
  const rest = `${before} ${after.slice(0, zone?.index)}`.replace(/\b([ap])\.? m\b/i, '$1m');
  const words = wordsOf(rest).filter((word) => !FILLERS.includes(word));
  const [isMorning, isAfternoon] = [MORNING, AFTERNOON].map((parts) => words.some((word) => parts.includes(word)));
  const names = words.filter((word) => !MORNING.includes(word) && !AFTERNOON.includes(word));
  if (names.length > 0) calendar ??= namesInCalendar();
  const named = names.map((word) => calendar?.months.get(word)).findLast(Boolean);
  const numbers = (rest.match(/\d+/g) ?? []).map(Number);
  const isUnderstood = names.every((word) => calendar?.months.has(word) || calendar?.weekdays.has(word));
  if (!isUnderstood || numbers.length !== (named ? 2 : 3)) return [Number.NaN, Number.NaN];

  const [hour, minute, second] = [1, 2, 3].map((part) => Number(clock?.[part] ?? 0));
  const hours = isMorning || isAfternoon ? (hour % 12) + (isAfternoon || hour > 12 ? 12 : 0) : hour;
  const offset = zone?.[1] ? (zone[1] === '+' ? 1 : -1) * (60 * Number(zone[2]) + Number(zone[3] ?? 0)) : 0;
  const at = (year: number, month: number, day: number): number =>
    month >= 1 && month <= 12 && day >= 1 && day <= 31 && hours <= 24
      ? Date.UTC(year < 100 ? 2000 + year : year, month - 1, day, hours, minute - offset, second)
      : Number.NaN;
  const [a, b, c] = numbers;
  if (!named && a <= 31) return [at(c, b, a), /^\d+\.\d/.test(text) ? Number.NaN : at(c, a, b)];
  const time = !named ? at(a, b, c) : a > 31 ? at(a, named, b) : at(b, named, a);
  return [time, time];
}

/** Whether a cell is meant as a time, even one that cannot be read. */
export const looksLikeTime = (text: string): boolean =>
  text.length <= 100 &&
  /^\d{1,4}([./-])\d\d?\1\d{1,4}(?![\d.-])|^\d\d?-\p{L}{3}-\d\d|\d{4}.* \D*\d\d?(?::\d\d|\.\d\d$)|^[45]\d{4}[.,]\d+$/u.test(
    tidied(text),
  );

/**
 * Whether 3/4 is in March or April is decided for the whole column: by which reading makes more dates, and then by
 * which puts them closer together, as hand-ins are.
 */
export function timeReader(column: string[]): (text: string) => Time | undefined {
  const readings = new Map(column.map((text) => [text, readingsOf(text)]));
  const [dayFirst, monthFirst] = [0, 1].map((order) => {
    const times = [...readings.values()].map((both) => both[order]).filter((time) => !Number.isNaN(time));
    const span = times.reduce((a, b) => Math.max(a, b), 0) - times.reduce((a, b) => Math.min(a, b), times[0]);
    return { order, count: times.length, span };
  });
  const lead = dayFirst.count - monthFirst.count || monthFirst.span - dayFirst.span;
  const [likelier, other] = lead < 0 ? [monthFirst, dayFirst] : [dayFirst, monthFirst];
  return (text) => {
    const both = readings.get(text) ?? [];
    const [at, or] = [both[likelier.order], both[other.order]];
    if (!Number.isFinite(at)) return undefined;
    return { at, or: other.count === likelier.count && Number.isFinite(or) ? or : at };
  };
}
