/** Puzzles from a seed. A streak has a link, so any change to what this file computes changes every streak ever shared. */

import { pick, shuffled, streamFor } from '../game/chance.ts';
import { dealRound } from '../game/deal.ts';
import { soundsLikeYes, strangerOf, yesNoExpert } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import { playRound, viewAt } from '../game/round.ts';
import { plainRules, withSecondOpinions } from '../game/rules.ts';
import type { Expert, Move, Position, Rules, View } from '../game/types.ts';
import { solverFor } from '../solver/solver.ts';
import { bestMove, marginOf, type Values } from '../solver/values.ts';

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

/** The best move beats every other by at least this much win chance. */
const CLEARLY = 0.04;

type RulesMaker = (candidates: number, asks: number) => Rules;

const withExpert =
  (expert: Expert): RulesMaker =>
  (candidates, asks) =>
    plainRules(candidates, asks, expert);

/** The numbers stand here, and not by way of presets that might change. */
const PLAIN: RulesMaker[] = [
  (candidates) => plainRules(candidates, 0, yesNoExpert(0.85)),
  ...[0.8, 0.85, 0.9, 1].map(yesNoExpert).map(withExpert),
];
const ODD: RulesMaker[] = [
  ...[0.15, 0.25, 0.5, 0.65].map(yesNoExpert),
  { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] },
  { ifBest: [0.5, 0.5], ifNot: [0.02, 0.98] },
].map(withExpert);
const DEEP: RulesMaker[] = [
  withExpert({ ifBest: [0.6, 0.25, 0.1, 0.05], ifNot: [0.05, 0.1, 0.25, 0.6] }),
  (candidates, asks) => withSecondOpinions(plainRules(candidates, asks + 2, yesNoExpert(0.75))),
  (candidates, asks) => plainRules(candidates, asks + 2, strangerOf([0.9, 0.1])),
];

interface Tier {
  /** The number of the first puzzle in a streak that comes from this tier. */
  from: number;
  makers: RulesMaker[];
  lines: number[];
  /** How far ahead the best move should be. */
  margin: number;
  /** The share of its puzzles in which the routine has to fail. */
  traps: number;
}

const TIERS: Tier[] = [
  { from: 1, makers: PLAIN, lines: [10, 12, 20], margin: 0.4, traps: 0 },
  { from: 4, makers: [...PLAIN, ...ODD], lines: [8, 10, 12, 20], margin: 0.25, traps: 0.4 },
  { from: 8, makers: [...PLAIN, ...ODD, ...DEEP], lines: [10, 15, 20, 30], margin: 0.14, traps: 0.75 },
  { from: 14, makers: [...PLAIN, ...ODD, ...DEEP, ...DEEP], lines: [8, 15, 25, 40, 60], margin: 0.06, traps: 0.85 },
];

/** Each ten puzzles have these answers, in some order. To `keep` is to pass where one might ask. */
const ANSWERS = ['ask', 'ask', 'keep', 'pass', 'pass', 'pass', 'hire', 'hire', 'hire', 'hire'] as const;

function answerAt(values: Values): (typeof ANSWERS)[number] {
  const move = bestMove(values);
  return move === 'pass' && values.ask !== undefined ? 'keep' : move;
}

/** Every position of a round that is played sensibly, but with some asks too many, up to its hire. */
function positionsIn(rules: Rules, seed: string, random: () => number): (Puzzle & { values: Values })[] {
  const [solver, deal] = [solverFor(rules), dealRound(rules, seed, 1)];
  const found: Values[] = [];
  const { turns } = playRound(rules, deal, (position) => {
    const values = solver.valuesAt(position);
    found.push(values);
    const isCurious =
      canWin(rules, position) && position.answers.length === 0 && values.ask !== undefined && random() < 0.4;
    return isCurious ? 'ask' : bestMove(values);
  });
  return turns.map(({ position }, index) => ({
    rules,
    view: viewAt(position, turns.slice(0, index), deal.ranks),
    values: found[index],
  }));
}

/** This many puzzles that fit are drawn, and the one whose margin is nearest to its tier's is chosen. */
const SHORTLIST = 6;

/** The puzzle at this place in a streak, counting from 1. */
export function puzzleAt(seed: string, number: number): Puzzle {
  const tier = TIERS.findLast(({ from }) => number >= from) ?? TIERS[0];
  const order = shuffled(ANSWERS.length, streamFor(`answers:${Math.ceil(number / ANSWERS.length)}:${seed}`));
  const answer = ANSWERS[order[(number - 1) % ANSWERS.length] - 1];
  const random = streamFor(`puzzle:${number}:${seed}`);
  const isTrap = random() < tier.traps;
  const shortlist: (Puzzle & { distance: number })[] = [];
  for (let draw = 1; shortlist.length < SHORTLIST; draw++) {
    const rules = pick(tier.makers, random)(pick(tier.lines, random), pick([1, 2, 3], random));
    const fits = positionsIn(rules, `puzzle:${number}:${draw}:${seed}`, random).flatMap(({ view, values }) => {
      const best = bestMove(values);
      // Rounded, so that no browser's last digit can choose another puzzle.
      const margin = Number(marginOf(values, best).toFixed(6));
      const isPlain = view.candidate === 1 || (!canWin(rules, view) && best === 'pass');
      const isWanted = answerAt(values) === answer && (!isTrap || routineMove(rules, view) !== best);
      return isWanted && !isPlain && margin >= CLEARLY ? { rules, view, distance: Math.abs(margin - tier.margin) } : [];
    });
    if (fits.length > 0) shortlist.push(pick(fits, random));
  }
  const [{ rules, view }] = shortlist.sort((a, b) => a.distance - b.distance);
  return { rules, view };
}
