/** Strategies raced over the real deals of a seed. */
import { dealAnswers, dealOrder } from '../game/deal.ts';
import { atLeader } from '../game/round.ts';
import type { Deal, Move, Position, Rules } from '../game/types.ts';
import { kindFor, solverFor, solverMove } from './solver.ts';
import { strategyMove } from './strategies.ts';
import type { Thresholds } from './table.ts';

export type Runner = Thresholds | 'solver';

type Chooser = (position: Position) => Move;

const KEPT_MOVES = 500_000;

function chooserFor(rules: Rules, runner: Runner): Chooser {
  if (runner !== 'solver') return (position) => strategyMove(rules, runner, position);
  const solver = solverFor(rules);
  if (kindFor(rules).statesAtLeader(rules) === 0) return (position) => solverMove(solver, position);
  // Each move takes a walk of many states, and the same positions keep coming up.
  const known = new Map<string, Move>();
  return (position) => {
    const key = `${position.candidate} ${position.asksLeft} ${[...position.answers].sort()}`;
    const move = known.get(key) ?? solverMove(solver, position);
    if (known.size < KEPT_MOVES) known.set(key, move);
    return move;
  };
}

/** Every runner passes on non-leaders, so only leaders are visited. The last of them is the best of all. */
function wins(rules: Rules, leaders: number[], answer: Deal['answer'], choose: Chooser): boolean {
  let asksLeft = rules.asks;
  for (const leader of leaders) {
    const answers: number[] = [];
    let move = choose(atLeader(rules, leader, asksLeft));
    while (move === 'ask') {
      answers.push(answer(leader, answers.length));
      move = choose(atLeader(rules, leader, --asksLeft, answers));
    }
    if (move === 'hire') return leader === leaders[leaders.length - 1];
  }
  return false;
}

/** Plays rounds 1, 2, 3… without end, and yields each runner's wins so far after every round. */
export function* race(rules: Rules, seed: string, runners: Runner[]): Generator<number[], never> {
  const choosers = runners.map((runner) => chooserFor(rules, runner));
  let totals = runners.map(() => 0);
  for (let round = 1; ; round++) {
    const trueRanks = dealOrder(seed, round, rules.candidates);
    const leaders: number[] = [];
    for (let index = 0, best = Number.POSITIVE_INFINITY; best > 1; index++) {
      if (trueRanks[index] > best) continue;
      best = trueRanks[index];
      leaders.push(index + 1);
    }
    const answer = dealAnswers(seed, round, rules.expert, trueRanks);
    totals = totals.map((total, runner) => total + Number(wins(rules, leaders, answer, choosers[runner])));
    yield totals;
  }
}
