/** The vocabulary. Candidates, ranks and rounds count from 1; answers count from 0. */

/** The chance of each answer, from the most favourable to the least: about a winner, and about anyone else. */
export interface Expert {
  ifBest: number[];
  ifNot: number[];
  /**
   * The accuracies that a stranger may have. One is drawn for each round, and hidden. The two lists above then
   * describe the mean accuracy, which is right for a first answer only.
   */
  stranger?: number[];
}

/** Which true ranks win. */
export type Goal = 'top-2' | 'top-3' | 'top-4' | 'top-5' | 'second';

/** The experts that have a name and a face. */
export type Character =
  | 'reliable'
  | 'infallible'
  | 'scout'
  | 'waverer'
  | 'coin'
  | 'liar'
  | 'flatterer'
  | 'critic'
  | 'hedger'
  | 'honestOrLiar'
  | 'expertOrFraud';

export interface Rules {
  candidates: number;
  asks: number;
  expert: Expert;
  /** Second opinions: the expert may be asked about one candidate more than once. */
  repeats: boolean;
  /** Without one, only the best of all wins. */
  goal?: Goal;
  /** The chance that, of two in a row, the later is better. Without one, every order is as likely as any other. */
  trend?: number;
  /** The round is a job in this firm. `asks` is then what is left of the purse as the job begins. */
  firm?: FirmAtJob;
}

/** A few jobs that share one purse of asks. It opens as soon as it has enough good hires, and folds as soon as it cannot. */
export interface Firm {
  /** Each has the whole purse as its asks. */
  jobs: Rules[];
  purse: number;
  goodHires: number;
}

export interface FirmAtJob extends Firm {
  job: number;
  /** The good hires that are still needed. */
  needed: number;
}

/** What makes a challenge a class exercise. */
export interface Assignment {
  title: string;
  /** Each student's name goes into the seed, so that each meets different candidates. */
  ownDeals: boolean;
  reviewsAtEnd: boolean;
}

/**
 * What a hard call turns on: to ask, to ask again or to test; to keep the ask; to take or doubt good news; to obey or
 * overrule bad news; or, with no ask to make, to leap or wait.
 */
export type Tactic = 'ask' | 'again' | 'test' | 'keep' | 'take' | 'doubt' | 'obey' | 'overrule' | 'leap' | 'wait';

/**
 * A whole round, or a hard call: with one tactic, one that settles for the lowest rank that wins, one of some difficulty,
 * or of any kind.
 */
export type RoundKind = 'whole' | Tactic | 'settle' | 'easy' | 'hard' | 'any';

export interface Round {
  rules: Rules;
  kind: RoundKind;
  /** It begins a new part even if its rules are those of the round before. */
  startsPart?: boolean;
}

/** The part of a challenge that is safe to show before it is played. It has no seed. */
export interface Schedule {
  rounds: Round[];
}

export interface Challenge extends Schedule {
  seed: string;
  /** The calendar date (YYYY-MM-DD) whose daily this is. */
  daily?: string;
  assignment?: Assignment;
  /** The level of the career that this is a try at. */
  level?: string;
}

export type Move = 'pass' | 'ask' | 'hire';

/** One round's moves, a letter each: `p`, `a` or `h`. Once a hard call has a move, they begin with its opening. */
export type Moves = string;

/** All that is ever saved, shared or sent. Everything else is computed from it. */
export interface Game {
  challenge: Challenge;
  name: string;
  /** One entry for each round begun. */
  moves: Moves[];
  /** The rounds in which the coach was on. */
  coached: number[];
  /** The rounds whose deal the player had seen already. */
  replayed?: number[];
  /**
   * Only in a room that plays together: who made each move. Each round has a letter of `MOVED_BY` for each move, up to
   * the last that the room made.
   */
  passedFor?: string[];
}

/** Everything about one round that the player cannot see. */
export interface Deal {
  /** In order of arrival; 1 is the best of all. */
  trueRanks: number[];
  /** How each ranks, on arrival, among those seen so far. */
  ranks: number[];
  /** The one that was drawn, if the expert is a stranger. */
  accuracy?: number;
  /** The moves that a colleague has made, if the player takes over part of the way through. */
  opening?: Moves;
  /** What the expert says about `candidate` after `earlierAsks` asks about that same candidate. */
  answer(candidate: number, earlierAsks: number): number;
}

/** The faces and names of a round's candidates. `key` picks the faces, and says nothing of rank. */
export interface Cast {
  key: string;
  size: number;
  nameOf(candidate: number): string;
}

/** All that matters to the next move. A leader is a candidate whose rank is 1. */
export interface Position {
  candidate: number;
  rank: number;
  asksLeft: number;
  /** The answers heard about this candidate. */
  answers: number[];
  /** The answers heard about the present leader, who may have been passed already. */
  leaderAnswers: number[];
  /** The same for the second best so far, the third, and so on down to the last place that the goal names. */
  runnersUp?: number[][];
  /** All the other answers. They were about people who can no longer win, so each yes was wrong. */
  tests: number[];
  legalMoves: Move[];
}

export interface Heard {
  candidate: number;
  answer: number;
}

/** All that has been seen and heard in a round so far. */
export type Seen = Pick<View, 'ranks' | 'heard'>;

/** What the player knows. It holds no seed, true rank or unheard answer. */
export interface View extends Position {
  /** The rank on arrival of each candidate met. */
  ranks: number[];
  heard: Heard[];
  /** Once the round is over, the view stays at its last candidate and no move is legal. */
  over: boolean;
  hired: number | null;
}
