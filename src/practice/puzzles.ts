/** A streak of hard calls from a seed. It has a link, so any change to what this file computes changes every streak ever shared. */

import { pick, shuffled, streamFor } from '../game/chance.ts';
import { soundsLikeYes } from '../game/expert.ts';
import type { Fields } from '../game/fields.ts';
import { canWin } from '../game/goal.ts';
import { parseRules } from '../game/rules.ts';
import type { Move, Position, Rules, View } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { viewAfter } from '../solver/deal-from.ts';
import { searchLeadingTo } from '../solver/dealing.ts';
import { type HardCall, hardCallsOf, isAboutExpert } from '../solver/hard-calls.ts';

export interface Puzzle {
  rules: Rules;
  view: View;
}

/**
 * The habit that most players have after three rounds, and that puzzles are there to break: pass the first
 * three, then ask about each leader and obey. With no asks left, or at the last candidate, hire a leader.
 */
export function routineMove(rules: Rules, position: Position): Move {
  const [{ candidates, expert }, { candidate, answers, asksLeft }] = [rules, position];
  if (!canWin(rules, position) || candidate <= 3) return 'pass';
  if (answers.length > 0) return soundsLikeYes(expert, answers[0]) ? 'hire' : 'pass';
  return asksLeft === 0 || candidate === candidates ? 'hire' : 'ask';
}

const withAccuracy = (accuracy: string): Fields => ({ accuracy });

const PLAIN: Fields[] = [{ asks: '0' }, ...['0.8', '0.85', '0.9', '1'].map(withAccuracy)];
const ODD: Fields[] = [
  ...['0.15', '0.25', '0.5', '0.65'].map(withAccuracy),
  { 'if-best': '0.95,0.05', 'if-not': '0.4,0.6' },
  { 'if-best': '0.5,0.5', 'if-not': '0.02,0.98' },
  { goal: 'top-2' },
  { goal: 'top-3' },
];
const DEEP: Fields[] = [
  { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
  { asks: '4', accuracy: '0.75', repeats: '1' },
  { asks: '4', stranger: '0.9,0.1' },
  { goal: 'second' },
];

interface Tier {
  /** The number of the first puzzle in a streak that comes from this tier. */
  from: number;
  rules: Fields[];
  lines: string[];
  /** The least and the most by which the best move is ahead. */
  margins: [number, number];
  /** The share of its puzzles in which the routine has to fail. */
  traps: number;
}

const TIERS: Tier[] = [
  { from: 1, rules: PLAIN, lines: ['10', '12', '15', '20', '25'], margins: [0.17, 0.35], traps: 0 },
  { from: 4, rules: [...PLAIN, ...ODD], lines: ['10', '12', '15', '20'], margins: [0.12, 0.25], traps: 0.4 },
  { from: 8, rules: [...PLAIN, ...ODD, ...DEEP], lines: ['10', '15', '20', '30'], margins: [0.08, 0.18], traps: 0.75 },
  { from: 14, rules: [...ODD, ...DEEP, ...DEEP], lines: ['8', '15', '25', '40'], margins: [0.04, 0.09], traps: 0.85 },
];

/** Each ten puzzles have these answers, in some order. To `keep` is to pass where one might ask. */
const ANSWERS = ['ask', 'ask', 'keep', 'pass', 'pass', 'pass', 'hire', 'hire', 'hire', 'hire'] as const;

type Answer = (typeof ANSWERS)[number];

function answerAt(seed: string, number: number): Answer {
  const order = shuffled(ANSWERS.length, streamFor(`answers:${Math.ceil(number / ANSWERS.length)}:${seed}`));
  return ANSWERS[order[(number - 1) % ANSWERS.length] - 1];
}

const answerTo = ({ move, tactic }: HardCall): Answer => (tactic === 'keep' ? tactic : move);

/** The move that solves a puzzle, which is known without making the puzzle. */
export function rightMoveAt(seed: string, number: number): Move {
  const answer = answerAt(seed, number);
  return answer === 'keep' ? 'pass' : answer;
}

/** The puzzle at this place in a streak, counting from 1. */
export function* puzzleAt(seed: string, number: number): Work<Puzzle> {
  const tier = TIERS.findLast(({ from }) => number >= from) ?? TIERS[0];
  const [[least, most], answer] = [tier.margins, answerAt(seed, number)];
  const random = streamFor(`puzzle:${number}:${seed}`);
  const isTrap = random() < tier.traps;
  // Keeping an ask is never right by much, so it has no least margin.
  const isOfTier = ({ margin }: HardCall): boolean => margin <= most && (margin >= least || answer === 'keep');
  const all = tier.rules.flatMap((fields) =>
    tier.lines.flatMap((candidates) => ['1', '2', '3'].map((asks) => ({ candidates, asks, ...fields }))),
  );
  for (const place of shuffled(all.length, random)) {
    const rules = parseRules(all[place - 1]);
    const fits = (yield* hardCallsOf(rules))
      .filter((call) => answerTo(call) === answer && isOfTier(call) && (rules.asks === 0 || isAboutExpert(call)))
      .filter(({ position, move }) => !isTrap || routineMove(rules, position) !== move);
    if (fits.length === 0) continue;
    return { rules, view: viewAfter(rules, searchLeadingTo(rules, pick(fits, random).position, random)) };
  }
  throw new Error(`No rules of this tier have a call whose answer is to ${answer}.`);
}
