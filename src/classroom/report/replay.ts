/** Replays many games of one challenge, sharing what they have in common. */

import { seedOf } from '../../game/deal.ts';
import { mayAskAgain } from '../../game/expert.ts';
import { firmOf } from '../../game/firm.ts';
import { finishedRounds } from '../../game/moves.ts';
import { type Part, rulesOf } from '../../game/schedule.ts';
import type { Deal, Game, Schedule } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { dealing } from '../../solver/dealing.ts';
import {
  type Play,
  type RoundReview,
  reviewGame,
  reviewRound,
  solverPlay,
  withPassesMadeFor,
} from '../../solver/review.ts';
import { talliesWalked } from '../../solver/second-opinions.ts';
import { solving } from '../../solver/solver.ts';
import type { Solver } from '../../solver/values.ts';

export type NumberedReview = RoundReview & { round: number };

export const roundsIn = <Numbered extends { round: number }>(
  rounds: Numbered[],
  { firstRound, lastRound }: Part,
): Numbered[] => rounds.filter(({ round }) => round >= firstRound && round <= lastRound);

/**
 * Like reviewGame, but a run of games on one seed is dealt, and played by the solver, only once.
 * It leaves out the rounds that a late joiner missed.
 */
export function classReplayer(): (game: Game) => Work<NumberedReview[]> {
  const solvers: Solver[] = [];
  let seed: string | undefined;
  let dealt: { deal: Deal; solverPlayed: Play }[] = [];
  return function* (game) {
    // Each player comes to a firm's jobs with a purse of their own, so no solver can be kept for a round.
    if (firmOf(game.challenge))
      return (yield* reviewGame(game)).map((review, index) => ({ round: index + 1, ...review }));
    const own = seedOf(game);
    if (seed !== own) [seed, dealt] = [own, []];
    const reviews: NumberedReview[] = [];
    for (const [index, moves] of game.moves.slice(0, finishedRounds(game)).entries()) {
      if (moves === '') continue;
      solvers[index] ??= yield* solving(rulesOf(game.challenge, index + 1));
      const solver = solvers[index];
      if (!dealt[index]) {
        const deal = yield* dealing(game, index + 1);
        dealt[index] = { deal, solverPlayed: solverPlay(solver, deal) };
      }
      const review = reviewRound(solver, dealt[index].deal, moves, dealt[index].solverPlayed);
      reviews.push({ round: index + 1, ...withPassesMadeFor(review, game.passedFor?.[index]) });
      yield;
    }
    return reviews;
  };
}

/**
 * The most work that replaying one game can take, counted in moves. Second opinions add the states walked at a
 * contender.
 */
export const replayWork = ({ rounds }: Schedule): number =>
  rounds.reduce(
    (work, { rules }) => work + rules.candidates + rules.asks + (mayAskAgain(rules) ? talliesWalked(rules) / 2 : 0),
    0,
  );
