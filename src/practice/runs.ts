/** The runs among a player's games. */

import { filledJobs, isFinished } from '../game/moves.ts';
import type { Game } from '../game/types.ts';
import { YEARS, yearOf } from './year.ts';

export const hasOpened = (game: Game): boolean => isFinished(game) && Boolean(filledJobs(game).at(-1)?.isGood);

export interface Run<Played extends Game> {
  name: string;
  /** One for each year begun. All but the last have opened. */
  firms: Played[];
  opened: number;
  /** It has folded, or opened its last firm. */
  isOver: boolean;
}

/** `games` are in the order begun, and the runs come in the order last played. A year counts the first firm that was begun in it. */
export function runsAmong<Played extends Game>(games: Played[]): Run<Played>[] {
  const runs = new Map<string, Run<Played>>();
  for (const game of games) {
    const { run: name = '', year } = yearOf(game.challenge) ?? {};
    const { firms, opened } = runs.get(name) ?? { firms: [], opened: 0 };
    if (year !== firms.length + 1 || opened < firms.length) continue;
    const [isOpen, isOver] = [hasOpened(game), isFinished(game)];
    runs.delete(name);
    runs.set(name, {
      name,
      firms: [...firms, game],
      opened: opened + Number(isOpen),
      isOver: isOpen ? year === YEARS : isOver,
    });
  }
  return [...runs.values()];
}

/** The most firms that one run opened before any help from the coach, or from having seen a deal. */
export const longestRun = (runs: Run<Game>[]): number =>
  runs.reduce((longest, { firms, opened }) => {
    const helped = firms.findIndex(({ coached, replayed = [] }) => coached.length + replayed.length > 0);
    return Math.max(longest, helped < 0 ? opened : helped);
  }, 0);
