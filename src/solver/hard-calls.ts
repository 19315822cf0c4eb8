/**
 * The positions under a set of rules at which one move is clearly best and another is tempting. A seed keeps its hard
 * calls, so what this computes must never change.
 */

import { allowsTests, mayAskAgain } from '../game/expert.ts';
import { canWin, topRanks } from '../game/goal.ts';
import { recentOf } from '../game/recent.ts';
import { afterAsk, atLeader } from '../game/round.ts';
import { rulesKey } from '../game/rules.ts';
import { MAX_ROUNDS } from '../game/schedule.ts';
import { testsOf } from '../game/track-record.ts';
import type { Move, Position, Rules, Tactic } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { winnerChanceAfter } from './odds.ts';
import { solving } from './solver.ts';
import { bestMove, marginOf, type Values } from './values.ts';

export interface HardCall {
  /** Its `tests` are the colleague's earlier asks, all about people who have dropped out since. */
  position: Position;
  move: Move;
  tactic: Tactic;
  /** How much win chance the next best move gives away. */
  margin: number;
}

export const isAboutExpert = ({ tactic }: HardCall): boolean => tactic !== 'leap' && tactic !== 'wait';

/** The range of a hard call's margin. Below it the call is a toss-up, and above it no other move is tempting. */
export const MARGIN = { least: 0.04, most: 0.35 };

const MOST_EARLIER_ASKS = 3;
/** In a longer line, only every so many candidates are looked at. */
const MOST_CANDIDATES = 100;

/** What the earlier asks may have been answered with. From a known expert, that is what is usually said of the rest. */
function earlierAnswers({ expert, asks }: Rules, canTest: boolean, droppedOut: number): number[][] {
  const usual = expert.ifNot.lastIndexOf(Math.max(...expert.ifNot));
  const counts = Array.from({ length: Math.min(asks, MOST_EARLIER_ASKS, droppedOut) + 1 }, (_, count) => count);
  if (!canTest) return counts.map((count) => Array(count).fill(usual));
  return counts.flatMap((count) => counts.slice(0, count + 1).map((wrong) => testsOf({ right: count - wrong, wrong })));
}

/** The position, and those that a few asks lead to. */
function withAnswers(rules: Rules, position: Position): Position[] {
  const answers = [...rules.expert.ifBest.keys()];
  // Each answer multiplies the positions, so only a yes-or-no expert is followed as far as a third.
  const mostHeard = mayAskAgain(rules) && answers.length === 2 ? 3 : 2;
  if (!position.legalMoves.includes('ask') || !canWin(rules, position) || position.answers.length === mostHeard)
    return [position];
  return [position, ...answers.flatMap((answer) => withAnswers(rules, afterAsk(rules, position, answer)))];
}

function positionsAt(rules: Rules, candidate: number): Position[] {
  const [top, canTest] = [topRanks(rules), allowsTests(rules)];
  const ranks = (canTest ? [...top, top.length + 1] : top).filter((rank) => rank <= candidate);
  return ranks.flatMap((rank) => {
    const droppedOut = Math.max(0, candidate - top.length - Number(rank > top.length));
    return earlierAnswers(rules, canTest, droppedOut).flatMap((tests) =>
      withAnswers(rules, { ...atLeader(rules, candidate, rules.asks - tests.length, [], tests), rank }),
    );
  });
}

/** Rounded, so that no last digit can tip a choice. */
const rounded = (chance: number): number => Number(chance.toFixed(6));

/** What the best move teaches. It is undefined if there is no choice, or the answers could never have been given. */
export function tacticAt(rules: Rules, position: Position, values: Values): Tactic | undefined {
  const winChanceAfter = (answers: number[]): number => winnerChanceAfter(rules, position, answers);
  const [move, news] = [bestMove(values), rounded(winChanceAfter(position.answers) - winChanceAfter([]))];
  if (Number.isNaN(news)) return undefined;
  const hasHeard = position.answers.length > 0;
  if (move === 'ask') return !canWin(rules, position) ? 'test' : hasHeard ? 'again' : 'ask';
  if (move === 'hire') return !hasHeard ? 'leap' : news > 0 ? 'take' : 'overrule';
  if (hasHeard) return news < 0 ? 'obey' : 'doubt';
  if (values.ask !== undefined) return 'keep';
  return canWin(rules, position) ? 'wait' : undefined;
}

/** The positions at one candidate. */
type Valued = Map<string, { position: Position; values: Values }>;

function* findHardCalls(rules: Rules): Work<HardCall[]> {
  const solver = yield* solving(rules);
  const stride = Math.ceil(rules.candidates / MOST_CANDIDATES);
  // Positions at neighbouring candidates have the same key if they differ in nothing else.
  const keyOf = ({ rank, answers, tests }: Position): string => [rank, answers, tests].join('|');
  const calls: HardCall[] = [];
  let [before, here]: Valued[] = [new Map(), new Map()];
  for (let candidate = 1; candidate <= rules.candidates; candidate += stride) {
    const after: Valued = new Map();
    for (const position of positionsAt(rules, candidate)) {
      after.set(keyOf(position), { position, values: solver.valuesAt(position) });
      yield;
    }
    // The first candidate and the last are left out, and so is any position beside a threshold.
    for (const [key, { position, values }] of here) {
      const move = bestMove(values);
      const margin = rounded(marginOf(values, move));
      const neighbours = [before.get(key), after.get(key)];
      const isClearOfThreshold = neighbours.every((near) => near && bestMove(near.values) === move);
      const tactic =
        isClearOfThreshold && margin >= MARGIN.least && margin <= MARGIN.most && tacticAt(rules, position, values);
      if (tactic) calls.push({ position, move, tactic, margin });
      yield;
    }
    [before, here] = [here, after];
  }
  return calls;
}

/** Every round of a challenge may have rules of its own. */
const recentlyFound = recentOf<string, { calls?: HardCall[] }>(MAX_ROUNDS);

export const areCallsFound = (rules: Rules): boolean => Boolean(recentlyFound(rulesKey(rules), () => ({})).calls);

export function* hardCallsOf(rules: Rules): Work<HardCall[]> {
  const found = recentlyFound(rulesKey(rules), () => ({}));
  found.calls ??= yield* findHardCalls(rules);
  return found.calls;
}
