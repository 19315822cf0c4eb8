interface Interval {
  rate: number;
  low: number;
  high: number;
}

const Z_95 = 1.959964;

/** Wilson's 95% interval for a rate, which stays sensible near 0 and 1 and for few trials. */
export function intervalOf(successes: number, trials: number): Interval {
  if (trials === 0) return { rate: 0, low: 0, high: 1 };
  const rate = successes / trials;
  const pull = Z_95 ** 2 / trials;
  const centre = (rate + pull / 2) / (1 + pull);
  const half = Math.sqrt(rate * (1 - rate) * pull + pull ** 2 / 4) / (1 + pull);
  return { rate, low: Math.max(0, centre - half), high: Math.min(1, centre + half) };
}
