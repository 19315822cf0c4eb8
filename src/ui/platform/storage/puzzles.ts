/** What is kept of puzzles: the record, recent streaks, and which old mistakes have been put right. */
import * as v from 'valibot';
import type { Move } from '../../../game/types.ts';
import { preferences } from './preferences.ts';

export interface Streak {
  seed: string;
  /** One for each puzzle answered. All but the last were right. */
  moves: Move[];
  /** Its puzzles had been seen, so it sets no record. */
  isReplay?: boolean;
}

const MOST_STREAKS = 30;

export const puzzles = preferences('puzzles', {
  record: 0,
  /** Latest last. */
  streaks: [] as Streak[],
  /** When each position was last played rightly, in milliseconds since 1970. */
  mended: {} as Record<string, number>,
});

/** `solved` is how many of its puzzles were. */
export function saveStreak(streak: Streak, solved: number): void {
  const { record, streaks } = puzzles.stored();
  puzzles.change({
    record: streak.isReplay ? record : Math.max(record, solved),
    streaks: [...streaks.filter(({ seed }) => seed !== streak.seed), streak].slice(-MOST_STREAKS),
  });
}

export const saveMended = (position: string): void =>
  puzzles.change({ mended: { ...puzzles.stored().mended, [position]: Date.now() } });

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const ExportedStreak = v.object({
  seed: v.pipe(v.string(), v.nonEmpty(), v.maxLength(200)),
  moves: v.array(v.picklist(['pass', 'ask', 'hire'])),
  isReplay: v.optional(v.boolean()),
});
const Exported = v.object({
  record: Count,
  mended: v.record(v.string(), Count),
  streaks: v.optional(v.array(ExportedStreak), []),
});

/** What moves with a history file. */
export function puzzlesToData(): object {
  const { record, mended, streaks } = puzzles.stored();
  return { record, mended, streaks };
}

/** A streak that is here already gives way only to itself with more answers, so no import undoes a miss. */
function withStreak(streaks: Streak[], incoming: Streak): Streak[] {
  const own = streaks.find(({ seed }) => seed === incoming.seed);
  const goesOn = own && own.isReplay === incoming.isReplay && incoming.moves.join().startsWith(`${own.moves.join()},`);
  return own && !goesOn ? streaks : [...streaks.filter((streak) => streak !== own), incoming];
}

/** Keeps the higher record, the later mending and both sets of streaks. Returns whether the data could be read. */
export function mergePuzzles(data: unknown): boolean {
  const { success, output } = v.safeParse(Exported, data);
  if (!success) return false;
  const own = puzzles.stored();
  const later = Object.entries(output.mended).filter(([position, time]) => !(own.mended[position] >= time));
  puzzles.change({
    record: Math.max(own.record, output.record),
    streaks: output.streaks.slice(-MOST_STREAKS).reduce(withStreak, own.streaks).slice(-MOST_STREAKS),
    mended: { ...own.mended, ...Object.fromEntries(later) },
  });
  return true;
}

export const erasePuzzles = (): void => puzzles.change({ record: 0, streaks: [], mended: {} });
