/** What the stage can be asked to show. A shot brings its own words, and the stage knows no rules. */
import type { Cast, Character } from '../game/types.ts';

export interface Size {
  width: number;
  height: number;
}

export interface CardWords {
  candidate: number;
  /** "Candidate 6 of 20" */
  place: string;
  /** "Best so far" */
  standing: string;
}

export interface ExpertShot {
  look: Character;
  reliability: string;
  asks: number;
  asksLeft: number;
  question: string;
  answer: string | null;
}

/** A position that awaits a move. */
export interface PlayShot {
  kind: 'play';
  cast: Cast;
  card: CardWords;
  /** The candidates met, best first. */
  ladder: number[];
  ladderTitle: string;
  asked: number[];
  expert: ExpertShot | null;
}

/** One beat of the reveal: the hire stands by while someone never met walks in. */
export interface ParadeShot {
  kind: 'parade';
  cast: Cast;
  hire: CardWords & { stillBest: boolean };
  visitor: (CardWords & { better: boolean }) | null;
  /** Those who will walk in next, so that their faces are ready. */
  waiting: number[];
}

/** One player's walk along the line of candidates. */
export interface Lane {
  label: string;
  /** `mark` stands in where `text` has no room. */
  answers: { candidate: number; text: string; mark: string }[];
  hired: number | null;
  won: boolean;
  ending: string;
}

/** Everyone at their true rank, above the lanes. The last lane is the solver's, and is walked last. */
export interface RanksShot {
  kind: 'ranks';
  cast: Cast;
  trueRanks: number[];
  bestLabel: string;
  worstLabel: string;
  lanes: Lane[];
  expert: { look: Character; mood: 'smug' | 'sheepish' | 'idle'; remark: string } | null;
}

export type Shot = PlayShot | ParadeShot | RanksShot;

/** The ranks shot's animation, in milliseconds. The page keeps time with it. */
export const RISE_TIME = 750;
export const WALK_TIME = 1000;
