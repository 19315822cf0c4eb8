/**
 * What the stage can be asked to show: one kind of content for each scene. Content brings its own words, and no rules.
 */
import type { Cast, Character, Move } from '../game/types.ts';
import type { Prop, TradeArt } from './art/prop.ts';

export interface CardWords {
  candidate: number;
  /** "Candidate 6 of 20" */
  place: string;
  /** "Best so far" */
  standing: string;
}

/** What the expert said about one candidate. `mark` stands in where `text` has no room. */
export interface AnswerLabel {
  candidate: number;
  text: string;
  mark: string;
  /** For a stranger, once that is known. */
  isRight?: boolean;
}

export interface ExpertContent {
  look: Character;
  reliability: string;
  asks: number;
  asksLeft: number;
  /** Once it is answered, a remark in character may stand in its place. */
  question: string;
  /** The answer if there is one, and otherwise an offer to give it. */
  reply: string;
  hasAnswered: boolean;
  /** For a stranger: whether each answer so far was right, as far as that is known. */
  checks: (boolean | undefined)[];
}

/** Which ranks win. */
export interface GoalContent {
  winningRanks: number[];
  /** "Top 3 win". The usual goal has none, and then the stage draws nothing more than a gold leader. */
  banner?: string;
}

/** Which way the candidates tend along the line. */
export interface TrendContent {
  way: 'rising' | 'falling';
  text: string;
}

/** A position that awaits a move. */
export interface InterviewContent {
  kind: 'interview';
  cast: Cast;
  card: CardWords;
  goal: GoalContent;
  /** The candidates met, best first. */
  ladder: number[];
  ladderTitle: string;
  trend?: TrendContent;
  /** Those who could still win when they came, in order. */
  contenders: number[];
  said: AnswerLabel[];
  expert: ExpertContent | null;
  /** The moves that a touch may make. */
  moves: Move[];
  stamps: { pass: string; hire: string };
  /** Tells a newcomer that the card can be dragged. */
  hint?: string;
}

/** How a round ended for the player: with a winner, nearly so, or neither. */
export type Outcome = 'won' | 'close' | 'lost';

/** One beat of the reveal: the hire stands by while someone never met walks in, or hears the outcome. */
export interface RevealContent {
  kind: 'reveal';
  cast: Cast;
  goal: GoalContent;
  /** `rank` is among those who have come so far. */
  hire: CardWords & { rank: number };
  /** A better visitor is a threat, unless they push the hire into a winning rank. */
  visitor: (CardWords & { effect: 'none' | 'threat' | 'help' }) | null;
  /** How far along the line it has got. */
  reached: number;
  outcome?: Outcome;
}

/** A card with a name and two lines of words. */
export interface ExpertCard extends Omit<CardWords, 'candidate'> {
  name: string;
  look: Character;
}

/** The last beat of the reveal, if the expert was a stranger. */
export interface UnmaskingContent {
  kind: 'unmasking';
  cast: Cast;
  disguised: ExpertCard;
  unmasked: ExpertCard;
  wasHonest: boolean;
}

/** Someone who was hired, or an empty chair. */
export interface Hire {
  candidate: number | null;
  /** "You hired" */
  label: string;
  /** "Min · 2nd" */
  plate: string;
  outcome: Outcome;
}

/** The end of a round: the player's hire, and beside them the others'. */
export interface HiresContent {
  kind: 'hires';
  cast: Cast;
  hires: Hire[];
}

/** One player's walk along the line of candidates. */
export interface Lane {
  label: string;
  answers: AnswerLabel[];
  hired: number | null;
  won: boolean;
  ending: string;
}

/** Everyone at their true rank, above the lanes. The first lane is the player's, and the last the solver's. */
export interface ResultContent {
  kind: 'result';
  cast: Cast;
  trueRanks: number[];
  /** The candidates whom it wins to hire. */
  winners: number[];
  outcome: Outcome;
  bestLabel: string;
  worstLabel: string;
  lanes: Lane[];
  expert: { look: Character; mood: 'smug' | 'sheepish' | 'idle'; remark: string } | null;
  /** The lanes have to be read from the back of a hall. */
  isProjected?: boolean;
}

/** Whom a job went to. Nobody leaves an empty chair. */
export interface Employee {
  cast: Cast;
  candidate: number | null;
  isGood: boolean;
}

/** One job's floor of the building. */
export interface Floor {
  title: string;
  /** Under the title: who has the job, unless they have a `line` to say. */
  name?: string;
  prop: Prop;
  employee?: Employee;
  /** What the newest hire says, or the goal of a job that is still ahead. */
  line?: string;
  /** For a job that is still ahead. */
  adviser?: { look: Character; label: string };
  /** Whom Sol took for it, across the street. Only the newest has a plate. */
  solvers?: Employee & { plate?: string };
}

/** A firm, between two jobs or at its end. */
export interface BuildingContent extends Pick<TradeArt, 'front' | 'trim'> {
  kind: 'building';
  cast: Cast;
  name: string;
  floors: Floor[];
  goodHires: number;
  purse: { all: number; left: number };
  /** It is missing while reviews are held back. */
  solversName?: string;
  /** Opening day, or folding. Without it, the newest hire moves in. */
  finale?: { opened: boolean; solverOpened: boolean; sign: string };
}

export type StageContent =
  InterviewContent | RevealContent | UnmaskingContent | HiresContent | ResultContent | BuildingContent;

/** A move made on the stage, and the candidate who was on it then. */
export type OnMove = (move: Move, candidate: number) => void;

/** The animation of the true ranks, in milliseconds. */
export const RISE_TIME = 750;
export const WALK_TIME = 1000;
export const FINALE_TIME = 4200;
/** How long a stranger keeps the disguise on. */
export const SUSPENSE_TIME = 900;
