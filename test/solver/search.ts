/**
 * A search over every history of every order and every accuracy, which knows nothing of leaders, tables or thresholds. Taking the best
 * move at each history is the best of all policies.
 */
import { expect } from 'vitest';
import { viewOf } from '../../src/game/round.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { permutations, scriptedDeal, upTo } from '../helpers.ts';

const total = (worlds) => worlds.reduce((sum, world) => sum + world.chance, 0);

const WINS = {
  best: [1],
  'top-2': [1, 2],
  'top-3': [1, 2, 3],
  'top-4': [1, 2, 3, 4],
  'top-5': [1, 2, 3, 4, 5],
  second: [2],
};

/** Each pair in which the earlier is better makes an order less likely by the same ratio. */
function weightOf(order, trend) {
  const pairs = order.flatMap((rank, index) => order.slice(index + 1).filter((later) => rank < later)).length;
  return ((1 - trend) / trend) ** pairs;
}

/** `worthOf(isGood, asksLeft)` is what each ending is worth. */
export function search({ candidates, asks, expert, repeats, goal = 'best', trend = 0.5 }, visit, worthOf = Number) {
  function arrive(worlds, index, asksLeft, moves, heard) {
    if (index === candidates) return total(worlds) * worthOf(false, asksLeft);
    const byRank = new Map();
    for (const world of worlds) {
      const better = world.order.slice(0, index).filter((other) => other < world.order[index]).length;
      byRank.set(better, [...(byRank.get(better) ?? []), world]);
    }
    return [...byRank.values()].reduce((sum, alike) => sum + decide(alike, index, asksLeft, moves, heard), 0);
  }

  function decide(worlds, index, asksLeft, moves, heard) {
    const isBest = (world) => WINS[goal].includes(world.order[index]);
    const winners = total(worlds.filter(isBest));
    const hire = winners * worthOf(true, asksLeft) + (total(worlds) - winners) * worthOf(false, asksLeft);
    const wins = { hire, pass: arrive(worlds, index + 1, asksLeft, `${moves}p`, heard) };
    if (asksLeft > 0 && (repeats || !moves.endsWith('a'))) {
      wins.ask = 0;
      for (const answer of expert.ifBest.keys()) {
        const told = worlds
          .map((world) => ({
            ...world,
            chance: world.chance * world.expert[isBest(world) ? 'ifBest' : 'ifNot'][answer],
          }))
          .filter((world) => world.chance > 0);
        if (told.length > 0) wins.ask += decide(told, index, asksLeft - 1, `${moves}a`, [...heard, answer]);
      }
    }
    visit(worlds[0].order, moves, heard, { ...wins, winnerChance: winners }, total(worlds));
    return Math.max(...Object.values(wins));
  }

  const experts = expert.stranger?.map((right) => ({ ifBest: [right, 1 - right], ifNot: [1 - right, right] })) ?? [
    expert,
  ];
  const orders = [...permutations(upTo(candidates))];
  const allOrders = orders.reduce((sum, order) => sum + weightOf(order, trend), 0);
  return arrive(
    orders.flatMap((order) =>
      experts.map((each) => ({ order, expert: each, chance: weightOf(order, trend) / allOrders / experts.length })),
    ),
    0,
    asks,
    '',
    [],
  );
}

/** Compares the solver with the search at every position. */
export function expectSameAsSearch(rules, worthOf) {
  const solver = solverFor(rules);
  const faults = [];
  function compare(order, moves, heard, wins, chance) {
    const values = solver.valuesAt(viewOf(rules, scriptedDeal(order, heard), moves));
    const agrees = (name) => (name in wins ? Math.abs(values[name] - wins[name] / chance) < 1e-12 : !(name in values));
    if (!['hire', 'pass', 'ask', 'winnerChance'].every(agrees)) faults.push({ order, moves, heard, values });
  }
  const winChance = search(rules, compare, worthOf);
  expect(faults).toEqual([]);
  expect(solver.winChance).toBeCloseTo(winChance, 12);
}
