/** A position from the debrief, put to everyone's phone. */
import { rulesOf } from '../game/challenge.ts';
import { finishedRounds } from '../game/moves.ts';
import { viewOf } from '../game/round.ts';
import type { Game, Rules, View } from '../game/types.ts';
import { dealOf } from '../solver/dealing.ts';

export interface Vote {
  /** This tells one vote from the next. */
  id: number;
  rules: Rules;
  view: View;
  /** Picks new faces and names, since the class knows how the old ones turned out. */
  cast: string;
  /** The answer is showing, and no more votes are taken. */
  isAnswered: boolean;
}

/**
 * The position before a finished round's move number `turn`, from 0. Unfinished rounds are refused, so a vote spoils
 * nothing.
 */
export function positionIn(game: Game, round: number, turn: number): Pick<Vote, 'rules' | 'view'> | undefined {
  if (round > finishedRounds(game) || turn >= game.moves[round - 1].length) return undefined;
  const rules = rulesOf(game.challenge, round);
  return { rules, view: viewOf(rules, dealOf(game, round), game.moves[round - 1].slice(0, turn)) };
}
