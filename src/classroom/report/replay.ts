/** Replays many games of one challenge, sharing what they have in common. */
import { type Part, rulesOf } from '../../game/challenge.ts';
import { dealRound, seedOf } from '../../game/deal.ts';
import { finishedRounds } from '../../game/moves.ts';
import type { Challenge, Deal, Game } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import type { Solver } from '../../solver/kind.ts';
import { type Play, type RoundReview, reviewRound, solverPlay, withPassesMadeFor } from '../../solver/review.ts';
import { kindFor, solving } from '../../solver/solver.ts';

export type NumberedReview = RoundReview & { round: number };

export const roundsIn = <Round extends { round: number }>(rounds: Round[], { firstRound, lastRound }: Part): Round[] =>
  rounds.filter(({ round }) => round >= firstRound && round <= lastRound);

/**
 * Like reviewGame, but a run of games on one seed is dealt, and played by the solver, only once.
 * It leaves out the rounds that a late joiner missed.
 */
export function classReplayer(): (game: Game) => Work<NumberedReview[]> {
  const solvers: Solver[] = [];
  let seed: string | undefined;
  let dealt: { deal: Deal; solverPlayed: Play }[] = [];
  return function* (game) {
    const own = seedOf(game);
    if (seed !== own) [seed, dealt] = [own, []];
    const reviews: NumberedReview[] = [];
    for (const [index, moves] of game.moves.slice(0, finishedRounds(game)).entries()) {
      if (moves === '') continue;
      solvers[index] ??= yield* solving(rulesOf(game.challenge, index + 1));
      const solver = solvers[index];
      if (!dealt[index]) {
        const deal = dealRound(solver.rules, own, index + 1);
        dealt[index] = { deal, solverPlayed: solverPlay(solver, deal) };
      }
      const review = reviewRound(solver, dealt[index].deal, moves, dealt[index].solverPlayed);
      reviews.push({ round: index + 1, ...withPassesMadeFor(review, game.passedFor?.[index]) });
      yield;
    }
    return reviews;
  };
}

/** The most that one game can take to replay, in moves. A leader may add a walk of many states. */
export function replayWork(challenge: Challenge): number {
  let work = 0;
  for (let round = 1; round <= challenge.rounds; round++) {
    const rules = rulesOf(challenge, round);
    work += rules.candidates + rules.asks + kindFor(rules).statesAtLeader(rules) / 2;
  }
  return work;
}
