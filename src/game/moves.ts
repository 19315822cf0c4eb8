/** Lists of moves. Whether one is legal or finished never depends on the deal, so nothing here deals. */
import { BadInput } from './bad-input.ts';
import { rulesOf } from './challenge.ts';
import { playRound, recorded } from './round.ts';
import type { Challenge, Deal, Game, Moves, Rules } from './types.ts';
import { refuse } from './values.ts';

const ANY_DEAL: Deal = { trueRanks: [], ranks: [], answer: () => 0 };

export function isOver(rules: Rules, moves: Moves): boolean {
  return moves.endsWith('h') || moves.replaceAll('a', '').length === rules.candidates;
}

export function finishedRounds({ challenge, moves }: Pick<Game, 'challenge' | 'moves'>): number {
  if (moves.length === 0) return 0;
  return moves.length - (isOver(rulesOf(challenge, moves.length), moves[moves.length - 1]) ? 0 : 1);
}

export const isFinished = (game: Pick<Game, 'challenge' | 'moves'>): boolean =>
  finishedRounds(game) === game.challenge.rounds;

/** Throws unless `moves` is a legal game. With `whole`, it must also be a finished one. */
export function checkMoves(challenge: Challenge, moves: Moves[], { whole }: { whole: boolean }): void {
  if (moves.length > challenge.rounds || (whole && moves.length < challenge.rounds)) {
    throw new BadInput(
      'moves',
      `moves must cover as many rounds as rounds says (${challenge.rounds}), with a comma between them, not ${moves.length}.`,
    );
  }
  for (const [index, letters] of moves.entries()) {
    if (/[^pah]/.test(letters)) refuse('moves', 'the letters p, a and h, with a comma between rounds', letters);
    const { turns, next } = playRound(rulesOf(challenge, index + 1), ANY_DEAL, recorded(letters));
    if (turns.length < letters.length) {
      throw new BadInput('moves', `moves must stop where round ${index + 1} ends, after move ${turns.length}.`);
    }
    if (next && (whole || index < moves.length - 1)) {
      throw new BadInput(
        'moves',
        `moves leaves round ${index + 1} unfinished at candidate ${next.candidate}: end it with h, or pass everyone.`,
      );
    }
  }
}
