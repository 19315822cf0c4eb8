/** One student's attempts in order, and how sure that order is. */
import type { Note, Origin, Time } from '../reading/document.ts';

interface Ordered<T> {
  attempts: T[];
  doubt?: Note;
}

const hasTime = <T extends Origin>(origin: T): origin is T & { time: Time } => typeof origin.time === 'object';

/** Orders by the source's attempt number if it has one, or else by time, or else as they came. */
export function earliestFirst<T extends Origin>(given: T[]): Ordered<T> {
  const inOneFile = given.every(({ file }) => file === given[0].file);
  const counts = new Set(given.map(({ attempt }) => attempt));
  if (inOneFile && counts.size === given.length && !counts.has(undefined)) {
    return { attempts: [...given].sort((a, b) => Number(a.attempt) - Number(b.attempt)) };
  }
  if (given.every(hasTime)) {
    const attempts = [...given].sort((a, b) => a.time.at - b.time.at);
    const couldDiffer = attempts.some(({ time }) => time.or < attempts[0].time.or);
    return { attempts, doubt: couldDiffer ? { code: 'dayOrMonth' } : undefined };
  }
  const text = given.find(({ time }) => typeof time === 'string')?.time;
  if (typeof text === 'string') return { attempts: given, doubt: { code: 'unreadableTime', text } };
  return { attempts: given, doubt: inOneFile ? undefined : { code: 'orderUnknown' } };
}
