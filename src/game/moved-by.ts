/** Who made each move: not every one is the player's own. */
import type { Game } from './types.ts';

/**
 * The letters of `Game.passedFor`, which say who made each move: the player; a room, because the player had not chosen;
 * a room, at someone whom it never showed; or the colleague who played the opening.
 */
export const MOVED_BY = { own: '-', unchosen: 'u', skipped: 's', opening: 'o' };

export const isOwnMove = (passedFor: string, turn: number): boolean =>
  (passedFor[turn] ?? MOVED_BY.own) === MOVED_BY.own;

export const hasOwnMove = ({ moves, passedFor }: Game, round: number): boolean => {
  const [made, by] = [moves[round - 1].length, passedFor?.[round - 1] ?? ''];
  return made > by.length || by.slice(0, made).includes(MOVED_BY.own);
};
