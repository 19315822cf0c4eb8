/**
 * A search over every history of every order and every accuracy, which knows nothing of leaders, tables or thresholds. Taking the best
 * move at each history is the best of all policies. The solver is then compared with it at every position.
 */
import { expect, test } from 'vitest';
import { strangerOf } from '../../src/game/expert.ts';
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

function search({ candidates, asks, expert, repeats, goal = 'best' }, visit) {
  function arrive(worlds, index, asksLeft, moves, heard) {
    if (index === candidates) return 0;
    const byRank = new Map();
    for (const world of worlds) {
      const better = world.order.slice(0, index).filter((other) => other < world.order[index]).length;
      byRank.set(better, [...(byRank.get(better) ?? []), world]);
    }
    return [...byRank.values()].reduce((sum, alike) => sum + decide(alike, index, asksLeft, moves, heard), 0);
  }

  function decide(worlds, index, asksLeft, moves, heard) {
    const isBest = (world) => WINS[goal].includes(world.order[index]);
    const wins = { hire: total(worlds.filter(isBest)), pass: arrive(worlds, index + 1, asksLeft, `${moves}p`, heard) };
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
    visit(worlds[0].order, moves, heard, wins, total(worlds));
    return Math.max(...Object.values(wins));
  }

  const experts = expert.stranger?.map((right) => ({ ifBest: [right, 1 - right], ifNot: [1 - right, right] })) ?? [
    expert,
  ];
  const orders = [...permutations(upTo(candidates))];
  return arrive(
    orders.flatMap((order) =>
      experts.map((each) => ({ order, expert: each, chance: 1 / orders.length / experts.length })),
    ),
    0,
    asks,
    '',
    [],
  );
}

const EXPERTS = [
  { ifBest: [0.85, 0.15], ifNot: [0.15, 0.85] },
  { ifBest: [1, 0], ifNot: [0, 1] },
  { ifBest: [0.5, 0.5], ifNot: [0.5, 0.5] },
  { ifBest: [0.2, 0.8], ifNot: [0.8, 0.2] },
  { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] },
  { ifBest: [0.3, 0.7, 0], ifNot: [0.5, 0.2, 0.3] },
];
// biome-ignore format: candidates and asks
const SIZES = [[1, 1], [2, 3], [3, 0], [3, 4], [4, 3], [5, 2], [6, 1]];
const GAMES = [false, true].flatMap((repeats) =>
  EXPERTS.flatMap((expert) => SIZES.map(([candidates, asks]) => ({ candidates, asks, expert, repeats }))),
);

const STRANGERS = [
  [0.9, 0.1],
  [0.9, 0.5],
  [1, 0],
  [0.8, 0.8],
  [1, 0.7, 0.5, 0.2],
].flatMap((accuracies) =>
  [...SIZES, [5, 3]].map(([candidates, asks]) => ({
    candidates,
    asks,
    expert: strangerOf(accuracies),
    repeats: false,
  })),
);

// biome-ignore format: goal, candidates and asks
const WITH_GOALS = [[undefined, 4, 3], ['top-2', 4, 3], ['top-3', 4, 2], ['top-4', 5, 1], ['top-5', 6, 1], ['second', 2, 2], ['second', 4, 3]];
const GOALS = [false, true].flatMap((repeats) =>
  [EXPERTS[1], EXPERTS[4], EXPERTS[5], strangerOf([0.9, 0.2])].flatMap((expert) =>
    WITH_GOALS.filter(([, , asks]) => asks > 1 || !repeats).map(([goal, candidates, asks]) => ({
      candidates,
      asks,
      expert,
      repeats,
      goal,
    })),
  ),
);

test.each([...GAMES, ...STRANGERS, ...GOALS])(
  '$goal, $candidates candidates, $asks asks, $expert, repeats $repeats',
  (rules) => {
    const solver = solverFor(rules);
    const faults = [];
    const winChance = search(rules, (order, moves, heard, wins, chance) => {
      const { winnerChance, ...values } = solver.valuesAt(viewOf(rules, scriptedDeal(order, heard), moves));
      const agrees = (move) => Math.abs(values[move] - wins[move] / chance) < 1e-12;
      const isWinnerChanceRight = Math.abs(winnerChance - wins.hire / chance) < 1e-12;
      if (!isWinnerChanceRight || !Object.keys({ ...wins, ...values }).every(agrees))
        faults.push({ order, moves, heard, values });
    });
    expect(faults).toEqual([]);
    expect(solver.winChance).toBeCloseTo(winChance, 12);
  },
);
