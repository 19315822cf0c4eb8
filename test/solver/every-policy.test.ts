import { test } from 'vitest';
import { strangerOf } from '../../src/game/expert.ts';
import { expectSameAsSearch } from './search.ts';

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

const TRENDS = GOALS.flatMap((rules) => [0.2, 0.45, 0.7].map((trend) => ({ ...rules, trend })));

test.each([...GAMES, ...STRANGERS, ...GOALS, ...TRENDS])(
  '$goal, $candidates candidates, $asks asks, $expert, repeats $repeats, trend $trend',
  (rules) => expectSameAsSearch(rules),
);
