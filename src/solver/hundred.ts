/** Chances as whole people out of a hundred. */

/** It rounds as a percentage is rounded, so that a count and its percentage agree. */
export const inHundred = (chance: number): number => Number((100 * chance).toFixed(0));

/** Whole counts that add up to `total`. Those that rounding down would cut most get the people left over. */
export function sharedOut(shares: number[], total = 100): number[] {
  const sum = shares.reduce((all, share) => all + share, 0) || 1;
  const exact = shares.map((share) => (total * share) / sum);
  const counts = exact.map((count) => Math.floor(count + 1e-9));
  const neediest = [...exact.keys()].sort((a, b) => exact[b] - counts[b] - (exact[a] - counts[a]));
  for (const index of neediest.slice(0, total - counts.reduce((all, count) => all + count, 0))) counts[index]++;
  return counts;
}

type Pair = [winners: number, others: number];

/** Rounds each share of `scale` people up or down, to no more than `most`, so that the winners' part is as true as it can be. */
export function roundedPair(shares: Pair, scale: number, most: Pair = [scale, scale]): Pair {
  const [winners, others] = shares.map((share, kind) =>
    [Math.floor(scale * share + 1e-9), Math.ceil(scale * share - 1e-9)].map((count) => Math.min(count, most[kind])),
  );
  const partOf = ([one, other]: Pair): number => one / (one + other || 1);
  const errorOf = (pair: Pair): number =>
    Math.abs(partOf(pair) - partOf(shares)) + Math.abs(pair[0] + pair[1] - scale * (shares[0] + shares[1])) / 1000;
  return winners.flatMap((one) => others.map((other): Pair => [one, other])).sort((a, b) => errorOf(a) - errorOf(b))[0];
}
