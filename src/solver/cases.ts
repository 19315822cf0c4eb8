/**
 * Which of the best so far will turn out to be winners. Each possibility is a case. Its chance depends only on how
 * far the line has got, and the answers heard then make some cases likelier than others.
 */
import { arrivalsOf } from '../game/arrivals.ts';
import { isWinningRank, lowestWinningRank, topRanks } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';

export interface Cases {
  /** For each case, whether each of the best so far is a winner, best first. In the first case, nobody is. */
  winners: boolean[][];
  /** The chance of each case once `candidate` has arrived. The next call writes over the list. */
  chancesAt(candidate: number): Float64Array;
  /** The ways that a case can come about: which of the true top few have arrived, and the chance of that. */
  waysAt(candidate: number, inCase: number): { arrived: number[]; chance: number }[];
}

export function casesFor(rules: Rules): Cases {
  const [{ chanceOfArrived }, places] = [arrivalsOf(rules), lowestWinningRank(rules)];
  const winners: boolean[][] = [];
  // Those of the true top few who have arrived are the best so far, in order. Each bit of `set` stands for one of them.
  const sets = Array.from({ length: 2 ** places }, (_, set) => {
    const ranks = topRanks(rules);
    const arrived = ranks.filter((rank) => set & (1 << (rank - 1)));
    const pattern = ranks.map((_, index) => isWinningRank(rules, arrived[index]));
    const known = winners.findIndex((other) => `${other}` === `${pattern}`);
    return { arrived, inCase: known >= 0 ? known : winners.push(pattern) - 1 };
  });
  const chances = new Float64Array(winners.length);
  function chancesAt(t: number): Float64Array {
    for (let each = 0; each < chances.length; each++) chances[each] = 0;
    for (const { arrived, inCase } of sets) chances[inCase] += chanceOfArrived(t, arrived);
    return chances;
  }
  const waysAt: Cases['waysAt'] = (t, inCase) =>
    sets
      .filter((set) => set.inCase === inCase)
      .map(({ arrived }) => ({ arrived, chance: chanceOfArrived(t, arrived) }));
  return { winners, chancesAt, waysAt };
}
