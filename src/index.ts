/** The library. docs/library.md describes it. */
export { BadInput } from './game/bad-input.ts';
export type { Move } from './game/types.ts';
export type { ChallengeOptions, ReviewOptions, RulesOptions } from './library/options.ts';
export { play, type Strategy, type StrategyView } from './library/play.ts';
export {
  type FirmReview,
  type OpeningMove,
  type Review,
  type ReviewedFirm,
  type ReviewedMove,
  type ReviewedPlay,
  type ReviewedRound,
  review,
} from './library/review.ts';
export { solve } from './library/solve.ts';
export type { Solution } from './solver/solver.ts';
