/** Replays many games of one challenge, sharing what they have in common. */
import { rulesOf } from '../game/challenge.ts';
import { dealRound, seedOf } from '../game/deal.ts';
import { finishedRounds } from '../game/moves.ts';
import { recorded } from '../game/round.ts';
import type { Challenge, Deal, Game } from '../game/types.ts';
import { talliesWalked } from '../solver/repeats.ts';
import { type Play, type RoundReview, reviewPlay, solverPlay } from '../solver/review.ts';
import { type Solver, solverFor } from '../solver/solver.ts';

/** Like reviewGame, but a run of games on one seed is dealt, and played by the solver, only once. */
export function classReplayer(): (game: Game) => RoundReview[] {
  const tables: Solver[] = [];
  let seed: string | undefined;
  let dealt: { deal: Deal; solver: Play }[] = [];
  return (game) => {
    const own = seedOf(game);
    if (seed !== own) [seed, dealt] = [own, []];
    return game.moves.slice(0, finishedRounds(game)).map((moves, index) => {
      const table = tables[index] ?? solverFor(rulesOf(game.challenge, index + 1));
      tables[index] = table;
      if (!dealt[index]) {
        const deal = dealRound(table.rules, own, index + 1);
        dealt[index] = { deal, solver: solverPlay(table, deal) };
      }
      const { deal, solver } = dealt[index];
      const player = reviewPlay(table, deal, recorded(moves));
      return {
        rules: table.rules,
        winChance: table.winChance,
        trueRanks: deal.trueRanks,
        ranks: deal.ranks,
        player,
        solver,
      };
    });
  };
}

/** The most that one game can take to replay, in moves. With second opinions, each leader adds a walk of their states. */
export function replayWork(challenge: Challenge): number {
  let work = 0;
  for (let round = 1; round <= challenge.rounds; round++) {
    const rules = rulesOf(challenge, round);
    const statesAtLeader = rules.repeats ? talliesWalked(rules) : 0;
    work += rules.candidates + rules.asks + statesAtLeader / 2;
  }
  return work;
}
