/** Brings a player's tries at levels, and their puzzles, from format 1 to format 2, in storage or in a history file. */

import type { Fields } from '../../game/fields.ts';
import { isFinished } from '../../game/moves.ts';
import { questionKey } from '../../game/positions.ts';
import { atLeader } from '../../game/round.ts';
import { parseRules } from '../../game/rules.ts';
import type { RoundKind, Rules } from '../../game/types.ts';
import { eachOf, type Work } from '../../game/work.ts';
import { challengeIn, challengeLink } from '../../links/link.ts';
import { readQuery } from '../../links/query.ts';
import { levelNamed } from '../../practice/levels.ts';
import { puzzleAt, rightMoveAt } from '../../practice/puzzles.ts';
import { starsFor } from '../../practice/stars.ts';
import { inSlices } from '../../slices.ts';
import { reviewGame } from '../../solver/review.ts';
import { scoreIn } from '../../solver/score.ts';
import { attemptFromData, GAMES } from '../platform/storage/attempts.ts';
import type { HistoryContents } from '../platform/storage/history-file.ts';
import type { Streak } from '../platform/storage/puzzles.ts';
import { migrateEach } from './migrate-each.ts';

/** In format 1, a try's link held only its first round's rules. */
interface SavedTry {
  link: string;
  level?: string;
  /** Each round's rules, and each round's kind. A try of whole rounds had no kinds. */
  mix?: Fields[];
  plan?: RoundKind[];
}

/** The score that one star took in a try of whole rounds, then two and three. Other levels took 65, 90 and 97. */
const SCORES_NEEDED: Partial<Record<string, number[]>> = {
  alone: [60, 90, 97],
  oracle: [65, 88, 97],
  flatterer: [65, 92, 97],
  critic: [65, 92, 97],
  again: [65, 88, 97],
  stranger: [60, 82, 95],
  board: [65, 85, 96],
};

/** A try that the career does not have becomes an ordinary game, and keeps the stars that it earned. */
function* migratingAttempt({ level, mix, plan, ...others }: SavedTry): Work<object> {
  if (!level) return others;
  const { seed, rounds } = challengeIn(readQuery(others.link));
  const listed = rounds.map(({ rules, kind }, index) => ({
    rules: mix ? parseRules(mix[index]) : rules,
    kind: plan?.[index] ?? kind,
  }));
  const data = { ...others, link: challengeLink({ seed, rounds: listed }) };
  if (plan && levelNamed(level)) return { ...data, level };
  const attempt = attemptFromData(data);
  if (!isFinished(attempt) || attempt.replayed.length > 0) return data;
  const reviews = yield* reviewGame(attempt);
  const reached = (SCORES_NEEDED[level] ?? [65, 90, 97]).filter((score) => scoreIn(reviews) >= score);
  return { ...data, award: { level, stars: plan ? starsFor(attempt, reviews) : reached.length } };
}

const numbersIn = (text = ''): number[] => (text === '' ? [] : text.split(',').map(Number));

/** From a key such as `20 4 0.5,0.5 0.5,0.5 0.9,0.1,true goal,top-2|7|true|1|0|1,1|`, whose answers may be in any order. */
function migratedQuestion(key: string): string {
  const [rulesText, candidate, place, asksLeft, leader, tests, ...runnersUp] = key.split('|');
  const [candidates, asks, ifBest, ifNot, asking, goal] = rulesText.split(' ');
  const stranger = numbersIn(asking.replace(/,?(true|false)$/, ''));
  const rules: Rules = {
    ...parseRules({ candidates, asks: '0', goal: goal?.replace('goal,', '') }),
    asks: Number(asks),
    expert: { ifBest: numbersIn(ifBest), ifNot: numbersIn(ifNot), ...(stranger.length > 0 && { stranger }) },
    repeats: asking.endsWith('true'),
  };
  return questionKey(rules, {
    ...atLeader(rules, Number(candidate), Number(asksLeft), numbersIn(leader), numbersIn(tests)),
    rank: { true: 1, false: Number.POSITIVE_INFINITY }[place] ?? Number(place),
    runnersUp: runnersUp.map(numbersIn),
  });
}

/** A streak's puzzles have changed, but not their answers. Only an ask that missed may now be no legal move. */
function* migratingStreak(streak: Streak): Work<Streak> {
  const { seed, moves } = streak;
  const rightMove = moves.at(-1) === 'ask' ? rightMoveAt(seed, moves.length) : 'ask';
  if (rightMove === 'ask' || (yield* puzzleAt(seed, moves.length)).view.legalMoves.includes('ask')) return streak;
  return { ...streak, moves: [...moves.slice(0, -1), rightMove === 'hire' ? 'pass' : 'hire'] };
}

interface SavedPuzzles {
  streaks?: Streak[];
  mended?: Record<string, number>;
}

function* migratingPuzzles({ streaks = [], mended = {}, ...others }: SavedPuzzles): Work<object> {
  const oldestFirst = Object.entries(mended).sort(([, a], [, b]) => a - b);
  return {
    ...others,
    streaks: yield* eachOf(streaks, migratingStreak),
    mended: Object.fromEntries(oldestFirst.map(([key, time]) => [migratedQuestion(key), time])),
  };
}

export async function migratePlayer(): Promise<void> {
  await migrateEach(GAMES, async ({ attempts }: { attempts: SavedTry[] }) => ({
    attempts: await inSlices(eachOf(attempts, migratingAttempt)),
  }));
  await migrateEach('puzzles', (saved: SavedPuzzles) => inSlices(migratingPuzzles(saved)));
}

/** What cannot be migrated becomes null, which the import then counts as unreadable. */
function* orNull(work: () => Work<object>): Work<object | null> {
  try {
    return yield* work();
  } catch {
    return null;
  }
}

export function* migratingHistory(contents: HistoryContents): Work<HistoryContents> {
  if (!contents.isOutdated) return contents;
  const { entries, puzzles } = contents as { entries: SavedTry[]; puzzles?: SavedPuzzles };
  return {
    isOutdated: false,
    entries: yield* eachOf(entries, (entry) => orNull(() => migratingAttempt(entry))),
    puzzles: puzzles && (yield* orNull(() => migratingPuzzles(puzzles))),
  };
}
