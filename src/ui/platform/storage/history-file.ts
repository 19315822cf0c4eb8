/** History as a file: export, and import by merging. */
import type { Work } from '../../../game/work.ts';
import {
  type Attempt,
  attemptFromData,
  attemptsOn,
  attemptToData,
  goesOnFrom,
  isSameAttempt,
  saveAttempt,
} from './attempts.ts';
import { puzzlesToData } from './puzzles.ts';

const KIND = 'best-so-far-history';
const FORMAT = 2;

/** All in ASCII, so that no editor or mail program can change a name, which may be part of a seed. */
export function historyText(attempts: Attempt[]): string {
  const json = JSON.stringify({
    kind: KIND,
    v: FORMAT,
    attempts: attempts.map(attemptToData),
    puzzles: puzzlesToData(),
  });
  return `${json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

type HistoryFault = 'empty' | 'damaged' | 'foreign' | 'future';

/** What a history file holds, all still to be checked. */
export interface HistoryContents {
  isOutdated: boolean;
  entries: unknown[];
  puzzles?: unknown;
}

export function contentsOf(text: string): HistoryContents | HistoryFault {
  if (text.trim() === '') return 'empty';
  let data: Record<string, unknown>;
  try {
    // Text that was pasted through a chat or a mail may have a greeting or a code fence around it.
    data = Object(JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)));
  } catch {
    return text.includes(KIND) ? 'damaged' : 'foreign';
  }
  if (data.kind !== KIND) return 'foreign';
  if (Number(data.v) > FORMAT) return 'future';
  if (!Array.isArray(data.attempts)) return 'foreign';
  return { isOutdated: Number(data.v) !== FORMAT, entries: data.attempts, puzzles: data.puzzles };
}

/** An entry that cannot be read gives its error. */
type Merged = 'added' | 'known' | 'unsaved' | Error;

/** Nothing is lost: the longer of two states is kept, and an attempt that went two ways on two devices becomes two. */
export function mergeEntry(entry: unknown): Merged {
  let incoming: Attempt;
  try {
    incoming = attemptFromData(entry);
  } catch (error) {
    return error as Error;
  }
  for (; ; incoming = { ...incoming, startedAt: incoming.startedAt + 1 }) {
    const own = attemptsOn(incoming.challenge.seed).find((attempt) => isSameAttempt(attempt, incoming));
    const rival = own?.rival ?? incoming.rival;
    if (own && goesOnFrom(own, incoming))
      return rival === own.rival || saveAttempt({ ...own, rival }) ? 'known' : 'unsaved';
    if (!own || goesOnFrom(incoming, own))
      return saveAttempt({ ...incoming, ...(rival && { rival }) }) ? 'added' : 'unsaved';
  }
}

export function* merging(entries: unknown[]): Work<Merged[]> {
  const outcomes: Merged[] = [];
  for (const entry of entries) yield outcomes.push(mergeEntry(entry)) / entries.length;
  return outcomes;
}
